#pragma once

#include "core/interfaces/interface.h"

namespace cognate {

/// An interface in one of the library's models.
struct InterfaceInstance {
    QString file;
    QByteArray geometry;
    int design = 0; ///< Shared by the copies and revisions of a part.
    Interface interface;
};

/// The places in a library that fit one another, or the same bought part.
struct SharedInterface {
    QString id;
    /// The layout of a typical instance with the diameters of all. It has an opening if most of them have one.
    Interface typical;
    std::vector<InterfaceInstance> instances; ///< By file.
    int designs = 0;

    [[nodiscard]] bool recurs() const { return designs > 1; }
    /// The standard's title if there is one, and otherwise the holes and their spacing.
    [[nodiscard]] QString title() const;
};

/// Gathers the instances of each standard, and of each other layout whose holes take one screw. The standards come
/// first, and then whatever more designs have.
std::vector<SharedInterface> mineInterfaces(std::vector<InterfaceInstance> instances);

} // namespace cognate
