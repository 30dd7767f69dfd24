#pragma once

#include "core/assembly/assembly.h"

#include <QJsonObject>

namespace cognate {

/// A mechanism drawn without any model: parts of some classes, and the joints that they must have. Parts that are not
/// joined here may still touch in what is found.
struct AbstractQuery {
    struct Part {
        std::optional<ComponentClass> kind;
        std::optional<ArrangementType> arrangement;
        double x = 0; ///< Its place in the drawing.
        double y = 0;
        double size = 0; ///< Its longest side, in millimetres, or 0 for any.
        int group =
            0; ///< Parts with one number above 0 should share a sub-assembly, and those with different ones not.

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

    /// Adds a link between two parts, replacing any that they have, and returns its index.
    int link(int a, int b, Motion motion = Motion::Any);
    /// Removes a part and its links, and renumbers the parts after it.
    void removePart(int part);

    bool operator==(const AbstractQuery&) const = default;
};

std::vector<AbstractQuery::Motion> allMotions();
QString nameOf(AbstractQuery::Motion motion);
/// The numbers of translations and rotations, without their axes. They are unknown for `Any` and `Rolls`.
Freedom freedomOf(AbstractQuery::Motion motion);

/// The example is a gear that is keyed to a shaft in two bearings.
AbstractQuery exampleAbstractQuery();

QJsonObject abstractQueryToJson(const AbstractQuery& abstractQuery);
/// Throws an Error that says what is wrong.
AbstractQuery abstractQueryFromJson(const QJsonObject& json);

} // namespace cognate
