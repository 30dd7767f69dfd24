#include "ui/common/empty_state.h"

#include "ui/common/controls.h"

namespace cognate::ui {

EmptyState::EmptyState(QWidget* content) : m_title(headingLabel({}, 1.5)), m_advice(plainLabel()), m_buttons(row({}))
{
    m_title->setAlignment(Qt::AlignCenter);
    m_advice->setAlignment(Qt::AlignCenter);
    m_advice->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QWidget* message = column({nullptr, m_title, m_advice, row({nullptr, m_buttons, nullptr}), nullptr}, 24);
    message->layout()->setSpacing(14);
    addWidget(content);
    addWidget(message);
}

void EmptyState::showContent()
{
    setCurrentIndex(0);
}

void EmptyState::showMessage(const QString& title, const QString& advice, const QList<QAction*>& nextSteps)
{
    m_title->setText(title);
    m_advice->setText(advice);
    if (nextSteps != actions()) {
        for (QPushButton* button : m_buttons->findChildren<QPushButton*>()) {
            button->hide();
            button->deleteLater(); // Its click may be what brought us here.
        }
        for (QAction* action : actions())
            removeAction(action);
        addActions(nextSteps);
        for (QAction* action : nextSteps) {
            QPushButton* button = pushButton(action);
            button->setMinimumSize(button->sizeHint() + QSize(24, 12));
            m_buttons->layout()->addWidget(button);
        }
    }
    setCurrentIndex(1);
}

} // namespace cognate::ui
