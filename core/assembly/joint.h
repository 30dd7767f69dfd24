#pragma once

#include "core/base/collections.h"
#include "core/model/surface.h"

#include <array>
#include <tuple>

namespace cognate {

/// How two parts meet. `Mixed` is for a joint with contacts of several kinds. `Unsolved` is an overlap that no rule
/// explains, or any meeting with a part that is not a sound solid.
enum class ContactKind : std::uint8_t { Surface, Curve, Point, Mixed, Unsolved };

/// The degrees of freedom of a joint: the relative motions that keep two parts in contact.
struct Freedom {
    bool known = false; ///< It is worked out only for joints with a surface contact.
    int translations = 0;
    int rotations = 0;
    std::array<Vec3, 3> slides{}; ///< As many orthogonal directions as there are translations.
    std::array<Axis, 3> turns{};  ///< As many axes as there are rotations.
};

/// One place where two parts meet.
struct Contact {
    ContactKind kind = ContactKind::Surface;
    Surface surface;           ///< The surface that both parts lie on, for a surface contact.
    bool interferes = false;   ///< They overlap here, as a screw does in its tapped hole.
    std::vector<Sample> spots; ///< Points of the contact, with the first part's normals. There is one at least.
    std::array<Indices, 2> fileFaces;

    static auto fields(auto& self)
    {
        return std::tie(self.kind, self.surface, self.interferes, self.spots, self.fileFaces[0], self.fileFaces[1]);
    }
};

/// All the contacts between two components, and what they leave free.
struct Joint {
    std::array<int, 2> between{};
    ContactKind kind = ContactKind::Surface;
    Freedom freedom;
    std::vector<Contact> contacts;

    [[nodiscard]] int otherThan(int component) const { return between[between[0] == component ? 1 : 0]; }

    static auto fields(auto& self) { return std::tie(self.between, self.kind, self.freedom, self.contacts); }
};

} // namespace cognate
