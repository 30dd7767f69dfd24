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

    bool operator==(const AbstractQuery&) const = default;
};

std::vector<AbstractQuery::Motion> allMotions();
QString nameOf(AbstractQuery::Motion motion);
/// Only the counts. Unknown for `Any` and `Rolls`.
Freedom freedomOf(AbstractQuery::Motion motion);

/// A gear, keyed to a shaft, in two bearings.
AbstractQuery exampleAbstractQuery();

QJsonObject abstractQueryToJson(const AbstractQuery& abstractQuery);
/// Throws an Error that says what is wrong.
AbstractQuery abstractQueryFromJson(const QJsonObject& json);

} // namespace cognate
