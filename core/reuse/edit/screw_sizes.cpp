#include "core/reuse/edit/screw_sizes.h"

#include "core/base/collections.h"
#include "core/base/error.h"
#include "core/base/language.h"

#include <QCoreApplication>
#include <QStringList>

#include <cmath>

namespace cognate {
namespace {

/// Drills come in steps of a twentieth of a millimetre, and designers choose from them.
constexpr double drillStep = 0.05;
/// A hole may be this much below the tap drill or above the loose clearance, as a share of the screw's diameter.
constexpr double beyondTheTable = 0.05;
/// A thread is seldom drawn, so a hole is taken for a tap drill only if nothing else fits. An inch size is likewise
/// taken only if the hole is one of its very drills.
constexpr double tapDrillCost = 0.2;
constexpr double inchCost = 2;
constexpr double inchDrillWithin = 0.013;
/// Many CAD systems draw a thread at its minor diameter, which lies this many pitches below the nominal one (ISO 68-1).
/// That number is so odd that a hole which has it to a few thousandths is surely threaded.
constexpr double minorDiameterPitches = 1.0825;
constexpr double minorDiameterWithin = 0.003;

/// The diameters by which a designer chooses a hole for a screw, in rising order.
std::array<double, 5> stationsOf(const Screw& screw)
{
    return {screw.diameter - screw.pitch, screw.diameter, screw.closeHole, screw.normalHole, screw.looseHole};
}

} // namespace

std::vector<Screw> allScrews()
{
    std::vector<Screw> screws(standards::metricScrews.begin(), standards::metricScrews.end());
    screws.insert(screws.end(), standards::inchScrews.begin(), standards::inchScrews.end());
    return screws;
}

std::optional<Screw> screwNamed(QString text)
{
    text = text.remove(' ').replace(',', '.').toUpper();
    for (const Screw& screw : allScrews())
        if (text == screw.size)
            return screw;
    return {};
}

Screw requiredScrew(const QString& text)
{
    if (const std::optional<Screw> screw = screwNamed(text))
        return *screw;
    QStringList sizes;
    for (const Screw& screw : allScrews())
        sizes << screw.size;
    throw Error(QCoreApplication::translate("Editing", "\"%1\" is no screw size that Cognate knows. Choose one of: %2.")
                    .arg(text, commaList(sizes)));
}

std::optional<Screw> screwFor(double hole, bool through, double counterbore, double acrossFlats)
{
    const std::vector<Screw> fitting = filtered(allScrews(), [&](const Screw& screw) {
        const double slack = beyondTheTable * screw.diameter;
        return hole > stationsOf(screw).front() - slack && hole < screw.looseHole + slack;
    });
    if (fitting.empty())
        return {};
    return maxBy(fitting, [&](const Screw& screw) {
        if (std::abs(screw.diameter - minorDiameterPitches * screw.pitch - hole) < minorDiameterWithin)
            return 1.0;
        const auto isDrill = [&](double drill) { return std::abs(hole - drill) < inchDrillWithin; };
        double cost = std::max({0.0, screw.diameter - hole, hole - screw.looseHole}) / screw.diameter;
        cost += hole < (1 - beyondTheTable) * screw.diameter ? tapDrillCost : 0;
        cost += screw.size[0] != 'M'
                    ? (isDrill(screw.closeHole) || isDrill(screw.normalHole) ? -beyondTheTable : inchCost)
                    : 0;
        cost += !through && hole > (1 + beyondTheTable) * screw.diameter ? 2 * tapDrillCost : 0;
        cost -= isDrill(screw.diameter) ? beyondTheTable : 0;
        cost += counterbore > 0 && counterbore < screw.head ? 1 : 0;
        cost += acrossFlats > 0 ? std::abs(acrossFlats / screw.acrossFlats - 1) : 0;
        return -cost;
    });
}

double holeLike(double hole, const Screw& from, const Screw& to)
{
    const std::array old = stationsOf(from);
    const std::array now = stationsOf(to);
    size_t above = 1;
    while (above + 1 < old.size() && hole > old.at(above))
        ++above;
    const double share = (hole - old.at(above - 1)) / (old.at(above) - old.at(above - 1));
    const double exact = std::lerp(now.at(above - 1), now.at(above), std::clamp(share, 0.0, 1.0)) +
                         std::max(hole - old.back(), 0.0) + std::min(hole - old.front(), 0.0);
    return to.size[0] == 'M' ? std::round(exact / drillStep) * drillStep : exact;
}

} // namespace cognate
