#include "core/reuse/adapt/compromise.h"

#include "core/base/error.h"
#include "core/base/logging.h"

#include <QCoreApplication>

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
          m_attemptsLeft(std::clamp(facesToSpend / solid.faceCount(), fewestAttempts, mostAttempts))
    {
    }

    Compromise allOrNothing() &&
    {
        if (const QString reason = accept(m_changing); !reason.isEmpty()) {
            if (m_changing.empty())
                throw Error(reason);
            for (const int target : m_changing)
                m_result.reasons[target] = m_changing.size() == 1 ? reason + rangeOf(target) : reason;
        }
        return std::move(m_result);
    }

    Compromise best() &&
    {
        const QString reason = accept(m_changing);
        if (!reason.isEmpty() && m_changing.empty())
            throw Error(reason);
        if (!reason.isEmpty() && !acceptAllButOne(reason))
            acceptByHalves(m_changing, reason);
        for (const int target : m_changing)
            if (!m_result.reasons[target].isEmpty())
                m_result.reasons[target] += rangeOf(target);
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

    /// Returns the reason for a failure, or an empty string on success.
    QString attempt(const TargetDimensions& more, std::optional<ResizedSolid>& result)
    {
        --m_attemptsLeft;
        qCDebug(logging::reuse) << "trying" << mapped(more, [](const TargetDimension& one) { return one.dimension.id; })
                                << "at" << mapped(more, &TargetDimension::value) << "with" << m_accepted.size()
                                << "accepted targets;" << m_attemptsLeft << "attempts left";
        try {
            result = m_solid.resized(requestWith(more));
            return {};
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
        QString reason = attempt(more, m_result.solid);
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
    /// fails, or if too few attempts are left.
    QString rangeOf(int index)
    {
        constexpr int halvings = 6;
        const TargetDimension& target = m_resize.targets[index];
        const auto valueAt = [&](double share) {
            return std::round(std::lerp(target.dimension.value, target.value, share) * 100) / 100;
        };
        std::optional<ResizedSolid> unused;
        const auto works = [&](double share) {
            return attempt({{target.dimension, valueAt(share)}}, unused).isEmpty();
        };
        Interval edge{1.0 / (1 << halvings), 1};
        if (m_attemptsLeft <= halvings || sameLength(valueAt(edge.low), target.dimension.value) || !works(edge.low))
            return {};
        for (int halving = 0; halving < halvings; ++halving)
            (works(edge.middle()) ? edge.low : edge.high) = edge.middle();
        const QString limit = formatValue(target.dimension.type, valueAt(edge.low));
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
