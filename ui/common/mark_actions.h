#pragma once

#include "core/library/marks.h"

#include <QAction>

namespace cognate::ui {

class Session;

/// A fill on which white text is legible.
QColor colourOf(Mark mark);

/// Actions of `owner` that mark the `selected` files as preferred or obsolete, or take their marks off.
QList<QAction*> newMarkActions(QWidget* owner, Session& session, const std::function<QStringList()>& selected);

} // namespace cognate::ui
