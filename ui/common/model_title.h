#pragma once

#include <QString>

namespace cognate::ui {

/// Returns the name of a model's file. For a part that is addressed inside an assembly, it says that in words.
QString titleOfModelAt(const QString& path);

} // namespace cognate::ui
