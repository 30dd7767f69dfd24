#pragma once

namespace cognate::ui {

/// Asks for the kind of display that the 3D view needs. Call it before the QApplication is made.
void chooseDisplay();

/// Gives the running application the user's language, over English. The source texts are English but for their plurals,
/// such as "%n model(s)".
void installTranslations();

} // namespace cognate::ui
