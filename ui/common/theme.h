#pragma once

#include <QString>

namespace cognate::ui {

/// "light", "dark", or anything else for the colours of the desktop.
void setTheme(const QString& name);

} // namespace cognate::ui
