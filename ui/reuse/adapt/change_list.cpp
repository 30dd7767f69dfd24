#include "ui/reuse/adapt/change_list.h"

#include "core/picture/palette.h"
#include "ui/common/controls.h"
#include "ui/common/look.h"

#include <QHeaderView>

namespace cognate::ui {
namespace {

enum class Section : std::uint8_t { Asked, Unasked, Carried };

Section sectionOf(const FeatureChange& change)
{
    return change.asked ? Section::Asked : change.onlyItsRun ? Section::Carried : Section::Unasked;
}

Colour colourOf(Section section)
{
    return std::array{palette::highlight, palette::accents[3], mixed(palette::accents[3], palette::body, 0.65)}.at(
        static_cast<size_t>(section));
}

} // namespace

ChangeList::ChangeList()
{
    setObjectName("changes");
    setAccessibleName(tr("Changed features"));
    setHeaderLabels({tr("Changed feature"), tr("What happens to it")});
    setUniformRowHeights(true);
    setIndentation(indentation() / 2);
    setColumnWidth(0, 42 * fontMetrics().averageCharWidth());
}

void ChangeList::showChanges(const FeatureChanges& changes)
{
    const QSignalBlocker quiet(this);
    const int wasSelected = selected() != nullptr ? selected()->feature : -1;
    m_changes = changes;
    clear();
    for (const auto& [section, title] :
         {std::pair{Section::Asked, tr("As asked (%1)")},
          {Section::Unasked, tr("Not asked for (%1)")},
          {Section::Carried, tr("Only longer or shorter, with their walls and edges (%1)")}}) {
        const Indices rows = filtered(indicesOf(changes),
                                      [&, wanted = section](int index) { return sectionOf(changes[index]) == wanted; });
        if (rows.empty())
            continue;
        auto* heading = new QTreeWidgetItem(this, {title.arg(rows.size())});
        heading->setFlags(Qt::ItemIsEnabled);
        heading->setFirstColumnSpanned(true);
        heading->setFont(0, headingFont(font()));
        heading->setData(0, Qt::DecorationRole, toQColor(colourOf(section)));
        for (const int index : rows) {
            auto* item = new QTreeWidgetItem(heading, {changes[index].name, changes[index].text});
            item->setData(0, Qt::UserRole, index);
            for (const int column : {0, 1})
                item->setToolTip(column, plainToolTip(changes[index].name + '\n' + changes[index].text));
            if (changes[index].feature == wasSelected)
                setCurrentItem(item);
        }
        heading->setExpanded(true);
    }
    if (changes.empty()) {
        auto* nothing =
            new QTreeWidgetItem(this, {tr("Every feature that changes is listed here, and coloured in the preview.")});
        nothing->setFlags(Qt::NoItemFlags);
        nothing->setFirstColumnSpanned(true);
    }
}

const FeatureChange* ChangeList::selected() const
{
    return selectedItems().isEmpty() ? nullptr : &m_changes[selectedItems().front()->data(0, Qt::UserRole).toInt()];
}

FaceColours ChangeList::coloursOf(const Mesh& preview) const
{
    FaceColours colours = highlighting(preview, {});
    for (const FeatureChange& change : m_changes)
        for (const int face : change.resultFaces)
            colours.at(face) = &change == selected() ? palette::hover : colourOf(sectionOf(change));
    return colours;
}

} // namespace cognate::ui
