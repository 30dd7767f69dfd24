#include "core/library/curation_store.h"

#include "core/base/logging.h"

#include <QCoreApplication>

namespace cognate {
namespace {

constexpr std::array allAnchorSorts{Anchor::Sort::Coarse, Anchor::Sort::Fine, Anchor::Sort::Own,
                                    Anchor::Sort::Compound};

/// Writes face ids as users see them: "3,4,9".
QString facesText(const Indices& fileFaces)
{
    QStringList ids;
    for (const int face : fileFaces)
        ids << QString::number(face + 1);
    return ids.join(',');
}

/// Anything that is no face id gives a negative index, which no region has.
Indices facesFromText(const QByteArray& text)
{
    return sortedUnique(mapped(text.split(','), [](const QByteArray& id) { return std::max(id.toInt(), 0) - 1; }));
}

Ties storedTies(const Database& database)
{
    Ties ties;
    for (const Anchor::Sort sort : allAnchorSorts)
        for (const Database::Row& row : database.rows(
                 "SELECT anchor, tree, instances, aligned, version FROM pattern_ties WHERE sort = ?", {keyword(sort)}))
            try {
                const int version = row[4].toInt();
                Tie tie{row[1].toByteArray(), marksFromText(row[2].toByteArray()), row[3].toBool(),
                        version != analysisVersion && version != uncertainTieVersion};
                ties[{sort, row[0].toByteArray()}] = std::move(tie);
            } catch (const Error& error) { // The notes still have their key, and verifying the library names the tie.
                qCDebug(logging::files) << "A pattern's tie is ignored:" << error.message();
            }
    return ties;
}

void storeTies(const Database& database, const Ties& ties)
{
    for (const auto& [anchor, tie] : ties)
        storeTie(database, anchor, tie, analysisVersion);
}

} // namespace

std::map<Anchor, PatternNotes> storedNotes(const Database& database)
{
    std::map<Anchor, PatternNotes> notes;
    for (const Anchor::Sort sort : allAnchorSorts)
        for (const Database::Row& row :
             database.rows("SELECT anchor, name, functions, fields, notes, hidden FROM pattern_notes WHERE sort = ?",
                           {keyword(sort)}))
            notes[{sort, row[0].toByteArray()}] = {row[1].toString(), row[2].toString(), row[3].toString(),
                                                   row[4].toString(), row[5].toBool()};
    return notes;
}

Curation storedCuration(const Library& library)
{
    const Database& database = library.database();
    Curation curation{.patterns = storedNotes(database), .ties = storedTies(database)};
    for (const Database::Row& row : database.rows("SELECT geometry, faces FROM hidden_instances"))
        curation.hiddenInstances.insert({row[0].toByteArray(), facesFromText(row[1].toByteArray())});
    return curation;
}

void storeNotes(const Library& library, const Anchor& anchor, const PatternNotes& notes, const Catalogue& catalogue)
{
    const Database& database = library.database();
    const Ties ties = TieFollower(catalogue, storedTies(database)).freshTies(membersOf(anchor));
    database.transaction([&] {
        database.run("INSERT OR REPLACE INTO pattern_notes VALUES (?, ?, ?, ?, ?, ?, ?)",
                     {keyword(anchor.sort), QString(anchor.key), notes.name, notes.functions, notes.fields, notes.notes,
                      notes.hidden});
        storeTies(database, ties);
    });
}

void removeNotes(const Library& library, const Anchor& anchor)
{
    const Database& database = library.database();
    database.transaction([&] {
        database.run("DELETE FROM pattern_notes WHERE sort = ? AND anchor = ?",
                     {keyword(anchor.sort), QString(anchor.key)});
        const std::map<Anchor, PatternNotes> others = storedNotes(database);
        for (const Anchor& member : membersOf(anchor))
            if (!anyOf(others, [&](const auto& other) { return contains(membersOf(other.first), member); }))
                database.run("DELETE FROM pattern_ties WHERE sort = ? AND anchor = ?",
                             {keyword(member.sort), QString(member.key)});
    });
}

void tieLooseNotes(const Library& library, const Catalogue& catalogue)
{
    const Curation curation = storedCuration(library);
    const std::vector<Anchor> loose = looseAnchors(curation);
    if (loose.empty())
        return;
    if (const Ties ties = TieFollower(catalogue, curation.ties).freshTies(loose); !ties.empty())
        library.database().transaction([&] { storeTies(library.database(), ties); });
}

void storeInstanceHidden(const Library& library, const InstanceMark& instance, bool hidden, const Catalogue& catalogue)
{
    const Database& database = library.database();
    if (hidden) {
        database.run("INSERT OR IGNORE INTO hidden_instances VALUES (?, ?)",
                     {QString(instance.geometry), facesText(instance.fileFaces)});
        return;
    }
    const TieFollower follower(catalogue, {});
    database.transaction([&] {
        for (const Database::Row& row :
             database.rows("SELECT faces FROM hidden_instances WHERE geometry = ?", {QString(instance.geometry)})) {
            const InstanceMark stored{instance.geometry, facesFromText(row[0].toByteArray())};
            if (stored == instance ||
                anyOf(follower.instancesAt(stored), [&](int found) { return markOf(catalogue, found) == instance; }))
                database.run("DELETE FROM hidden_instances WHERE geometry = ? AND faces = ?",
                             {QString(instance.geometry), row[0]});
        }
    });
}

void storeTie(const Database& database, const Anchor& anchor, const Tie& tie, int version)
{
    QStringList lines;
    for (const InstanceMark& mark : tie.instances)
        lines << QString(mark.geometry) + ':' + facesText(mark.fileFaces);
    database.run(
        "INSERT OR REPLACE INTO pattern_ties VALUES (?, ?, ?, ?, ?, ?)",
        {keyword(anchor.sort), QString(anchor.key), lines.join('\n'), QString(tie.key), version, tie.alignedRelation});
}

std::vector<InstanceMark> marksFromText(const QByteArray& text)
{
    return mapped(text.split('\n'), [](const QByteArray& line) {
        const qsizetype colon = line.lastIndexOf(':');
        InstanceMark mark{line.left(colon), facesFromText(line.mid(colon + 1))};
        if (colon < 1 || mark.fileFaces.front() < 0)
            throw Error(QCoreApplication::translate(
                "Library", "The pattern's list of instances is damaged. Save its name or its notes again."));
        return mark;
    });
}

} // namespace cognate
