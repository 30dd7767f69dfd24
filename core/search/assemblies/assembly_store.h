#pragma once

#include "core/library/library.h"
#include "core/search/assemblies/assembly_query.h"

#include <map>

namespace cognate {

/// Stores the user's class for a part's geometry, so that it holds in every assembly that uses the part. Passing no
/// class returns the part to automatic classification.
void storeClass(const Library& library, const QByteArray& geometry, std::optional<ComponentClass> kind);

/// An assembly with the classes that users have set.
Assembly withUserClasses(const Library& library, Assembly assembly);

/// A part's use in one assembly of the library.
struct PartUse {
    LibraryEntry assembly;
    int component = 0; ///< The first component that is this part.
    int count = 0;
};

/// The assemblies that have a part of this shape and size, whatever it is called there and whoever exported it.
std::vector<PartUse> usesOfPart(const Library& library, double volume, double area, const ShapeDescriptor& descriptor);

/// Returns the saved queries by their names.
std::map<QString, AssemblyQuery> savedAssemblyQueries(const Library& library);
/// Saves a query, replacing any of the same name.
void saveAssemblyQuery(const Library& library, const QString& name, const AssemblyQuery& query);
void deleteAssemblyQuery(const Library& library, const QString& name);

} // namespace cognate
