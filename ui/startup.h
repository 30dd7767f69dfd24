#pragma once

namespace cognate::ui {

/// Asks for the kind of display that the 3D view needs. Call it before the QApplication is made.
void chooseDisplay();

/// Without it Qt would show a black window. It needs the QApplication.
bool hasOpenGl();

} // namespace cognate::ui
