#include "core/reuse/history/rebuilding.h"

#include "core/base/logging.h"
#include "core/features/description.h"
#include "core/features/recognition.h"
#include "core/model/mass_properties.h"
#include "core/reuse/history/labels.h"
#include "core/reuse/history/plan/planning.h"
#include "core/reuse/history/plan/recipe.h"
#include "core/reuse/verification.h"

namespace cognate::history {
namespace {

struct RebuildText {
 Q_DECLARE_TR_FUNCTIONS(History)
};

constexpr int mostReplays = 4;
constexpr int mostReadings = 3;

class Rebuilder {
public:
    Rebuilder(std::shared_ptr<const Target> target, const Progress& progress) : m_target(std::move(target)), m_progress(progress) {}

    Rebuilt rebuild(const PartLayout& part, Brief brief) const
    {
        const Target& target = *m_target;
        Rebuilt best{m_target, part};
        brief.blends = edgeBlendsOf(target, part);
        brief.blends = withoutFaces(brief.blends, blendsInProfiles(target, part, brief.blends), part);
        for (int attempt = 0; attempt < mostReplays; ++attempt) {
            const Plan plan = planFor(target, part, brief, m_progress);
            for (const Step& step : plan.steps)
                qCDebug(logging::reuse).noquote() << "  " << keyword(step.operation) << (step.improvised ? "improvised" : "") << step.length << "along" << step.sketch.axes[2].x << step.sketch.axes[2].y << step.sketch.axes[2].z << "from" << dot(step.sketch.shift, step.sketch.axes[2]) << (step.through ? "through" : "") << mapped(step.outline, [](const Loop& loop) { return loop.size(); })
                    << describeSome(part.tree.features, sortedUnique(mapped(step.faces, [&](int face) { return part.ownerOf(face); })));
            if (!plan.unmade.empty()) {
                best.inTheWay = plan.unmade;
                break;
            }
            Rebuilt trial{m_target, part, false, replayed(plan.steps, brief.blends, target, part, m_progress)};
            if (trial.replay.solids.empty())
                break;
            trial.deviation = deviationOf(Skin(trial.replay.solids.back()), target.skin);
            trial.isExact = trial.deviation.isNone() && isWhole(trial.replay.solids.back(), target.volume);
            trial.inTheWay = part.facesOf(trial.deviation.missing);
            qCDebug(logging::reuse) << "the replay lacks faces" << trial.inTheWay << "and has" << trial.deviation.surplus.size() << "others; failed" << trial.replay.failed << "exact" << trial.isExact;
            best = trial;
            if (trial.isExact)
                break;
            const size_t blends = brief.blends.size();
            Indices blamed = trial.inTheWay;
            append(blamed, trial.replay.failed);
            brief.blends = withoutFaces(brief.blends, blamed, part);
            if (brief.blends.size() == blends) {
                if (trial.deviation.surplusPoints.empty())
                    break;
                for (const Sample& sample : trial.deviation.surplusPoints)
                    for (const double side : {-1, 1})
                        brief.troubleSpots.push_back(sample.point + sample.normal * (side * target.skin.deflection()));
            }
        }
        return best;
    }

private:
    std::shared_ptr<const Target> m_target;
    const Progress& m_progress;
};

} // namespace

QString refusalOf(const Rebuilt& rebuilt)
{
    if (rebuilt.isExact)
        return {};
    const QString verdict = RebuildText::tr("Its features do not give the part to within %1.").arg(formatLength(exactWithin));
    return rebuilt.inTheWay.empty() ? verdict : verdict + ' ' + RebuildText::tr("In the way: %1.").arg(featuresOn(rebuilt.part, rebuilt.inTheWay));
}

bool isWhole(const TopoDS_Shape& solid, double volume)
{
    constexpr double volumeWithin = 0.002;
    return invalidityOf(solid).isEmpty() && std::abs(massPropertiesOf(solid).volume - volume) < volumeWithin * volume;
}

Rebuilt rebuild(const TopoDS_Shape& shape, const PartLayout& part, const RebuildOptions&, const Progress& progress)
{
    const Rebuilder rebuilder(std::make_shared<Target>(shape, part), progress);
    return rebuilder.rebuild(part, {});
}

} // namespace cognate::history
