#include "ui/search/family_model.h"

#include "ui/common/controls.h"
#include "ui/common/mark_actions.h"
#include "ui/session/thumbnails.h"

#include <QDir>

namespace cognate::ui {
namespace {

/// The file and its mark come before the sizes.
constexpr int firstSizeColumn = 2;

} // namespace

FamilyModel::FamilyModel(Thumbnails& thumbnails, QWidget* view)
    : QAbstractTableModel(view), m_thumbnails(thumbnails), m_view(view)
{
}

void FamilyModel::setTable(FamilyTable table)
{
    beginResetModel();
    m_table = std::move(table);
    endResetModel();
}

void FamilyModel::setMarks(Marks marks)
{
    m_marks = std::move(marks);
    if (!m_table.members.empty())
        Q_EMIT dataChanged(index(0, 1), index(sizeOf(m_table.members) - 1, 1));
}

int FamilyModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : sizeOf(m_table.members);
}

int FamilyModel::columnCount(const QModelIndex& /*parent*/) const
{
    return firstSizeColumn + sizeOf(m_table.columns);
}

QVariant FamilyModel::headerData(int column, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    if (column < firstSizeColumn)
        return column == 0 ? tr("File") : tr("Mark");
    const FamilyTable::Column& size = m_table.columns[column - firstSizeColumn];
    return size.feature.isEmpty() ? size.size : size.feature + '\n' + size.size;
}

QVariant FamilyModel::dataOfFile(const LibraryEntry& member, int role) const
{
    switch (role) {
    case Qt::DisplayRole: return QFileInfo(member.path).fileName() + '\n' + QFileInfo(member.path).dir().dirName();
    case Qt::ToolTipRole: return plainToolTip(member.path);
    case Qt::DecorationRole: {
        const double ratio = m_view->devicePixelRatio();
        QPixmap picture = m_thumbnails.picture({member.path, member.hash.toLatin1()}, ratio);
        if (picture.isNull()) {
            picture = QPixmap(pictureSize);
            picture.fill(Qt::transparent);
            return picture;
        }
        return picture.scaled(pictureSize * ratio, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    }
    default: return {};
    }
}

QVariant FamilyModel::dataOfMark(const LibraryEntry& member, int role) const
{
    const Mark mark = m_marks.of(member.path);
    if (role == Qt::DisplayRole)
        return nameOf(mark);
    return role == Qt::DecorationRole && mark != Mark::None ? colourOf(mark) : QVariant();
}

QVariant FamilyModel::data(const QModelIndex& index, int role) const
{
    const LibraryEntry& member = m_table.members[index.row()];
    if (index.column() < firstSizeColumn)
        return index.column() == 0 ? dataOfFile(member, role) : dataOfMark(member, role);
    if (role == Qt::TextAlignmentRole)
        return Qt::AlignCenter;
    return role == Qt::DisplayRole ? m_table.columns[index.column() - firstSizeColumn].textAt(index.row()) : QVariant();
}

} // namespace cognate::ui
