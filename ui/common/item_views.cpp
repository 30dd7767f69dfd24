#include "ui/common/item_views.h"

#include "ui/common/look.h"

#include <QAbstractItemView>
#include <QStyledItemDelegate>

namespace cognate::ui {
namespace {

class RoomyDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(0, 4);
    }
};

class MutingDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        option->palette.setColor(QPalette::Text, mutedColour(option->palette));
    }
};

} // namespace

void padRows(QAbstractItemView& view)
{
    view.setItemDelegate(new RoomyDelegate(&view));
}

void muteColumn(QAbstractItemView& view, int column)
{
    view.setItemDelegateForColumn(column, new MutingDelegate(&view));
}

} // namespace cognate::ui
