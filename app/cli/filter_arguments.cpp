#include "app/cli/filter_arguments.h"

#include "core/search/typed/feature_query.h"

namespace cognate::cli {

QList<QCommandLineOption> filterOptions()
{
    return {{"min-size", "Only models whose longest side is at least this.", "LENGTH"},
            {"max-size", "Only models whose longest side is at most this.", "LENGTH"},
            {"folder", "Only models in this folder.", "FOLDER"},
            {"kind", "Only models that are a part, an assembly or a mesh.", "KIND"},
            {"has", "Only models with these features and sizes.", "DESCRIPTION"}};
}

SearchFilters filtersFrom(const Arguments& arguments, SearchFilters filters)
{
    filters.smallest = arguments.length("min-size", filters.smallest);
    filters.largest = arguments.length("max-size", filters.largest);
    if (arguments.has("folder"))
        filters.folder = libraryPathOf(arguments.requiredText("folder"));
    if (arguments.has("kind"))
        filters.kind = modelKindFromKeyword(arguments.choice("kind", {"part", "assembly", "mesh"}));
    if (arguments.has("has"))
        filters.features = FeatureQuery(arguments.text("has")).portableText();
    return filters;
}

QString csvPathFrom(const Arguments& arguments)
{
    if (arguments.has("csv") && !arguments.text("csv").endsWith(".csv", Qt::CaseInsensitive))
        throw UsageError("--csv must name a file that ends in .csv.");
    return arguments.text("csv");
}

} // namespace cognate::cli
