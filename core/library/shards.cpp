#include "core/library/shards.h"

#include "core/base/error.h"
#include "core/base/language.h"
#include "core/io/output_file.h"
#include "core/library/folder_scan.h"
#include "core/library/schema.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QFileInfo>
#include <QSet>
#include <QtEndian>

#include <map>

namespace cognate {
namespace {

struct ShardText {
    Q_DECLARE_TR_FUNCTIONS(Shards)
};

struct ShardState {
    Shard shard;
    QStringList folders;
    QStringList gaps;
};

/// Throws an Error unless the file is a finished shard of this version. It is never migrated.
ShardState finishedShardAt(const QString& path)
{
    const auto otherVersion = [&] {
        return Error(ShardText::tr("The shard %1 was made by another version of Cognate. Index it again.").arg(path));
    };
    if (!QFileInfo(path).isFile())
        throw Error(ShardText::tr("The shard %1 does not exist. Index it, or check its path.").arg(path));
    if (const Database database(path); isLibrary(database) && formatOf(database) != libraryFormat)
        throw otherVersion();
    const Library library(path);
    const auto rows = library.database().rows("SELECT number, count, version, finished FROM shard");
    if (rows.empty())
        throw Error(ShardText::tr("%1 is a library, but no shard. Make shards with \"index --shard\".").arg(path));
    if (rows[0][2].toInt() != analysisVersion)
        throw otherVersion();
    if (!rows[0][3].toBool())
        throw Error(
            ShardText::tr("The shard %1 was not indexed to its end. Index it again, and it goes on.").arg(path));
    ShardState state{{rows[0][0].toInt(), rows[0][1].toInt()}, library.folders()};
    for (const Database::Row& gap : library.database().rows("SELECT path FROM shard_gaps"))
        state.gaps << gap[0].toString();
    return state;
}

/// Throws an Error unless the files are all the shards of one set, and returns their folders.
QStringList requireWholeSet(const QStringList& paths)
{
    const ShardState first = finishedShardAt(paths.at(0));
    std::map<int, QString> pathOfNumber;
    for (const QString& path : paths) {
        const ShardState state = finishedShardAt(path);
        if (state.shard.count != first.shard.count || state.folders != first.folders)
            throw Error(ShardText::tr("%1 and %2 are shards of different folders, or of a different number. Merge one "
                                      "set at a time.")
                            .arg(paths.front(), path));
        if (const auto [other, isNew] = pathOfNumber.emplace(state.shard.number, path); !isNew)
            throw Error(ShardText::tr("Shard %1 is repeated: %2 and %3. Name each once.")
                            .arg(QString::number(state.shard.number), other->second, path));
    }
    QStringList missing;
    for (int number = 1; number <= first.shard.count; ++number)
        if (!pathOfNumber.contains(number))
            missing << QString("%1/%2").arg(number).arg(first.shard.count);
    if (!missing.isEmpty())
        throw Error(ShardText::tr("These shards are missing: %1. Name all of them.").arg(listOfAll(missing)));
    return first.folders;
}

void copyTable(const Database& from, const Database& to, const QByteArray& table, const Progress& progress)
{
    from.forEachRow("SELECT * FROM " + table, {}, [&](const Database::Row& row) {
        progress.throwIfCancelled();
        to.run("INSERT OR REPLACE INTO " + table + " VALUES (" + QByteArray("?,").repeated(row.size()).chopped(1) + ')',
               row);
    });
}

} // namespace

bool Shard::holds(const QString& path) const
{
    const QByteArray digest = QCryptographicHash::hash(path.toUtf8(), QCryptographicHash::Sha1);
    return static_cast<int>(qFromBigEndian<quint32>(digest.constData()) % count) == number - 1;
}

void beginShard(const Library& library, const std::optional<Shard>& shard)
{
    const Database& database = library.database();
    const auto rows = database.rows("SELECT number, count FROM shard");
    if (!rows.empty() && shard != Shard{rows[0][0].toInt(), rows[0][1].toInt()})
        throw Error(ShardText::tr("%1 is shard %2/%3. Index it as that, or merge it into a library.")
                        .arg(database.path(), rows[0][0].toString(), rows[0][1].toString()));
    if (!shard)
        return;
    if (rows.empty() && !library.folders().isEmpty())
        throw Error(
            ShardText::tr("%1 is a whole library. Give each shard a new file of its own.").arg(database.path()));
    database.transaction([&] {
        for (const QByteArray table : {"shard", "shard_gaps", "folder_encodings"})
            database.run("DELETE FROM " + table);
        database.run("INSERT INTO shard VALUES (?, ?, ?, 0)", {shard->number, shard->count, analysisVersion});
    });
}

void finishShard(const Library& library, const QStringList& gaps)
{
    const Database& database = library.database();
    database.transaction([&] {
        for (const QString& gap : gaps)
            database.run("INSERT OR IGNORE INTO shard_gaps VALUES (?)", {gap});
        database.run("UPDATE shard SET finished = 1");
    });
}

MergeReport mergeShards(const QStringList& shards, const QString& libraryPath, const Progress& progress)
{
    requireOtherFile(libraryPath, shards);
    const QStringList folders = requireWholeSet(shards);
    const Library library(libraryPath, Library::IfMissing::Create);
    library.requireWritable();
    beginShard(library, std::nullopt);
    const Database& database = library.database();
    MergeReport report;
    database.transaction([&] {
        QStringList replaced;
        for (const FileRecord& file : library.files())
            if (isInAny(file.path, folders))
                replaced << file.path;
        QSet<QString> present;
        for (int done = 0; const QString& path : shards) {
            progress.report({done++, shards.size(), path});
            const Library shard(path);
            for (const char* table : tablesByContent)
                copyTable(shard.database(), database, table, progress);
            for (const FileRecord& file : shard.files()) {
                library.record(file);
                present << file.path;
                report.indexed += file.error.isEmpty() ? 1 : 0;
            }
            library.addDrives(shard.drives());
            for (const char* table : {"folder_encodings", "tolerances"})
                copyTable(shard.database(), database, table, progress);
            if (const ShardState state = finishedShardAt(path); !state.gaps.isEmpty()) {
                replaced.removeIf(
                    [&](const QString& file) { return isInAny(file, state.gaps) && state.shard.holds(file); });
                report.offline << state.gaps;
            }
        }
        for (const QString& folder : folders)
            library.addFolder(folder);
        replaced.removeIf([&](const QString& path) { return present.contains(path); });
        library.forget(replaced);
    });
    report.offline.sort();
    report.offline.removeDuplicates();
    return report;
}

} // namespace cognate
