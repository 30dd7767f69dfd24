#include "core/patterns/revisions.h"

#include <QHash>

namespace cognate {
namespace {

/// How much two models must share to be one design. The limits come from reading the groups that real parts form.
struct Likeness {
    double sides = 0;   ///< The least ratio of corresponding sides of their boxes.
    double details = 0; ///< The least share of features that both have.
    int fewestShared = 0;
};

/// A revision usually keeps the outside and changes details. One that changes the outside must keep many details, since
/// unrelated parts share a few screw holes too.
constexpr std::array<Likeness, 2> revisionRules{{{0.97, 0.43, 1}, {0.77, 0.61, 8}}};

/// A model is compared with this many designs of the next smaller lengths, which keeps the cost linear.
constexpr int mostCompared = 200;

} // namespace

DesignTraits::DesignTraits(const FeatureTree& tree, const std::array<float, 3>& size) : m_size(size)
{
    // The steps are not round, so that round sizes do not sit on one.
    const auto step = [](double length) { return std::lround(length * 9.7); };
    for (const Feature& feature : tree.features)
        if (const Sizes& s = feature.sizes; feature.parent != noFeature)
            m_details.push_back(qHashMulti(0, static_cast<int>(feature.type), static_cast<int>(feature.style),
                                           feature.count, step(s.diameter), step(s.width), step(s.length),
                                           step(s.radius), step(feature.through ? 0 : s.depth)));
    std::sort(m_details.begin(), m_details.end());
}

bool DesignTraits::isOneDesignWith(const DesignTraits& other) const
{
    double sides = 1;
    for (const int side : indicesOf(m_size))
        sides = std::min(sides, std::min(m_size[side], other.m_size[side]) /
                                    std::max<double>(std::max(m_size[side], other.m_size[side]), tolerance::length));
    if (sides < revisionRules.back().sides)
        return false;
    std::vector<size_t> shared;
    std::set_intersection(m_details.begin(), m_details.end(), other.m_details.begin(), other.m_details.end(),
                          std::back_inserter(shared));
    return anyOf(revisionRules, [&](const Likeness& least) {
        return sides >= least.sides && sizeOf(shared) >= least.fewestShared &&
               sizeOf(shared) >= least.details * std::max(sizeOf(m_details), sizeOf(other.m_details));
    });
}

void markRevisions(std::vector<MinedModel>& models, const Progress& progress)
{
    const auto traits = mapped(models, [](const MinedModel& model) { return DesignTraits(model.tree, model.size); });
    Indices order = indicesOf(models);
    sortBy(order, [&](int model) { return models[model].size[0]; });
    QHash<QByteArray, int> designOfGeometry;
    Indices designs;
    for (const int model : order) {
        progress.throwIfCancelled();
        if (!designOfGeometry.contains(models[model].geometry)) {
            const auto last = designs.rbegin() + std::min(sizeOf(designs), mostCompared);
            const auto earlier = std::find_if(designs.rbegin(), last,
                                              [&](int other) { return traits[model].isOneDesignWith(traits[other]); });
            const int design = earlier == last ? designs.emplace_back(model) : *earlier;
            designOfGeometry[models[model].geometry] = design;
        }
        models[model].design = designOfGeometry[models[model].geometry];
    }
}

} // namespace cognate
