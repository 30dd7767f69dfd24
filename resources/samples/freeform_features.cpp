#include "resources/samples/freeform_features.h"

namespace cognate::samples {
namespace {

/// 1 at 0, and falling smoothly to 0 at ±1.
double bell(double position)
{
    return std::abs(position) < 1 ? std::pow(1 - position * position, 3) : 0;
}

/// A rest for a fingertip.
double dimple(double x, double y)
{
    return -1.5 * bell(std::hypot(x, y) / 8);
}

/// Seven rounded ribs within an oval.
double grip(double x, double y)
{
    constexpr double pitch = 4;
    return 0.8 * std::pow(std::cos(pi * x / pitch), 2) * bell(std::pow(std::hypot(x / 15, y / 8), 3));
}

/// Rings that die away from a drop.
double ripple(double x, double y)
{
    constexpr double wavelength = 5;
    return 0.6 * std::cos(2 * pi * std::hypot(x, y) / wavelength) * bell(std::hypot(x, y) / 17);
}

} // namespace

std::vector<pieces::FreeformFeature> freeformFeatures()
{
    using namespace pieces;
    return {featureOf("Dimple", gridOver(20, 20, 33).with(dimple)), featureOf("Grip", gridOver(34, 20, 69).with(grip)),
            featureOf("Ripple", gridOver(36, 36, 65).with(ripple))};
}

} // namespace cognate::samples
