#pragma once

#include "ui/common/card.h"
#include "ui/session/session.h"

#include <QWidget>

class QComboBox;

namespace cognate::ui {

class CardView;
class EmptyState;

/// The library's regions by kind, from the most reusable down, or those that a filter removed.
class RegionList : public QWidget {
    Q_OBJECT

public:
    explicit RegionList(Session& session);

    /// The exact key of the selected kind.
    [[nodiscard]] QByteArray currentKind() const;
    void refresh();

Q_SIGNALS:
    void currentChanged();

private:
    enum class Shelf : std::uint8_t { Reusable, LessReusable, TooSimple, Unrecognised };

    static Shelf shelfOf(const Catalogue& catalogue, const RegionKind& kind);
    static Card cardOf(const Catalogue& catalogue, const RegionKind& kind);

    Session& m_session;
    QComboBox* m_shelves;
    CardView* m_cards;
    EmptyState* m_state;
};

} // namespace cognate::ui
