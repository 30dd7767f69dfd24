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

/// Returns a sorted code for each feature but the roots, made of its kind and its sizes.
std::vector<size_t> detailsOf(const FeatureTree& tree)
{
    // The steps are not round, so that round sizes do not sit on one.
    const auto step = [](double length) { return std::lround(length * 9.7); };
    std::vector<size_t> details;
    for (const Feature& feature : tree.features)
        if (const Sizes& s = feature.sizes; feature.parent != noFeature)
            details.push_back(qHashMulti(0, static_cast<int>(feature.type), static_cast<int>(feature.style),
                                         feature.count, step(s.diameter), step(s.width), step(s.length), step(s.radius),
                                         step(feature.through ? 0 : s.depth)));
    std::sort(details.begin(), details.end());
    return details;
}

bool areOneDesign(const MinedModel& a, const std::vector<size_t>& ofA, const MinedModel& b,
                  const std::vector<size_t>& ofB)
{
    double sides = 1;
    for (const int side : indicesOf(a.size))
        sides = std::min(sides, std::min(a.size[side], b.size[side]) /
                                    std::max<double>(std::max(a.size[side], b.size[side]), tolerance::length));
    if (sides < revisionRules.back().sides)
        return false;
    std::vector<size_t> shared;
    std::set_intersection(ofA.begin(), ofA.end(), ofB.begin(), ofB.end(), std::back_inserter(shared));
    return anyOf(revisionRules, [&](const Likeness& least) {
        return sides >= least.sides && sizeOf(shared) >= least.fewestShared &&
               sizeOf(shared) >= least.details * std::max(sizeOf(ofA), sizeOf(ofB));
    });
}

} // namespace

void markRevisions(std::vector<MinedModel>& models, const Progress& progress)
{
    const auto details = mapped(models, [](const MinedModel& model) { return detailsOf(model.tree); });
    Indices order = indicesOf(models);
    sortBy(order, [&](int model) { return models[model].size[0]; });
    QHash<QByteArray, int> designOfGeometry;
    Indices designs;
    for (const int model : order) {
        progress.throwIfCancelled();
        if (!designOfGeometry.contains(models[model].geometry)) {
            const auto last = designs.rbegin() + std::min(sizeOf(designs), mostCompared);
            const auto earlier = std::find_if(designs.rbegin(), last, [&](int other) {
                return areOneDesign(models[model], details[model], models[other], details[other]);
            });
            const int design = earlier == last ? designs.emplace_back(model) : *earlier;
            designOfGeometry[models[model].geometry] = design;
        }
        models[model].design = designOfGeometry[models[model].geometry];
    }
}

} // namespace cognate
