#include "core/assembly/bill_of_materials.h"

#include "core/assembly/vocabulary.h"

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

} // namespace cognate
