#include "core/reuse/history/rebuilding.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/base/units.h"
#include "core/features/recognition.h"
#include "core/model/mass_properties.h"
#include "core/reuse/history/labels.h"
#include "core/reuse/history/plan/piping.h"
#include "core/reuse/history/plan/planning.h"
#include "core/reuse/history/plan/recipe.h"
#include "core/reuse/transplant/shapes.h"
#include "core/reuse/verification.h"

#include <QDeadlineTimer>

namespace cognate::history {
namespace {

struct RebuildText {
    Q_DECLARE_TR_FUNCTIONS(History)
};

/// Each replay shows where the next plan must look closer. After a few, the same faults only move about.
constexpr int mostReplays = 4;
/// After this long, no further attempt is begun, so that a refusal can still name its cause within a worker's limit.
constexpr std::chrono::seconds patience{30};

int improvisedAmong(const Steps& steps)
{
    return countOf(steps, std::mem_fn(&Step::improvised));
}

/// An improvised step is harder to understand and to edit, and counts for two.
int lengthOf(const Steps& steps)
{
    return sizeOf(steps) + improvisedAmong(steps);
}

bool isLong(const Steps& steps, const PartLayout& part)
{
    return sizeOf(steps) > longestFor(part);
}

/// The lower, the better.
auto rankOf(const Rebuilt& rebuilt)
{
    return std::tuple(!rebuilt.isExact, rebuilt.replay.steps.empty(),
                      rebuilt.deviation.missing.size() + rebuilt.deviation.surplus.size(),
                      lengthOf(rebuilt.replay.steps));
}

void logPlan(const Plan& plan, const PartLayout& part)
{
    for (const Step& step : logging::reuse().isDebugEnabled() ? plan.steps : Steps())
        qCDebug(logging::reuse).noquote()
            << "  " << keyword(step.operation) << (step.improvised ? "improvised" : "") << step.length
            << mapped(step.outline, [](const Loop& loop) { return loop.size(); }) << featuresOn(part, step.faces);
}

/// Plans and replays one reading of a part, and learns from each replay that differs from it.
class Rebuilder {
public:
    Rebuilder(std::shared_ptr<const Target> target, const PartLayout& part, const Progress& progress)
        : m_target(std::move(target)), m_part(part), m_progress(progress), m_best{m_target, part}
    {
        m_brief.blends = edgeBlendsOf(*m_target, part);
        m_brief.blends = withoutFaces(m_brief.blends, blendsInProfiles(*m_target, part, m_brief.blends), part);
    }

    /// Gives up on a plan whose sweeps alone are not shorter than `toBeat`.
    Rebuilt exactly(int replays, const QDeadlineTimer& deadline, int toBeat = std::numeric_limits<int>::max())
    {
        for (int round = 0; round < replays && !m_best.isExact && (round == 0 || !deadline.hasExpired()); ++round) {
            const Plan plan = shortestPlan();
            if (!plan.unmade.empty() && m_best.replay.steps.empty())
                m_best.inTheWay = plan.unmade;
            if (!plan.unmade.empty() || lengthOf(plan.steps) >= toBeat)
                break;
            if (const auto piped = withPipe(plan.steps, *m_target, m_part); piped && replay({*piped}).isExact)
                break;
            if (!learnFrom(replay(plan)))
                break;
        }
        return m_best;
    }

    /// Leaves out the features that no sweep can make.
    Rebuilt partly()
    {
        Plan plan = planFor(*m_target, m_part, m_brief, m_progress);
        for (int round = 0; round < mostReplays && !plan.unmade.empty(); ++round) {
            for (const int face : plan.unmade) {
                const Member& member = m_part.members[m_part.memberOfFace[face]];
                const Indices faces =
                    member.feature == 0 || m_part.featureAt(face).isBlend() ? Indices{face} : member.faces;
                if (!contains(m_brief.leftOut, faces))
                    m_brief.leftOut.push_back(faces);
            }
            plan = planFor(*m_target, m_part, m_brief, m_progress);
        }
        replay(plan);
        return m_best;
    }

private:
    [[nodiscard]] Plan shortestPlan() const
    {
        Plan plan = planFor(*m_target, m_part, m_brief, m_progress);
        if (plan.unmade.empty() && (!plan.isSound || isLong(plan.steps, m_part))) {
            Brief bold = m_brief;
            bold.boldness = 1;
            if (Plan other = planFor(*m_target, m_part, bold, m_progress);
                other.isSound && (!plan.isSound || other.steps.size() < plan.steps.size()))
                plan = std::move(other);
        }
        return plan;
    }

