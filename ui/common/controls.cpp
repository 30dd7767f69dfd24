#include "ui/common/controls.h"

#include "ui/common/look.h"

#include <QMenu>
#include <QScrollArea>
#include <QScrollBar>
#include <QShortcut>
#include <QSplitter>
#include <QStylePainter>

namespace cognate::ui {
namespace {

void fill(QBoxLayout* layout, std::initializer_list<QWidget*> widgets, int margin)
{
    layout->setContentsMargins(margin, margin, margin, margin);
    for (QWidget* widget : widgets)
        if (widget != nullptr)
            layout->addWidget(widget);
        else
            layout->addStretch();
}

constexpr const char* usualToolTip = "usualToolTip";

template <class Control>
void enableWithReason(Control& control, bool isPossible, const QString& whyNot)
{
    if (const QVariant usual = control.property(usualToolTip); isPossible && usual.isValid()) {
        control.setToolTip({}); // An action then goes back to following its text.
        if (control.toolTip() != usual.toString())
            control.setToolTip(usual.toString());
        control.setProperty(usualToolTip, {});
    } else if (!isPossible) {
        control.setProperty(usualToolTip, usual.isValid() ? usual : control.toolTip());
        control.setToolTip(plainToolTip(whyNot));
    }
    control.setEnabled(isPossible);
}

class ShrinkingButton : public QToolButton {
public:
    ShrinkingButton() { setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed); }

    [[nodiscard]] QSize minimumSizeHint() const override
    {
        const bool hasBoth = toolButtonStyle() == Qt::ToolButtonTextBesideIcon && !icon().isNull();
        return sizeHint() - QSize(hasBoth ? fontMetrics().horizontalAdvance(text()) : 0, 0);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        constexpr int fewestLetters = 6; // A shorter stump would say less than the icon does.
        QStyleOptionToolButton option;
        initStyleOption(&option);
        if (const int missing = sizeHint().width() - width(); missing > 0 && !icon().isNull()) {
            option.text = fontMetrics().elidedText(option.text, Qt::ElideRight,
                                                   fontMetrics().horizontalAdvance(option.text) - missing);
            if (option.text.size() < fewestLetters)
                option.toolButtonStyle = Qt::ToolButtonIconOnly;
        }
        QStylePainter(this).drawComplexControl(QStyle::CC_ToolButton, option);
    }
};

class FormScroller : public QScrollArea {
public:
    [[nodiscard]] QSize minimumSizeHint() const override
    {
        const int form = std::max(widget()->minimumWidth(), widget()->minimumSizeHint().width());
        return {form + verticalScrollBar()->sizeHint().width(), QScrollArea::minimumSizeHint().height()};
    }
    [[nodiscard]] QSize sizeHint() const override
    {
        return widget()->sizeHint().boundedTo(widget()->maximumSize()) +
               QSize(verticalScrollBar()->sizeHint().width(), 0);
    }
};

} // namespace

QLabel* plainLabel(const QString& text)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setMinimumWidth(1); // Else one long path would widen the window.
    label->setText(text);
    return label;
}

QLabel* headingLabel(const QString& text, double scale)
{
    QLabel* label = plainLabel(text);
    label->setFont(headingFont(label->font(), scale));
    label->setWordWrap(text.isEmpty()); // A fixed heading is short, and in Chinese would break after any character.
    return label;
}

QString plainToolTip(const QString& text)
{
    return "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QAction* newAction(QWidget* owner, const QString& iconName, const QString& text, std::function<void()> run,
                   const QKeySequence& shortcut)
{
    auto* action = new QAction(icon(iconName), text, owner);
    action->setIconText(text);
    action->setShortcut(shortcut);
    if (!shortcut.isEmpty())
        action->setToolTip(QString("%1 (%2)").arg(text, shortcut.toString(QKeySequence::NativeText)));
    owner->addAction(action);
    QObject::connect(action, &QAction::triggered, owner, std::move(run));
    return action;
}

void enableIf(QAction* action, bool isPossible, const QString& whyNot)
{
    enableWithReason(*action, isPossible, whyNot);
}

void enableIf(QWidget* widget, bool isPossible, const QString& whyNot)
{
    enableWithReason(*widget, isPossible, whyNot);
}

QString whyDisabled(const QObject& control)
{
    return control.property(usualToolTip).isValid() ? control.property("toolTip").toString() : QString();
}

QToolButton* toolButton(QAction* action, Qt::ToolButtonStyle style)
{
    auto* button = new ShrinkingButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    button->setAutoRaise(true);
    QObject::connect(action, &QAction::visibleChanged, button, [=] { button->setVisible(action->isVisible()); });
    return button;
}

QToolButton* menuButton(const QString& iconName, const QString& text, const QList<QAction*>& actions)
{
    auto* button = new ShrinkingButton;
    button->setIcon(icon(iconName));
    button->setText(text);
    button->setToolTip(text);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    button->menu()->addActions(actions);
    return button;
}

QPushButton* pushButton(QAction* action)
{
    auto* button = new QPushButton(action->icon(), action->text());
    const auto follow = [button, action] {
        enableIf(button, action->isEnabled(), {});
        button->setToolTip(action->toolTip());
    };
    follow();
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    QObject::connect(action, &QAction::changed, button, follow);
    return button;
}

QLineEdit* searchField(const QString& placeholder)
{
    auto* field = new QLineEdit;
    field->setPlaceholderText(placeholder);
    field->setAccessibleName(placeholder);
    field->setClearButtonEnabled(true);
    field->addAction(icon("search"), QLineEdit::LeadingPosition);
    QObject::connect(new QShortcut(QKeySequence::Find, field), &QShortcut::activated, field, [field] {
        field->setFocus();
        field->selectAll();
    });
    return field;
}

QWidget* row(std::initializer_list<QWidget*> widgets, int margin)
{
    auto* box = new QWidget;
    fill(new QHBoxLayout(box), widgets, margin);
    box->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    return box;
}

QWidget* column(std::initializer_list<QWidget*> widgets, int margin)
{
    auto* box = new QWidget;
    fill(new QVBoxLayout(box), widgets, margin);
    return box;
}

QWidget* stack(std::initializer_list<QWidget*> widgets)
{
    auto* box = new QWidget;
    fillWithStack(box, widgets);
    return box;
}

void fillWithStack(QWidget* parent, std::initializer_list<QWidget*> widgets)
{
    fill(new QVBoxLayout(parent), widgets, 0);
    parent->layout()->setSpacing(0);
}

QWidget* scrolling(QWidget* form)
{
    auto* area = new FormScroller;
    area->setWidget(form);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Preferred);
    return area;
}

QWidget* splitter(Qt::Orientation orientation, std::initializer_list<Pane> panes)
{
    auto* box = new QSplitter(orientation);
    box->setChildrenCollapsible(false);
    QList<int> sizes;
    for (const Pane& pane : panes) {
        box->addWidget(pane.widget);
        box->setStretchFactor(box->count() - 1, pane.size == 0 ? 1 : 0);
        sizes << (pane.size == 0 ? 400 : pane.size);
    }
    box->setSizes(sizes);
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    return box;
}

} // namespace cognate::ui
