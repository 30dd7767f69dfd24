#include "ui/model/face_colours.h"

#include "core/picture/palette.h"
#include "ui/common/look.h"
#include "ui/model/selection.h"

namespace cognate::ui {

std::vector<Colour> featureColours(const Features& features)
{
    const auto accents = filtered(std::vector(palette::accents.begin(), palette::accents.end()),
                                  [](Colour accent) { return accent != palette::highlight; });
    size_t next = 0;
    return mapped(features, [&](const Feature& feature) {
        if (feature.type == FeatureType::Primary)
            return palette::body;
        return feature.type == FeatureType::Other ? palette::unexplained : accents[next++ % accents.size()];
    });
}

FaceColours coloursByFeature(const FeatureTree& tree)
{
    const std::vector<Colour> colours = featureColours(tree.features);
    return mapped(tree.ownerOfFileFaces(), [&](int feature) { return colours[feature]; });
}

FaceColours withSelection(FaceColours colours, const FeatureTree& tree, const Selection& selection)
{
    if (selection.faces().empty())
        return colours;
    for (Colour& colour : colours)
        colour = mixed(colour, palette::body, 0.65);
    for (const int face : tree.fileFacesOf(selection.features()))
        colours[face] = mixed(palette::highlight, Colour::fromHex(0xFFFFFF), 0.6);
    for (const int face : selection.faces())
        colours[face] = palette::highlight;
    return colours;
}

} // namespace cognate::ui
