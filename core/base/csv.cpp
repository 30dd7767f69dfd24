#include "core/base/csv.h"

namespace cognate {

QString csvText(QString text)
{
    if (!text.trimmed().isEmpty() &&
        (QStringLiteral("=+-@").contains(text.trimmed().front()) || text.front() == '\t' || text.front() == '\r'))
        text.prepend('\'');
    return '"' + text.replace('"', "\"\"") + '"';
}

QByteArray csvOf(const std::vector<QStringList>& rows)
{
    QByteArray csv = "\xEF\xBB\xBF";
    for (const QStringList& cells : rows)
        csv += cells.join(',').toUtf8() + "\r\n";
    return csv;
}

} // namespace cognate
