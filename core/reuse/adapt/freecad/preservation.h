#pragma once

#include "core/io/zip_archive.h"

#include <QSet>

namespace cognate {

/// What a regeneration did to the objects of a document, by their names.
struct Recomputation {
    QSet<QString> recomputed; ///< FreeCAD computed these anew.
    QSet<QString> affected;   ///< These were given a new value, or depend on one that was.
    QSet<QString> used;       ///< These are affected, and other objects are computed from them.
    QSet<QString> cells;      ///< The spreadsheet cells that were set, each as "Sheet.B1".
};

struct PreservedDocument {
    QByteArray text;    ///< The new Document.xml.
    QStringList addOns; ///< The add-ons whose objects depend on the change, and are marked to be recomputed.
};

/// Compares what FreeCAD has saved with the original, and puts back the document's label and the data of add-ons.
/// Throws an Error that names the object if anything else was lost or altered, or if the change needs an add-on.
PreservedDocument preserved(const ZipArchive& original, const ZipArchive& saved, const Recomputation& recomputation);

} // namespace cognate
