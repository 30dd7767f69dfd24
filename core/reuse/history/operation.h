#pragma once

#include <array>
#include <cstdint>

namespace cognate::history {

/// What a step does, by its name in FreeCAD's PartDesign.
enum class Operation : std::uint8_t {
    Pad,
    Pocket,
    Revolution,
    Groove,
    Hole,
    Pipe,
    LinearPattern,
    PolarPattern,
    Fillet,
    Chamfer
};

/// The word used in JSON.
inline const char* keyword(Operation operation)
{
    constexpr std::array words{"pad",  "pocket",         "revolution",    "groove", "hole",
                               "pipe", "linear-pattern", "polar-pattern", "fillet", "chamfer"};
    return words.at(static_cast<std::size_t>(operation));
}

} // namespace cognate::history
