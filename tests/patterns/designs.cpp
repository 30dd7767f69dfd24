#include "tests/patterns/designs.h"

namespace cognate::tests {
namespace {

Design roundDesign(FeatureType type, Designs children)
{
    return {{.type = type, .profile = Profile::Circular, .axis = {{}, {0, 0, 1}}, .boxVolume = 100},
            std::move(children)};
}

void graft(FeatureTree& tree, const Design& design, int parent)
{
    const int index = sizeOf(tree.features);
    Feature& feature = tree.features.emplace_back(design.feature);
    feature.parent = parent;
    for (int member = 0; member < feature.count; ++member) {
        feature.faces.push_back(sizeOf(tree.piecesOfFace));
        tree.piecesOfFace.push_back({feature.faces.back()});
    }
    for (const Design& child : design.children)
        graft(tree, child, index);
}

Design randomFeature(std::mt19937& random)
{
    using enum FeatureType;
    constexpr std::array types{Hole, Hole, Hole, Hole, Boss, Boss, Pocket, Pocket, Slot, Notch};
    constexpr std::array profiles{Profile::Circular, Profile::Rectangular, Profile::Obround, Profile::Other};
    Design design = roundDesign(types.at(random() % types.size()), {});
    if (design.feature.type != Hole)
        design.feature.profile = profiles.at(random() % profiles.size());
    design.feature.through = design.feature.type != Boss && random() % 2 == 0;
    design.feature.boxVolume *= 1 + random() % 20;
    return random() % 4 == 0 ? arrayOf(4, design) : design;
}

} // namespace

Design randomDesign(std::mt19937& random)
{
    Design design = randomFeature(random);
    for (unsigned children = 2 + random() % 3; children > 0; --children) {
        Design& child = design.children.emplace_back(randomFeature(random));
        while (random() % 4 == 0)
            child.children.push_back(randomFeature(random));
    }
    return design;
}

Design hole(Designs children)
{
    return roundDesign(FeatureType::Hole, std::move(children));
}

Design boss(Designs children)
{
    return roundDesign(FeatureType::Boss, std::move(children));
}

Design pocket(Designs children)
{
    return roundDesign(FeatureType::Pocket, std::move(children));
}

Design arrayOf(int count, Design member)
{
    member.feature.form = Form::Array;
    member.feature.count = count;
    return member;
}

Design squared(Design design)
{
    return with(std::move(design), &Feature::profile, Profile::Rectangular);
}

MinedModel blockWith(const QString& file, const Designs& designs)
{
    MinedModel model{file, "geometry of " + file.toUtf8()};
    graft(model.tree, {{.type = FeatureType::Primary}, designs}, noFeature);
    return model;
}

void addBlocks(std::vector<MinedModel>& models, const QString& name, int copies, const Designs& designs)
{
    for (int copy = 1; copy <= copies; ++copy)
        models.push_back(blockWith(name + '-' + QString::number(copy), designs));
}

void relate(MinedModel& model, int a, int b, RelationKind kind)
{
    model.tree.features[a].relations.push_back({b, kind});
    model.tree.features[b].relations.push_back({a, kind});
}

} // namespace cognate::tests
