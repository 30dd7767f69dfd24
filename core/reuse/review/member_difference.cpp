#include "core/reuse/review/member_difference.h"

#include "core/base/least_squares.h"
#include "core/model/occ.h"
#include "core/reuse/adapt/solid/moved_surface.h"
#include "core/reuse/intent/members.h"

#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS.hxx>

namespace cognate {
namespace {

/// Samples lie up to 15° apart on an arc, so its extent is known only to this share of its radius at either end.
constexpr double sampledExtentShare = 0.009;
/// A freeform face is compared at these shares of its parameters. They are uneven, so as to miss any symmetry.
constexpr std::array<std::pair<double, double>, 3> freeformProbes{{{0.21, 0.33}, {0.57, 0.79}, {0.83, 0.41}}};

/// The directions in which a shift changes a surface.
std::vector<Vec3> stiffDirectionsOf(const Surface& surface)
{
    const Vec3 axis = surface.axis.direction;
    if (surface.isPlane())
        return {axis};
    if (surface.isCylinder() || isSlenderCone(surface))
        return {anyPerpendicular(axis), cross(axis, anyPerpendicular(axis))};
    return surface.kind == SurfaceKind::Freeform ? std::vector<Vec3>()
                                                 : std::vector<Vec3>{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
}

/// One file face of the result, with the original's that it comes from.
struct FacePairing {
    int piece = 0;
    SurfacePair surfaces;
    std::optional<Vec3> freeformShift; ///< Set if a freeform surface has kept its shape.
    Vec3 ruling;

    [[nodiscard]] bool isShiftedBy(const Vec3& shift) const
    {
        auto [before, after] = surfaces;
        if (before.kind == SurfaceKind::Freeform)
            return freeformShift && norm(across(*freeformShift - shift, ruling)) < tolerance::concentric;
        before.axis.origin += shift;
        return sameSurface(before, after);
    }
};

class Comparison {
public:
    Comparison(const EditedPart& original, const EditedPart& result)
        : m_before(original.layout), m_after(result.layout), m_origins(result.origins),
          m_oldFaces(fileFacesOf(original.model.shape)), m_newFaces(fileFacesOf(result.model.shape)),
          m_piecesOfMember(m_before.members.size())
    {
        for (const int piece : indicesOf(m_origins))
            if (m_origins[piece].copy == 0)
                m_piecesOfMember[m_before.memberOfFace[formerOf(piece)]].push_back(piece);
    }

    [[nodiscard]] MemberDifference of(int index) const
    {
        const Member& member = m_before.members[index];
        MemberDifference found{.resultFaces = m_piecesOfMember[index]};
        if (found.resultFaces.empty())
            return {.removed = true};
        const Indices kept = filtered(found.resultFaces, [&](int piece) { return !m_origins[piece].isNew; });
        const auto pairings = mapped(kept, [this](int piece) { return pairingOf(piece); });
        measureExtents(member, found);
        findShift(member, pairings, found);

        // Two faces on one surface become one when the groove between them is removed.
        const Indices present = mapped(kept, [this](int piece) { return surfaceGroupOf(formerOf(piece)); });
        const auto isPresent = [&](int face) { return contains(present, surfaceGroupOf(face)); };
        found.reshaped = kept.size() < found.resultFaces.size() || !allOf(member.faces, isPresent) ||
                         !allOf(pairings, [&](const FacePairing& one) { return one.isShiftedBy(found.shift); });
        found.movedFaces = filtered(found.resultFaces, [&](int piece) { return m_origins[piece].isNew; });
        for (const FacePairing& pairing : pairings) {
            if (!pairing.isShiftedBy({}))
                found.movedFaces.push_back(pairing.piece);
            if (const auto& [before, after] = pairing.surfaces; before.kind != SurfaceKind::Freeform &&
                                                                before.kind == after.kind &&
                                                                !sameLength(before.radius, after.radius))
                found.radii.push_back(pairing.surfaces);
        }
        found.met = newlyMet(member, found.resultFaces);
        return found;
    }

private:
    [[nodiscard]] int formerOf(int piece) const { return m_before.graph.fileFaces[m_origins[piece].fileFace].merged; }

    [[nodiscard]] int surfaceGroupOf(int face) const { return m_before.graph.faces[face].surfaceGroup; }

    [[nodiscard]] FacePairing pairingOf(int piece) const
    {
        FacePairing pairing{piece, {m_before.surfaceAt(formerOf(piece)), surfaceOf(m_after.graph, piece)}};
        if (pairing.surfaces.first.kind != SurfaceKind::Freeform)
            return pairing;
        // No edit gives a surface other parameters, so equal parameters name the same point of it before and after.
        const TopoDS_Face old = TopoDS::Face(m_oldFaces(m_origins[piece].fileFace + 1));
        const Handle(Geom_Surface) before = BRep_Tool::Surface(old);
        const Handle(Geom_Surface) after = BRep_Tool::Surface(TopoDS::Face(m_newFaces(piece + 1)));
        Interval u;
        Interval v;
        BRepTools::UVBounds(old, u.low, u.high, v.low, v.high);
        const auto shifts = mapped(freeformProbes, [&](const std::pair<double, double>& probe) {
            const double atU = std::lerp(u.low, u.high, probe.first);
            const double atV = std::lerp(v.low, v.high, probe.second);
            return toVec3(after->Value(atU, atV)) - toVec3(before->Value(atU, atV));
        });
        if (allOf(shifts, [&](const Vec3& shift) { return distance(shift, shifts.front()) < tolerance::concentric; }))
            pairing.freeformShift = shifts.front();
        pairing.ruling = rulingOf(old);
        return pairing;
    }

    /// How exactly the extent of some faces along a direction is known from their samples.
    [[nodiscard]] double noiseAlong(const Member& member, const Vec3& direction) const
    {
        double noise = tolerance::concentric;
        for (const int own : member.faces) {
            Indices faces = m_before.neighbours[own];
            faces.push_back(own);
            for (const int face :
                 m_before.surfaceAt(own).isPlane() && parallel(m_before.surfaceAt(own).axis.direction, direction)
                     ? Indices()
                     : faces)
                if (const Surface& surface = m_before.surfaceAt(face);
                    !surface.isPlane() && !(surface.hasAxis() && parallel(surface.axis.direction, direction)))
                    noise = std::max(noise, sampledExtentShare * m_before.graph.size({own}));
        }
        return noise;
    }

    void measureExtents(const Member& member, MemberDifference& found) const
    {
        const Feature& feature = m_before.tree.features[member.feature];
        found.axes =
            feature.parent == noFeature ? m_before.frame : m_before.triadOn(axisOf(m_before, member).direction);
        found.before = m_before.spansOf(member.faces, found.axes);
        // A face that has become one with another feature's would bring that one's extent along.
        const Indices faces = filtered(m_after.facesOf(found.resultFaces), [&](int face) {
            return allOf(m_after.tree.piecesOfFace[face],
                         [&](int piece) { return contains(found.resultFaces, piece); });
        });
        found.after = faces.empty() ? found.before : m_after.spansOf(faces, found.axes);
        for (const int axis : {0, 1, 2})
            found.resized.at(axis) = std::abs(found.after.at(axis).length() - found.before.at(axis).length()) >
                                     noiseAlong(member, found.axes.at(axis));
    }

    void findShift(const Member& member, const std::vector<FacePairing>& pairings, MemberDifference& found) const
    {
        Vec3 fitted = commonShiftOf(mapped(pairings, &FacePairing::surfaces));
        if (!pairings.empty() && allOf(pairings, [](const FacePairing& one) { return one.freeformShift.has_value(); }))
            fitted = across(*pairings.front().freeformShift, pairings.front().ruling);
        const bool isRigid = allOf(pairings, [&](const FacePairing& one) { return one.isShiftedBy(fitted); });
        const bool isRound = m_before.tree.features[member.feature].isRound();
        const auto cylinders = filtered(mapped(pairings, &FacePairing::surfaces),
                                        [](const SurfacePair& pair) { return pair.first.isCylinder(); });
        found.shift = isRigid ? fitted : isRound ? commonShiftOf(cylinders) : Vec3{};
        // Surfaces do not tell how far they slid within themselves, and those that part ways do not tell a shift.
        for (const int axis : {0, 1, 2}) {
            const Vec3 direction = found.axes.at(axis);
            const double rest =
                found.after.at(axis).middle() - found.before.at(axis).middle() - dot(found.shift, direction);
            if (!found.resized.at(axis) && std::abs(rest) > noiseAlong(member, direction))
                found.shift += direction * rest;
            // A boss that has grown from where it stood has not moved, although its top has.
            const auto [before, after] = std::pair(found.before.at(axis), found.after.at(axis));
            if (found.resized.at(axis) && (sameLength(before.low, after.low) || sameLength(before.high, after.high)))
                found.shift = across(found.shift, direction);
        }
    }

    [[nodiscard]] Indices newlyMet(const Member& member, const Indices& pieces) const
    {
        // What lay just beyond a blend has been met all along.
        Indices around = member.faces;
        append(around, blendsAlong(m_before, member.faces));
        Indices known;
        for (const int face : around) {
            known.push_back(surfaceGroupOf(face));
            append(known, mapped(m_before.neighbours[face], [this](int next) { return surfaceGroupOf(next); }));
        }
        Indices met;
        for (const int face : m_after.facesOf(pieces))
            for (const int next : m_after.neighbours[face])
                if (allOf(m_after.tree.piecesOfFace[next],
                          [&](int piece) { return !contains(known, surfaceGroupOf(formerOf(piece))); }))
                    met.push_back(formerOf(m_after.tree.piecesOfFace[next].front()));
        // The primary shape is met by every feature on it, and only a feature's own row is to tell of that.
        return m_before.tree.features[member.feature].parent == noFeature ? Indices() : sortedUnique(met);
    }

    const PartLayout& m_before;
    const PartLayout& m_after;
    const std::vector<FaceOrigin>& m_origins;
    TopTools_IndexedMapOfShape m_oldFaces;
    TopTools_IndexedMapOfShape m_newFaces;
    std::vector<Indices> m_piecesOfMember; ///< The result's file faces that each member of the original has become.
};

} // namespace

Vec3 commonShiftOf(const std::vector<SurfacePair>& pairs)
{
    std::vector<Vec3> rows;
    std::vector<double> values;
    for (const auto& [before, after] : pairs)
        for (const Vec3& direction : before.kind == after.kind ? stiffDirectionsOf(before) : std::vector<Vec3>()) {
            rows.push_back(direction);
            values.push_back(dot(after.axis.origin - before.axis.origin, direction));
        }
    return rows.empty() ? Vec3{} : solveLeastSquares(rows, values);
}

std::vector<MemberDifference> differencesOf(const EditedPart& original, const EditedPart& result)
{
    const Comparison comparison(original, result);
    return mapped(indicesOf(original.layout.members), [&](int member) { return comparison.of(member); });
}

} // namespace cognate
