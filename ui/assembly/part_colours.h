#pragma once

#include "core/assembly/assembly.h"
#include "core/picture/renderer.h"

#include <QIcon>

namespace cognate::ui {

/// The alpha of a part that is seen through.
constexpr std::uint8_t ghostAlpha = 38;

/// As many different colours as are asked for. The first few are safe for colour-blind people.
Colour distinctColour(int number);

Colour colourOfClass(ComponentClass kind);

/// Gives a component's faces one colour.
void paintComponent(FaceColours& colours, const Component& component, Colour colour);

/// The component of each file face, or -1.
Indices componentOfFaces(const Assembly& assembly, const Mesh& mesh);

QIcon colourSwatch(Colour colour);

} // namespace cognate::ui
