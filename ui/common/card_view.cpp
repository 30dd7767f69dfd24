#include "ui/common/card_view.h"

#include "ui/common/card_painting.h"
#include "ui/common/controls.h"
#include "ui/session/session.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QToolTip>

namespace cognate::ui {

class CardView::Model : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    [[nodiscard]] const Cards& cards() const { return m_cards; }

    [[nodiscard]] bool canFetchMore(const QModelIndex& parent) const override
    {
        return !parent.isValid() && sizeOf(m_cards) < m_total;
    }

    void fetchMore(const QModelIndex& /*parent*/) override
    {
        const int end = std::min(m_total, sizeOf(m_cards) + cardsAtOnce);
        beginInsertRows({}, sizeOf(m_cards), end - 1);
        while (sizeOf(m_cards) < end)
            m_cards.push_back(m_cardAt(sizeOf(m_cards)));
        endInsertRows();
    }

    /// `cards` are the first cards of a list that has `total` in all.
    void replace(Cards cards, int total, CardMaker cardAt)
    {
        beginResetModel();
        m_total = total;
        m_cardAt = std::move(cardAt);
        m_cards = std::move(cards);
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : sizeOf(m_cards);
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        return index.isValid() && m_cards[index.row()].isHeading() ? Qt::NoItemFlags : QAbstractListModel::flags(index);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        const Card& card = m_cards[index.row()];
        switch (role) {
        case Qt::DisplayRole: return card.title;
        case Qt::AccessibleDescriptionRole: return (card.details + QStringList{nameOf(card.mark)}).join('\n').trimmed();
        case Qt::ToolTipRole: return card.toolTip.isEmpty() ? QVariant() : plainToolTip(card.toolTip);
        default: return {};
        }
    }

private:
    Cards m_cards;
    int m_total = 0;
    CardMaker m_cardAt;
};

class CardView::Delegate : public QAbstractItemDelegate {
public:
    Delegate(CardView& view, Thumbnails& thumbnails)
        : QAbstractItemDelegate(&view), m_view(view), m_thumbnails(thumbnails)
    {
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const QSize least = cardSize(m_view.m_shape, option.fontMetrics);
        const int room = m_view.viewport()->width() - 2;
        if (m_view.cards()[index.row()].isHeading())
            return {room, 2 * option.fontMetrics.height()};
        return m_view.isWrapping() ? QSize(room / std::max(room / least.width(), 1), least.height()) : least;
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        painter->save();
        const Card& card = m_view.cards()[index.row()];
        if (card.isHeading())
            paintHeading(*painter, option, card.title);
        else
            paintCard(*painter, option, card, m_view.m_shape,
                      card.drawing ? QPixmap() : m_thumbnails.picture(card.place, m_view.devicePixelRatio()));
        if (!card.isHeading() && option.state.testFlag(QStyle::State_MouseOver))
            for (int place = 0; const QAction* button : m_view.buttons())
                paintCardButton(*painter, option, place++, button->icon());
        painter->restore();
    }

private:
    CardView& m_view;
    Thumbnails& m_thumbnails;
};

CardView::CardView(Thumbnails& thumbnails, const CardShape& shape) : m_model(new Model(this)), m_shape(shape)
{
    setModel(m_model);
    setItemDelegate(new Delegate(*this, thumbnails));
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setFrameShape(NoFrame);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollMode(ScrollPerPixel);
    // The cards' width follows the viewport's, so a bar that came and went would make them jump.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalScrollBar()->setSingleStep(32);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    viewport()->setAttribute(Qt::WA_Hover);
    connect(&thumbnails, &Thumbnails::drawn, viewport(), qOverload<>(&QWidget::update));
}

void CardView::makeStrip()
{
    setWrapping(false);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAsNeeded);
    setFixedHeight(cardSize(m_shape, fontMetrics()).height() + horizontalScrollBar()->sizeHint().height());
}

QAction* CardView::offer(const QString& iconName, const QString& text, const std::function<void(const Card&)>& run)
{
    return m_offers.emplace_back(newAction(this, iconName, text, [this, run] {
        if (const QModelIndex card = currentIndex(); selectionModel()->isSelected(card))
            run(Card(cards()[card.row()])); // A copy, since the cards may be replaced.
    }));
}

