#pragma once

class QWidget;

namespace cognate::ui {

/// The version and licence, the libraries that Cognate is built on, and the papers that it follows.
void showAbout(QWidget* parent);

} // namespace cognate::ui
