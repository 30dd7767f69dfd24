#pragma once

#include <QString>

namespace cognate::ui {

/// The name is "light" or "dark". Any other name selects the colours of the desktop.
void setTheme(const QString& name);

} // namespace cognate::ui
