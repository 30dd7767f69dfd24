#pragma once

#include "ui/common/card.h"

#include <QListView>

namespace cognate::ui {

class Session;
class Thumbnails;

/// A grid of cards that fills its width. Only the pictures in sight are drawn. Its actions form its context menu.
class CardView : public QListView {
    Q_OBJECT

public:
    CardView(Thumbnails& thumbnails, const CardShape& shape);

    /// Turns the grid into one row that scrolls sideways.
    void makeStrip();
    /// Adds an action to the context menu, and as a button on the card under the mouse.
    QAction* offer(const QString& iconName, const QString& text, const std::function<void(const Card&)>& run);
    void offerFindSimilar(Session& session);

    /// Keeps the selection and the scroll position, and emits nothing.
    void setCards(Cards cards);
    /// For very long lists, cards are made only as the user scrolls to them.
    using CardMaker = std::function<Card(int)>;
    void setCards(int count, const CardMaker& cardAt);
    [[nodiscard]] const Cards& cards() const;
    [[nodiscard]] Cards selectedCards() const;
    /// The files of the selected cards, except those that stand for a part inside one.
    [[nodiscard]] QStringList selectedFiles() const;
    /// Selects that card alone, or none if there is no such key. Emits nothing.
    void select(const QString& key);
    void selectFirstIfNone();

Q_SIGNALS:
    void selectedByUser();
    /// A card was opened by a plain click or by Enter.
    void opened(const cognate::ui::Card& card);

protected:
    bool viewportEvent(QEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    class Model;
    class Delegate;

    static constexpr int cardsAtOnce = 500;

    void replaceCards(Cards cards, int total, const CardMaker& cardAt);
    [[nodiscard]] std::vector<QAction*> buttons() const;
    [[nodiscard]] QAction* buttonAt(const QPoint& point) const;
    void open(const QModelIndex& index);

    Model* m_model;
    CardShape m_shape;
    std::vector<QAction*> m_offers;
    bool m_updating = false;
};

} // namespace cognate::ui
