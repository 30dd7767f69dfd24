#include "core/search/duplicates.h"

#include "core/shape/similarity.h"

#include <map>
#include <unordered_map>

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
    int number = 0;       ///< That of its entry, or in the grid that of its shape.
    std::array<float, 10> outline{};

    [[nodiscard]] bool mayBeCopyOf(const Prefilter& other) const
    {
        return (std::abs(planeShare - other.planeShare) < planeWindow || std::min(planeShare, other.planeShare) < 0) &&
               std::abs(proportions[0] - other.proportions[0]) < proportionWindow &&
               std::abs(proportions[1] - other.proportions[1]) < proportionWindow &&
               std::inner_product(outline.begin(), outline.end(), other.outline.begin(), 0.0F, std::plus(),
                                  [](float a, float b) { return (a - b) * (a - b); }) < outlineWindow * outlineWindow;
    }
};

/// The shapes that may still gain a member, in cells by proportions and share of planes. A cell is twice as wide as its
/// window, so that a window meets only two of them each way.
class OpenShapes {
public:
    void add(const Prefilter& shape)
    {
        m_hasMeshes |= shape.planeShare < 0;
        m_cells[keyOf(cellOf(shape.proportions[0], proportionWindow), cellOf(shape.proportions[1], proportionWindow),
                      shape.planeShare < 0 ? meshLayer : cellOf(shape.planeShare, planeWindow))]
            .push_back(shape);
    }

    /// Returns those that pass the prefilter, the oldest first. Signatures must rise from call to call.
    Indices like(const Prefilter& wanted)
    {
        const bool isMesh = wanted.planeShare < 0;
        const int lowest = cellOf(std::max(wanted.planeShare - planeWindow, 0.0), planeWindow);
        const int highest = cellOf(isMesh ? 1 : wanted.planeShare + planeWindow, planeWindow);
        const int left = cellOf(wanted.proportions[0] - proportionWindow, proportionWindow);
        const int bottom = cellOf(wanted.proportions[1] - proportionWindow, proportionWindow);
        Indices found;
        for (const int x : {left, left + 1})
            for (const int y : {bottom, bottom + 1}) {
                for (int layer = lowest; layer <= highest; ++layer)
                    collect(keyOf(x, y, layer), wanted, found);
                if (m_hasMeshes)
                    collect(keyOf(x, y, meshLayer), wanted, found);
            }
        return sortedUnique(std::move(found));
    }

private:
    static constexpr int meshLayer = -1;

    static int cellOf(double value, double window) { return static_cast<int>(std::floor(value / (2 * window))); }

    static qint64 keyOf(int x, int y, int layer)
    {
        constexpr qint64 cellsEachWay = 1 << 20;
        return (x * cellsEachWay + y) * cellsEachWay + layer;
    }

    /// It also drops the shapes that the sweep has passed, which are the first in their cell.
    void collect(qint64 key, const Prefilter& wanted, Indices& found)
    {
        const auto cell = m_cells.find(key);
        if (cell == m_cells.end())
            return;
        std::vector<Prefilter>& open = cell->second;
        open.erase(open.begin(), std::ranges::find_if(open, [&](const Prefilter& other) {
                       return other.signature >= wanted.signature - signatureWindow;
                   }));
        for (const Prefilter& other : open)
            if (wanted.mayBeCopyOf(other))
                found.push_back(other.number);
        if (open.empty())
            m_cells.erase(cell);
    }

    std::unordered_map<qint64, std::vector<Prefilter>> m_cells;
    bool m_hasMeshes = false;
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
    void add(Prefilter file)
    {
        const int entry = file.number;
        std::erase_if(m_loaded, [&](const auto& loaded) {
            return m_index.descriptor(loaded.first).signature < file.signature - signatureWindow ||
                   m_loaded.size() > mostLoaded;
        });
        for (const int first : m_open.like(file)) {
            const int firstEntry = m_firstEntries[first];
            if (shapeSimilarity(m_index.descriptor(entry), m_index.descriptor(firstEntry), Preset::Rough) >
                    leastRoughSimilarity &&
                join(m_shapes.try_emplace(first, CopiedShape{{{{firstEntry}, 0}}}).first->second, entry))
                return;
        }
        file.number = sizeOf(m_firstEntries);
        m_firstEntries.push_back(entry);
        m_open.add(file);
    }

    [[nodiscard]] std::vector<DuplicateGroup> groups() const
    {
        std::vector<DuplicateGroup> found;
        const auto report = [&](Sameness relation, const Indices& entries) {
            found.push_back({relation, mapped(sortedUnique(entries), [&](int entry) { return m_index.entry(entry); })});
        };
        for (const auto& [number, shape] : m_shapes) {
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
    Indices m_firstEntries;              ///< For each shape.
    std::map<int, CopiedShape> m_shapes; ///< Only those that a second file was compared with.
    OpenShapes m_open;
    std::map<int, Analysis> m_loaded; ///< Cached analyses of the open shapes, by entry.
};

} // namespace

std::vector<DuplicateGroup> findDuplicates(const Library& library, const SearchIndex& index, const Progress& progress)
{
    requireSearchable(library, index);
    // The descriptors are gone through once, in their own order, since there may be more than fit in any cache.
    auto order = mapped(index.files(), [&](int file) {
        const ShapeDescriptor& shape = index.descriptor(file);
        return Prefilter{shape.signature, shape.proportions, shape.hasFaces ? shape.surfaces[0] : -1, file,
                         shape.outline};
    });
    std::ranges::sort(order, {}, [](const Prefilter& file) { return std::pair(file.signature, file.number); });
    DuplicateFinder finder(library, index);
    for (int done = 0; const Prefilter& file : order) {
        progress.throwIfCancelled();
        if (done++ % (1 + sizeOf(order) / 1000) == 0)
            progress.report({done, sizeOf(order), index.entry(file.number).path});
        finder.add(file);
    }
    return finder.groups();
}

} // namespace cognate
