#include "core/library/curation_store.h"

namespace cognate {
namespace {

/// Face ids as users see them: "3,4,9".
QString facesText(const Indices& fileFaces)
{
    QStringList ids;
    for (const int face : fileFaces)
        ids << QString::number(face + 1);
    return ids.join(',');
}

} // namespace

Curation storedCuration(const Library& library)
{
    Curation curation;
    for (const auto sort : {Anchor::Sort::Coarse, Anchor::Sort::Fine, Anchor::Sort::Own, Anchor::Sort::Compound})
        for (const Database::Row& row : library.database().rows(
                 "SELECT anchor, name, functions, fields, notes, hidden FROM pattern_notes WHERE sort = ?",
                 {keyword(sort)}))
            curation.patterns[{sort, row[0].toByteArray()}] = {row[1].toString(), row[2].toString(), row[3].toString(),
                                                               row[4].toString(), row[5].toBool()};
    for (const Database::Row& row : library.database().rows("SELECT geometry, faces FROM hidden_instances"))
        curation.hiddenInstances.insert(
            {row[0].toByteArray(),
             mapped(row[1].toString().split(','), [](const QString& id) { return id.toInt() - 1; })});
    return curation;
}

void storeNotes(const Library& library, const Anchor& anchor, const PatternNotes& notes)
{
    library.database().run("INSERT OR REPLACE INTO pattern_notes VALUES (?, ?, ?, ?, ?, ?, ?)",
                           {keyword(anchor.sort), QString(anchor.key), notes.name, notes.functions, notes.fields,
                            notes.notes, notes.hidden});
}

void removeNotes(const Library& library, const Anchor& anchor)
{
    library.database().run("DELETE FROM pattern_notes WHERE sort = ? AND anchor = ?",
                           {keyword(anchor.sort), QString(anchor.key)});
}

void storeInstanceHidden(const Library& library, const InstanceMark& instance, bool hidden)
{
    library.database().run(hidden ? "INSERT OR IGNORE INTO hidden_instances VALUES (?, ?)"
                                  : "DELETE FROM hidden_instances WHERE geometry = ? AND faces = ?",
                           {QString(instance.geometry), facesText(instance.fileFaces)});
}

} // namespace cognate
