#include "core/search/search_store.h"

namespace cognate {

TechnologyCode storedDigits(const Library& library, const QByteArray& geometry)
{
    const QVariant digits =
        library.database().value("SELECT digits FROM codes WHERE geometry = ?", {QString(geometry)});
    return digits.isValid() ? TechnologyCode::fromText(digits.toString()) : TechnologyCode();
}

void storeDigits(const Library& library, const QByteArray& geometry, const TechnologyCode& digits)
{
    if (digits == TechnologyCode())
        library.database().run("DELETE FROM codes WHERE geometry = ?", {QString(geometry)});
    else
        library.database().run("INSERT OR REPLACE INTO codes VALUES (?, ?)", {QString(geometry), digits.text()});
}

std::map<QString, Query> savedQueries(const Library& library)
{
    std::map<QString, Query> queries;
    for (const Database::Row& row : library.database().rows("SELECT name, query FROM saved_queries"))
        queries[row[0].toString()] = queryFromJson(row[1].toByteArray());
    return queries;
}

void saveQuery(const Library& library, const QString& name, const Query& query)
{
    library.database().run("INSERT OR REPLACE INTO saved_queries VALUES (?, ?)", {name, QString(queryToJson(query))});
}

void deleteQuery(const Library& library, const QString& name)
{
    library.database().run("DELETE FROM saved_queries WHERE name = ?", {name});
}

} // namespace cognate
