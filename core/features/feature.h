#pragma once

#include "core/base/collections.h"
#include "core/base/vec3.h"

#include <QString>

#include <cstdint>
#include <tuple>

namespace cognate {

/// A hole is round. A pocket is any other cut with a closed profile, a slot is open on one side and a notch on two.
/// `Other` is what recognition did not understand.
enum class FeatureType : std::uint8_t { Primary, Boss, Hole, Pocket, Slot, Notch, Fillet, Chamfer, Other };

enum class Form : std::uint8_t { Basic, Combined, Array };

enum class Profile : std::uint8_t {
    Other,
    Circular,
    Rectangular,
    Triangular,
    Hexagonal,
    Obround,
    Annular,
    Slanted,       ///< A step whose wall is not parallel to the block's side.
    TwoSided,      ///< A step whose two walls meet in a V.
    RoundEnded,    ///< Two parallel walls joined by a half cylinder.
    RoundBottomed, ///< A flat between two quarter cylinders.
};

/// The designer's own word for a feature, where there is a better one than its type.
enum class Style : std::uint8_t {
    Plain,
    // Primary shapes.
    Block,
    Plate,
    Cylinder,
    Extruded,
    Revolved,
    Ball,
    Sheet, ///< Bent sheet metal. The root is its base face.
    Shell, ///< Any other wall of one thickness that is not a plain box.
    Swept, ///< One section along a curved path: a bent bar or tube, or a spring.
    // Holes. A boss can be stepped too.
    Counterbore,
    Countersink,
    Stepped,
    Teardrop, ///< Pointed on one side, so that it can be printed lying down.
    DBore,    ///< With one or two flats, to drive a shaft.
    // Bosses.
    Rib,
    Gusset,
    ScrewBoss,
    Lip,
    SnapHook,
    Dome,
    Loft, ///< It passes from one section to another.
    Flange,
    Hem,
    Formed, ///< Pressed into a sheet: a louvre, a dimple or a drawn collar.
    // Fillets.
    Bend,      ///< The inner and the outer face between a flange and its parent.
    FullRound, ///< It takes the place of a whole end face.
    // Other cuts.
    Groove,
    Keyway,
    Channel, ///< A round section that follows a curve.
    Relief,  ///< It frees the end of a bend.
    NutTrap,
    Flat,
    Bevel,   ///< One slanted plane that cuts off a corner or an end.
    Contour, ///< An outline that trims the part from another side.
    Cavity,  ///< Sealed inside the material.
    // Textures, which must stay last.
    Thread,
    Ridges,
    Teeth,
    Knurl,
    Lettering,
};

enum class Layout : std::uint8_t { None, Line, Grid, Circle, Mirror };

/// What a feature or a region sits on.
enum class Context : std::uint8_t { Flat, Curved, Several };

/// Between siblings. `Aligned` joins an array to the round sibling on whose axis it is centred.
enum class RelationKind : std::uint8_t { Adjacent, Intersecting, Aligned };

struct Relation {
    int feature = 0;
    RelationKind kind = RelationKind::Adjacent;

    auto operator<=>(const Relation&) const = default;
};

/// Lengths are in millimetres and angles in radians. Each is 0 where a size does not apply.
/// An array has the sizes of one member.
struct Sizes {
    double diameter = 0;
    double outerDiameter = 0; ///< Of a counterbore, a countersink, the widest step or a ring.
    double length = 0;
    double width = 0; ///< Across flats for a hexagon; the leg of a chamfer.
    double depth = 0; ///< The height of a boss.
    double radius = 0;
    double pitch = 0;          ///< Between the members of an array, or the turns of a thread.
    double circleDiameter = 0; ///< Of the circle on which the members of an array lie.
    double counterboreDepth = 0;
    double pitchAcross = 0; ///< The second pitch of a grid, which is not the shorter.
    double acrossFlats = 0; ///< Of a hexagon, a nut trap or a D-bore.
    double thickness = 0;   ///< Of a sheet, a shell or the wall of a tube.
    double angle = 0;       ///< By which a bend turns, or between the flanks of a countersink.
    double draft = 0;       ///< By which the walls lean from the direction of pull.
};

constexpr int noFeature = -1;

/// A node of the extended feature tree.
struct Feature {
    FeatureType type = FeatureType::Other;
    Form form = Form::Basic;
    Profile profile = Profile::Other;
    Style style = Style::Plain;
    Layout layout = Layout::None;
    Context context = Context::Flat;
    bool through = false; ///< A cut that is open at both ends of its sweep.
    int count = 1;
    int parent = noFeature;
    Indices faces; ///< Of the face graph.
    std::vector<Relation> relations;
    Sizes sizes;
    Axis axis;            ///< Through the middle, and pointing the way a cut opens or a boss rises.
    double boxVolume = 0; ///< Of one member's bounding box in its own frame.
    QString name;         ///< The user's own, or empty.

    [[nodiscard]] bool isBlend() const { return type == FeatureType::Fillet || type == FeatureType::Chamfer; }
    [[nodiscard]] bool isCut() const { return type >= FeatureType::Hole && type <= FeatureType::Notch; }
    [[nodiscard]] bool isRound() const { return profile == Profile::Circular || profile == Profile::Annular; }
    /// Threads, teeth and lettering: many faces that make one node.
    [[nodiscard]] bool isTexture() const { return style >= Style::Thread; }

    static auto fields(auto& self)
    {
        return std::tie(self.type, self.form, self.profile, self.style, self.layout, self.context, self.through,
                        self.count, self.parent, self.faces, self.relations, self.sizes, self.axis, self.boxVolume,
                        self.name);
    }
};

using Features = std::vector<Feature>;

} // namespace cognate
