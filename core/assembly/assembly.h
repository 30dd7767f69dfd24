#pragma once

#include "core/assembly/joint.h"
#include "core/shape/comparison/comparison.h"
#include "core/shape/descriptor.h"

#include <QByteArray>

namespace cognate {

enum class ComponentClass : std::uint8_t {
    Bearing,
    BearingPart,
    CClip,
    CubeLike,
    CylinderLike,
    Gear,
    Key,
    LinkageArm,
    Nut,
    Screw,
    Shaft,
    Spacer,
    SphereLike,
    TorusLike,
    Miscellaneous,
};
constexpr int componentClassCount = 15;

/// A designer's own word for a part, where there is a finer one than its class.
enum class Variety : std::uint8_t {
    None,
    BallBearing,
    LinearBearing,
    HousedBearing,
    Washer,
    SpringWasher,
    Standoff,
    SetScrew,
    TNut,
    Insert,
    Pulley,
    Rack,
    Spring,
    Pin,
    Profile,
    Plate,
    SheetMetal
};

/// Screws, nuts and retaining rings count as fasteners.
bool isFastener(ComponentClass kind);

/// A part as it was designed, however often and under whichever names it is used. Its mirror image is the same part.
struct PartDefinition {
    /// How much of the part is of one kind of surface.
    struct SurfaceShare {
        double area = 0; ///< From 0 to 1.
        int faces = 0;
    };

    QByteArray geometry; ///< The fingerprint that the part would have in a file of its own.
    double volume = 0;   ///< It is 0 for loose surfaces.
    double area = 0;
    bool sound = true; ///< It is a closed solid.

    ShapeDescriptor descriptor;
    std::array<SurfaceShare, 6> surfaces{}; ///< Indexed by SurfaceKind.

    static auto fields(auto& self)
    {
        return std::tie(self.geometry, self.volume, self.area, self.sound, self.descriptor, self.surfaces);
    }
};

constexpr int noGroup = -1;

/// A sub-assembly. The bodies of a multi-body part make one too.
struct ComponentGroup {
    QString name;
    int parent = noGroup; ///< A parent is listed before its children.
    bool isBearing = false;

    static auto fields(auto& self) { return std::tie(self.name, self.parent, self.isBearing); }
};

/// A placed part.
struct Component {
    QString name;
    int definition = 0;
    int group = noGroup;
    /// Places the definition in the file. It mirrors only if the part differs from its mirror image.
    Placement pose;
    Vec3 centroid;
    ComponentClass kind = ComponentClass::Miscellaneous;
    Variety variety = Variety::None;
    bool corrected = false; ///< The user has set the class.
    Indices fileFaces;

    static auto fields(auto& self)
    {
        return std::tie(self.name, self.definition, self.group, self.pose, self.centroid, self.kind, self.variety,
                        self.corrected, self.fileFaces);
    }
};

enum class ArrangementType : std::uint8_t { Linear, CircularRotation, CircularTranslation, Reflection };
constexpr int arrangementTypeCount = 4;

/// A regular pattern of one part's placements. A component is in one at most.
struct Arrangement {
    ArrangementType type = ArrangementType::Linear;
    Indices components; ///< The members, in their order along the pattern.
    double step = 0;    ///< The distance from one centroid to the next.
    Axis axis;          ///< The centre of a circle and its normal, the start of a line, or the mirror plane.
    double radius = 0;
    double angle = 0; ///< The angle of one step round a circle, in radians.

    static auto fields(auto& self)
    {
        return std::tie(self.type, self.components, self.step, self.axis, self.radius, self.angle);
    }
};

using ArrangementCounts = std::array<int, arrangementTypeCount>;

/// An assembly with its parts, joints, patterns and classes, as plain data in the file's frame. AssemblyGraph is for
/// traversing it.
struct Assembly {
    std::vector<PartDefinition> definitions;
    std::vector<ComponentGroup> groups;
    std::vector<Component> components;
    std::vector<Joint> joints;
    std::vector<Arrangement> arrangements;
    std::vector<Indices> bearings; ///< The components of each rolling bearing, whether they make a group or not.

    [[nodiscard]] bool isEmpty() const { return components.empty(); }
    [[nodiscard]] const PartDefinition& definitionOf(int component) const
    {
        return definitions[components[component].definition];
    }
    [[nodiscard]] ArrangementCounts arrangementCounts() const;
    /// The arrangement of each component, or -1.
    [[nodiscard]] Indices arrangementOfComponents() const;
    /// The components of each definition.
    [[nodiscard]] std::vector<Indices> usesOfDefinitions() const;
    /// The file faces of the given components, in rising order.
    [[nodiscard]] Indices fileFacesOf(const Indices& some) const;

    static auto fields(auto& self)
    {
        return std::tie(self.definitions, self.groups, self.components, self.joints, self.arrangements, self.bearings);
    }
};

} // namespace cognate
