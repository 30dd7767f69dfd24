#include "core/patterns/mining.h"

#include "core/patterns/region_title.h"

#include <set>

namespace cognate {
namespace {

std::vector<Instance> instancesOf(const std::vector<MinedModel>& models, bool alignedRelation, const Progress& progress)
{
    std::vector<Instance> instances;
    for (const int model : indicesOf(models)) {
        progress.throwIfCancelled();
        const FeatureTree& tree = models[model].tree;
        const std::vector<Indices> children = childrenOf(tree.features);
        // A part that an assembly uses twenty times was still designed only once.
        const Indices repeated = sortedUnique(withDescendants(tree.repeatedRoots, children));
        for (const Region& region : candidateRegions(tree, alignedRelation))
            if (!std::binary_search(repeated.begin(), repeated.end(), region.roots.front()))
                instances.push_back({model, region, tree.fileFacesOf(region.features),
                                     regionTreeOf(tree.features, children, region, alignedRelation)});
    }
    return instances;
}

void countExactMatches(Catalogue& catalogue)
{
    for (const int instance : indicesOf(catalogue.instances))
        catalogue.kinds[exactKey(catalogue.instances[instance].tree)].instances.push_back(instance);
    for (auto& [key, kind] : catalogue.kinds) {
        kind.complexity = catalogue.instances[kind.instances.front()].region.complexity;
        const bool understood = !anyOf(catalogue.instances[kind.instances.front()].tree,
                                       [](const RegionNode& root) { return root.type == FeatureType::Other; });
        kind.reusability =
            understood && sizeOf(kind.instances) >= catalogue.options.minimumExactFrequency ? kind.complexity : 0;
    }
}

/// Drops the regions that lie inside another region of the list. The list must be ordered by model, with parents before
/// their children.
Indices outermost(const std::vector<Instance>& instances, const Indices& some)
{
    std::set<std::pair<int, int>> covered; // Pairs of a model and a feature.
    return filtered(some, [&](int index) {
        const Instance& instance = instances[index];
        const bool inside = covered.contains({instance.model, instance.region.roots.front()});
        for (const int feature : instance.region.features)
            covered.emplace(instance.model, feature);
        return !inside;
    });
}

/// Clusters regions at one level of detail. Equal trees are one weighted item.
class LevelMiner {
public:
    LevelMiner(const Catalogue& catalogue, const Indices& instances, Anchor::Sort level, TreeClusterer& clusterer)
        : m_catalogue(catalogue), m_level(level), m_clusterer(clusterer)
    {
        std::map<QByteArray, Indices> equal;
        for (const int instance : instances)
            equal[keyOf(instance)].push_back(instance);
        m_items = mapped(equal, [](const auto& entry) { return entry.second; });
    }

    [[nodiscard]] std::vector<Pattern> patterns(const Progress& progress) const
    {
        const MiningOptions& options = m_catalogue.options;
        const double spread = m_level == Anchor::Sort::Fine ? options.fineSpread : options.spread;
        auto found = mapped(clustered(m_items, {spread, options.stopAtFirstTooWide}, progress).clusters,
                            [&](const Cluster& cluster) { return patternOf(cluster); });
        sortPatterns(found);
        return found;
    }

    [[nodiscard]] Dendrogram dendrogram(const Progress& progress) const
    {
        Indices commonest = indicesOf(m_items);
        sortBy(commonest, [&](int item) { return -sizeOf(m_items[item]); });
        commonest.resize(std::min(sizeOf(commonest), m_catalogue.options.mostDendrogramLeaves));
        const auto leaves = mapped(sortedUnique(commonest), [&](int item) { return m_items[item]; });
        return {leaves, clustered(leaves, {.spread = 1}, progress).merges};
    }

private:
    [[nodiscard]] const RegionTree& treeOf(int instance) const { return m_catalogue.instances[instance].tree; }
    [[nodiscard]] QByteArray keyOf(int instance) const
    {
        return m_level == Anchor::Sort::Fine ? fineKey(treeOf(instance)) : coarseKey(treeOf(instance));
    }

