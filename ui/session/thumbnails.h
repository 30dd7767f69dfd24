#pragma once

#include "core/library/up_axes.h"
#include "ui/session/model_place.h"

#include <QCache>
#include <QObject>
#include <QPixmap>
#include <QSet>
#include <QThreadPool>

namespace cognate::ui {

/// Pictures of a library's models, drawn on worker threads when they are first asked for, and then stored.
class Thumbnails : public QObject {
    Q_OBJECT

public:
    static constexpr QSize size{176, 132};

    explicit Thumbnails(QString library);
    ~Thumbnails() override;

    /// Null if it is not drawn yet: ask again after `drawn`. Few requests are kept waiting, so what has been scrolled
    /// out of sight costs nothing.
    QPixmap picture(const ModelPlace& place, double pixelRatio);
    void setUpAxes(const UpAxes& axes);

Q_SIGNALS:
    void drawn();

private:
    void keep(const QByteArray& key, const QImage& image);

    QString m_library;
    UpAxes m_upAxes;
    QCache<QByteArray, QPixmap> m_cache;
    QSet<QByteArray> m_waiting;
    QThreadPool m_threads;
    QThreadPool m_pruning;
};

} // namespace cognate::ui
