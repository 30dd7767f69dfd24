#include "core/patterns/mining.h"

#include "core/patterns/pattern_text.h"
#include "core/patterns/ties.h"

#include <set>

namespace cognate {
namespace {

std::vector<Instance> instancesOf(const std::vector<MinedModel>& models, const MiningOptions& options,
                                  const Progress& progress)
{
    std::vector<Instance> instances;
    for (const int model : indicesOf(models)) {
        progress.throwIfCancelled();
        const FeatureTree& tree = models[model].tree;
        const std::vector<Indices> children = childrenOf(tree.features);
        // A part that an assembly uses twenty times was still designed only once.
        const Indices repeated = sortedUnique(withDescendants(tree.repeatedRoots, children));
        const auto add = [&](const std::vector<Region>& regions, bool withinAnother) {
            for (const Region& region : regions)
                if (!std::binary_search(repeated.begin(), repeated.end(), region.roots.front()))
                    instances.push_back({model, region, tree.fileFacesOf(region.features),
                                         regionTreeOf(tree.features, children, region, options.alignedRelation), false,
                                         withinAnother});
        };
        const std::vector<Region> candidates = candidateRegions(tree, options.alignedRelation);
        add(candidates, false);
        if (options.definiteOnly)
            add(regionsOfPurposeWithin(candidates, tree.features), true);
    }
    return instances;
}

void countExactMatches(Catalogue& catalogue)
{
    for (const int instance : indicesOf(catalogue.instances))
        if (!catalogue.instances[instance].withinAnother)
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
        for (auto& [key, item] : equal) {
            m_keys.push_back(key);
            m_items.push_back(std::move(item));
        }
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
        if (m_catalogue.options.distance.requireAlikeGeometry)
            return keyAtLevel(m_level, treeOf(instance));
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
                   ? m_clusterer.cluster(trees, options.distance.withGeometry(options.fineSizeWeight), rule,
                                         options.mostExactFineTrees, progress)
                   : m_clusterer.cluster(trees, options.distance, rule, options.mostExactTrees, progress);
    }

    /// An instance that stands alone on a flat face makes the clearest picture.
    [[nodiscard]] bool isInClearView(int index) const
    {
        const Instance& instance = m_catalogue.instances[index];
        return instance.region.context == Context::Flat && !instance.withinAnother;
    }

    /// Regions for one bought part are all equally central, so the commonest tree stands for them.
    [[nodiscard]] int centralItemOf(const Cluster& cluster) const
    {
        if (!m_catalogue.options.distance.requireAlikeGeometry ||
            !treeOf(m_items[cluster.central].front()).front().purpose.isForABoughtPart())
            return cluster.central;
        return maxBy(cluster.items,
                     [&](int item) { return countOf(m_items[item], [&](int i) { return isInClearView(i); }); });
    }

    [[nodiscard]] Pattern patternOf(const Cluster& cluster) const
    {
        Pattern pattern;
        for (const int item : cluster.items)
            append(pattern.instances, m_items[item]);
        pattern.instances = outermost(m_catalogue.instances, sortedUnique(std::move(pattern.instances)));
        const int centralItem = centralItemOf(cluster);
        const Indices typical = filtered(m_items[centralItem], [&](int instance) {
            return std::binary_search(pattern.instances.begin(), pattern.instances.end(), instance);
        });
        pattern.central = maxBy(typical.empty() ? pattern.instances : typical, [&](int i) { return isInClearView(i); });
        // Making keys is much of the work of mining, so the item's is used where it is also the anchor's.
        const bool hasItemsKey = m_catalogue.options.distance.requireAlikeGeometry && !typical.empty();
        pattern.anchor = {m_level, hasItemsKey ? m_keys[centralItem] : keyAtLevel(m_level, treeOf(pattern.central))};
        ratePattern(pattern, m_catalogue);
        pattern.title = patternTitle(m_catalogue, pattern);
        return pattern;
    }

