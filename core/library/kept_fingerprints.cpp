#include "core/library/kept_fingerprints.h"

#include "core/base/archive.h"
#include "core/shape/fingerprint.h"

namespace cognate {

void keepFingerprints(const Library& library, const QString& hash, Analysis& analysis)
{
    const Database& database = library.database();
    const QByteArray known = database.value("SELECT geometry FROM models WHERE hash = ?", {hash}).toByteArray();
    if (known.isEmpty() || (known != analysis.geometry && !isWithinRoundingOf(analysis.graph, known)))
        return;
    analysis.geometry = known;
    Assembly& assembly = analysis.assembly;
    const std::vector<Indices> uses = assembly.usesOfDefinitions();
    for (const Database::Row& part :
         database.rows("SELECT component, faces, geometry FROM parts WHERE hash = ?", {hash}))
        if (const int first = part[0].toInt(); first < sizeOf(assembly.components)) {
            const Component& component = assembly.components[first];
            if (uses[component.definition].front() == first &&
                archive::pack(component.fileFaces) == part[1].toByteArray())
                assembly.definitions[component.definition].geometry = part[2].toByteArray();
        }
}

} // namespace cognate
