#include "ui/reuse/adapt/dimension_table.h"

#include "core/features/description.h"
#include "core/reuse/edit/screw_sizes.h"
#include "core/reuse/intent/members.h"
#include "ui/common/controls.h"
#include "ui/common/look.h"

#include <QHeaderView>
#include <QScrollBar>

namespace cognate::ui {
namespace {

enum Column : std::uint8_t { Name, From, To, Remark };
enum ItemRole : std::uint16_t { Key = Qt::UserRole, RowIndex, Faces, TakesScrew };

const QString mainKey = "main";
const QString holesKey = "holes";

QString keyOfFeature(int feature)
{
    return QString("feature %1").arg(feature);
}

bool isWaiting(const Change& row)
{
    return row.state == Change::State::Made && !row.target.changes();
}

/// The sizes of a whole part, and the length and the diameters of one whose primary shape has no more than these.
bool isMain(const Dimension& dimension, const PartLayout& part, bool resizing)
{
    if (dimension.feature != 0 || dimension.source != DimensionSource::Inferred)
        return false;
    const bool spansThePart =
        dimension.type == DimensionType::Distance &&
        sameLength(dimension.value, part.graph.extent(part.tree.features[0].faces, dimension.direction).length());
    return dimension.isOverallSize() || dimension.role == DimensionRole::Thickness || (!resizing && spansThePart);
}

} // namespace

DimensionTable::DimensionTable()
{
    setObjectName("dimensions");
    setAccessibleName(tr("Dimensions"));
    setHeaderLabels({tr("Dimension"), tr("From"), tr("To"), tr("Remark")});
    setUniformRowHeights(true);
    setEditTriggers(NoEditTriggers);
    setColumnWidth(Name, 54 * fontMetrics().averageCharWidth());
    for (const int column : {From, To}) {
        headerItem()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        setColumnWidth(column, 10 * fontMetrics().averageCharWidth());
    }

    const auto typeIn = [this](QTreeWidgetItem* item) {
        if (item->flags().testFlag(Qt::ItemIsEditable))
            editItem(item, To);
    };
    connect(this, &QTreeWidget::itemActivated, this, typeIn);
    connect(this, &QTreeWidget::itemClicked, this, [typeIn](QTreeWidgetItem* item, int column) {
        if (column == To)
            typeIn(item);
    });
    connect(this, &QTreeWidget::itemChanged, this, &DimensionTable::takeEdit);
    for (const auto signal : {&QTreeWidget::itemExpanded, &QTreeWidget::itemCollapsed})
        connect(this, signal, this,
                [this](QTreeWidgetItem* item) { m_opened[item->data(Name, Key).toString()] = item->isExpanded(); });
}

void DimensionTable::collectRowsOfResizing(const Review& review)
{
    Dimensions all = review.subjects()->dimensions;
    append(all, m_own);
    const std::vector<Change>& reported = review.report().changes;
    m_rows = mapped(all, [&](const Dimension& dimension) {
        Change row{{dimension, dimension.value}};
        const auto isIt = [&](const Change& change) {
            const Dimension& other = change.target.dimension;
            return other.id == dimension.id || (dimension.isOfArray() && dimension.source == other.source &&
                                                other.role == dimension.role && other.feature == dimension.feature);
        };
        if (const auto found = std::ranges::find_if(reported, isIt); found != reported.end())
            row = {{dimension, found->target.value}, found->state, found->reason};
        for (const Setting& setting : review.request().settings)
            row.target.value = setting.id == dimension.id ? setting.value : row.target.value;
        return row;
    });
}

QTreeWidgetItem* DimensionTable::itemWithKey(const QString& key)
{
    for (QTreeWidgetItemIterator item(this); *item != nullptr; ++item)
        if ((*item)->data(Name, Key) == key)
            return *item;
    return nullptr;
}

QTreeWidgetItem* DimensionTable::group(const QString& key, const QString& title)
{
    if (QTreeWidgetItem* last = topLevelItem(topLevelItemCount() - 1); last != nullptr && last->data(Name, Key) == key)
        return last;
    auto* item = new QTreeWidgetItem(this, {title});
    item->setData(Name, Key, key);
    item->setFirstColumnSpanned(true);
    item->setFont(Name, headingFont(font()));
    return item;
}

void DimensionTable::showReview(const Review& review)
{
    const QString wasSelected =
        selectedItems().isEmpty() ? QString() : selectedItems().front()->data(Name, Key).toString();
    const int scrolled = verticalScrollBar()->value();
    const QSignalBlocker quiet(this);
    const bool resizing = review.request().query.isEmpty();
    const PartLayout& part = review.subjects()->candidate.layout;
    clear();
    if (resizing)
        collectRowsOfResizing(review);
    else
        m_rows = review.report().changes;

    // The main sizes come first, then those of a document, then the features, and last what only the query has.
    const auto rankOf = [&](const Change& row) {
        const Dimension& one = row.target.dimension;
        if (one.source != DimensionSource::Inferred)
            return -1;
        return isMain(one, part, resizing) ? -2 : one.feature == noFeature ? sizeOf(part.tree.features) : one.feature;
    };
    Indices order = indicesOf(m_rows);
    const Indices ranks = mapped(m_rows, rankOf);
    sortBy(order, [&](int index) { return ranks[index]; });
    for (const int index : order) {
        const int rank = ranks[index];
        const bool isFeature = rank >= 0 && rank < sizeOf(part.tree.features);
        QTreeWidgetItem* parent = isFeature    ? group(keyOfFeature(rank), describe(part.tree.features[rank]))
                                  : rank == -2 ? group(mainKey, tr("Main sizes"))
                                  : rank == -1 ? group("document", tr("The document's own"))
                                               : group("query", tr("Only in the query"));
        if (isFeature && parent->childCount() == 0)
            parent->setData(Name, Faces, QVariant::fromValue(part.tree.fileFacesOf({rank})));
        addRow(parent, index, review.request());
        const Indices faces = part.facesOf(m_rows[index].target.dimension.from.fileFaces);
        parent->child(parent->childCount() - 1)
            ->setData(Name, TakesScrew,
                      m_rows[index].target.dimension.isDiameter && !faces.empty() && isBore(part, faces.front()));
        if (!isFeature || !resizing || (m_rows[index].state == Change::State::Made && !isWaiting(m_rows[index])))
            parent->setExpanded(true);
    }
    addHoleGroups(review.holeGroups());
    for (const auto& [key, open] : m_opened)
        if (QTreeWidgetItem* item = itemWithKey(key))
            item->setExpanded(open);
    if (QTreeWidgetItem* item = itemWithKey(wasSelected))
        setCurrentItem(item);
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
}

void DimensionTable::addRow(QTreeWidgetItem* parent, int index, const AdaptationRequest& request)
{
    const Change& change = m_rows[index];
    const Dimension& dimension = change.target.dimension;
    const bool own = !dimension.id.startsWith("query.");
    auto* item =
        new QTreeWidgetItem(parent, {dimension.label, own ? formatValue(dimension, dimension.value) : QString(),
                                     isWaiting(change) || (!own && change.target.value == 0)
                                         ? QString()
                                         : formatValue(dimension, change.target.value)});
    item->setData(Name, Key, dimension.id);
    item->setData(Name, RowIndex, index);
    item->setData(Name, Faces, QVariant::fromValue(dimension.fileFaces()));
    item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, own && !dimension.id.startsWith("move.")));
    item->setToolTip(Name, plainToolTip(dimension.label));
    if (change.state != Change::State::Follows)
        item->setFont(To, headingFont(font()));
    for (const int column : {From, To})
        item->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);

    if (!request.query.isEmpty() && own && change.state != Change::State::Follows) {
        item->setCheckState(Name, contains(request.skipped, dimension.id) ? Qt::Unchecked : Qt::Checked);
    } else if (request.query.isEmpty() && (dimension.isOverallSize() || dimension.type == DimensionType::Radius) &&
               (isWaiting(change) ||
                (change.state == Change::State::Follows && contains(request.freed, dimension.id)))) {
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

void DimensionTable::addHoleGroups(const HoleGroups& groups)
{
    if (groups.empty())
        return;
    QTreeWidgetItem* parent = group(holesKey, tr("Interfaces: ticked groups of holes move only as a whole"));
    for (const HoleGroup& one : groups) {
        auto* item = new QTreeWidgetItem(parent, {one.title + ". " + one.reading()});
        item->setData(Name, Key, one.id);
        item->setData(Name, Faces, QVariant::fromValue(one.fileFaces()));
        item->setCheckState(Name, one.held ? Qt::Checked : Qt::Unchecked);
        item->setToolTip(Name, plainToolTip(one.sizes));
    }
    const int place = topLevelItem(0)->data(Name, Key) == mainKey ? 1 : 0;
    insertTopLevelItem(place, takeTopLevelItem(topLevelItemCount() - 1));
    parent->setFirstColumnSpanned(true);
    for (int child = 0; child < parent->childCount(); ++child)
        parent->child(child)->setFirstColumnSpanned(true);
    parent->setExpanded(true);
}

void DimensionTable::takeEdit(QTreeWidgetItem* item, int column)
{
    const QString id = item->data(Name, Key).toString();
    if (isInterfaceId(id))
        Q_EMIT interfaceTicked(id, item->checkState(Name) == Qt::Checked);
    else if (column != To)
        Q_EMIT ticked(id, item->checkState(column) == Qt::Checked);
    else if (const Dimension& dimension = m_rows[item->data(Name, RowIndex).toInt()].target.dimension;
             !screwNamed(item->text(To)))
        takeValue(dimension, item->text(To).trimmed());
    else if (item->data(Name, TakesScrew).toBool())
        Q_EMIT screwTyped(dimension, screwNamed(item->text(To))->size);
    else
        Q_EMIT rejected(tr("%1 is the size of a screw, which only the diameter of a hole takes. Type a number here.")
                            .arg(item->text(To)));
}

void DimensionTable::takeValue(const Dimension& dimension, const QString& text)
{
    const bool isLength = dimension.type == DimensionType::Distance || dimension.type == DimensionType::Radius;
    const QString bare = QString(text).remove("°").remove("Ø", Qt::CaseInsensitive);
    const std::optional<double> value = isLength ? parseLength(bare) : parseNumber(bare);
    if (text.isEmpty())
        Q_EMIT typed(dimension, std::nullopt);
    else if (value && *value > 0 && (dimension.type != DimensionType::Count || *value == std::round(*value)))
        Q_EMIT typed(dimension, *value / dimension.shown(1));
    else if (dimension.type == DimensionType::Count)
        Q_EMIT rejected(tr("\"%1\" is no count. Type a whole number from 1.").arg(text));
    else if (dimension.isDiameter)
        Q_EMIT rejected(tr("\"%1\" is neither a diameter nor a screw that Cognate knows. Type a length such as 4.5, or "
                           "for a hole a size from M1.6 to M20.")
                            .arg(text));
    else
        Q_EMIT rejected(tr("\"%1\" is no size. Type a number above 0, such as 12.5.").arg(text));
}

void DimensionTable::addOwn(const Dimension& dimension)
{
    if (!anyOf(m_rows, [&](const Change& row) { return row.target.dimension.id == dimension.id; }))
        m_own.push_back(dimension);
}

void DimensionTable::forget()
{
    m_own.clear();
    m_opened.clear();
}

void DimensionTable::typeValueOf(const QString& id)
{
    if (QTreeWidgetItem* item = itemWithKey(id)) {
        setCurrentItem(item, To);
        editItem(item, To);
    }
}

void DimensionTable::reveal(int feature)
{
    if (QTreeWidgetItem* item = itemWithKey(keyOfFeature(feature))) {
        item->setExpanded(true);
        scrollToItem(item, PositionAtTop);
    }
}

const Change* DimensionTable::selected() const
{
    const QVariant index = selectedItems().isEmpty() ? QVariant() : selectedItems().front()->data(Name, RowIndex);
    return index.isValid() ? &m_rows[index.toInt()] : nullptr;
}

Indices DimensionTable::selectedFaces() const
{
    return selectedItems().isEmpty() ? Indices() : selectedItems().front()->data(Name, Faces).value<Indices>();
}

} // namespace cognate::ui
