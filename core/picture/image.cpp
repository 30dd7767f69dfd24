#include "core/picture/image.h"

#include "core/base/fault.h"

#include <png.h>

#include <stdexcept>

namespace cognate {

QByteArray encodePng(const Image& image)
{
    COGNATE_REQUIRE(image.pixels.size() == static_cast<size_t>(image.width) * image.height);
    png_image png{};
    png.version = PNG_IMAGE_VERSION;
    png.width = image.width;
    png.height = image.height;
    png.format = PNG_FORMAT_RGBA;

    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
    QByteArray bytes(static_cast<qsizetype>(size), Qt::Uninitialized);
    if (png_image_write_to_memory(&png, bytes.data(), &size, 0, image.pixels.data(), 0, nullptr) == 0)
        throw std::runtime_error(png.message);
    bytes.truncate(static_cast<qsizetype>(size));
    return bytes;
}

} // namespace cognate
