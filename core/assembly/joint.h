#pragma once

#include "core/base/collections.h"
#include "core/model/surface.h"

#include <array>
#include <tuple>

namespace cognate {

/// How two parts meet. `Mixed` is for a joint with contacts of several kinds. `Unsolved` is for parts that only
/// overlap, in a way that no rule explains.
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
    double gap = 0;            ///< It is above 0 if they do not touch, but work together across this clearance.
    std::vector<Sample> spots; ///< Points of the contact, with the first part's normals. There is one at least.
    std::array<Indices, 2> fileFaces;

    static auto fields(auto& self)
    {
        return std::tie(self.kind, self.surface, self.interferes, self.gap, self.spots, self.fileFaces[0],
                        self.fileFaces[1]);
    }
};

/// Where two parts take up the same space, other than in a thread or a press fit. All of it is estimated from samples.
struct Interference {
    Vec3 place;
    std::array<double, 3> size{}; ///< The sides of its box, from the longest down. They are 0 if there is none.
    double volume = 0;

    [[nodiscard]] bool exists() const { return size[0] > 0; }
};

/// How two toothed parts drive each other.
struct Gearing {
    std::array<int, 2> teeth{}; ///< Of each part. Both are 0 if they do not mesh, and one is for a rack.
    double travel = 0;          ///< Of a rack, for one turn of its pinion.

    [[nodiscard]] bool exists() const { return teeth[0] + teeth[1] > 0; }
};

/// All the contacts between two components, and what they leave free.
struct Joint {
    std::array<int, 2> between{};
    ContactKind kind = ContactKind::Surface;
    Freedom freedom;
    std::vector<Contact> contacts;
    Interference interference;
    Gearing gearing;

    /// Whether the parts touch nowhere.
    [[nodiscard]] bool hasClearance() const
    {
        return allOf(contacts, [](const Contact& contact) { return contact.gap > 0; });
    }

    [[nodiscard]] int otherThan(int component) const { return between[between[0] == component ? 1 : 0]; }

    static auto fields(auto& self)
    {
        return std::tie(self.between, self.kind, self.freedom, self.contacts, self.interference, self.gearing);
    }
};

} // namespace cognate
