#include "core/search/export/results_csv.h"

#include "core/base/csv.h"

namespace cognate {
namespace {

QString csvWord(Mark mark)
{
    return mark == Mark::None ? "" : keyword(mark);
}

} // namespace

QByteArray resultsCsv(const std::vector<SearchResult>& results)
{
    std::vector<QStringList> rows{
        {"rank", "similarity", "file", "name", "kind", "length_mm", "width_mm", "height_mm", "code", "faces", "mark"}};
    for (int rank = 1; const SearchResult& result : results) {
        QStringList cells{QString::number(rank++), QString::number(result.similarity, 'f', 4),
                          csvText(result.entry.path), csvText(result.entry.name), keyword(result.entry.kind)};
        for (const float side : result.size)
            cells << QString::number(side, 'f', 2);
        QStringList faces;
        for (const int face : result.fileFaces)
            faces << QString::number(face + 1);
        cells << csvText('\'' + result.code.text()) << csvText(faces.join(' ')) << csvWord(result.mark);
        rows.push_back(cells);
    }
    return csvOf(rows);
}

QByteArray duplicatesCsv(const std::vector<DuplicateGroup>& groups, const Marks& marks)
{
    std::vector<QStringList> rows{{"group", "relation", "file", "name", "mark"}};
    for (const int group : indicesOf(groups))
        for (const LibraryEntry& entry : groups[group].entries)
            rows.push_back({QString::number(group + 1), keyword(groups[group].relation), csvText(entry.path),
                            csvText(entry.name), csvWord(marks.of(entry.path))});
    return csvOf(rows);
}

QByteArray familiesCsv(const std::vector<FamilyTable>& families, const Marks& marks)
{
    std::vector<QStringList> rows{{"family", "file", "name", "mark", "size", "value", "unit"}};
    for (int number = 1; const FamilyTable& family : families) {
        for (const int member : indicesOf(family.members)) {
            const LibraryEntry& entry = family.members[member];
            const QStringList file{QString::number(number), csvText(entry.path), csvText(entry.name),
                                   csvWord(marks.of(entry.path))};
            if (family.columns.empty())
                rows.push_back(file + QStringList(3));
            for (const FamilyTable::Column& column : family.columns) {
                const std::optional<double>& value = column.values[member];
                rows.push_back(file + QStringList{csvText(column.title()),
                                                  value ? QString::number(*value, 'f', column.isCount ? 0 : 2) : "",
                                                  column.isCount ? "" : "mm"});
            }
        }
        ++number;
    }
    return csvOf(rows);
}

} // namespace cognate
