#pragma once

#include "core/interfaces/interface.h"
#include "core/reuse/adapt/layout.h"

namespace cognate {

/// What a request says about interfaces, beyond what the part itself shows.
struct InterfaceChoices {
    std::vector<QString> freed;
    std::vector<QString> kept;
    std::vector<HoleLayout> recurring; ///< The spacings that several parts of the library have.
};

/// A group of equal, parallel holes. It is either an interface, which an edit moves only as a whole, or merely holes
/// that each keep their distances to the edges.
struct HoleGroup {
    /// Why it is taken for an interface, from the weakest reason to the strongest.
    enum class Evidence : std::uint8_t { None, Centre, BoltCircle, Recurs, Standard };

    QString id;
    QString title;
    QString sizes;
    Evidence evidence = Evidence::None;
    bool held = false;
    bool chosen = false; ///< The user has said whether it is held.
    Vec3 direction;
    double screw = 0;           ///< The nominal diameter that a standard calls for, or 0.
    std::vector<Indices> holes; ///< The file faces of each.
    Indices centre;             ///< The file faces of the bore or the boss in their middle.

    [[nodiscard]] Indices fileFaces() const;
    /// Where its holes lie, seen along their axes.
    [[nodiscard]] HoleLayout placesIn(const FaceGraph& graph) const;
    /// Whether more than the part's own look says that another part has to fit it.
    [[nodiscard]] bool isFirm() const { return held && (chosen || evidence >= Evidence::Recurs); }
    /// Which reading was taken and why, as a sentence.
    [[nodiscard]] QString reading() const;

    static auto fields(auto& self)
    {
        return std::tie(self.id, self.title, self.sizes, self.evidence, self.held, self.chosen, self.direction,
                        self.screw, self.holes, self.centre);
    }
};

using HoleGroups = std::vector<HoleGroup>;

/// Throws an Error if the choices name a group that the part does not have.
HoleGroups holeGroupsOf(const PartLayout& part, const InterfaceChoices& choices = {});

/// Whether the holes and the middle of a group are as far from each other in one graph as they are in another.
bool haveOneSpacing(const HoleGroup& first, const FaceGraph& firstGraph, const HoleGroup& second,
                    const FaceGraph& secondGraph);

bool isInterfaceId(const QString& id);

} // namespace cognate
