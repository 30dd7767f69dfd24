#include "ui/model/measure_panel.h"

#include "core/features/description.h"
#include "core/worker/measuring.h"
#include "ui/common/controls.h"
#include "ui/common/item_views.h"
#include "ui/common/progress_strip.h"
#include "ui/session/thread_worker.h"
#include "ui/viewer/edge_object.h"
#include "ui/viewer/viewer.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QTreeWidget>

namespace cognate::ui {
namespace {

/// The list shows this many rows, and then scrolls. If it grew, the view would move under the next point to click.
constexpr int mostRowsShown = 4;

void drawDimension(Overlay& marks, const Measurement& measurement, Colour colour)
{
    for (const auto& [from, to] : measurement.extensions)
        marks.lines.push_back({.points = {from, to}, .colour = colour, .width = 0.8});
    const std::vector<Vec3>& line = measurement.line;
    marks.lines.push_back(
        {line, colour,
         measurement.kind == Measurement::Kind::Radius ? Overlay::Arrows::AtEnd : Overlay::Arrows::AtBothEnds});
    const Vec3 middle = (line[line.size() / 2] + line[(line.size() - 1) / 2]) / 2;
    marks.labels.push_back(
        {.at = middle, .text = dimensionText(measurement), .colour = colour, .reach = line.back() - middle});
}

} // namespace

MeasurePanel::MeasurePanel(Viewer& viewer)
    : m_viewer(viewer), m_copy(newAction(
                            this, "duplicates", tr("Copy"), [this] { copy(); }, QKeySequence::Copy)),
      m_clear(newAction(this, "delete", tr("Clear"), [this] { clear(); })), m_hint(plainLabel()),
      m_list(new QTreeWidget)
{
    m_copy->setToolTip(tr("Copy the selected measurements, or all of them"));
    m_clear->setToolTip(tr("Remove the selected measurements, or all of them"));
    m_hint->setWordWrap(false);
    m_hint->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_list->setObjectName("measurements");
    m_list->setAccessibleName(tr("Measurements"));
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setSelectionMode(QTreeWidget::ExtendedSelection);
    m_list->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    m_list->setFixedHeight(mostRowsShown * (fontMetrics().height() + 2));
    muteColumn(*m_list, 0);
    fillWithStack(this, {row({m_hint, toolButton(m_copy), toolButton(m_clear)}, 4), m_list,
                         new ProgressStrip(m_measuring, tr("Measuring"))});
    refresh();

    connect(m_list, &QTreeWidget::itemSelectionChanged, this, &MeasurePanel::draw);
    connect(&m_measuring, &Job::runningChanged, this, [this](bool running) {
        for (Entry& entry : m_entries)
            if (!running && entry.note == tr("Measuring…"))
                entry.note = tr("Cancelled.");
        refresh();
    });
}

void MeasurePanel::showModel(const QString& file, std::shared_ptr<const Analysis> model)
{
    m_measuring.cancel();
    m_file = file;
    m_model = std::move(model);
    m_entries.clear();
    m_awaitsSecond = false;
    refresh();
}

void MeasurePanel::setActive(bool active)
{
    m_isActive = active;
    m_preparing.cancel();
    m_viewer.setEdges(nullptr);
    if (active)
        m_preparing.start([model = m_model, ratio = devicePixelRatio()](
                              const Progress&) -> Handle(EdgeObject) { return new EdgeObject(model->graph, ratio); },
                          [this](const Handle(EdgeObject) & edges) {
                              m_viewer.setEdges(edges.get());
                              m_hasEdges = true;
                              refresh();
                          });
    m_hasEdges = false;
    closeEntry();
    refresh();
}

void MeasurePanel::take(std::optional<MeasuredItem> item)
{
    if (item && m_model->graph.faces.empty())
        item->kind = MeasuredItem::Kind::Point;
    if (!item || (m_awaitsSecond && item->isSameAs(m_entries.back().items.front(), m_model->graph))) {
        closeEntry();
    } else {
        if (!std::exchange(m_awaitsSecond, !m_awaitsSecond))
            m_entries.emplace_back();
        m_entries.back().items.push_back(*item);
        measure(m_entries.back());
    }
    refresh();
}

void MeasurePanel::closeEntry()
{
    // A lone point has no size.
    if (std::exchange(m_awaitsSecond, false) && m_entries.back().found.empty() && m_entries.back().note.isEmpty())
        m_entries.pop_back();
}

void MeasurePanel::measure(Entry& entry)
{
    entry = {++m_lastSerial, entry.items, {}, tr("Measuring…")};
    m_measuring.append(
        [file = m_file, model = m_model, result = Entry{entry.serial, entry.items}](const Progress& progress) {
            Entry measured = result;
            try {
                measured.found = measureItems(file, *model, measured.items, workerOfThisThread(), progress);
            } catch (const Error& error) {
                measured.note = error.message();
            }
            return measured;
        },
        [this](const Entry& measured) {
            std::ranges::replace(m_entries, measured.serial, measured, &Entry::serial);
            refresh();
        });
}

QStringList MeasurePanel::cellsOf(const Entry& entry)
{
    const MeasuredItem& first = entry.items.front();
    QStringList cells{capitalised(
        entry.items.size() == 1 ? nameOf(first) : tr("%1 to %2").arg(nameOf(first), nameOf(entry.items.back())))};
    for (const Measurement& measurement : entry.found)
        cells << describe(measurement);
    if (entry.found.empty())
        cells << (!entry.note.isEmpty() ? entry.note
                                        : tr("At X %1, Y %2, Z %3")
                                              .arg(formatLength(first.point.x), formatLength(first.point.y),
                                                   formatLength(first.point.z)));
    return cells;
}

Indices MeasurePanel::chosenEntries() const
{
    const Indices selected = mapped(m_list->selectionModel()->selectedRows(), &QModelIndex::row);
    return selected.empty() ? indicesOf(m_entries) : sortedUnique(selected);
}

void MeasurePanel::copy() const
{
    QStringList lines;
    for (const int entry : chosenEntries())
        lines << cellsOf(m_entries[entry]).join('\t');
    QGuiApplication::clipboard()->setText(lines.join('\n'));
}

void MeasurePanel::clear()
{
    const Indices chosen = chosenEntries();
    m_awaitsSecond = m_awaitsSecond && chosen.back() + 1 < sizeOf(m_entries);
    for (int gone = 0; const int entry : chosen)
        m_entries.erase(m_entries.begin() + entry - gone++);
    refresh();
}

void MeasurePanel::refresh()
{
    m_list->clear();
    for (const Entry& entry : m_entries) {
        const QStringList cells = cellsOf(entry);
        auto* row = new QTreeWidgetItem(m_list, {' ' + cells.front() + "  ", cells.mid(1).join("  ·  ")});
        row->setToolTip(1, plainToolTip(cells.mid(1).join('\n')));
    }
    m_list->scrollToBottom();
    for (QAction* action : {m_copy, m_clear})
        enableIf(action, !m_entries.empty(), tr("Nothing has been measured yet."));
    m_hint->setText(!m_isActive      ? QString()
                    : m_awaitsSecond ? tr("Click a second one to measure between them, or the background to keep this.")
                    : m_hasEdges     ? tr("Click a face, an edge, a corner or the centre of a circle.")
                                     : tr("Finding the edges…"));
    setVisible(m_isActive || !m_entries.empty());
    draw();
}

void MeasurePanel::draw()
{
    Overlay marks;
    for (const int index : indicesOf(m_entries)) {
        const Entry& entry = m_entries[index];
        const QTreeWidgetItem* row = m_list->topLevelItem(index);
        const bool isOpen = m_awaitsSecond && index + 1 == sizeOf(m_entries);
        const bool standsOut = isOpen || (row != nullptr && row->isSelected());
        const Colour colour = cognate::palette::accents[standsOut ? 4 : 1];
        for (const MeasuredItem& item : entry.items)
            if (item.kind == MeasuredItem::Kind::Edge)
                marks.lines.push_back({.points = item.edge.outline(), .colour = colour, .width = 2.5});
            else if (item.kind != MeasuredItem::Kind::Face || standsOut)
                marks.dots.push_back({item.point, colour});
        if (!entry.found.empty())
            drawDimension(marks, entry.found.front(), colour);
    }
    m_viewer.setMeasurementMarks(marks);
}

} // namespace cognate::ui
