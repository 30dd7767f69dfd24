#pragma once

class QWidget;

namespace cognate::ui {

/// Lists the keys of all actions in a window, by workspace, and what the mouse does. The keys are read from the actions
/// themselves, so the list cannot go out of date.
void showKeys(QWidget* window);

} // namespace cognate::ui
