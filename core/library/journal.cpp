#include "core/library/journal.h"

#include "core/base/logging.h"
#include "core/library/schema.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>

namespace cognate {

void removeForeignLogFiles(const QString& path)
{
    const QString stem = QFileInfo(path).canonicalFilePath();
    QStringList foreign{stem + "-wal", stem + "-shm"};
    foreign.removeIf([](const QString& file) { return !QFileInfo::exists(file) || mayWriteTo(file); });
    if (stem.isEmpty() || foreign.isEmpty())
        return;
    // In this mode the first read takes a lock that SQLite grants only if nobody else has the library open.
    const Database alone(path);
    alone.run("PRAGMA locking_mode = EXCLUSIVE");
    if (!isLibrary(alone))
        return;
    for (const QString& file : foreign)
        if ((file.endsWith("-wal") && QFileInfo(file).size() > 0) || (!QFile::remove(file) && QFileInfo::exists(file)))
            throw Error(QCoreApplication::translate("Library",
                                                    "%1 belongs to another account, and keeps you from changing the "
                                                    "library. Ask that account to make it writable for you.")
                            .arg(file));
}

void leaveWriteAheadLog(const Database& database)
{
    try {
        if (database.value("PRAGMA journal_mode").toString() == "wal")
            database.run("PRAGMA journal_mode = DELETE");
    } catch (const DatabaseBusy&) {
        qCDebug(logging::files) << database.path() << "keeps its write-ahead log while another program has it open";
    }
}

} // namespace cognate
