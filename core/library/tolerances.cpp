#include "core/library/tolerances.h"

namespace cognate {

ContactOptions contactOptionsFor(const Tolerances& tolerances)
{
    ContactOptions options;
    for (const ToleranceField& field : toleranceFields)
        if (const auto set = tolerances.find(field.keyword); set != tolerances.end())
            options.*field.value = std::clamp(set->second, field.range.low, field.range.high);
    // A clearance that the user has chosen holds for thin shafts too.
    if (options.clearance != ContactOptions().clearance)
        options.clearanceShare = 1;
    return options;
}

Tolerances storedTolerances(const Library& library)
{
    Tolerances tolerances;
    for (const Database::Row& row : library.database().rows("SELECT name, millimetres FROM tolerances"))
        tolerances[row[0].toString()] = row[1].toDouble();
    return tolerances;
}

bool storeTolerances(const Library& library, const Tolerances& tolerances)
{
    library.requireWritable();
    const Database& database = library.database();
    const ContactOptions before = contactOptionsFor(storedTolerances(library));
    bool changed = false;
    database.transaction([&] {
        for (const auto& [name, millimetres] : tolerances)
            database.run("INSERT OR REPLACE INTO tolerances VALUES (?, ?)", {name, QString::number(millimetres)});
        changed = contactOptionsFor(storedTolerances(library)) != before;
        if (changed)
            database.run("DELETE FROM models WHERE hash IN (SELECT hash FROM assemblies)");
    });
    return changed;
}

} // namespace cognate
