#include "core/library/search/duplicates.h"

#include "core/shape/similarity.h"

#include <map>

namespace cognate {
namespace {

// How far the descriptors of copies can be apart, when they were triangulated differently.
constexpr double signatureWindow = 0.04;
constexpr double leastRoughSimilarity = 0.9;

/// The files of one shape, in classes of identical ones.
struct Family {
    struct Copies {
        Indices entries;
        int sizeClass = 0; ///< Shared by a class and its mirror image.
    };
    std::vector<Copies> classes;
};

class DuplicateFinder {
public:
    DuplicateFinder(const Library& library, const SearchIndex& index) : m_library(library), m_index(index) {}

    /// Entries must come in rising order of their signatures.
    void add(int entry)
    {
        const ShapeDescriptor& descriptor = m_index.descriptors[entry];
        for (; m_firstOpen < m_families.size() &&
               firstOf(m_families[m_firstOpen]).signature < descriptor.signature - signatureWindow;
             ++m_firstOpen)
            for (const Family::Copies& copies : m_families[m_firstOpen].classes)
                m_loaded.erase(copies.entries.front());

        for (size_t family = m_firstOpen; family < m_families.size(); ++family)
            if (mayBeCopies(descriptor, firstOf(m_families[family])) && join(m_families[family], entry))
                return;
        m_families.push_back({{{{entry}, 0}}});
    }

    [[nodiscard]] std::vector<DuplicateGroup> groups() const
    {
        std::vector<DuplicateGroup> found;
        const auto report = [&](Sameness relation, const Indices& entries) {
            found.push_back(
                {relation, mapped(sortedUnique(entries), [&](int entry) { return m_index.entries[entry]; })});
        };
        for (const Family& family : m_families) {
            std::map<int, std::vector<Indices>> bySize;
            for (const Family::Copies& copies : family.classes) {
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
    [[nodiscard]] const ShapeDescriptor& firstOf(const Family& family) const
    {
        return m_index.descriptors[family.classes.front().entries.front()];
    }

    static bool mayBeCopies(const ShapeDescriptor& a, const ShapeDescriptor& b)
    {
        return std::abs(a.proportions[0] - b.proportions[0]) < 0.02 &&
               std::abs(a.proportions[1] - b.proportions[1]) < 0.02 &&
               shapeSimilarity(a, b, Preset::Rough) > leastRoughSimilarity;
    }

    const Analysis& analysisOf(int entry)
    {
        if (!m_loaded.contains(entry))
            m_loaded[entry] = m_library.analysis(m_index.entries[entry].hash).value_or(Analysis());
        return m_loaded[entry];
    }

    std::optional<Sameness> relationOf(int first, int second)
    {
        if (m_index.entries[first].hash == m_index.entries[second].hash)
            return Sameness::Identical;
        const Analysis& a = analysisOf(first);
        const Analysis& b = analysisOf(second);
        return a.mesh.faces.empty() || b.mesh.faces.empty()
                   ? std::nullopt
                   : samenessOf({a.graph, a.tree, a.mesh}, {b.graph, b.tree, b.mesh});
    }

    bool join(Family& family, int entry)
    {
        int sizeClass = sizeOf(family.classes);
        for (Family::Copies& copies : family.classes) {
            const std::optional<Sameness> relation = relationOf(copies.entries.front(), entry);
            if (!relation && &copies == &family.classes.front())
                return false;
            if (relation == Sameness::Identical) {
                copies.entries.push_back(entry);
                m_loaded.erase(entry);
                return true;
            }
            if (relation == Sameness::Mirrored)
                sizeClass = copies.sizeClass;
        }
        family.classes.push_back({{entry}, sizeClass});
        return true;
    }

    const Library& m_library;
    const SearchIndex& m_index;
    std::vector<Family> m_families;
    size_t m_firstOpen = 0;           ///< Families before this one are too far behind to gain a member.
    std::map<int, Analysis> m_loaded; ///< Only of the open families.
};

} // namespace

std::vector<DuplicateGroup> findDuplicates(const Library& library, const SearchIndex& index, const Progress& progress)
{
    requireSearchable(library, index);
    Indices order = indicesOf(index.entries);
    sortBy(order, [&](int entry) { return index.descriptors[entry].signature; });
    DuplicateFinder finder(library, index);
    for (int done = 0; const int entry : order) {
        progress.throwIfCancelled();
        progress.report({done++, sizeOf(order), index.entries[entry].path});
        finder.add(entry);
    }
    return finder.groups();
}

} // namespace cognate
