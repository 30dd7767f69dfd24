#pragma once

#include "ui/session/session.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace cognate::ui {

class CardView;
class EmptyState;

/// The patterns as cards, or the candidates that a filter removed. One is always selected, if there is any.
class PatternList : public QWidget {
    Q_OBJECT

public:
    explicit PatternList(Session& session);

    [[nodiscard]] QString currentId() const;
    [[nodiscard]] QStringList shownIds() const;
    /// Clears the search and the choice of filter to show a listed pattern.
    void reveal(const QString& id);
    void refresh();

Q_SIGNALS:
    void currentChanged();

private:
    enum class Shelf : std::uint8_t { Listed, TooRare, TooCommon, Hidden };

    static Shelf shelfOf(const Pattern& pattern);
    [[nodiscard]] std::vector<const Pattern*> patternsOn(Shelf shelf) const;
    void explainEmptiness();
    void followSelection();
    void group();

    Session& m_session;
    QLineEdit* m_search;
    QComboBox* m_shelves;
    CardView* m_cards;
    EmptyState* m_state;
    QAction* m_group;
};

} // namespace cognate::ui
