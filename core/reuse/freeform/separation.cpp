#include "core/reuse/freeform/separation.h"

#include "core/base/error.h"
#include "core/reuse/freeform/fourier.h"

#include <QCoreApplication>

namespace cognate::pieces {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// The secant method stops within this share of a cell.
constexpr double secantTolerance = 1e-5;
/// The least margin around a cropped relief, in nodes.
constexpr double leastFadeNodes = 4;
/// The band in which a relief fades out, as a share of its shorter side.
constexpr double fadeShare = 0.1;
/// Heights below this share of the peak are not worth a larger patch.
constexpr double skirtShare = 0.01;
/// A skirt that covers so many times the area of what is above `coreShare` is only the unevenness of the base.
constexpr double widestSkirt = 5;
constexpr double coreShare = 0.06;
/// Heights beyond so many times the median count as feature, and are kept from pulling the base after them.
constexpr double outstanding = 3;
constexpr int filterRounds = 10;

/// A plain low-pass rises under a bump, which then loses volume and stands in a moat. So the filter is applied again
/// and again to the surface without what stands out.
HeightField robustLowPass(const HeightField& surface, double cutoff)
{
    HeightField smooth = lowPass(surface, cutoff);
    for (int round = 0; round < filterRounds; ++round) {
        HeightField rest = surface - smooth;
        std::vector<double> sizes = mapped(rest.heights, [](double height) { return std::abs(height); });
        const auto median = sizes.begin() + sizeOf(sizes) / 2;
        std::nth_element(sizes.begin(), median, sizes.end());
        for (double& height : rest.heights)
            height = std::clamp(height, -outstanding * *median, outstanding * *median);
        smooth = lowPass(smooth + rest, cutoff);
    }
    return smooth;
}

/// A line of nodes through the middle of a base, measured along its curve.
class Unrolling {
public:
    Unrolling(int nodes, double side, const std::function<double(double)>& heightAt) : m_side(side), m_arcs{0}
    {
        const double step = side / (nodes - 1);
        for (int node = 1; node < nodes; ++node)
            m_arcs.push_back(m_arcs.back() + std::hypot(step, heightAt(node * step - side / 2) -
                                                                  heightAt((node - 1) * step - side / 2)));
    }

    [[nodiscard]] double length() const { return m_arcs.back(); }

    /// The position in the plane that lies so far along the curve from its middle.
    [[nodiscard]] double positionAt(double arc) const
    {
        arc += length() / 2;
        const auto next = std::upper_bound(m_arcs.begin() + 1, m_arcs.end() - 1, arc);
        const double node = static_cast<double>(next - m_arcs.begin()) - (*next - arc) / (*next - next[-1]);
        return (node / (sizeOf(m_arcs) - 1) - 0.5) * m_side;
    }

private:
    double m_side;
    std::vector<double> m_arcs;
};

Sample spotOn(const HeightField& base, double x, double y)
{
    const auto slope = [&](double dx, double dy) {
        const Vec3 low{std::max(x - dx, -base.width / 2), std::max(y - dy, -base.length / 2)};
        const Vec3 high{std::min(x + dx, base.width / 2), std::min(y + dy, base.length / 2)};
        return (base.heightAt(high.x, high.y) - base.heightAt(low.x, low.y)) / distance(low, high);
    };
    return {{x, y, base.heightAt(x, y)}, unit({-slope(base.stepX() / 2, 0), -slope(0, base.stepY() / 2), 1})};
}

/// How far along the base's normal the surface lies, by the secant method.
double heightAlongNormal(const HeightField& base, const HeightField& rest, const Sample& spot)
{
    const auto missAt = [&](double height) {
        const Vec3 point = spot.point + spot.normal * height;
        // Beyond the scan the base is taken to go on as it is here.
        const bool beyond = std::abs(point.x) > base.width / 2 || std::abs(point.y) > base.length / 2;
        return rest.heightAt(point.x, point.y) -
               (beyond ? height / spot.normal.z : point.z - base.heightAt(point.x, point.y));
    };
    double before = 0;
    double missBefore = missAt(0);
    const double estimate = missBefore * spot.normal.z;
    double height = estimate;
    for (int step = 0; step < 6; ++step) {
        const double miss = missAt(height);
        if (std::abs(miss) < secantTolerance * base.stepX() || miss == missBefore)
            return height;
        const double next = height - miss * (height - before) / (miss - missBefore);
        before = std::exchange(height, next);
        missBefore = miss;
    }
    return estimate; // At a wall, where there is no better answer.
}

/// The columns and the rows that reach some share of the peak.
std::array<Interval, 2> extentAbove(const HeightField& relief, double share)
{
    std::array<Interval, 2> support;
    const double least = share * std::abs(relief.peak());
    for (int row = 0; row < relief.rows; ++row)
        for (int column = 0; column < relief.columns; ++column)
            if (std::abs(relief.at(column, row)) >= least) {
                support[0].add(column);
                support[1].add(row);
            }
    return support;
}

/// The columns and the rows that stand out, with room to fade around them.
std::array<Interval, 2> supportOf(const HeightField& relief)
{
    const auto areaOf = [](const std::array<Interval, 2>& extent) { return extent[0].length() * extent[1].length(); };
    const std::array<Interval, 2> skirt = extentAbove(relief, skirtShare);
    const std::array<Interval, 2> core = extentAbove(relief, coreShare);
    const std::array<Interval, 2>& support = areaOf(skirt) > widestSkirt * areaOf(core) ? core : skirt;
    const double margin =
        std::max(std::ceil(std::min(support[0].length(), support[1].length()) * fadeShare / (1 - 2 * fadeShare)),
                 leastFadeNodes);
    return {Interval{std::max(support[0].low - margin, 0.0), std::min(support[0].high + margin, relief.columns - 1.0)},
            Interval{std::max(support[1].low - margin, 0.0), std::min(support[1].high + margin, relief.rows - 1.0)}};
}

} // namespace

