#include "ui/session/place_picture.h"

#include "core/analysis/component_analysis.h"
#include "core/picture/renderer.h"

#include <QPainter>

namespace cognate::ui {
namespace {

/// A close-up cuts through the model. Fading out there keeps the cut from passing for an edge of the part.
void fadeWhereCropped(Image& image)
{
    const auto inset = [&](int pixel) {
        const int x = pixel % image.width;
        const int y = pixel / image.width;
        return std::min({x, y, image.width - 1 - x, image.height - 1 - y});
    };
    const Indices pixels = indicesOf(image.pixels);
    if (!anyOf(pixels, [&](int pixel) { return inset(pixel) == 0 && image.pixels[pixel].isSet(); }))
        return;
    const int band = image.height / 10;
    for (const int pixel : pixels) {
        std::uint8_t& alpha = image.pixels[pixel].alpha;
        alpha = static_cast<std::uint8_t>(alpha * std::min(inset(pixel), band) / band);
    }
}

QImage pictureFrom(Image image)
{
    fadeWhereCropped(image);
    return QImage(&image.pixels.front().red, image.width, image.height, QImage::Format_RGBA8888)
        .convertToFormat(QImage::Format_ARGB32_Premultiplied);
}

QImage drawn(const Mesh& mesh, const FaceColours& colours, const Camera& camera, QSize pixels)
{
    return pictureFrom(render(mesh, colours, camera, pixels.width(), pixels.height()));
}

QImage drawnWithin(const Mesh& whole, const Mesh& some, const Vec3& up, QSize pixels)
{
    const Camera camera = overviewCamera(whole, up);
    QImage picture = drawn(whole, highlighting(whole, {}), camera, pixels);
    QPainter painter(&picture);
    painter.setCompositionMode(QPainter::CompositionMode_DestinationIn);
    painter.fillRect(picture.rect(), QColor(0, 0, 0, 80));
    painter.setCompositionMode(QPainter::CompositionMode_SourceOver);
    painter.drawImage(0, 0, drawn(some, highlighting(some, indicesOf(some.faces)), camera, pixels));
    return picture;
}

} // namespace

QImage pictureOfPlace(const Mesh& mesh, const Assembly& assembly, const ModelPlace& place, const Vec3& up, QSize size,
                      double pixelRatio)
{
    const QSize pixels = size * pixelRatio;
    const Indices components = place.componentsIn(assembly);
    QImage picture;
    if (components.empty()) {
        const Indices faces = place.facesIn(mesh);
        picture = faces.empty() ? drawn(mesh, ownColours(mesh), overviewCamera(mesh, up), pixels)
                                : pictureFrom(renderCloseUp(mesh, faces, place.approach, place.repeats, pixels.width(),
                                                            pixels.height()));
    } else {
        const Mesh some = meshOfFaces(mesh, assembly.fileFacesOf(components));
        picture = components.size() == 1 ? drawn(some, ownColours(some), overviewCamera(some, up), pixels)
                                         : drawnWithin(mesh, some, up, pixels);
    }
    picture.setDevicePixelRatio(pixelRatio);
    return picture;
}

} // namespace cognate::ui
