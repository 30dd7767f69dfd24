#pragma once

#include <QLabel>
#include <QPushButton>

#include <functional>

namespace cognate::ui {

/// A banner that tells something without stopping the user, and may offer one thing to do about it. Hidden at first.
class Notice : public QWidget {
    Q_OBJECT

public:
    Notice();

    void tell(const QString& message);
    /// Stays until it is hidden or the user takes the offer.
    void offer(const QString& message, const QString& verb, std::function<void()> action);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* m_message;
    QPushButton* m_button;
    std::function<void()> m_action;
};

} // namespace cognate::ui
