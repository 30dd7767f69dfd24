#include "ui/library/model_table.h"

#include "core/base/units.h"
#include "ui/common/controls.h"
#include "ui/common/item_views.h"
#include "ui/common/model_kind_name.h"

#include <QDateTime>
#include <QDir>
#include <QHeaderView>
#include <QScrollBar>

namespace cognate::ui {
namespace {

enum Column : std::uint8_t { File, Folder, Product, Kind, Length, Width, Height, Modified, Marked, ColumnCount };

/// In the order of Listing::Order.
constexpr std::array sortableColumns{Folder, File, Length, Modified};

} // namespace

class ModelTable::Rows : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    [[nodiscard]] const ShownModels& models() const { return m_models; }

    void replace(ShownModels models)
    {
        beginResetModel();
        m_models = std::move(models);
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : m_models.count();
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return ColumnCount; }

    [[nodiscard]] QVariant headerData(int column, Qt::Orientation /*orientation*/, int role) const override
    {
        if (role != Qt::DisplayRole)
            return role == Qt::TextAlignmentRole ? alignmentOf(column) : QVariant();
        return std::array{ModelTable::tr("File"),   ModelTable::tr("Folder"),   ModelTable::tr("Product"),
                          ModelTable::tr("Kind"),   ModelTable::tr("Length"),   ModelTable::tr("Width"),
                          ModelTable::tr("Height"), ModelTable::tr("Modified"), ModelTable::tr("Mark")}
            .at(column);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override
    {
        const auto& [entry, size, modified] = m_models.at(index.row());
        if (role == Qt::ToolTipRole)
            return plainToolTip(entry.path);
        if (role != Qt::DisplayRole)
            return role == Qt::TextAlignmentRole ? alignmentOf(index.column()) : QVariant();
        switch (index.column()) {
        case File: return QFileInfo(entry.path).fileName();
        case Folder: return QFileInfo(entry.path).dir().dirName();
        case Product: return entry.name;
        case Kind: return modelKindName(entry.kind);
        case Modified: return QDateTime::fromMSecsSinceEpoch(modified).toString(" yyyy-MM-dd hh:mm");
        case Marked: return nameOf(m_models.marks.of(entry.path));
        default: return lengthText(size.at(index.column() - Length));
        }
    }

private:
    static QVariant alignmentOf(int column)
    {
        return ((column >= Length && column <= Height ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter).toInt();
    }

    ShownModels m_models;
};

ModelTable::ModelTable() : m_rows(new Rows(this))
{
    setObjectName("modelTable");
    setAccessibleName(tr("Models"));
    setModel(m_rows);
    setFrameShape(NoFrame);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    padRows(*this);
    setAlternatingRowColors(true);
    setTextElideMode(Qt::ElideMiddle);
    setSelectionMode(ExtendedSelection);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    header()->setSectionsClickable(true);
    header()->setSortIndicatorShown(true);
    const std::array<int, ColumnCount> digitsWide{30, 13, 16, 9, 11, 11, 11, 16, 9};
    for (const int column : indicesOf(digitsWide))
        setColumnWidth(column, digitsWide.at(column) * fontMetrics().horizontalAdvance('0'));

    connect(this, &QTreeView::activated, this,
            [this](const QModelIndex& index) { Q_EMIT opened(m_rows->models().at(index.row()).entry.path); });
    connect(header(), &QHeaderView::sectionClicked, this, [this](int column) {
        const auto* sortable = std::ranges::find(sortableColumns, column);
        // The other sides sort as the size does, and the other texts as the name.
        Q_EMIT orderChosen(sortable != sortableColumns.end()
                               ? static_cast<Listing::Order>(sortable - sortableColumns.begin())
                           : column == Width || column == Height ? Listing::Order::Size
                                                                 : Listing::Order::Name);
    });
}

void ModelTable::showModels(ShownModels models, const Listing& listing)
{
    const QStringList selected = selectedFiles();
    const int scrolled = verticalScrollBar()->value();
    m_rows->replace(std::move(models));
    const QSet<QString> wanted(selected.begin(), selected.end());
    QItemSelection rows;
    for (int row = 0; !wanted.isEmpty() && row < m_rows->models().count(); ++row)
        if (wanted.contains(m_rows->models().at(row).entry.path))
            rows.select(m_rows->index(row, 0), m_rows->index(row, ColumnCount - 1));
    selectionModel()->select(rows, QItemSelectionModel::Select);
    header()->setSortIndicator(sortableColumns.at(static_cast<size_t>(listing.order)),
                               listing.reversed ? Qt::DescendingOrder : Qt::AscendingOrder);
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

QStringList ModelTable::selectedFiles() const
{
    QStringList files;
    for (const QModelIndex& row : selectionModel()->selectedRows())
        files << m_rows->models().at(row.row()).entry.path;
    return files;
}

} // namespace cognate::ui
