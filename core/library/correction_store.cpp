#include "core/library/correction_store.h"

#include "core/base/error.h"

namespace cognate {

CorrectedTree replayCorrections(const Analysis& analysis, Corrections corrections)
{
    CorrectedTree result{analysis.tree, std::move(corrections)};
    for (const Correction& correction : result.corrections)
        try {
            result.tree = replayed(result.tree, analysis.graph, correction);
        } catch (const Error& error) {
            result.skipped << error.message();
        }
    return result;
}

Corrections storedCorrections(const Library& library, const QByteArray& geometry)
{
    const QVariant steps =
        library.database().value("SELECT steps FROM corrections WHERE geometry = ?", {QString(geometry)});
    return steps.isValid() ? correctionsFromJson(steps.toByteArray()) : Corrections();
}

void storeCorrections(const Library& library, const QString& path, const QByteArray& geometry,
                      const Corrections& corrections)
{
    const Database& database = library.database();
    const QString key(geometry);
    database.transaction([&] {
        if (corrections.empty()) {
            database.run("DELETE FROM corrections WHERE geometry = ?", {key});
            database.run("DELETE FROM corrected_files WHERE geometry = ?", {key});
            return;
        }
        database.run("INSERT OR REPLACE INTO corrections VALUES (?, ?)",
                     {key, QString(correctionsToJson(corrections))});
        database.run("INSERT OR IGNORE INTO corrected_files VALUES (?, ?)", {path, key});
        database.run("INSERT OR IGNORE INTO corrected_files SELECT path, geometry FROM files JOIN models USING (hash) "
                     "WHERE geometry = ?",
                     {key});
    });
}

Corrections outdatedCorrections(const Library& library, const QString& path, const QByteArray& geometry)
{
    Corrections outdated;
    for (const Database::Row& row :
         library.database().rows("SELECT steps FROM corrected_files JOIN corrections USING (geometry) WHERE path = ? "
                                 "AND geometry != ? ORDER BY geometry",
                                 {path, QString(geometry)}))
        append(outdated, correctionsFromJson(row[0].toByteArray()));
    return outdated;
}

void dismissOutdatedCorrections(const Library& library, const QString& path, const QByteArray& geometry)
{
    library.database().run("DELETE FROM corrected_files WHERE path = ? AND geometry != ?", {path, QString(geometry)});
}

} // namespace cognate
