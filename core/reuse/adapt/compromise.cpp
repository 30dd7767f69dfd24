#include "core/reuse/adapt/compromise.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/reuse/adapt/constraints/conflict.h"
#include "core/reuse/adapt/local_change.h"

#include <QCoreApplication>
#include <QDeadlineTimer>

#include <Standard_Failure.hxx>

namespace cognate {
namespace {

struct CompromiseText {
    Q_DECLARE_TR_FUNCTIONS(Adaptation)
};

/// The cost of an attempt grows with the number of faces. A budget in faces, unlike one in seconds, gives every machine
/// the same answer. The budget and its bounds were chosen by trial.
constexpr int facesToSpend = 4000;
constexpr int fewestAttempts = 3;
constexpr int mostAttempts = 60;

/// Searches greedily for a large subset of the target dimensions that can be met together. It tries all of them, then
/// all but one, and then bisects the list, keeping each half that works with those already accepted. Every accepted
/// subset has been built and verified. The search stops when the budget of attempts is spent, so the subset need not be
/// the largest.
class CompromiseSearch {
public:
    CompromiseSearch(const ResizableSolid& solid, const ResizeRequest& resize)
        : m_solid(solid), m_resize(resize), m_result{.reasons = std::vector<QString>(resize.targets.size())},
          m_changing(filtered(indicesOf(resize.targets), [&](int target) { return resize.targets[target].changes(); })),
          m_attemptsLeft(std::clamp(facesToSpend / sizeOf(solid.part().graph.fileFaces), fewestAttempts, mostAttempts))
    {
    }

    Compromise allOrNothing() &&
    {
        QString reason = accept(m_changing);
        if (reason.isEmpty())
            return std::move(m_result);
        if (m_changing.empty())
            throw Error(reason);
        std::optional<ResizedSolid> unused;
        if (const HoleGroups broken = interfacesInTheWay(unused); !broken.empty())
            reason = blamed(broken);
        const QString& id = m_resize.targets[m_changing.front()].dimension.id;
        if (allOf(m_changing, [&](int target) { return m_resize.targets[target].dimension.id == id; }))
            reason += rangeOf(m_changing);
        for (const int target : m_changing)
            m_result.reasons[target] = reason;
        return std::move(m_result);
    }

    Compromise best() &&
    {
        const QString reason = accept(m_changing);
        if (reason.isEmpty())
            return std::move(m_result);
        if (m_changing.empty())
            throw Error(reason);
        std::optional<ResizedSolid> loosened;
        const HoleGroups broken = interfacesInTheWay(loosened);
        if (!broken.empty() && !anyOf(broken, std::mem_fn(&HoleGroup::isFirm)))
            return {loosened, m_result.reasons};
        if (!acceptAllButOne(reason))
            acceptByHalves(m_changing, reason);
        for (const int target : m_changing)
            if (QString& own = m_result.reasons[target]; !own.isEmpty())
                own = (broken.empty() ? own : blamed(broken)) + rangeOf({target});
        return std::move(m_result);
    }

private:
    /// A request for the accepted targets, the targets that hold a dimension at its value, and `more`.
    [[nodiscard]] ResizeRequest requestWith(const TargetDimensions& more) const
    {
        ResizeRequest resize = m_resize;
        resize.targets = filtered(m_resize.targets, [](const TargetDimension& target) { return !target.changes(); });
        append(resize.targets, m_accepted);
        append(resize.targets, more);
        return resize;
    }

    /// The held interfaces that a result for all targets breaks, if there is such a result once they are freed.
    HoleGroups interfacesInTheWay(std::optional<ResizedSolid>& result)
    {
        const HoleGroups held = filtered(m_resize.holeGroups, std::mem_fn(&HoleGroup::held));
        ResizeRequest loosened = m_resize;
        for (HoleGroup& group : loosened.holeGroups)
            group.held = false;
        if (held.empty() || !attempt(loosened, result).isEmpty())
            return {};
        return filtered(held, [&](const HoleGroup& group) {
            return !haveOneSpacing(group, m_solid.part().graph, group, result->graph);
        });
    }

    QString blamed(const HoleGroups& broken)
    {
        const Conflict conflict = interfaceConflict(broken);
        m_result.toFree = conflict.toFree;
        return conflict.message();
    }

