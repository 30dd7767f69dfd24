#include "core/io/iges_text.h"

#include "core/base/collections.h"
#include "core/io/input_file.h"

namespace cognate {
namespace {

constexpr qsizetype igesRecordSize = 80;
/// A record ends in the letter of its section and its number within that section.
constexpr qsizetype igesSectionColumn = 72;

char sectionOf(QByteArrayView record)
{
    return record.size() > igesSectionColumn ? record[igesSectionColumn] : ' ';
}

bool isFirstOfSection(QByteArrayView record, char section)
{
    return sectionOf(record) == section && record.toByteArray().mid(igesSectionColumn + 1, 7).trimmed().toInt() == 1;
}

} // namespace

QByteArray plainIgesText(const QByteArray& text)
{
    QByteArray plain;
    plain.reserve(text.size());
    for (const QByteArray& line : withUnixLineEnds(text).split('\n')) {
        // A line that is only a little too long is one record, in which a name has characters of several bytes.
        const qsizetype step = line.size() < 2 * igesRecordSize ? line.size() : igesRecordSize;
        for (qsizetype at = 0; at < line.size(); at += step) {
            const QByteArrayView record = QByteArrayView(line).sliced(at, std::min(step, line.size() - at));
            if (!allOf(record, isPadding))
                plain.append(record).append('\n');
            if (isFirstOfSection(record, 'T'))
                return plain;
        }
    }
    return plain;
}

bool beginsAsIges(const QByteArray& head)
{
    const QByteArray plain = plainIgesText(head);
    return isFirstOfSection(plain.left(plain.indexOf('\n')), 'S');
}

bool isWholeIges(const QByteArray& plainText)
{
    constexpr qsizetype lastRecords = 65536; // Some files go on after a Terminate record that has no number.
    return anyOf(plainText.right(lastRecords).split('\n'),
                 [](const QByteArray& record) { return sectionOf(record) == 'T'; });
}

} // namespace cognate