    [[nodiscard]] Clustering clustered(const std::vector<Indices>& items, const ClusteringRule& rule,
                                       const Progress& progress) const
    {
        const MiningOptions& options = m_catalogue.options;
        const auto trees = mapped(items, [&](const Indices& equal) {
            return WeightedTree{&treeOf(equal.front()), sizeOf(equal)};
        });
        return m_level == Anchor::Sort::Fine
                   ? m_clusterer.cluster(trees, options.distance.withGeometry(), rule, options.mostExactFineTrees,
                                         progress)
                   : m_clusterer.cluster(trees, options.distance, rule, options.mostExactTrees, progress);
    }

    [[nodiscard]] Pattern patternOf(const Cluster& cluster) const
    {
        Pattern pattern;
        for (const int item : cluster.items)
            append(pattern.instances, m_items[item]);
        pattern.instances = outermost(m_catalogue.instances, sortedUnique(std::move(pattern.instances)));
        const Indices typical = filtered(m_items[cluster.central], [&](int instance) {
            return std::binary_search(pattern.instances.begin(), pattern.instances.end(), instance);
        });
        // Among equal trees, an instance on a flat face makes the clearest picture.
        pattern.central = maxBy(typical.empty() ? pattern.instances : typical, [&](int instance) {
            return m_catalogue.instances[instance].region.context == Context::Flat;
        });
        pattern.anchor = {m_level, keyOf(pattern.central)};
        pattern.title = regionTitle(treeOf(pattern.central));
        ratePattern(pattern, m_catalogue);
        return pattern;
    }

    const Catalogue& m_catalogue;
    Anchor::Sort m_level;
    TreeClusterer& m_clusterer;
    std::vector<Indices> m_items;
};

} // namespace

void ratePattern(Pattern& pattern, const Catalogue& catalogue)
{
    sortBy(pattern.instances,
           [&](int instance) { return std::pair(catalogue.instances[instance].region.context, instance); });
    const Indices shown = catalogue.shownInstances(pattern);
    if (!shown.empty() && !contains(shown, pattern.central))
        pattern.central = shown.front();
    pattern.frequency = sizeOf(shown);
    pattern.models =
        sizeOf(sortedUnique(mapped(shown, [&](int instance) { return catalogue.instances[instance].model; })));
    pattern.information =
        std::log2(static_cast<double>(std::max(sizeOf(catalogue.models), 1)) / std::max(pattern.models, 1));
    pattern.verdict = Pattern::Verdict::Kept;
    if (pattern.frequency <= catalogue.options.frequencyAbove)
        pattern.verdict = Pattern::Verdict::TooRare;
    else if (pattern.information <= catalogue.options.informationAbove)
        pattern.verdict = Pattern::Verdict::TooCommon;
}

void sortPatterns(std::vector<Pattern>& patterns)
{
    sortBy(patterns, [](const Pattern& pattern) { return std::pair(-pattern.frequency, -pattern.models); });
}

Catalogue minePatterns(std::vector<MinedModel> models, const MiningOptions& options, const Progress& progress)
{
    TreeClusterer clusterer;
    return minePatterns(std::move(models), options, clusterer, progress);
}

Catalogue minePatterns(std::vector<MinedModel> models, const MiningOptions& options, TreeClusterer& clusterer,
                       const Progress& progress)
{
    Catalogue catalogue{.options = options, .models = std::move(models)};
    sortBy(catalogue.models, &MinedModel::file);
    catalogue.instances = instancesOf(catalogue.models, options.alignedRelation, progress);
    countExactMatches(catalogue);

    const Indices reusable = filtered(indicesOf(catalogue.instances), [&](int instance) {
        return catalogue.verdictOn(catalogue.instances[instance]) == RegionVerdict::Kept;
    });
    const LevelMiner coarse(catalogue, reusable, Anchor::Sort::Coarse, clusterer);
    catalogue.patterns = coarse.patterns(progress);
    catalogue.dendrogram = coarse.dendrogram(progress);
    for (Pattern& pattern : catalogue.patterns)
        pattern.parts = LevelMiner(catalogue, pattern.instances, Anchor::Sort::Fine, clusterer).patterns(progress);
    clusterer.forgetUnused();
    return catalogue;
}

} // namespace cognate
