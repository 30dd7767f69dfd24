#include "ui/reuse/adapt/candidate_strip.h"

#include "core/picture/renderer.h"
#include "core/worker/worker.h"
#include "ui/common/controls.h"
#include "ui/common/look.h"
#include "ui/reuse/adapt/review.h"

#include <QFileInfo>
#include <QScrollBar>

namespace cognate::ui {
namespace {

constexpr int mostCandidates = 8;
constexpr QSize pictureSize(120, 80);

struct Glimpse {
    QImage picture;
    QString caption;
    QString refusal;
};

Glimpse glimpseOf(const QString& query, const QString& candidate, double pixelRatio, const Progress& progress)
{
    AdaptationOutcome outcome;
    try {
        outcome = workerOfThisThread().run(
            Adapt{.request = {.query = query, .candidate = candidate}, .wantsMesh = true}, progress);
    } catch (const Error& error) {
        outcome.report.refusal = error.message();
    }
    if (outcome.mesh.faces.empty())
        return {.caption = CandidateStrip::tr("No preview"), .refusal = outcome.report.refusal};
    const QSize size = pictureSize * pixelRatio;
    const int unmet =
        countOf(outcome.report.changes, [](const Change& change) { return change.state == Change::State::Unmet; });
    return {QImage::fromData(encodePng(render(outcome.mesh, ownColours(outcome.mesh), overviewCamera(outcome.mesh),
                                              size.width(), size.height()))),
            unmet == 0 ? CandidateStrip::tr("Takes all sizes")
                       : CandidateStrip::tr("%n size(s) not met", nullptr, unmet)};
}

} // namespace

CandidateStrip::CandidateStrip()
{
    setObjectName("candidates");
    setAccessibleName(tr("Parts to adapt"));
    setViewMode(IconMode);
    setMovement(Static);
    setWrapping(false);
    setIconSize(pictureSize);
    setGridSize({pictureSize.width() + 40, pictureSize.height() + 2 * fontMetrics().height() + 12});
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedHeight(gridSize().height() + horizontalScrollBar()->sizeHint().height());
    setFrameShape(NoFrame);
    connect(this, &QListWidget::currentRowChanged, this,
            [this](int row) { Q_EMIT chosen(m_query, m_candidates.value(row)); });
}

void CandidateStrip::offer(const QString& query, const QStringList& candidates, int first)
{
    m_job.cancel();
    m_query = query;
    m_candidates = candidates.mid(0, mostCandidates);
    if (first >= mostCandidates)
        m_candidates.back() = candidates[first];
    const QSignalBlocker quiet(this);
    clear();
    QPixmap blank(pictureSize);
    blank.fill(Qt::transparent);
    for (const QString& file : m_candidates) {
        auto* card = new QListWidgetItem(blank, QFileInfo(file).fileName() + '\n' + tr("Adapting…"), this);
        card->setToolTip(plainToolTip(file));
    }
    setCurrentRow(std::min(first, mostCandidates - 1));
    setVisible(count() > 1);
    if (count() > 1)
        picture(0);
}

void CandidateStrip::picture(int row)
{
    if (row >= count())
        return;
    const QString file = m_candidates[row];
    m_job.start([query = m_query, file, ratio = devicePixelRatio()](
                    const Progress& progress) { return glimpseOf(query, file, ratio, progress); },
                [this, row, file](const Glimpse& glimpse) {
                    if (!glimpse.picture.isNull()) {
                        QIcon shown(QPixmap::fromImage(glimpse.picture));
                        shown.addPixmap(QPixmap::fromImage(glimpse.picture), QIcon::Selected); // Or Qt would tint it.
                        item(row)->setIcon(shown);
                    }
                    item(row)->setText(QFileInfo(file).fileName() + '\n' + glimpse.caption);
                    item(row)->setToolTip(plainToolTip((file + '\n' + glimpse.refusal).trimmed()));
                    picture(row + 1);
                });
}

} // namespace cognate::ui
