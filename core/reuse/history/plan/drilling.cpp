#include "core/reuse/history/plan/drilling.h"

namespace cognate::history {
namespace {

bool isLevel(double a, double b)
{
    return std::abs(a - b) < weldWithin;
}

/// The cylinders and cones of a profile that reaches the axis, from the bottom up.
std::vector<Segment> bandsOf(const Outline& outline)
{
    const auto isOnAxis = [](const Segment& one) { return isLevel(one.from.x, 0) && isLevel(one.to.x, 0); };
    if (outline.size() != 1 || anyOf(outline[0], std::mem_fn(&Segment::isArc)) || countOf(outline[0], isOnAxis) != 1)
        return {};
    auto bands =
        filtered(outline[0], [&](const Segment& one) { return !isOnAxis(one) && !isLevel(one.from.y, one.to.y); });
    sortBy(bands, [](const Segment& band) { return band.from.y; });
    // A band that runs downward is the inside of an undercut.
    return allOf(bands, [](const Segment& band) { return band.to.y > band.from.y; }) ? bands : std::vector<Segment>();
}

} // namespace

std::vector<Drilling> drillingsOf(const Pass& pass)
{
    const bool isWholeTurn = pass.tool.space().sweep().turns && pass.tool.heights().length() > 2 * pi - weldWithin;
    const std::vector<Segment> bands =
        isWholeTurn && !pass.adds ? bandsOf(pass.tool.outline()) : std::vector<Segment>();
    const auto isBore = [&](int band) {
        return band >= 0 && band < sizeOf(bands) && isLevel(bands[band].from.x, bands[band].to.x);
    };
    const auto endOf = [&](int band, int sense) { return sense > 0 ? bands[band].to : bands[band].from; };
    const auto angleOf = [&](int cone) {
        return 2 * std::atan(std::abs(bands[cone].to.x - bands[cone].from.x) / (bands[cone].to.y - bands[cone].from.y));
    };
    std::vector<bool> made(bands.size());
    std::vector<Drilling> drillings;
    const auto drill = [&](int first, int bore, int sense, HoleForm form) {
        form.diameter = 2 * bands[bore].from.x;
        made[first] = made[bore] = true;
        if (const int tip = bore + sense; tip >= 0 && tip < sizeOf(bands) && isLevel(endOf(tip, sense).x, 0) &&
                                          isLevel(endOf(tip, -sense).x, form.diameter / 2)) {
            form.tipAngle = angleOf(tip);
            made[tip] = true;
        }
        drillings.push_back({form, endOf(first, -sense).y, endOf(bore, sense).y});
    };
    for (const int cone : indicesOf(bands))
        if (const int sense = bands[cone].to.x < bands[cone].from.x ? 1 : -1;
            !isBore(cone) && isBore(cone + sense) && isLevel(endOf(cone, sense).x, bands[cone + sense].from.x))
            drill(cone, cone + sense, sense, {.seatDiameter = 2 * endOf(cone, -sense).x, .sinkAngle = angleOf(cone)});
    for (int band = 0; band + 1 < sizeOf(bands); ++band)
        if (isBore(band) && isBore(band + 1) && !made[band] && !made[band + 1]) {
            const int sense = bands[band].from.x > bands[band + 1].from.x ? 1 : -1;
            const int seat = sense > 0 ? band : band + 1;
            drill(seat, seat + sense, sense,
                  {.seatDiameter = 2 * bands[seat].from.x, .seatDepth = bands[seat].length()});
        }
    for (const int band : indicesOf(bands))
        if (isBore(band) && !made[band])
            drill(band, band, band + 1 < sizeOf(bands) ? 1 : -1, {});
    return contains(made, false) ? std::vector<Drilling>() : drillings;
}

} // namespace cognate::history
