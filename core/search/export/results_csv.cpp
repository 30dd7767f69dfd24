#include "core/search/export/results_csv.h"

#include "core/base/csv.h"

namespace cognate {

QByteArray resultsCsv(const std::vector<SearchResult>& results)
{
    std::vector<QStringList> rows{
        {"rank", "similarity", "file", "name", "kind", "length_mm", "width_mm", "height_mm", "code", "faces"}};
    for (int rank = 1; const SearchResult& result : results) {
        QStringList cells{QString::number(rank++), QString::number(result.similarity, 'f', 4),
                          csvText(result.entry.path), csvText(result.entry.name), keyword(result.entry.kind)};
        for (const float side : result.size)
            cells << QString::number(side, 'f', 2);
        QStringList faces;
        for (const int face : result.fileFaces)
            faces << QString::number(face + 1);
        cells << csvText('\'' + result.code.text()) << csvText(faces.join(' '));
        rows.push_back(cells);
    }
    return csvOf(rows);
}

} // namespace cognate
