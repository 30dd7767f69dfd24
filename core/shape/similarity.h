#pragma once

#include "core/shape/descriptor.h"

#include <optional>

namespace cognate {

/// Selects how the aspects of two shapes are weighted.
enum class Preset : std::uint8_t { Shape, ShapeAndSize, SameFeatures, Rough };

inline constexpr std::array allPresets{Preset::Shape, Preset::ShapeAndSize, Preset::SameFeatures, Preset::Rough};

const char* keyword(Preset preset);
QString presetName(Preset preset);

/// One respect in which two shapes are compared.
enum class Aspect : std::uint8_t { Harmonics, Proportions, Solidity, Outline, Surfaces, FeatureCounts, Size };

const char* keyword(Aspect aspect);
QString aspectName(Aspect aspect);

/// From 0 to 1, and 1 for equal descriptors.
double shapeSimilarity(const ShapeDescriptor& a, const ShapeDescriptor& b, Preset preset);

struct Reason {
    Aspect aspect = Aspect::Harmonics;
    double similarity = 0;
};

/// The similarity in each respect that counted, the most alike first.
std::vector<Reason> reasonsFor(const ShapeDescriptor& a, const ShapeDescriptor& b, Preset preset);

} // namespace cognate
