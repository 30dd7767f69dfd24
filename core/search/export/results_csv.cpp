#include "core/search/export/results_csv.h"

namespace cognate {
namespace {

QString textCell(QString text)
{
    if (!text.trimmed().isEmpty() &&
        (QStringLiteral("=+-@").contains(text.trimmed().front()) || text.front() == '\t' || text.front() == '\r'))
        text.prepend('\'');
    return '"' + text.replace('"', "\"\"") + '"';
}

} // namespace

QByteArray resultsCsv(const std::vector<SearchResult>& results)
{
    QString csv = "rank,similarity,file,name,kind,length_mm,width_mm,height_mm,code,faces\r\n";
    for (int rank = 1; const SearchResult& result : results) {
        QStringList cells{QString::number(rank++), QString::number(result.similarity, 'f', 4),
                          textCell(result.entry.path), textCell(result.entry.name), keyword(result.entry.kind)};
        for (const float side : result.size)
            cells << QString::number(side, 'f', 2);
        QStringList faces;
        for (const int face : result.fileFaces)
            faces << QString::number(face + 1);
        cells << textCell('\'' + result.code.text()) << textCell(faces.join(' '));
        csv += cells.join(',') + "\r\n";
    }
    return "\xEF\xBB\xBF" + csv.toUtf8();
}

} // namespace cognate
