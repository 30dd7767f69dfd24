#include "core/features/feature_colours.h"

#include "core/picture/palette.h"

namespace cognate {

Colour colourOf(FeatureType type)
{
    if (type == FeatureType::Primary)
        return palette::body;
    if (type == FeatureType::Other)
        return palette::unexplained;
    return palette::accents.at(static_cast<size_t>(type) - static_cast<size_t>(FeatureType::Boss));
}

FaceColours coloursByFeature(const FeatureTree& tree)
{
    constexpr int shades = 3;
    constexpr int percentPerShade = 17;
    return mapped(tree.ownerOfFileFaces(), [&](int owner) {
        const Colour base = colourOf(tree.features[owner].type);
        const int whitening = tree.features[owner].type == FeatureType::Other ? 0 : owner % shades * percentPerShade;
        const auto shade = [&](std::uint8_t value) {
            return static_cast<std::uint8_t>(value + (255 - value) * whitening / 100);
        };
        return Colour{shade(base.red), shade(base.green), shade(base.blue), base.alpha};
    });
}

} // namespace cognate
