#pragma once

namespace cognate::ui {

/// Asks for the kind of display that the 3D view needs. Call it before the QApplication is made.
void chooseDisplay();

/// Whether OpenGL is available, without which Qt would show a black window. The QApplication must exist.
bool hasOpenGl();

} // namespace cognate::ui
