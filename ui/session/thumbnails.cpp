#include "ui/session/thumbnails.h"

#include "core/library/model_lookup.h"
#include "ui/session/place_picture.h"

namespace cognate::ui {
namespace {

constexpr qsizetype cachedPixels = 24'000'000;
constexpr int mostWaiting = 12;

QByteArray keyOf(const ModelPlace& place, double pixelRatio)
{
    QByteArray key = place.file.toUtf8() + '\n' + place.content + '@' + QByteArray::number(pixelRatio);
    for (const int face : place.fileFaces)
        key += ',' + QByteArray::number(face);
    for (const int component : place.components)
        key += ';' + QByteArray::number(component);
    return key;
}

/// Null if the model has left the library or cannot be read. The card still names it, and opening it tells the cause.
QImage drawThumbnail(const QString& library, const ModelPlace& place, double pixelRatio)
{
    try {
        const Library store(library);
        const std::optional<Mesh> mesh = meshOfFile(store, place.file);
        const Assembly assembly = place.components.empty() ? Assembly() : assemblyOfFile(store, place.file);
        return mesh ? pictureOfPlace(*mesh, assembly, place, Thumbnails::size, pixelRatio) : QImage();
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
