#pragma once

#include "core/reuse/freeform/height_field.h"

namespace cognate::pieces {

// A field is extended by mirroring, so that it is periodic without a step.

/// Keeps the waves that are longer than `cutoff`, in millimetres. One of just that length keeps half its height.
HeightField lowPass(const HeightField& field, double cutoff);

struct Band {
    double wavelength = 0;
    double amplitude = 0; ///< The root mean square height of its waves.
};

/// The field's waves by their length, from the longest down to two cells.
std::vector<Band> spectrumOf(const HeightField& field);

/// Each frequency ring's share of a feature's spectrum. The rings are measured by the feature's own spread, so the
/// shares stay the same wherever it lies in its field, however it is turned, and whatever its size and gain.
using Signature = std::vector<double>;

constexpr int signatureRings = 32;

Signature signatureOf(const HeightField& relief);

/// 1 for equal signatures, falling toward 0 with the number of rings by which their shares would have to move.
double similarityOf(const Signature& a, const Signature& b);

} // namespace cognate::pieces
