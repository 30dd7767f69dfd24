#pragma once

#include "core/model/colour.h"

#include <QFont>
#include <QIcon>
#include <QPalette>

namespace cognate::ui {

/// One of resources/icons, drawn in the text colour of the current palette.
QIcon icon(const QString& name);

QColor toQColor(Colour colour);

/// `share` of the way from one colour to the other.
Colour mixed(Colour from, Colour to, double share);
QColor mixed(const QColor& from, const QColor& to, double share);

/// For text of the second rank, and for lines that only give structure. Both suit a light and a dark palette.
QColor mutedColour(const QPalette& colours);
QColor lineColour(const QPalette& colours);

QFont headingFont(QFont font, double scale = 1);

} // namespace cognate::ui
