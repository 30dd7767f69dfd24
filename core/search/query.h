#pragma once

#include "core/model/model_info.h"
#include "core/shape/similarity.h"

#include <QStringList>

namespace cognate {

/// Which files may be results. What is left empty or 0 does not filter.
struct SearchFilters {
    double smallest = 0; ///< The longest side, in millimetres.
    double largest = 0;
    QString folder;
    std::optional<ModelKind> kind;
    QString text;                      ///< Words that must all occur in the path or the name.
    std::optional<QStringList> within; ///< The files of an earlier search.

    bool operator==(const SearchFilters&) const = default;
};

/// A search, as a plain value that can be kept and run again.
struct Query {
    enum class By : std::uint8_t { Part, Faces, Code };

    By by = By::Part;
    QString file; ///< The part; or the one with the faces; or, if given, the one whose code fills in for `any` digits.
    Preset preset = Preset::Shape;
    Indices faces;          ///< File faces.
    bool sameSizes = false; ///< Of the faces.
    TechnologyCode code;
    int tolerance = 0; ///< The sum of digit differences.
    SearchFilters filters;
    int top = 20;
    int component = -1;            ///< If the file is an assembly, the one part of it to search with.
    bool insideAssemblies = false; ///< Parts inside assemblies are results too, except in a search by faces.

    bool operator==(const Query&) const = default;
};

/// The form in which saved queries are stored.
QByteArray queryToJson(const Query& query);
/// Throws an Error if it is damaged.
Query queryFromJson(const QByteArray& json);

} // namespace cognate