void CardView::offerFindSimilar(Session& session)
{
    offer("search", tr("Find similar"), [&session](const Card& card) { session.findSimilar(card.place); });
}

const Cards& CardView::cards() const
{
    return m_model->cards();
}

Cards CardView::selectedCards() const
{
    return mapped(selectedIndexes(), [this](const QModelIndex& index) { return cards()[index.row()]; });
}

QStringList CardView::selectedFiles() const
{
    QStringList files;
    for (const Card& card : selectedCards())
        if (card.place.components.empty())
            files << card.place.file;
    return files;
}

void CardView::setCards(Cards cards)
{
    replaceCards(std::move(cards), 0, {});
}

void CardView::setCards(int count, const CardMaker& cardAt)
{
    // At least as many cards are made as before, so that the view keeps its scroll position.
    const Indices first(std::min(count, std::max(sizeOf(cards()), cardsAtOnce)));
    replaceCards(mapped(indicesOf(first), cardAt), count, cardAt);
}

void CardView::replaceCards(Cards cards, int total, const CardMaker& cardAt)
{
    const QScopedValueRollback updating(m_updating, true);
    const auto selected = mapped(selectedCards(), &Card::key);
    const QPoint scrolled(horizontalScrollBar()->value(), verticalScrollBar()->value());
    m_model->replace(std::move(cards), total, cardAt);
    setAutoScroll(false);
    for (const int row : indicesOf(m_model->cards()))
        if (contains(selected, m_model->cards()[row].key))
            selectionModel()->setCurrentIndex(m_model->index(row), QItemSelectionModel::Select);
    setAutoScroll(true);
    doItemsLayout();
    horizontalScrollBar()->setValue(scrolled.x());
    verticalScrollBar()->setValue(scrolled.y());
}

void CardView::select(const QString& key)
{
    const QScopedValueRollback updating(m_updating, true);
    clearSelection();
    for (const int row : indicesOf(cards()))
        if (!key.isEmpty() && cards()[row].key == key)
            selectionModel()->setCurrentIndex(m_model->index(row), QItemSelectionModel::ClearAndSelect);
}

void CardView::selectFirstIfNone()
{
    if (selectionModel()->hasSelection() || cards().empty())
        return;
    setAutoScroll(false); // A hidden view would scroll later, to wherever the card has gone by then.
    select(cards().front().key);
    setAutoScroll(true);
    scrollToTop();
}

void CardView::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QListView::selectionChanged(selected, deselected);
    if (!m_updating)
        Q_EMIT selectedByUser();
}

void CardView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        open(currentIndex());
    else
        QListView::keyPressEvent(event);
}

void CardView::mouseReleaseEvent(QMouseEvent* event)
{
    QListView::mouseReleaseEvent(event);
    if (event->button() != Qt::LeftButton || event->modifiers() != Qt::NoModifier || selectedIndexes().size() != 1)
        return;
    if (QAction* button = buttonAt(event->pos()))
        button->trigger();
    else
        open(indexAt(event->pos()));
}

bool CardView::viewportEvent(QEvent* event)
{
    const auto* help = dynamic_cast<QHelpEvent*>(event);
    if (help == nullptr || buttonAt(help->pos()) == nullptr)
        return QListView::viewportEvent(event);
    QToolTip::showText(help->globalPos(), buttonAt(help->pos())->text(), this);
    return true;
}

std::vector<QAction*> CardView::buttons() const
{
    return filtered(m_offers, [](const QAction* action) { return action->isVisible(); });
}

QAction* CardView::buttonAt(const QPoint& point) const
{
    if (const QModelIndex card = indexAt(point); card.isValid() && !cards()[card.row()].isHeading())
        for (int place = 0; QAction * button : buttons())
            if (cardButtonRect(visualRect(card), place++).contains(point))
                return button;
    return nullptr;
}

void CardView::open(const QModelIndex& index)
{
    if (index.isValid() && selectionModel()->isSelected(index))
        Q_EMIT opened(Card(cards()[index.row()])); // A copy, since a receiver may replace the cards.
}

} // namespace cognate::ui
