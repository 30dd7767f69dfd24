#pragma once

#include <QStringList>

/// On Linux a file's name is any bytes, and old archives and network shares hold names that are not UTF-8. Qt loses
/// such bytes, so Cognate's paths spell each as U+FFFD followed by its two hexadecimal digits. A path then stays plain
/// text in the library, in JSON and in the window. Code that opens a user's model must go through this header, because
/// QFile and QFileInfo do not know the spelling.
namespace cognate {

/// Returns the path for the bytes by which the system knows a file. Different bytes give different paths.
QString pathFromBytes(const QByteArray& bytes);

/// Returns the bytes by which the system knows a file.
QByteArray bytesOfPath(const QString& path);

/// Returns a program's name and arguments. Qt's own list would lose the bytes of a file's name that are not UTF-8.
QStringList programArguments(int argc, char** argv);

/// Returns the absolute path without links, or an empty text if the file does not exist.
QString canonicalPath(const QString& path);

/// A name by which Qt can open a file, for as long as this object lasts. For an ordinary path it is the path itself.
class PathForQt {
public:
    explicit PathForQt(const QString& path);
    ~PathForQt();
    PathForQt(const PathForQt&) = delete;
    PathForQt& operator=(const PathForQt&) = delete;

    [[nodiscard]] const QString& name() const { return m_name; }

private:
    QString m_name;
    int m_descriptor = -1;
};

/// Wherever a file is read, "machine.step#7" stands for component 7 of that assembly, unless a file has that very name.
struct PartAddress {
    QString file;
    int component = -1; ///< Counted from 0. It is -1 for all of the file.
};

PartAddress addressIn(const QString& path);
QString pathOf(const PartAddress& address);

/// What lies at a path, or where a link leads.
struct FileStatus {
    bool exists = false;
    bool isFile = false;
    bool isFolder = false;
    qint64 size = 0;
    qint64 modified = 0; ///< In milliseconds since the epoch.
};

FileStatus statusOfFile(const QString& path);

} // namespace cognate
