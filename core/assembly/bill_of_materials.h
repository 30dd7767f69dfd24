#pragma once

#include "core/assembly/assembly.h"

namespace cognate {

/// One part that must be made or bought.
struct BillLine {
    QString name; ///< The name of the part's first instance.
    ComponentClass kind = ComponentClass::Miscellaneous;
    int definition = 0;
    bool mirrored = false; ///< This is the mirror image of a part that has a line of its own.
    Indices components;
};

/// Equal parts share a line, whatever the file calls them. The largest parts come first.
std::vector<BillLine> billOfMaterials(const Assembly& assembly);

QByteArray billOfMaterialsCsv(const Assembly& assembly);

} // namespace cognate
