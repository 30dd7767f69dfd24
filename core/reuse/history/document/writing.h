#pragma once

#include "core/reuse/adapt/freecad/program.h"
#include "core/reuse/history/named_size.h"
#include "core/reuse/history/rebuilding.h"

namespace cognate::history {

struct WrittenDocument {
    std::vector<NamedSize> sizes;
    std::vector<QString> notes; ///< What the user should know of it.
};

/// Has FreeCAD make a history, and writes the document if its Body is the part. That of a history which is not exact
/// must be its last solid, and is marked as partial. Throws an Error, and then leaves `path` as it was.
WrittenDocument writeDocument(const Rebuilt& rebuilt, const QString& name, const QString& path,
                              const FreeCadOptions& options);

} // namespace cognate::history
