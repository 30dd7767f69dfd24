#include "ui/reuse/adapt/candidate_strip.h"

#include "core/library/library.h"
#include "core/library/up_axes.h"
#include "core/picture/renderer.h"
#include "core/worker/worker.h"
#include "ui/common/controls.h"
#include "ui/common/look.h"
#include "ui/common/model_title.h"
#include "ui/reuse/adapt/review.h"
#include "ui/session/thread_worker.h"

#include <QPainter>
#include <QScrollBar>

namespace cognate::ui {
namespace {

constexpr QSize pictureSize(120, 80);

struct Glimpse {
    QImage picture;
    QString caption;
    QString details;
    bool warns = false;
};

Glimpse glimpseOf(const AdaptationRequest& request, const Vec3& up, double pixelRatio, const Progress& progress)
{
    AdaptationOutcome outcome;
    try {
        outcome = workerOfThisThread().run(Adapt{.request = request, .wantsMesh = true}, progress);
    } catch (const Error& error) {
        outcome.report.refusal = error.message();
    }
    if (outcome.mesh.faces.empty())
        return {.caption = CandidateStrip::tr("No preview"), .details = outcome.report.refusal};
    const QSize size = pictureSize * pixelRatio;
    const int unmet =
        countOf(outcome.report.changes, [](const Change& change) { return change.state == Change::State::Unmet; });
    const std::vector<QString>& warnings = outcome.report.warnings;
    const QString caption = unmet > 0          ? CandidateStrip::tr("%n size(s) not met", nullptr, unmet)
                            : warnings.empty() ? CandidateStrip::tr("Takes all sizes")
                                               : CandidateStrip::tr("%n warning(s)", nullptr, sizeOf(warnings));
    return {QImage::fromData(encodePng(render(outcome.mesh, ownColours(outcome.mesh), overviewCamera(outcome.mesh, up),
                                              size.width(), size.height()))),
            caption, QStringList(warnings.begin(), warnings.end()).join('\n'), !warnings.empty()};
}

} // namespace

CandidateStrip::CandidateStrip(QString library) : m_library(std::move(library))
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
        auto* card = new QListWidgetItem(blank, titleOfModelAt(file) + '\n' + tr("Adapting…"), this);
        card->setToolTip(plainToolTip(file));
    }
    setCurrentRow(std::min(first, mostCandidates - 1));
    setVisible(count() > 1);
    if (count() > 1)
        m_job.start(
            [path = m_library](const Progress& progress) { return recurringLayoutsIn(Library(path), progress); },
            [this](std::vector<HoleLayout> recurring) {
                m_recurring = std::move(recurring);
                picture(0);
            });
}

void CandidateStrip::showChosen(const QString& candidate)
{
    const QSignalBlocker quiet(this);
    setCurrentRow(static_cast<int>(m_candidates.indexOf(candidate)));
    viewport()->update();
}

void CandidateStrip::picture(int row)
{
    if (row >= count())
        return;
    const QString file = m_candidates[row];
    m_job.start(
        [request = AdaptationRequest{.query = m_query, .candidate = file, .recurring = m_recurring},
         library = m_library, ratio = devicePixelRatio()](const Progress& progress) {
            return glimpseOf(request, upOfFile(Library(library), request.candidate), ratio, progress);
        },
        [this, row, file](const Glimpse& glimpse) {
            if (!glimpse.picture.isNull()) {
                QPixmap card = QPixmap::fromImage(glimpse.picture);
                if (const int side = card.height() / 4; glimpse.warns)
                    QPainter(&card).drawPixmap(QRect(0, 0, side, side), icon("warning").pixmap(side));
                QIcon shown(card);
                shown.addPixmap(card, QIcon::Selected); // Or Qt would tint it.
                item(row)->setIcon(shown);
            }
            item(row)->setText(titleOfModelAt(file) + '\n' + glimpse.caption);
            item(row)->setToolTip(plainToolTip((file + '\n' + glimpse.details).trimmed()));
            picture(row + 1);
        });
}

} // namespace cognate::ui