    /// Returns the reason for a failure, or an empty string on success.
    QString attempt(const ResizeRequest& request, std::optional<ResizedSolid>& result)
    {
        --m_attemptsLeft;
        const TargetDimensions changing = filtered(request.targets, std::mem_fn(&TargetDimension::changes));
        qCDebug(logging::reuse) << "trying"
                                << mapped(changing, [](const TargetDimension& one) { return one.dimension.id; }) << "at"
                                << mapped(changing, &TargetDimension::value) << ";" << m_attemptsLeft
                                << "attempts left";
        try {
            result = resizedAsLocallyAsPossible(m_solid, request);
            return {};
        } catch (const Conflict& conflict) {
            if (m_result.toFree.empty() && changing.size() == m_changing.size())
                m_result.toFree = conflict.toFree;
            return conflict.message();
        } catch (const Error& error) {
            return error.message();
        } catch (const Standard_Failure& failure) {
            qCDebug(logging::reuse) << "OpenCASCADE failed:" << failure.GetMessageString();
            return CompromiseText::tr("The faces cannot be rebuilt at that size.");
        }
    }

    QString accept(const Indices& some)
    {
        const TargetDimensions more = mapped(some, [&](int target) { return m_resize.targets[target]; });
        QString reason = attempt(requestWith(more), m_result.solid);
        if (reason.isEmpty())
            append(m_accepted, more);
        return reason;
    }

    /// Targets can depend on each other, so adding them one by one would lose some that only work together.
    bool acceptAllButOne(const QString& reason)
    {
        if (m_changing.size() < 3 || 2 * sizeOf(m_changing) > m_attemptsLeft)
            return false;
        for (const int left : Indices(m_changing.rbegin(), m_changing.rend()))
            if (accept(filtered(m_changing, [&](int target) { return target != left; })).isEmpty()) {
                m_result.reasons[left] = reason;
                return true;
            }
        return false;
    }

    void acceptByHalves(const Indices& failed, const QString& reason)
    {
        if (failed.size() == 1 || m_attemptsLeft <= 0) {
            for (const int target : failed)
                m_result.reasons[target] =
                    failed.size() == 1 ? reason : CompromiseText::tr("It fails together with others. %1").arg(reason);
            return;
        }
        const auto middle = failed.begin() + sizeOf(failed) / 2;
        for (const Indices& half : {Indices(failed.begin(), middle), Indices(middle, failed.end())})
            if (const QString own = accept(half); !own.isEmpty())
                acceptByHalves(half, own);
    }

    /// Finds by bisection how far an unmet target can go, and says so in a sentence. Empty if even a small change
    /// fails, or if too few attempts are left. Several targets must be one size on the members of an array.
    QString rangeOf(const Indices& twins)
    {
        constexpr int halvings = 6;
        const TargetDimension& target = m_resize.targets[twins.front()];
        const auto valueAt = [&](double share) {
            return std::round(std::lerp(target.dimension.value, target.value, share) * 100) / 100;
        };
        std::optional<ResizedSolid> unused;
        const auto works = [&](double share) {
            const auto at = [&](int twin) { return TargetDimension{m_resize.targets[twin].dimension, valueAt(share)}; };
            return attempt(requestWith(mapped(twins, at)), unused).isEmpty();
        };
        const QDeadlineTimer patience(longestRangeSearch);
        Interval edge{1.0 / (1 << halvings), 1};
        if (m_attemptsLeft <= halvings || sameLength(valueAt(edge.low), target.dimension.value) || !works(edge.low))
            return {};
        for (int halving = 0; halving < halvings && !patience.hasExpired(); ++halving)
            (works(edge.middle()) ? edge.low : edge.high) = edge.middle();
        const QString limit = formatValue(target.dimension, valueAt(edge.low));
        return ' ' + (target.change() < 0 ? CompromiseText::tr("It works down to %1.")
                                          : CompromiseText::tr("It works up to %1."))
                         .arg(limit);
    }

    const ResizableSolid& m_solid;
    const ResizeRequest& m_resize;
    Compromise m_result;
    Indices m_changing;
    TargetDimensions m_accepted;
    int m_attemptsLeft;
};

} // namespace

Compromise allOrNothing(const ResizableSolid& solid, const ResizeRequest& resize)
{
    return CompromiseSearch(solid, resize).allOrNothing();
}

Compromise bestCompromise(const ResizableSolid& solid, const ResizeRequest& resize)
{
    return CompromiseSearch(solid, resize).best();
}

} // namespace cognate
