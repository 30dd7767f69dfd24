#pragma once

#include "core/model/colour.h"

#include <QByteArray>

#include <vector>

namespace cognate {

/// Rows of RGBA pixels from the top, with straight alpha.
struct Image {
    int width = 0;
    int height = 0;
    std::vector<Colour> pixels;

    [[nodiscard]] Colour at(int x, int y) const { return pixels[static_cast<size_t>(y) * width + x]; }
};

QByteArray encodePng(const Image& image);

} // namespace cognate
