#include "ui/reuse/adapt/change_table.h"

#include "core/base/units.h"
#include "ui/common/controls.h"
#include "ui/common/look.h"

#include <QHeaderView>
#include <QScrollBar>

namespace cognate::ui {
namespace {

enum Column : std::uint8_t { Name, From, To, Remark };

bool isWaiting(const Change& row)
{
    return row.state == Change::State::Made && !row.target.changes();
}

} // namespace

ChangeTable::ChangeTable()
{
    setObjectName("changes");
    setAccessibleName(tr("Changes"));
    setHeaderLabels({tr("Dimension"), tr("From"), tr("To"), tr("Remark")});
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setEditTriggers(NoEditTriggers);
    setColumnWidth(Name, 46 * fontMetrics().averageCharWidth());
    for (const int column : {From, To})
        headerItem()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);

    const auto typeIn = [this](QTreeWidgetItem* item) { editItem(item, To); };
    connect(this, &QTreeWidget::itemActivated, this, typeIn);
    connect(this, &QTreeWidget::itemClicked, this, [typeIn](QTreeWidgetItem* item, int column) {
        if (column == To)
            typeIn(item);
    });
    connect(this, &QTreeWidget::itemChanged, this, &ChangeTable::takeEdit);
}

void ChangeTable::collectRowsOfResizing(const Review& review)
{
    Dimensions all = m_own;
    append(all, review.subjects()->dimensions);
    std::vector<Change> reported = review.report().changes;
    m_rows = mapped(all, [&](const Dimension& dimension) {
        Change row{{dimension, dimension.value}};
        const auto isIt = [&](const Change& change) { return change.target.dimension.id == dimension.id; };
        if (const auto found = std::find_if(reported.begin(), reported.end(), isIt); found != reported.end())
            row = {{dimension, found->target.value}, found->state, found->reason};
        for (const Setting& setting : review.request().settings)
            row.target.value = setting.id == dimension.id ? setting.value : row.target.value;
        return row;
    });
}

void ChangeTable::showReview(const Review& review)
{
    const QString wasSelected = selected() != nullptr ? selected()->target.dimension.id : QString();
    const int scrolled = verticalScrollBar()->value();
    const QSignalBlocker quiet(this);
    clear();
    if (review.request().query.isEmpty())
        collectRowsOfResizing(review);
    else
        m_rows = review.report().changes;
    for (const Change& row : m_rows) {
        addRow(row, review.request());
        if (row.target.dimension.id == wasSelected)
            setCurrentItem(topLevelItem(topLevelItemCount() - 1));
    }
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

void ChangeTable::addRow(const Change& change, const AdaptationRequest& request)
{
    const Dimension& dimension = change.target.dimension;
    const bool own = !dimension.id.startsWith("query.");
    auto* item =
        new QTreeWidgetItem(this, {dimension.label, own ? formatValue(dimension.type, dimension.value) : QString(),
                                   isWaiting(change) ? QString() : formatValue(dimension.type, change.target.value)});
    item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, own));
    item->setToolTip(Name, plainToolTip(dimension.label + '\n' + dimension.id));
    item->setFont(To, headingFont(font()));
    for (const int column : {From, To})
        item->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);

    if (!request.query.isEmpty() && own && change.state != Change::State::Follows) {
        item->setCheckState(Name, contains(request.skipped, dimension.id) ? Qt::Unchecked : Qt::Checked);
    } else if (request.query.isEmpty() && (dimension.isOverallSize() || dimension.type == DimensionType::Radius) &&
               (isWaiting(change) || change.state == Change::State::Follows)) {
        item->setCheckState(Remark, contains(request.freed, dimension.id) ? Qt::Unchecked : Qt::Checked);
        item->setText(Remark, item->checkState(Remark) == Qt::Checked ? tr("Kept; untick to free it") : tr("Free"));
        return;
    }
    switch (change.state) {
    case Change::State::Made: break;
    case Change::State::Skipped: item->setText(Remark, tr("Stays as it is")); break;
    case Change::State::Follows: item->setText(Remark, tr("Follows from the others")); break;
    case Change::State::Unmet:
        item->setIcon(Remark, icon("warning"));
        item->setText(Remark, tr("Not met. %1").arg(change.reason));
        item->setToolTip(Remark, plainToolTip(change.reason));
    }
}

void ChangeTable::takeEdit(QTreeWidgetItem* item, int column)
{
    const Change& row = m_rows[indexOfTopLevelItem(item)];
    if (column != To) {
        Q_EMIT ticked(row.target.dimension.id, item->checkState(column) == Qt::Checked);
        return;
    }
    Q_EMIT typed(row.target.dimension.id, row.target.dimension.type == DimensionType::Angle
                                              ? parseNumber(item->text(To).remove("°"))
                                              : parseLength(item->text(To)));
}

void ChangeTable::addOwn(const Dimension& dimension)
{
    if (!anyOf(m_rows, [&](const Change& row) { return row.target.dimension.id == dimension.id; }))
        m_own.insert(m_own.begin(), dimension);
}

void ChangeTable::typeValueOf(const QString& id)
{
    for (const int row : indicesOf(m_rows))
        if (m_rows[row].target.dimension.id == id) {
            setCurrentItem(topLevelItem(row), To);
            editItem(topLevelItem(row), To);
        }
}

const Change* ChangeTable::selected() const
{
    return selectedItems().isEmpty() ? nullptr : &m_rows[indexOfTopLevelItem(selectedItems().front())];
}

} // namespace cognate::ui
