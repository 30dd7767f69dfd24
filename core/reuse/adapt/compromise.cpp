#include "core/reuse/adapt/compromise.h"

#include "core/base/error.h"

#include <QCoreApplication>

#include <Standard_Failure.hxx>

namespace cognate {
namespace {

struct CompromiseText {
    Q_DECLARE_TR_FUNCTIONS(Adaptation)
};

/// Attempts cost about as much as the part has faces. A budget in faces, unlike one in seconds, gives every machine
/// the same answer.
constexpr int facesToSpend = 4000;

class Negotiation {
public:
    Negotiation(const ResizableSolid& solid, const Demands& demands)
        : m_solid(solid), m_demands(demands), m_result{.reasons = std::vector<QString>(demands.wishes.size())},
          m_changing(filtered(indicesOf(demands.wishes), [&](int wish) { return demands.wishes[wish].changes(); })),
          m_attemptsLeft(std::clamp(facesToSpend / solid.faceCount(), 3, 60))
    {
    }

    Compromise allOrNothing() &&
    {
        if (const QString reason = accept(m_changing); !reason.isEmpty()) {
            if (m_changing.empty())
                throw Error(reason);
            for (const int wish : m_changing)
                m_result.reasons[wish] = m_changing.size() == 1 ? reason + rangeOf(wish) : reason;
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
        for (const int wish : m_changing)
            if (!m_result.reasons[wish].isEmpty())
                m_result.reasons[wish] += rangeOf(wish);
        return std::move(m_result);
    }

private:
    /// The accepted wishes, those that change nothing, and some more.
    [[nodiscard]] Demands demandsWith(const Wishes& more) const
    {
        Demands demands = m_demands;
        demands.wishes = filtered(m_demands.wishes, [](const Wish& wish) { return !wish.changes(); });
        append(demands.wishes, m_accepted);
        append(demands.wishes, more);
        return demands;
    }

    /// Gives the reason if it fails.
    QString attempt(const Wishes& more, std::optional<ResizedSolid>& result)
    {
        --m_attemptsLeft;
        try {
            result = m_solid.resized(demandsWith(more));
            return {};
        } catch (const Error& error) {
            return error.message();
        } catch (const Standard_Failure&) {
            return CompromiseText::tr("The faces cannot be rebuilt at that size.");
        }
    }

    QString accept(const Indices& some)
    {
        const Wishes more = mapped(some, [&](int wish) { return m_demands.wishes[wish]; });
        QString reason = attempt(more, m_result.solid);
        if (reason.isEmpty())
            append(m_accepted, more);
        return reason;
    }

    /// Wishes can need each other, so taking them one by one would lose some that work together.
    bool acceptAllButOne(const QString& reason)
    {
        if (m_changing.size() < 3 || 2 * sizeOf(m_changing) > m_attemptsLeft)
            return false;
        for (const int left : Indices(m_changing.rbegin(), m_changing.rend()))
            if (accept(filtered(m_changing, [&](int wish) { return wish != left; })).isEmpty()) {
                m_result.reasons[left] = reason;
                return true;
            }
        return false;
    }

    void acceptByHalves(const Indices& failed, const QString& reason)
    {
        if (failed.size() == 1 || m_attemptsLeft <= 0) {
            for (const int wish : failed)
                m_result.reasons[wish] =
                    failed.size() == 1 ? reason : CompromiseText::tr("It fails together with others. %1").arg(reason);
            return;
        }
        const auto middle = failed.begin() + sizeOf(failed) / 2;
        for (const Indices& half : {Indices(failed.begin(), middle), Indices(middle, failed.end())})
            if (const QString own = accept(half); !own.isEmpty())
                acceptByHalves(half, own);
    }

    QString rangeOf(int index)
    {
        constexpr int halvings = 6;
        const Wish& wish = m_demands.wishes[index];
        const auto valueAt = [&](double share) {
            return std::round(std::lerp(wish.dimension.value, wish.value, share) * 100) / 100;
        };
        std::optional<ResizedSolid> unused;
        const auto works = [&](double share) { return attempt({{wish.dimension, valueAt(share)}}, unused).isEmpty(); };
        Interval edge{1.0 / (1 << halvings), 1};
        if (m_attemptsLeft <= halvings || sameLength(valueAt(edge.low), wish.dimension.value) || !works(edge.low))
            return {};
        for (int halving = 0; halving < halvings; ++halving)
            (works(edge.middle()) ? edge.low : edge.high) = edge.middle();
        const QString limit = formatValue(wish.dimension.type, valueAt(edge.low));
        return ' ' + (wish.change() < 0 ? CompromiseText::tr("It works down to %1.")
                                        : CompromiseText::tr("It works up to %1."))
                         .arg(limit);
    }

    const ResizableSolid& m_solid;
    const Demands& m_demands;
    Compromise m_result;
    Indices m_changing;
    Wishes m_accepted;
    int m_attemptsLeft;
};

} // namespace

Compromise allOrNothing(const ResizableSolid& solid, const Demands& demands)
{
    return Negotiation(solid, demands).allOrNothing();
}

Compromise bestCompromise(const ResizableSolid& solid, const Demands& demands)
{
    return Negotiation(solid, demands).best();
}

} // namespace cognate
