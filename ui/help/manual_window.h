#pragma once

class QWidget;

namespace cognate::ui {

/// Opens the manual that is compiled into the program, in a window of its own.
void showManual(QWidget* parent);

} // namespace cognate::ui
