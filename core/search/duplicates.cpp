#include "core/search/duplicates.h"

#include "core/shape/similarity.h"

#include <map>

namespace cognate {
namespace {

// These limits say how far apart the descriptors of copies can be when they were triangulated differently. They were
// chosen by trial.
constexpr double signatureWindow = 0.04;
constexpr double leastRoughSimilarity = 0.9;

constexpr double proportionWindow = 0.02;
constexpr double planeWindow = 0.01;
constexpr double outlineWindow = 0.12; ///< Outlines further apart cannot reach leastRoughSimilarity.

/// At most about this many analyses are kept in memory.
constexpr size_t mostLoaded = 64;

/// The few values of a descriptor that rule out nearly every pair.
struct Prefilter {
    float signature = 0;
    std::array<float, 2> proportions{};
    float planeShare = 0; ///< Negative for a mesh.
    int shape = 0;
    std::array<float, 10> outline{};

    [[nodiscard]] int layer() const { return planeShare < 0 ? -1 : static_cast<int>(planeShare / planeWindow); }

    [[nodiscard]] bool mayBeCopyOf(const Prefilter& other) const
    {
        return (std::abs(planeShare - other.planeShare) < planeWindow || std::min(planeShare, other.planeShare) < 0) &&
               std::abs(proportions[0] - other.proportions[0]) < proportionWindow &&
               std::abs(proportions[1] - other.proportions[1]) < proportionWindow &&
               std::inner_product(outline.begin(), outline.end(), other.outline.begin(), 0.0F, std::plus(),
                                  [](float a, float b) { return (a - b) * (a - b); }) < outlineWindow * outlineWindow;
    }
};

/// The files of one shape, in classes of identical ones.
struct CopiedShape {
    struct Copies {
        Indices entries;
        int sizeClass = 0; ///< Shared by a class and its mirror image.
    };
    std::vector<Copies> classes;
};

/// Finds duplicates without comparing every pair. It sweeps through the files in order of their signatures, which do
/// not depend on pose or scale, and keeps the shapes within the sweep's window in a grid by proportions and share of
/// planes. A file that passes those filters is verified against the shape on its geometry, so no group rests on
/// descriptors alone. Copies whose descriptors differ by more than the windows are missed.
class DuplicateFinder {
public:
    DuplicateFinder(const Library& library, const SearchIndex& index) : m_library(library), m_index(index) {}

    /// Entries must come in rising order of their signatures.
    void add(int entry)
    {
        const ShapeDescriptor& descriptor = m_index.descriptor(entry);
        const Prefilter outline{descriptor.signature, descriptor.proportions,
                                descriptor.hasFaces ? descriptor.surfaces[0] : -1, sizeOf(m_shapes),
                                descriptor.outline};
        std::erase_if(m_loaded, [&](const auto& loaded) {
            return m_index.descriptor(loaded.first).signature < outline.signature - signatureWindow ||
                   m_loaded.size() > mostLoaded;
        });
        for (const int shape : shapesLike(outline))
            if (shapeSimilarity(descriptor, firstOf(m_shapes[shape]), Preset::Rough) > leastRoughSimilarity &&
                join(m_shapes[shape], entry))
                return;
        m_shapes.push_back({{{{entry}, 0}}});
        m_open[outline.layer()][cellOf(outline)].push_back(outline);
    }

    [[nodiscard]] std::vector<DuplicateGroup> groups() const
    {
        std::vector<DuplicateGroup> found;
        const auto report = [&](Sameness relation, const Indices& entries) {
            found.push_back({relation, mapped(sortedUnique(entries), [&](int entry) { return m_index.entry(entry); })});
        };
        for (const CopiedShape& shape : m_shapes) {
            std::map<int, std::vector<Indices>> bySize;
            for (const CopiedShape::Copies& copies : shape.classes) {
                bySize[copies.sizeClass].push_back(copies.entries);
                if (copies.entries.size() > 1)
                    report(Sameness::Identical, copies.entries);
            }
            Indices all;
            for (const auto& [size, hands] : bySize) {
                Indices both;
                for (const Indices& hand : hands)
                    append(both, hand);
                if (hands.size() > 1)
                    report(Sameness::Mirrored, both);
                append(all, both);
            }
            if (bySize.size() > 1)
                report(Sameness::Scaled, all);
        }
        sortBy(found, [](const DuplicateGroup& group) {
            return std::tuple(group.relation, -sizeOf(group.entries), group.entries.front().path);
        });
        return found;
    }

private:
    [[nodiscard]] const ShapeDescriptor& firstOf(const CopiedShape& shape) const
    {
        return m_index.descriptor(shape.classes.front().entries.front());
    }

