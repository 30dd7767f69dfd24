#include "core/search/listing.h"

#include "core/base/archive.h"
#include "core/library/model_lookup.h"
#include "core/search/typed/feature_query.h"

#include <QCollator>

namespace cognate {
namespace {

bool hasDescribedBody(const FeatureTree& tree, const FeatureQuery& wanted)
{
    const std::vector<Indices> children = childrenOf(tree.features);
    return anyOf(indicesOf(tree.features), [&](int root) {
        return tree.features[root].parent == noFeature && wanted.matchIn(tree.features, children, root);
    });
}

void sortModels(Indices& some, const std::vector<ListedModel>& models, Listing::Order order)
{
    if (order == Listing::Order::Size) {
        sortBy(some, [&](int model) { return models[model].size; });
    } else if (order == Listing::Order::Date) {
        sortBy(some, [&](int model) { return models[model].modified; });
    } else {
        // The C locale, which the command line has, would compare bytes.
        QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
        collator.setNumericMode(true);
        auto keyed = mapped(some, [&](int model) {
            const QString& path = models[model].entry.path;
            return std::pair(collator.sortKey(order == Listing::Order::Name ? path.section('/', -1) : path), model);
        });
        std::stable_sort(keyed.begin(), keyed.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
        some = mapped(keyed, [](const auto& item) { return item.second; });
    }
}

} // namespace

std::vector<ListedModel> listModels(const Library& library)
{
    using Size = decltype(ListedModel::size);
    std::vector<ListedModel> models;
    // Only the size is taken from each descriptor. That of an older analysis has another layout.
    library.database().forEachRow(
        "SELECT path, hash, kind, name, modified, iif(models.version = ?, substr(descriptor, ?, ?), NULL) FROM files "
        "JOIN models USING (hash) LEFT JOIN descriptors USING (hash) WHERE error = '' ORDER BY path",
        {analysisVersion, int{offsetof(ShapeDescriptor, size)} + 1, int{sizeof(Size)}}, [&](const Database::Row& row) {
            const QByteArray size = row[5].toByteArray();
            models.push_back({entryFrom(row), size.size() == sizeof(Size) ? archive::unpack<Size>(size) : Size(),
                              row[4].toLongLong()});
        });
    return models;
}

Indices selectModels(const Library& library, const std::vector<ListedModel>& models, const Listing& listing,
                     const Progress& progress)
{
    const QStringList folders = listing.readsWholePaths ? QStringList() : library.folders();
    const EntryFilter filter(listing.filters);
    const FeatureQuery wanted(listing.filters.features);
    Indices chosen = filtered(indicesOf(models), [&](int index) {
        const ListedModel& model = models[index];
        const auto folder = std::find_if(folders.begin(), folders.end(),
                                         [&](const QString& one) { return isInFolder(model.entry.path, one); });
        return filter.admits(model.entry, model.size[0], folder == folders.end() ? 0 : folder->size()) &&
               wanted.admitsLength(model.size[0]);
    });
    if (wanted.asksForFeatures()) {
        int done = 0;
        chosen = filtered(chosen, [&](int index) {
            progress.throwIfCancelled();
            progress.report({done++, sizeOf(chosen), models[index].entry.path});
            return hasDescribedBody(correctedTreeOf(library, models[index].entry.hash), wanted);
        });
    }
    sortModels(chosen, models, listing.order);
    if (listing.reversed)
        std::reverse(chosen.begin(), chosen.end());
    return chosen;
}

} // namespace cognate
