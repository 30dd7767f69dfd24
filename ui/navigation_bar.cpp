#include "ui/navigation_bar.h"

#include "ui/common/look.h"

#include <QAction>
#include <QBoxLayout>
#include <QStyleOptionToolButton>
#include <QStylePainter>
#include <QToolButton>

namespace cognate::ui {
namespace {

/// Painted here, since a style sheet would keep its colours when the system's palette changes.
class NavigationButton : public QToolButton {
public:
    [[nodiscard]] QSize sizeHint() const override { return QToolButton::sizeHint() + QSize(2 * padding, padding); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QStylePainter painter(this);
        QStyleOptionToolButton option;
        initStyleOption(&option);
        option.rect.adjust(padding, 0, 0, 0);
        painter.drawControl(QStyle::CE_ToolButtonLabel, option);
        if (isChecked() || underMouse() || hasFocus())
            painter.fillRect(0, height() - 3, width(), 3,
                             isChecked() ? palette().color(QPalette::Active, QPalette::Highlight)
                                         : mutedColour(palette()));
    }

private:
    static constexpr int padding = 14;
};

} // namespace

NavigationBar::NavigationBar()
{
    auto* entries = new QHBoxLayout(this);
    entries->setContentsMargins(4, 0, 4, 0);
    entries->setAlignment(Qt::AlignLeft);
}

void NavigationBar::addEntry(QAction* action)
{
    auto* button = new NavigationButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setIconSize({22, 22});
    button->setFont(headingFont(font(), 1.1));
    button->setAttribute(Qt::WA_Hover);
    layout()->addWidget(button);
}

void NavigationBar::paintEvent(QPaintEvent* /*event*/)
{
    QPainter(this).fillRect(0, height() - 1, width(), 1,
                            mixed(palette().color(QPalette::Window), palette().color(QPalette::WindowText), 0.2));
}

} // namespace cognate::ui
