#pragma once

#include "core/interfaces/interface.h"

class QPainter;
class QPalette;
class QRect;

namespace cognate::ui {

/// Draws an interface as a designer would sketch it: the holes with their centre marks, the opening, and the dimensions
/// between the outermost holes or of the bolt circle.
void drawInterface(QPainter& painter, const QRect& area, const QPalette& colours, const Interface& interface);

} // namespace cognate::ui
