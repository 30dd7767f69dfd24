#include "ui/session/thumbnails.h"

#include "core/library/queries.h"
#include "core/picture/renderer.h"

namespace cognate::ui {
namespace {

constexpr qsizetype cachedPixels = 24'000'000;
constexpr int mostWaiting = 12;

QByteArray keyOf(const ModelPlace& place, double pixelRatio)
{
    QByteArray key = place.file.toUtf8() + '\n' + place.content + '@' + QByteArray::number(pixelRatio);
    for (const int face : place.fileFaces)
        key += ',' + QByteArray::number(face);
    return key;
}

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

/// Null if the model has left the library or cannot be read. The card still names it, and opening it tells the cause.
QImage drawThumbnail(const QString& library, const ModelPlace& place, double pixelRatio)
{
    try {
        const std::optional<Mesh> mesh = meshOfFile(Library(library), place.file);
        if (!mesh)
            return {};
        const Indices faces = place.facesIn(*mesh);
        const QSize pixels = Thumbnails::size * pixelRatio;
        Image image = render(*mesh, faces.empty() ? ownColours(*mesh) : highlighting(*mesh, faces),
                             place.cameraIn(*mesh), pixels.width(), pixels.height());
        fadeWhereCropped(image);
        QImage picture = QImage(&image.pixels.front().red, image.width, image.height, QImage::Format_RGBA8888)
                             .convertToFormat(QImage::Format_ARGB32_Premultiplied);
        picture.setDevicePixelRatio(pixelRatio);
        return picture;
    } catch (const std::exception&) {
        return {};
    }
}

} // namespace

Thumbnails::Thumbnails(QString library) : m_library(std::move(library)), m_cache(cachedPixels)
{
    m_threads.setMaxThreadCount(std::clamp(QThread::idealThreadCount() - 1, 1, 4));
}

Thumbnails::~Thumbnails()
{
    m_threads.clear();
    m_threads.waitForDone();
}

QPixmap Thumbnails::picture(const ModelPlace& place, double pixelRatio)
{
    const QByteArray key = keyOf(place, pixelRatio);
    if (const QPixmap* known = m_cache.object(key))
        return *known;
    if (m_waiting.size() < mostWaiting && !m_waiting.contains(key)) {
        m_waiting.insert(key);
        m_threads.start([this, key, place, pixelRatio] {
            QMetaObject::invokeMethod(
                this, [this, key, image = drawThumbnail(m_library, place, pixelRatio)] { keep(key, image); },
                Qt::QueuedConnection);
        });
    }
    return {};
}

void Thumbnails::keep(const QByteArray& key, const QImage& image)
{
    m_waiting.remove(key);
    m_cache.insert(key, new QPixmap(QPixmap::fromImage(image)), 1 + qsizetype{image.width()} * image.height());
    Q_EMIT drawn();
}

} // namespace cognate::ui
