#include "core/library/marks.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct MarkText {
    Q_DECLARE_TR_FUNCTIONS(Marks)
};

constexpr std::array markWords{"preferred", "none", "obsolete"};

/// Each row has the path of a file that has moved, its mark and its geometry.
std::vector<Database::Row> inheritedMarks(const Database& database)
{
    const QByteArray orphans = "SELECT mark, geometry FROM marks WHERE path NOT IN (SELECT path FROM files)";
    if (!database.value(orphans).isValid()) // Looking for a geometry reads every model.
        return {};
    return database.rows("SELECT path, mark, geometry FROM models JOIN (" + orphans +
                         ") USING (geometry) JOIN files USING (hash) WHERE path NOT IN (SELECT path FROM marks) "
                         "ORDER BY mark");
}

} // namespace

const char* keyword(Mark mark)
{
    return markWords.at(static_cast<size_t>(mark));
}

Mark markFromKeyword(const QString& word)
{
    const auto* found = std::find(markWords.begin(), markWords.end(), word);
    if (found == markWords.end())
        throw Error(MarkText::tr("\"%1\" is not a mark. Use preferred, obsolete or none.").arg(word));
    return static_cast<Mark>(found - markWords.begin());
}

QString nameOf(Mark mark)
{
    return std::array{MarkText::tr("Preferred"), QString(), MarkText::tr("Obsolete")}.at(static_cast<size_t>(mark));
}

Marks::Marks(const Library& library)
{
    std::vector<Database::Row> rows = inheritedMarks(library.database());
    append(rows, library.database().rows("SELECT path, mark FROM marks"));
    for (const Database::Row& row : rows)
        m_marks[row[0].toString()] = markFromKeyword(row[1].toString());
}

void storeMark(const Library& library, const QString& path, Mark mark)
{
    const Database& database = library.database();
    database.transaction([&] {
        const QVariant geometry =
            database.value("SELECT geometry FROM files JOIN models USING (hash) WHERE path = ?", {path});
        if (!geometry.isValid())
            throw Error(MarkText::tr("%1 is not a model of the library. Index its folder first.").arg(path));
        // An inherited mark is made the file's own first, or else it would come back when it is taken off.
        for (const Database::Row& heir : inheritedMarks(database))
            if (heir[2] == geometry)
                database.run("INSERT OR REPLACE INTO marks VALUES (?, ?, ?)", heir);
        database.run("DELETE FROM marks WHERE path = ? OR geometry = ? AND path NOT IN (SELECT path FROM files)",
                     {path, geometry});
        if (mark != Mark::None)
            database.run("INSERT INTO marks VALUES (?, ?, ?)", {path, keyword(mark), geometry});
    });
}

} // namespace cognate
