#include "core/upkeep/user_data.h"

#include "core/assembly/vocabulary.h"
#include "core/base/error.h"
#include "core/features/corrections.h"
#include "core/reuse/freeform/freeform_feature.h"
#include "core/search/assemblies/assembly_query.h"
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
constexpr int userDataVersion = 1;

/// Describes a table of user data. SQL statements take table and column names only from here, never from an imported
/// file.
struct UserTable {
    QByteArray name;
    QByteArrayList keys;
    QByteArrayList values;
    /// Throws an Error unless the first value can be understood.
    void (*check)(const QByteArray&) = nullptr;

    [[nodiscard]] QByteArrayList columns() const { return keys + values; }
    [[nodiscard]] QByteArray selection() const { return "SELECT " + columns().join(',') + " FROM " + name; }
};

const std::vector<UserTable>& userTables()
{
    using Text = const QByteArray&;
    static const std::vector<UserTable> tables{
        {"folders", {"path"}},
        {"corrections", {"geometry"}, {"steps"}, [](Text steps) { correctionsFromJson(steps); }},
        {"corrected_files", {"path", "geometry"}},
        {"pattern_notes", {"sort", "anchor"}, {"name", "functions", "fields", "notes", "hidden"}},
        {"hidden_instances", {"geometry", "faces"}},
        {"codes", {"geometry"}, {"digits"}, [](Text digits) { TechnologyCode::fromText(digits); }},
        {"saved_queries", {"name"}, {"query"}, [](Text query) { queryFromJson(query); }},
        {"part_classes", {"geometry"}, {"class"}, [](Text word) { componentClassFromKeyword(word); }},
        {"assembly_queries",
         {"name"},
         {"query"},
         [](Text query) { assemblyQueryFromJson(QJsonDocument::fromJson(query).object()); }},
        {"freeform_features", {"name"}, {"feature"}, [](Text feature) { pieces::featureFromJson(feature); }}};
    return tables;
}

/// Returns what is wrong with a row, or an empty text if it is sound.
QString faultIn(const UserTable& table, const Database::Row& row)
{
    try {
        if (table.check != nullptr)
            table.check(row[table.keys.size()].toByteArray());
        return {};
    } catch (const Error& error) {
        return QString("%1, %2: %3").arg(table.name, row[0].toString(), error.message());
    }
}

Database::Row rowFrom(const UserTable& table, const QJsonValue& item)
{
    Database::Row row;
    for (const QByteArray& column : table.columns()) {
        const QJsonValue value = item[QLatin1String(column)];
        if (column == "hidden" ? !value.isDouble() : !value.isString())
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
            for (const auto& item : tables[table.name].toArray()) {
                const Database::Row row = rowFrom(table, item);
                const auto known = database.rows(table.selection() + " WHERE " + table.keys.join(" = ? AND ") + " = ?",
                                                 row.first(table.keys.size()));
                ++(known.empty() ? report.added : known.front() == row ? report.unchanged : report.conflicts);
                if (known.empty() || onConflict == OnConflict::Replace)
                    database.run("INSERT OR REPLACE INTO " + table.name + " VALUES (" +
                                     QByteArray("?,").repeated(row.size()).chopped(1) + ')',
                                 row);
            }
    });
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