    using Cell = std::pair<int, int>;
    using Cells = std::map<Cell, std::vector<Prefilter>>;

    static Cell cellOf(const Prefilter& outline)
    {
        return {std::floor(outline.proportions[0] / proportionWindow),
                std::floor(outline.proportions[1] / proportionWindow)};
    }

    /// Returns the open shapes that pass the prefilter, the oldest first.
    Indices shapesLike(const Prefilter& outline)
    {
        Indices found;
        for (auto& [layer, cells] : m_open)
            if (std::min(layer, outline.layer()) < 0 || std::abs(layer - outline.layer()) <= 1)
                collectLike(outline, cells, found);
        return sortedUnique(std::move(found));
    }

    /// Collects the shapes in the neighbouring cells that pass the prefilter, and drops those that the sweep has
    /// passed.
    static void collectLike(const Prefilter& outline, Cells& cells, Indices& found)
    {
        const auto [x, y] = cellOf(outline);
        for (int column = x - 1; column <= x + 1; ++column)
            for (auto cell = cells.lower_bound({column, y - 1});
                 cell != cells.end() && cell->first <= Cell(column, y + 1);) {
                std::vector<Prefilter>& open = cell->second;
                std::erase_if(open, [&](const Prefilter& other) {
                    return other.signature < outline.signature - signatureWindow;
                });
                for (const Prefilter& other : open)
                    if (outline.mayBeCopyOf(other))
                        found.push_back(other.shape);
                cell = open.empty() ? cells.erase(cell) : std::next(cell);
            }
    }

    const Analysis& analysisOf(int entry)
    {
        if (!m_loaded.contains(entry))
            m_loaded[entry] = m_library.analysis(m_index.entry(entry).hash).value_or(Analysis());
        return m_loaded[entry];
    }

    std::optional<Sameness> relationOf(int first, int second)
    {
        if (m_index.entry(first).hash == m_index.entry(second).hash)
            return Sameness::Identical;
        const Analysis& a = analysisOf(first);
        const Analysis& b = analysisOf(second);
        return a.mesh.faces.empty() || b.mesh.faces.empty()
                   ? std::nullopt
                   : samenessOf({a.graph, a.tree, a.mesh}, {b.graph, b.tree, b.mesh});
    }

    bool join(CopiedShape& shape, int entry)
    {
        int sizeClass = sizeOf(shape.classes);
        for (CopiedShape::Copies& copies : shape.classes) {
            const std::optional<Sameness> relation = relationOf(copies.entries.front(), entry);
            if (!relation && &copies == &shape.classes.front())
                return false;
            if (relation == Sameness::Identical) {
                copies.entries.push_back(entry);
                m_loaded.erase(entry);
                return true;
            }
            if (relation == Sameness::Mirrored)
                sizeClass = copies.sizeClass;
        }
        shape.classes.push_back({{entry}, sizeClass});
        return true;
    }

    const Library& m_library;
    const SearchIndex& m_index;
    std::vector<CopiedShape> m_shapes;
    std::map<int, Cells> m_open;      ///< The shapes that may still gain a member, by share of planes and proportions.
    std::map<int, Analysis> m_loaded; ///< Cached analyses of the open shapes, by entry.
};

} // namespace

std::vector<DuplicateGroup> findDuplicates(const Library& library, const SearchIndex& index, const Progress& progress)
{
    requireSearchable(library, index);
    const auto signatures = mapped(index.files(), [&](int file) { return index.descriptor(file).signature; });
    Indices order = index.files();
    sortBy(order, [&](int entry) { return signatures[entry]; });
    DuplicateFinder finder(library, index);
    for (int done = 0; const int entry : order) {
        progress.throwIfCancelled();
        if (done++ % (1 + sizeOf(order) / 1000) == 0)
            progress.report({done, sizeOf(order), index.entry(entry).path});
        finder.add(entry);
    }
    return finder.groups();
}

} // namespace cognate
