#include "core/assembly/bill_of_materials.h"

#include "core/assembly/vocabulary.h"
#include "core/base/csv.h"

namespace cognate {

std::vector<BillLine> billOfMaterials(const Assembly& assembly)
{
    std::vector<BillLine> lines;
    for (const Indices& uses : assembly.usesOfDefinitions())
        for (const bool otherHand : {false, true}) {
            const auto mirrors = [&](int component) { return assembly.components[component].pose.mirrors(); };
            const Indices some =
                filtered(uses, [&](int c) { return (mirrors(c) != mirrors(uses.front())) == otherHand; });
            if (some.empty())
                continue;
            const Component& first = assembly.components[some.front()];
            lines.push_back({nameOf(first), first.kind, first.definition, otherHand, some});
        }
    sortBy(lines, [&](const BillLine& line) { return -sortKey(assembly.definitions[line.definition].volume); });
    return lines;
}

QByteArray billOfMaterialsCsv(const Assembly& assembly)
{
    std::vector<QStringList> rows{
        {"quantity", "name", "class", "kind", "other_hand", "length_mm", "width_mm", "height_mm", "volume_mm3"}};
    for (const BillLine& line : billOfMaterials(assembly)) {
        const PartDefinition& part = assembly.definitions[line.definition];
        QStringList& cells = rows.emplace_back(
            QStringList{QString::number(line.components.size()), csvText(line.name), keyword(line.kind),
                        keyword(assembly.components[line.components.front()].variety), line.mirrored ? "yes" : "no"});
        for (const float side : part.descriptor.size)
            cells << QString::number(side, 'f', 1); // It is measured on triangles.
        cells << QString::number(part.volume, 'f', 1);
    }
    return csvOf(rows);
}

} // namespace cognate
