#pragma once

#include "core/assembly/assembly.h"

#include <QJsonObject>

namespace cognate {

/// A mechanism drawn without any model: parts of some classes, and the joints that they must have. Parts that are not
/// joined here may still touch in what is found.
struct MechanismSketch {
    struct Part {
        std::optional<ComponentClass> kind;
        std::optional<ArrangementType> arrangement;
        double x = 0; ///< Its place in the drawing.
        double y = 0;

        bool operator==(const Part&) const = default;
    };

    enum class Motion : std::uint8_t { Any, Fixed, Turns, Slides, TurnsAndSlides, FaceToFace, Ball, Rolls };

    struct Link {
        std::array<int, 2> between{};
        Motion motion = Motion::Any;

        bool operator==(const Link&) const = default;
    };

    std::vector<Part> parts;
    std::vector<Link> links;

    /// Adds a link, or changes the one that is there, and tells its place.
    int link(int a, int b, Motion motion = Motion::Any);
    /// Its links go with it.
    void removePart(int part);

    bool operator==(const MechanismSketch&) const = default;
};

std::vector<MechanismSketch::Motion> allMotions();
QString nameOf(MechanismSketch::Motion motion);
/// Only the counts. Unknown for `Any` and `Rolls`.
Freedom freedomOf(MechanismSketch::Motion motion);

/// A gear, keyed to a shaft, in two bearings.
MechanismSketch exampleSketch();

QJsonObject sketchToJson(const MechanismSketch& sketch);
/// Throws an Error that says what is wrong.
MechanismSketch sketchFromJson(const QJsonObject& json);

} // namespace cognate
