#include "ui/common/notice.h"

#include "core/picture/palette.h"
#include "ui/common/controls.h"
#include "ui/common/look.h"

#include <QPainter>

namespace cognate::ui {

Notice::Notice() : m_message(plainLabel()), m_button(new QPushButton)
{
    m_message->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 6, 8, 6);
    layout->addWidget(m_message, 1);
    layout->addWidget(m_button);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    connect(m_button, &QPushButton::clicked, this, [this] {
        hide();
        if (const auto action = std::exchange(m_action, {}))
            action();
    });
    hide();
}

void Notice::tell(const QString& message)
{
    offer(message, tr("Close"), {});
}

void Notice::offer(const QString& message, const QString& verb, std::function<void()> action)
{
    m_message->setText(message);
    m_button->setText(verb);
    m_action = std::move(action);
    show();
}

void Notice::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const QColor accent = toQColor(palette::highlight);
    painter.fillRect(rect(), mixed(palette().color(QPalette::Base), accent, 0.2));
    painter.fillRect(0, 0, 4, height(), accent);
}

} // namespace cognate::ui
