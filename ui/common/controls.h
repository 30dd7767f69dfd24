#pragma once

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

#include <functional>

/// Small widgets from which the workspaces are put together. Qt renders any text that looks like markup as markup, so
/// text from a file or a user must go through the plain-text helpers.
namespace cognate::ui {

/// A label that shows plain text and wraps its lines.
QLabel* plainLabel(const QString& text = {});
QLabel* headingLabel(const QString& text = {}, double scale = 1);
QString plainToolTip(const QString& text);

/// An action of `owner`, whose shortcut works while the owner is visible.
QAction* newAction(QWidget* owner, const QString& iconName, const QString& text, std::function<void()> run,
                   const QKeySequence& shortcut = {});

/// Nothing may be grey without a reason. While it is, the tool tip gives the reason in place of its usual text.
void enableIf(QAction* action, bool isPossible, const QString& whyNot);
void enableIf(QWidget* widget, bool isPossible, const QString& whyNot);
/// The reason that enableIf() has left on a grey action or widget.
QString whyDisabled(const QObject& control);

/// A flat button, for a row of tools. In a narrow window it gives up its text.
QToolButton* toolButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonTextBesideIcon);
QToolButton* menuButton(const QString& iconName, const QString& text, const QList<QAction*>& actions);
/// A raised button, for the user's next step.
QPushButton* pushButton(QAction* action);

/// A text field that takes the focus on Ctrl+F.
QLineEdit* searchField(const QString& placeholder);

/// Widgets side by side, or one below the other. A null stands for stretching space.
QWidget* row(std::initializer_list<QWidget*> widgets, int margin = 0);
QWidget* column(std::initializer_list<QWidget*> widgets, int margin = 0);

/// Widgets one below the other, edge to edge.
QWidget* stack(std::initializer_list<QWidget*> widgets);
void fillWithStack(QWidget* parent, std::initializer_list<QWidget*> widgets);

/// Lets a tall form scroll, so that it does not set the window's least height.
QWidget* scrolling(QWidget* form);

struct Pane {
    QWidget* widget = nullptr;
    int size = 0; ///< In pixels; 0 to share what is left.
};

QWidget* splitter(Qt::Orientation orientation, std::initializer_list<Pane> panes);

} // namespace cognate::ui
