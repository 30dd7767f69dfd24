#pragma once

#include "core/model/colour.h"

#include <QFont>
#include <QIcon>
#include <QPalette>

namespace cognate::ui {

/// One of resources/icons, drawn in the text colour of the current palette.
QIcon icon(const QString& name);

QColor toQColor(Colour colour);

/// Blends two colours. A `share` of 0 gives the first, and 1 the second.
Colour mixed(Colour from, Colour to, double share);
QColor mixed(const QColor& from, const QColor& to, double share);

/// The colours of secondary text and of separating lines. Both suit a light and a dark palette.
QColor mutedColour(const QPalette& colours);
QColor lineColour(const QPalette& colours);

QFont headingFont(QFont font, double scale = 1);

} // namespace cognate::ui
