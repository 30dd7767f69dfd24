#pragma once

#include <QLabel>
#include <QStackedWidget>

namespace cognate::ui {

/// Shows some content or, while there is none, why not and what to do next.
class EmptyState : public QStackedWidget {
    Q_OBJECT

public:
    explicit EmptyState(QWidget* content);

    void showContent();
    void showMessage(const QString& title, const QString& advice = {}, const QList<QAction*>& nextSteps = {});

private:
    QLabel* m_title;
    QLabel* m_advice;
    QWidget* m_buttons;
};

} // namespace cognate::ui