    const Catalogue& m_catalogue;
    Anchor::Sort m_level;
    TreeClusterer& m_clusterer;
    std::vector<Indices> m_items;
    std::vector<QByteArray> m_keys; ///< The key that the instances of each item share.
};

int bodyOf(const Instance& instance, const Catalogue& catalogue)
{
    return rootOf(catalogue.models[instance.model].tree.features, instance.region.roots.front());
}

/// Returns how often each design has a pattern: as often as the one of its parts that has it most. A compound pattern
/// occurs once in a part.
Indices countsByDesign(const Pattern& pattern, const Indices& shown, const Catalogue& catalogue)
{
    const bool isCompound = pattern.anchor.sort == Anchor::Sort::Compound;
    const bool countDesigns = catalogue.options.countDesigns;
    std::map<std::pair<int, int>, int> inPart;
    for (const int index : shown) {
        int& count = inPart[{catalogue.instances[index].model, bodyOf(catalogue.instances[index], catalogue)}];
        count = isCompound ? 1 : count + 1;
    }
    std::map<int, int> inDesign;
    for (const auto& [part, count] : inPart) {
        int& total = inDesign[countDesigns ? catalogue.models[part.first].design : part.first];
        total = countDesigns ? std::max(total, count) : total + count;
    }
    return mapped(inDesign, [](const auto& entry) { return entry.second; });
}

/// How much one reuse of a region saves. Complexity counts only so far, since an intricate region seldom suits another
/// part. One of a known purpose is worth most, because its sizes have to be looked up and tried.
double worthOf(const Instance& instance)
{
    constexpr int mostWorthOfComplexity = 5;
    constexpr int worthOfPurpose = 10;
    return instance.tree.front().purpose.isKnown() ? worthOfPurpose
                                                   : std::min(instance.region.complexity, mostWorthOfComplexity);
}

/// Models that were not marked as one design become designs of their own.
void numberDesigns(Catalogue& catalogue)
{
    for (int unmarked = sizeOf(catalogue.models); MinedModel & model : catalogue.models)
        if (model.design < 0)
            model.design = unmarked++;
    catalogue.designs = catalogue.options.countDesigns
                            ? sizeOf(sortedUnique(mapped(catalogue.models, &MinedModel::design)))
                            : sizeOf(catalogue.models);
}

} // namespace

Indices occurringTogether(const std::vector<Pattern>& members, const Catalogue& catalogue)
{
    const auto partOf = [&](int index) {
        return std::pair(catalogue.instances[index].model, bodyOf(catalogue.instances[index], catalogue));
    };
    std::map<std::pair<int, int>, int> membersInPart;
    Indices all;
    for (const Pattern& member : members) {
        for (const auto& part : sortedUnique(mapped(catalogue.shownInstances(member), partOf)))
            ++membersInPart[part];
        append(all, member.instances);
    }
    return filtered(sortedUnique(all), [&](int index) { return membersInPart[partOf(index)] == sizeOf(members); });
}

void ratePattern(Pattern& pattern, const Catalogue& catalogue)
{
    sortBy(pattern.instances,
           [&](int instance) { return std::pair(catalogue.instances[instance].region.context, instance); });
    const Indices shown = catalogue.shownInstances(pattern);
    if (!shown.empty() && !contains(shown, pattern.central))
        pattern.central = shown.front();
    const Indices counts = countsByDesign(pattern, shown, catalogue);
    pattern.frequency = std::accumulate(counts.begin(), counts.end(), 0);
    pattern.models = sizeOf(counts);
    pattern.information = std::log2(static_cast<double>(std::max(catalogue.designs, 1)) / std::max(pattern.models, 1));
    pattern.usefulness = catalogue.options.definiteOnly && !shown.empty()
                             ? pattern.models * worthOf(catalogue.instances[pattern.central])
                             : pattern.frequency;
    pattern.verdict = Pattern::Verdict::Kept;
    if (pattern.frequency <= catalogue.options.frequencyAbove || (catalogue.options.countDesigns && pattern.models < 2))
        pattern.verdict = Pattern::Verdict::TooRare;
    else if (pattern.information <= catalogue.options.informationAbove)
        pattern.verdict = Pattern::Verdict::TooCommon;
}

void sortPatterns(std::vector<Pattern>& patterns)
{
    sortBy(patterns,
           [](const Pattern& pattern) { return std::tuple(-pattern.usefulness, -pattern.frequency, -pattern.models); });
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
    numberDesigns(catalogue);
    catalogue.instances = instancesOf(catalogue.models, options, progress);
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
