#include "core/search/assemblies/assembly_store.h"

#include "core/assembly/vocabulary.h"
#include "core/base/archive.h"
#include "core/shape/similarity.h"

#include <QJsonDocument>

namespace cognate {

void storeClass(const Library& library, const QByteArray& geometry, std::optional<ComponentClass> kind)
{
    if (kind)
        library.database().run("INSERT OR REPLACE INTO part_classes VALUES (?, ?)",
                               {QString(geometry), keyword(*kind)});
    else
        library.database().run("DELETE FROM part_classes WHERE geometry = ?", {QString(geometry)});
}

Assembly withUserClasses(const Library& library, Assembly assembly)
{
    std::map<QByteArray, QString> classes;
    for (const Database::Row& row : library.database().rows("SELECT geometry, class FROM part_classes"))
        classes[row[0].toByteArray()] = row[1].toString();
    for (Component& component : assembly.components)
        if (const auto set = classes.find(assembly.definitions[component.definition].geometry); set != classes.end()) {
            component.kind = componentClassFromKeyword(set->second);
            component.variety = Variety::None;
            component.corrected = true;
        }
    return assembly;
}

std::vector<PartUse> usesOfPart(const Library& library, double volume, double area, const ShapeDescriptor& descriptor)
{
    // Two exports of one part may differ in volume and area by this share. Chosen by trial.
    constexpr double exporterNoise = 0.0011;
    // Copies that were triangulated differently still reach this similarity. Chosen by trial.
    constexpr double leastSimilarity = 0.9;
    std::vector<PartUse> uses;
    for (const Database::Row& row : library.database().rows(
             "SELECT path, hash, kind, models.name, component, uses, descriptor FROM parts JOIN models USING (hash) "
             "JOIN files USING (hash) WHERE volume BETWEEN ? AND ? AND abs(area - ?) <= ? AND error = '' AND "
             "models.version = ? ORDER BY path",
             {volume * (1 - exporterNoise), volume * (1 + exporterNoise), area, area * exporterNoise, analysisVersion}))
        if (shapeSimilarity(descriptor, archive::unpack<ShapeDescriptor>(row[6].toByteArray()), Preset::Shape) >
            leastSimilarity)
            uses.push_back({{row[0].toString(), row[1].toString(),
                             modelKindFromKeyword(row[2].toString()).value_or(ModelKind::Part), row[3].toString()},
                            row[4].toInt(),
                            row[5].toInt()});
    return uses;
}

std::map<QString, AssemblyQuery> savedAssemblyQueries(const Library& library)
{
    std::map<QString, AssemblyQuery> queries;
    for (const Database::Row& row : library.database().rows("SELECT name, query FROM assembly_queries"))
        queries[row[0].toString()] = assemblyQueryFromJson(QJsonDocument::fromJson(row[1].toByteArray()).object());
    return queries;
}

void saveAssemblyQuery(const Library& library, const QString& name, const AssemblyQuery& query)
{
    library.database().run("INSERT OR REPLACE INTO assembly_queries VALUES (?, ?)",
                           {name, QString(QJsonDocument(assemblyQueryToJson(query)).toJson(QJsonDocument::Compact))});
}

void deleteAssemblyQuery(const Library& library, const QString& name)
{
    library.database().run("DELETE FROM assembly_queries WHERE name = ?", {name});
}

} // namespace cognate
