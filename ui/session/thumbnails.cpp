#include "ui/session/thumbnails.h"

#include "core/base/archive.h"
#include "core/library/model_lookup.h"
#include "ui/session/place_picture.h"
#include "ui/session/thumbnail_store.h"

namespace cognate::ui {
namespace {

constexpr qsizetype cachedPixels = 24'000'000;
constexpr int mostWaiting = 12;
/// This holds the pictures of some 60,000 models.
constexpr qint64 mostStoredBytes = qint64{500} << 20;
/// Raise this with any change to how thumbnails look, so that the stored ones are drawn again.
constexpr int thumbnailVersion = 1;

/// All that a picture depends on, except the model.
QByteArray viewOf(const ModelPlace& place, const Vec3& up, double pixelRatio)
{
    return archive::pack(place.fileFaces) + archive::pack(place.components) + archive::pack(place.repeats) +
           archive::pack(std::array{place.approach, up}) + archive::pack(pixelRatio);
}

/// Null if the model has left the library or cannot be read. The card still names it, and opening it tells the cause.
QImage thumbnailOf(const QString& library, const ModelPlace& place, const Vec3& up, double pixelRatio)
{
    try {
        const Library store(library);
        const QString hash = recordedHashOf(store, place.file);
        const QByteArray key = hash.toLatin1() + archive::pack(std::array{analysisVersion, thumbnailVersion}) +
                               viewOf(place, up, pixelRatio);
        QImage picture = storedThumbnail(key);
        if (const std::optional<Mesh> mesh = picture.isNull() ? store.mesh(hash) : std::nullopt) {
            const Assembly assembly = place.components.empty() ? Assembly() : store.assembly(hash);
            picture = pictureOfPlace(*mesh, assembly, place, up, Thumbnails::size, pixelRatio);
            storeThumbnail(key, picture);
        }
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
    m_pruning.start([] { pruneThumbnails(mostStoredBytes); });
}

Thumbnails::~Thumbnails()
{
    m_threads.clear();
    m_threads.waitForDone();
}

QPixmap Thumbnails::picture(const ModelPlace& place, double pixelRatio)
{
    const Vec3 up = m_upAxes.directionAt(place.file);
    const QByteArray key = place.file.toUtf8() + '\n' + place.content + viewOf(place, up, pixelRatio);
    if (const QPixmap* known = m_cache.object(key))
        return *known;
    if (m_waiting.size() < mostWaiting && !m_waiting.contains(key)) {
        m_waiting.insert(key);
        m_threads.start([this, key, place, up, pixelRatio] {
            QMetaObject::invokeMethod(
                this, [this, key, image = thumbnailOf(m_library, place, up, pixelRatio)] { keep(key, image); },
                Qt::QueuedConnection);
        });
    }
    return {};
}

void Thumbnails::setUpAxes(const UpAxes& axes)
{
    if (std::exchange(m_upAxes, axes) != axes)
        Q_EMIT drawn();
}

void Thumbnails::keep(const QByteArray& key, const QImage& image)
{
    m_waiting.remove(key);
    m_cache.insert(key, new QPixmap(QPixmap::fromImage(image)), 1 + qsizetype{image.width()} * image.height());
    Q_EMIT drawn();
}

} // namespace cognate::ui
