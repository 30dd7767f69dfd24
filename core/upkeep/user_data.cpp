#include "core/upkeep/user_data.h"

#include "core/assembly/vocabulary.h"
#include "core/base/error.h"
#include "core/features/corrections.h"
#include "core/io/text_encoding.h"
#include "core/library/curation_store.h"
#include "core/library/marks.h"
#include "core/library/up_axes.h"
#include "core/library/user_tables.h"
#include "core/reuse/freeform/freeform_feature.h"
#include "core/search/assemblies/assembly_query.h"
#include "core/search/library_mining.h"
#include "core/search/query.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace cognate {
namespace {

struct UserDataText {
    Q_DECLARE_TR_FUNCTIONS(UserData)
};

constexpr const char* userDataFormat = "cognate-user-data";
/// Version 2 added the ties of patterns and the encodings of folders.
constexpr int userDataVersion = 2;

/// Throws an Error unless the first value of a table's row can be understood.
void requireUnderstood(const QByteArray& table, const QByteArray& value)
{
    using Text = const QByteArray&;
    static const std::map<QByteArray, void (*)(Text)> checks{
        {"folder_encodings", [](Text word) { textEncodingFromKeyword(word); }},
        {"corrections", [](Text steps) { correctionsFromJson(steps); }},
        {"pattern_ties", [](Text instances) { marksFromText(instances); }},
        {"marks", [](Text word) { markFromKeyword(word); }},
        {"up_axes", [](Text word) { upAxisFromKeyword(word); }},
        {"codes", [](Text digits) { TechnologyCode::fromText(digits); }},
        {"saved_queries", [](Text query) { queryFromJson(query); }},
        {"part_classes", [](Text word) { componentClassFromKeyword(word); }},
        {"assembly_queries", [](Text query) { assemblyQueryFromJson(QJsonDocument::fromJson(query).object()); }},
        {"freeform_features", [](Text feature) { pieces::featureFromJson(feature); }}};
    if (const auto check = checks.find(table); check != checks.end())
        check->second(value);
}

/// Returns what is wrong with a row, or an empty text if it is sound.
QString faultIn(const UserTable& table, const Database::Row& row)
{
    try {
        requireUnderstood(table.name, row.value(table.keys.size()).toByteArray());
        return {};
    } catch (const Error& error) {
        return QString("%1, %2: %3").arg(table.name, row[table.keys.size() - 1].toString(), error.message());
    }
}

Database::Row rowFrom(const UserTable& table, const QJsonValue& item)
{
    Database::Row row;
    for (const QByteArray& column : table.columns()) {
        const QJsonValue value = item[QLatin1String(column)];
        if (QByteArrayList{"hidden", "version", "aligned"}.contains(column) ? !value.isDouble() : !value.isString())
            throw Error(
                UserDataText::tr(R"(An item of "%1" lacks its "%2". Export the data again.)").arg(table.name, column));
        row << (value.isString() ? QVariant(value.toString()) : QVariant(value.toInteger()));
    }
    if (const QString fault = faultIn(table, row); !fault.isEmpty())
        throw Error(fault);
    return row;
}

QJsonObject tablesIn(const QByteArray& json)
{
    const QJsonDocument document = QJsonDocument::fromJson(json);
    if (document["format"] != userDataFormat || !document["tables"].isObject())
        throw Error(UserDataText::tr("The file is not data that Cognate exported, or is cut short. Export it again."));
    if (document["version"].toInt() > userDataVersion)
        throw Error(UserDataText::tr("The data is from a newer Cognate. Update Cognate to import it."));
    return document["tables"].toObject();
}

void importRow(const Database& database, const UserTable& table, const Database::Row& row, OnConflict onConflict,
               ImportReport& report)
{
    const auto known = database.rows(table.selection() + " WHERE " + table.keys.join(" = ? AND ") + " = ?",
                                     row.first(table.keys.size()));
    if (table.name != "pattern_ties") // To the user, a tie is part of its pattern's notes.
        ++(known.empty() ? report.added : known.front() == row ? report.unchanged : report.conflicts);
    if (known.empty() || (onConflict == OnConflict::Replace && known.front() != row))
        database.run("INSERT OR REPLACE INTO " + table.name + " VALUES (" +
                         QByteArray("?,").repeated(row.size()).chopped(1) + ')',
                     row);
}

/// Data of version 1 has no ties, so its notes are tied to the regions that have their keys now.
void tieImportedNotes(const Library& library)
{
    if (looseAnchors(storedCuration(library)).empty())
        return;
    // Only the regions are needed, and with this threshold none of them is clustered.
    const MiningOptions regionsOnly{.minimumComplexity = std::numeric_limits<int>::max()};
    TreeClusterer clusterer;
    tieLooseNotes(library, mineLibrary(library, regionsOnly, clusterer));
}

} // namespace

QByteArray exportUserData(const Library& library)
{
    QJsonObject tables;
    for (const UserTable& table : userTables()) {
        QJsonArray items;
        const QByteArrayList columns = table.columns();
        for (const Database::Row& row :
             library.database().rows(table.selection() + " ORDER BY " + table.keys.join(','))) {
            QJsonObject item;
            for (const int column : indicesOf(columns))
                item[columns[column]] = QJsonValue::fromVariant(row[column]);
            items << item;
        }
        tables[table.name] = items;
    }
    return QJsonDocument({{"format", userDataFormat}, {"version", userDataVersion}, {"tables", tables}}).toJson();
}

ImportReport importUserData(const Library& library, const QByteArray& json, OnConflict onConflict)
{
    const QJsonObject tables = tablesIn(json);
    const Database& database = library.database();
    ImportReport report;
    database.transaction([&] {
        for (const UserTable& table : userTables())
            if (table.keeper == UserTable::Keeper::Everyone || !database.isReadOnly())
                for (const auto& item : tables[table.name].toArray())
                    importRow(database, table, rowFrom(table, item), onConflict, report);
    });
    tieImportedNotes(library);
    return report;
}

QStringList faultsInUserData(const Library& library)
{
    QStringList faults;
    for (const UserTable& table : userTables())
        for (const Database::Row& row : library.database().rows(table.selection()))
            faults << faultIn(table, row);
    faults.removeAll({});
    return faults;
}

} // namespace cognate