    Rebuilt replay(const Plan& plan)
    {
        logPlan(plan, m_part);
        Rebuilt trial{m_target, m_part, false, replayed(plan.steps, m_brief.blends, *m_target, m_part, m_progress)};
        if (trial.replay.solids.empty())
            return trial;
        const TopoDS_Shape& solid = trial.replay.solids.back();
        trial.deviation = deviationOf(Skin(solid), m_target->skin);
        trial.isExact = trial.deviation.isNone() && isWhole(solid, m_target->volume);
        trial.inTheWay = facesToBlame(trial);
        qCDebug(logging::reuse) << "the replay lacks faces" << m_part.facesOf(trial.deviation.missing) << "and has"
                                << trial.deviation.surplus.size() << "others; failed" << trial.replay.failed << "exact"
                                << trial.isExact;
        if (rankOf(trial) < rankOf(m_best))
            m_best = trial;
        return trial;
    }

    /// The faces that are missing, or else those of the part that lie nearest to what is too much.
    [[nodiscard]] Indices facesToBlame(const Rebuilt& trial) const
    {
        Indices fileFaces = trial.deviation.missing;
        for (const Sample& spot : fileFaces.empty() ? trial.deviation.spots : std::vector<Sample>()) {
            Indices near;
            for (double margin = exactWithin; near.empty() && margin < 4 * m_target->size; margin *= 2)
                near = m_target->skin.facesNear(spot.point, margin);
            append(fileFaces, near);
        }
        return m_part.facesOf(fileFaces);
    }

    bool sweepInstead(const Indices& faces)
    {
        const size_t before = m_brief.blends.size();
        m_brief.blends = withoutFaces(m_brief.blends, faces, m_part);
        return m_brief.blends.size() < before;
    }

    /// Returns whether the next plan could be another.
    bool learnFrom(const Rebuilt& trial)
    {
        append(m_brief.troubleSpots, trial.deviation.spots);
        if (sweepInstead(trial.replay.failed) || sweepInstead(trial.inTheWay))
            return true;
        // Nothing is known of what lies in the corner of a blend, so a small face can hide there.
        Indices beside;
        for (const int face : trial.inTheWay)
            append(beside, m_part.neighbours[face]);
        const bool isStuck = std::exchange(m_lastInTheWay, trial.inTheWay) == trial.inTheWay;
        return isStuck ? sweepInstead(beside) : !trial.deviation.spots.empty();
    }

    std::shared_ptr<const Target> m_target;
    const PartLayout& m_part;
    const Progress& m_progress;
    Brief m_brief;
    Rebuilt m_best;
    Indices m_lastInTheWay;
};

} // namespace

QString refusalOf(const Rebuilt& rebuilt)
{
    if (rebuilt.isExact)
        return {};
    const QString verdict =
        RebuildText::tr("Its features do not give the part to within %1.").arg(formatLength(exactWithin));
    return rebuilt.inTheWay.empty()
               ? verdict
               : verdict + ' ' + RebuildText::tr("In the way: %1.").arg(featuresOn(rebuilt.part, rebuilt.inTheWay));
}

bool isWhole(const TopoDS_Shape& solid, double volume)
{
    constexpr double volumeWithin = 0.002;
    return invalidityOf(solid).isEmpty() && std::abs(massPropertiesOf(solid).volume - volume) < volumeWithin * volume;
}

Rebuilt rebuild(const TopoDS_Shape& shape, const PartLayout& part, const RebuildOptions& options,
                const Progress& progress)
{
    if (part.graph.bodies.size() != 1 || pieces::subShapes(shape, TopAbs_SOLID).size() != 1)
        throw Error(RebuildText::tr(
            "A history makes one solid, and this model is not one. Export the part alone, as a closed solid."));
    const auto target = std::make_shared<const Target>(shape, part);
    const QDeadlineTimer deadline(patience);
    Rebuilder own(target, part, progress);
    Rebuilt best = own.exactly(mostReplays, deadline);
    const bool isGood = best.isProven() && !isLong(best.replay.steps, part);
    for (FeatureTree& tree : options.mayReread && !isGood ? readingsOf(part.graph) : std::vector<FeatureTree>()) {
        if (tree.features.front().faces == part.tree.features.front().faces || (best.isReread && best.isProven()) ||
            deadline.hasExpired())
            continue;
        const PartLayout other = layoutOf(part.graph, std::move(tree));
        const int toBeat = best.isExact
                               ? lengthOf(filtered(best.replay.steps, [](const Step& step) { return !step.blends(); }))
                               : std::numeric_limits<int>::max();
        if (Rebuilt trial = Rebuilder(target, other, progress).exactly(2, deadline, toBeat);
            trial.isExact && rankOf(trial) < rankOf(best)) {
            best = std::move(trial);
            best.isReread = true;
        }
    }
    return best.replay.steps.empty() && options.partial ? own.partly() : best;
}

} // namespace cognate::history
