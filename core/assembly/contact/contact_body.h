#pragma once

#include "core/assembly/breakdown.h"
#include "core/assembly/contact/box_tree.h"
#include "core/assembly/contact/facet.h"
#include "core/assembly/toothing.h"

namespace cognate {

/// A solid prepared for point classification and proximity queries. Triangles tell which faces are near, and the faces'
/// own surfaces tell how near, so the answers are far more exact than the mesh.
class ContactBody {
public:
    /// A cylinder that encloses its axis, and how far it goes along that.
    struct Round {
        int face = 0;
        Interval heights;
    };

    explicit ContactBody(const Breakdown::Solid& solid, const Toothing& toothing = {});

    [[nodiscard]] const Toothing& toothing() const { return m_toothing; }
    [[nodiscard]] const std::vector<Round>& bores() const { return m_bores; }
    [[nodiscard]] const std::vector<Round>& pins() const { return m_pins; }

    [[nodiscard]] const Breakdown::Solid& solid() const { return m_solid; }
    [[nodiscard]] const std::vector<ContactFacet>& facets() const { return m_facets; }
    [[nodiscard]] const AlignedBox& box() const { return m_box; }
    [[nodiscard]] Indices facetsMeeting(const AlignedBox& box) const { return m_tree.meeting(box); }

    /// Whether the point lies within `margin` of the body's boundary, or just under it.
    [[nodiscard]] bool reaches(const Vec3& point, double margin) const;
    /// Whether the point lies deeper than `margin` in the material.
    [[nodiscard]] bool holds(const Vec3& point, double margin) const;
    /// Whether a point of a face's surface lies on the face, and further than `margin` from its border.
    [[nodiscard]] bool isWellWithin(int face, const Vec3& point, double margin) const;

private:
    [[nodiscard]] const Surface& surfaceOf(const ContactFacet& facet) const
    {
        return m_solid.graph.faces[facet.face].surface;
    }
    [[nodiscard]] Indices facetsNear(const Vec3& point, double margin) const;
    /// Bounds on the signed distance from a facet's face to a point. They are equal unless the face is freeform.
    [[nodiscard]] Interval heightOver(const ContactFacet& facet, const Vec3& point) const;
    [[nodiscard]] bool encloses(const Vec3& point) const;

    const Breakdown::Solid& m_solid;
    std::vector<ContactFacet> m_facets;
    BoxTree m_tree;
    AlignedBox m_box;
    Toothing m_toothing;
    std::vector<Round> m_bores;
    std::vector<Round> m_pins;
};

/// A ContactBody with a placement, which answers its queries in the frame that it is placed in.
class PlacedBody {
public:
    PlacedBody(const ContactBody& body, const Placement& pose);

    [[nodiscard]] const ContactBody& body() const { return m_body; }
    [[nodiscard]] const FaceGraph& graph() const { return m_body.solid().graph; }
    [[nodiscard]] const Placement& pose() const { return m_pose; }
    [[nodiscard]] ContactFacet facet(int index) const;
    [[nodiscard]] Surface surface(int face) const;

    [[nodiscard]] bool reaches(const Vec3& point, double margin) const { return m_body.reaches(m_back(point), margin); }
    [[nodiscard]] bool holds(const Vec3& point, double margin) const { return m_body.holds(m_back(point), margin); }
    [[nodiscard]] bool isWellWithin(int face, const Vec3& point, double margin) const
    {
        return m_body.isWellWithin(face, m_back(point), margin);
    }

private:
    const ContactBody& m_body;
    Placement m_pose;
    Placement m_back;
};

} // namespace cognate
