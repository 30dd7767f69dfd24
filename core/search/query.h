#pragma once

#include "core/search/filters.h"
#include "core/shape/similarity.h"

#include <QStringList>

namespace cognate {

/// A search, as a plain value that can be kept and run again.
struct Query {
    enum class By : std::uint8_t { Part, Faces, Code, Description }; // By description, the filters alone choose.

    By by = By::Part;
    /// The model to search with. In a search by code it is optional, and its own code fills in the `any` digits.
    QString file;
    Preset preset = Preset::Shape;
    Indices faces;          ///< The picked file faces, in a search by faces.
    bool sameSizes = false; ///< Whether the faces must fit: holes take the same part, and others have the same sizes.
    TechnologyCode code;
    int tolerance = 0; ///< The largest allowed sum of digit differences.
    SearchFilters filters;
    int top = 20;
    int component = -1;            ///< If the file is an assembly, the one part of it to search with.
    bool insideAssemblies = false; ///< Parts inside assemblies are results too.

    bool operator==(const Query&) const = default;
};

/// The form in which saved queries are stored. Throws an Error if the typed description is not understood.
QByteArray queryToJson(const Query& query);
/// Reads a saved query. Throws an Error if the JSON is damaged.
Query queryFromJson(const QByteArray& json);

} // namespace cognate
