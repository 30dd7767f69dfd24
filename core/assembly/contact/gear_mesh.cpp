#include "core/assembly/contact/gear_mesh.h"

namespace cognate {
namespace {

/// The pitch is estimated from the tips of the teeth, which lie further apart on a small pinion.
constexpr double mostPitchRatio = 1.27;
/// The teeth of one gear must reach this share of a pitch past the tips of the other's.
constexpr double leastDepthShare = 0.07;
/// Coarse teeth have more backlash than the working gap: up to this share of their pitch.
constexpr double mostBacklashShare = 0.13;

/// Whether a point lies among the teeth of a body, and not in its bore or on its hub.
bool isAmongTeeth(const Vec3& point, const PlacedBody& body, double margin)
{
    const Toothing& teeth = body.body().toothing();
    if (teeth.isRack())
        return true;
    const double radius =
        Axis{body.pose()(teeth.axis.origin), body.pose().turn(teeth.axis.direction)}.distanceTo(point);
    const double depth = teeth.isInternal ? radius - teeth.tipRadius : teeth.tipRadius - radius;
    return depth > leastDepthShare * teeth.pitch - margin && depth < teeth.pitch;
}

} // namespace

std::optional<GearMesh> gearMeshOf(const Encounter& encounter)
{
    const auto& [first, second] = encounter.bodies;
    const Toothing& a = first.body().toothing();
    const Toothing& b = second.body().toothing();
    if (a.pitch == 0 || b.pitch == 0 || (a.isRack() && b.isRack()) ||
        std::max(a.pitch / b.pitch, b.pitch / a.pitch) > mostPitchRatio)
        return {};
    // Teeth about one axis are a spline or a clutch.
    if (!a.isRack() && !b.isRack() &&
        parallel(a.axis.direction, second.pose().turn(b.axis.direction), tolerance::tangent) &&
        a.axis.distanceTo(second.pose()(b.axis.origin)) < a.pitch)
        return {};
    std::optional<GearMesh> mesh;
    double nearest = encounter.options.workingGap > 0
                         ? std::max(encounter.options.workingGap, mostBacklashShare * a.pitch)
                         : encounter.options.tolerance;
    for (const NearFaces& near : nearFacesOf(encounter, nearest))
        for (const auto& [i, j] : near.facets) {
            const ContactFacet flank = first.facet(i);
            const ContactFacet other = second.facet(j);
            if (nearest <= encounter.options.tolerance && mesh)
                return mesh;
            if (dot(flank.normal, other.normal) > 0)
                continue;
            const auto [here, there] = nearestPointsOf(flank, other);
            if (const double gap = distance(here, there);
                gap < nearest && isAmongTeeth(here, first, a.pitch * leastDepthShare + gap) &&
                isAmongTeeth(there, second, b.pitch * leastDepthShare + gap) &&
                (isAmongTeeth(there, first, 0) || isAmongTeeth(here, second, 0))) {
                nearest = gap;
                mesh = {{{a.count, b.count},
                         a.isRack()   ? b.count * a.pitch
                         : b.isRack() ? a.count * b.pitch
                                      : 0},
                        encounter.contact(ContactKind::Curve, near.faces, {here, flank.normal})};
                mesh->contact.gap = gap;
            }
        }
    return mesh;
}

} // namespace cognate
