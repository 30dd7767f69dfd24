#pragma once

#include "core/base/vec3.h"
#include "core/picture/palette.h"

#include <QString>

#include <vector>

namespace cognate::ui {

constexpr Colour withAlpha(Colour colour, std::uint8_t alpha)
{
    return {colour.red, colour.green, colour.blue, alpha};
}

/// Marks at places in the model, drawn over it so that nothing hides them.
struct Overlay {
    enum class Arrows : std::uint8_t { None, AtEnd, AtBothEnds };

    struct Line {
        std::vector<Vec3> points;
        Colour colour = palette::edge;
        Arrows arrows = Arrows::None;
        double width = 1.5; ///< In pixels.
    };

    struct Label {
        Vec3 at;
        QString text; ///< Plain.
        Colour colour = palette::edge;
        int item = -1; ///< The caller's own index, if the label can be clicked.
        Vec3 facing;   ///< If given, it is seen only from this side.
        /// If given, a dimension line runs this far from `at` either way. The label steps off one that it would hide.
        Vec3 reach;
    };

    struct Dot {
        Vec3 at;
        Colour colour = palette::edge;
    };

    std::vector<Line> lines;
    std::vector<Label> labels; ///< One that would cover an earlier one steps aside.
    std::vector<Dot> dots;
};

} // namespace cognate::ui
