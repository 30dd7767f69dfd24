#include "core/base/file_path.h"

#include <QRegularExpression>
#include <QStringList>

#include <chrono>
#include <fcntl.h>
#include <filesystem>
#include <span>
#include <sys/stat.h>
#include <unistd.h>

namespace cognate {
namespace {

constexpr QChar byteMark = QChar::ReplacementCharacter;
constexpr qsizetype longestUtf8Character = 4;

/// ASCII is always valid, so only the bytes from 0x80 are ever spelled out.
const QRegularExpression& spelledByte()
{
    static const QRegularExpression spelling(QString(byteMark) + "([89A-F][0-9A-F])");
    return spelling;
}

bool hasSpelledByte(const QString& text)
{
    return text.contains(byteMark) && text.contains(spelledByte());
}

bool survivesAsText(const QByteArray& bytes)
{
    return QString::fromUtf8(bytes).toUtf8() == bytes;
}

QString nameFromBytes(const QByteArray& bytes)
{
    if (survivesAsText(bytes) && !hasSpelledByte(QString::fromUtf8(bytes)))
        return QString::fromUtf8(bytes);
    QString name;
    for (qsizetype at = 0; at < bytes.size();) {
        qsizetype length = 1;
        while (length <= longestUtf8Character && !survivesAsText(bytes.mid(at, length)))
            ++length;
        // The mark itself is spelled out too, so that it cannot be taken for the start of a spelled byte.
        if (const QString character = QString::fromUtf8(bytes.mid(at, length));
            length <= longestUtf8Character && character != byteMark) {
            name += character;
            at += length;
        } else {
            name += byteMark + QString::fromLatin1(bytes.mid(at++, 1).toHex().toUpper());
        }
    }
    return name;
}

} // namespace

QString pathFromBytes(const QByteArray& bytes)
{
    if (QString path = QString::fromUtf8(bytes); !path.contains(byteMark) && !bytes.contains("\xEF\xBB\xBF"))
        return path; // Qt drops a byte-order mark from the start of a text, so that needs the long way too.
    QStringList names;
    for (const QByteArray& name : bytes.split('/'))
        names << nameFromBytes(name);
    return names.join('/');
}

QByteArray bytesOfPath(const QString& path)
{
    QByteArray literal = path.toUtf8();
    if (!hasSpelledByte(path))
        return literal;
    QByteArray bytes;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : spelledByte().globalMatch(path)) {
        bytes += path.mid(done, match.capturedStart() - done).toUtf8();
        bytes += QByteArray::fromHex(match.captured(1).toLatin1());
        done = match.capturedEnd();
    }
    bytes += path.mid(done).toUtf8();
    // A user or a file dialog may name a file that really has such text in its name.
    return access(bytes.constData(), F_OK) != 0 && access(literal.constData(), F_OK) == 0 ? literal : bytes;
}

QStringList programArguments(int argc, char** argv)
{
    QStringList words;
    for (const QByteArray word : std::span(argv, argc))
        words << (word.isValidUtf8() ? QString::fromUtf8(word) : pathFromBytes(word));
    return words;
}

QString canonicalPath(const QString& path)
{
    std::error_code missing;
    return pathFromBytes(std::filesystem::canonical(bytesOfPath(path).toStdString(), missing).c_str());
}

PathForQt::PathForQt(const QString& path) : m_name(path)
{
    if (hasSpelledByte(path))
        m_descriptor = open(bytesOfPath(path).constData(), O_PATH | O_CLOEXEC);
    if (m_descriptor >= 0)
        m_name = "/proc/self/fd/" + QString::number(m_descriptor);
}

PathForQt::~PathForQt()
{
    if (m_descriptor >= 0)
        close(m_descriptor);
}

PartAddress addressIn(const QString& path)
{
    const qsizetype mark = path.lastIndexOf('#');
    const int number = mark < 0 ? 0 : path.sliced(mark + 1).toInt();
    return number > 0 && !statusOfFile(path).exists && statusOfFile(path.first(mark)).isFile
               ? PartAddress{path.first(mark), number - 1}
               : PartAddress{path};
}

QString pathOf(const PartAddress& address)
{
    return address.component < 0 ? address.file : address.file + '#' + QString::number(address.component + 1);
}

FileStatus statusOfFile(const QString& path)
{
    struct stat status {};
    if (stat(bytesOfPath(path).constData(), &status) != 0)
        return {};
    const auto modified =
        std::chrono::seconds(status.st_mtim.tv_sec) + std::chrono::nanoseconds(status.st_mtim.tv_nsec);
    return {true, S_ISREG(status.st_mode), S_ISDIR(status.st_mode), status.st_size,
            std::chrono::floor<std::chrono::milliseconds>(modified).count()};
}

} // namespace cognate