bool Separation::isPlain() const
{
    return std::abs(relief.peak()) < tolerance::length;
}

Separation separate(const Scan& scan, double cutoff)
{
    // Mirroring would crease a sloping border, so the filter sees only what the fitted base leaves.
    const HeightField base =
        cutoff == byBaseSurface ? scan.base : scan.base + robustLowPass(scan.surface - scan.base, cutoff);
    const HeightField rest = scan.surface - base;
    const Unrolling across(base.columns, base.width, [&](double x) { return base.heightAt(x, 0); });
    const Unrolling along(base.rows, base.length, [&](double y) { return base.heightAt(0, y); });
    const auto spotAt = [&](double x, double y) { return spotOn(base, across.positionAt(x), along.positionAt(y)); };
    const HeightField whole =
        HeightField::of(base.columns, base.rows, across.length(), along.length(),
                        [&](double x, double y) { return heightAlongNormal(base, rest, spotAt(x, y)); });

    const auto [columns, rows] = supportOf(whole);
    const Vec3 middle{columns.middle() * whole.stepX() - whole.width / 2,
                      rows.middle() * whole.stepY() - whole.length / 2};
    const Sample home = spotAt(middle.x, middle.y);
    return {base,
            HeightField::of(static_cast<int>(columns.length()) + 1, static_cast<int>(rows.length()) + 1,
                            columns.length() * whole.stepX(), rows.length() * whole.stepY(),
                            [&](double x, double y) { return whole.heightAt(middle.x + x, middle.y + y); }),
            frameOn({scan.plane.at(home.point), scan.plane.direction(home.normal)}, scan.plane.x)};
}

void requireFeature(const Separation& separation)
{
    if (separation.isPlain())
        throw Error(QCoreApplication::translate("Pieces", "Nothing stands out from the base here. Choose a surface "
                                                          "with a bump, a dent or a texture, or a longer cut-off."));
}

double fadeAt(double x, double y, double width, double length)
{
    const double band = fadeShare * std::min(width, length);
    const auto rise = [&](double inset) {
        const double t = std::clamp(inset / band, 0.0, 1.0);
        return t * t * t * (10 + t * (6 * t - 15));
    };
    return rise(width / 2 - std::abs(x)) * rise(length / 2 - std::abs(y));
}

} // namespace cognate::pieces
