#include "ui/reuse/adapt/adapt_page.h"

#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/empty_state.h"
#include "ui/common/model_title.h"
#include "ui/reuse/adapt/candidate_strip.h"
#include "ui/reuse/adapt/dimension_table.h"
#include "ui/reuse/adapt/marks.h"
#include "ui/reuse/adapt/quick_shape_form.h"
#include "ui/session/session.h"
#include "ui/viewer/viewer.h"

namespace cognate::ui {

AdaptPage::AdaptPage(Session& session)
    : ReviewPage(session), m_chooseFiles(newAction(this, "folder", tr("Choose two files…"), [this] { chooseFiles(); })),
      m_alternative(newAction(this, "refresh", {},
                              [this] {
                                  review().edit([count = review().report().alternatives](AdaptationRequest& request) {
                                      request = {.query = request.query,
                                                 .candidate = request.candidate,
                                                 .alternative = (request.alternative + 1) % count,
                                                 .freed = request.freed,
                                                 .kept = request.kept,
                                                 .lockedFaces = request.lockedFaces,
                                                 .edits = request.edits,
                                                 .parametric = request.parametric};
                                  });
                              })),
      m_unpair(newAction(this, "delete", tr("Leave unpaired"), [this] { pairWith(-1); })),
      m_form(new QuickShapeForm(session.library())), m_strip(new CandidateStrip(session.library())),
      m_queryTitle(headingLabel()), m_queryView(new Viewer)
{
    m_alternative->setToolTip(tr("The query fits the part in more than one way"));
    m_queryView->setObjectName("query");
    m_queryView->linkCameraWith(partView());
    m_queryView->linkCameraWith(previewView());
    build(stack({m_form, m_strip}), pane(m_queryTitle, m_queryView), tr("Found: %1"), {m_unpair, m_alternative});
    AdaptPage::showStart();

    connect(m_form, &QuickShapeForm::found, this,
            [this](const QString& query, const QStringList& parts) { adapt(query, parts, 0); });
    connect(
        m_strip, &CandidateStrip::chosen, this,
        [this](const QString& query, const QString& candidate) {
            m_strip->showChosen(review().request().candidate); // The user may still decline.
            leaveFor([this, query, candidate] {
                m_strip->showChosen(candidate);
                open(query, candidate);
            });
        },
        Qt::QueuedConnection);
    connect(m_queryView, &Viewer::faceClicked, this, [this](int fileFace) {
        m_queryFace = fileFace;
        selectFace({});
    });
    connect(&partView(), &Viewer::faceClicked, this,
            [this](int fileFace) { m_queryFace ? pairWith(fileFace) : selectFace(fileFace); });
    for (Viewer* viewer : {m_queryView, &partView()})
        connect(viewer, &Viewer::backgroundClicked, this, [this] {
            m_queryFace.reset();
            selectFace({});
        });
}

void AdaptPage::adapt(const QString& query, const QStringList& candidates, int chosen)
{
    leaveFor([this, query, candidates, chosen] {
        m_form->setVisible(m_form->hasMade(query));
        m_strip->offer(query, candidates, chosen);
        open(query, candidates.value(chosen));
    });
}

void AdaptPage::showStart()
{
    m_form->show();
    m_strip->offer({}, {}, 0);
    state().showMessage(tr("Get a part of yours in the sizes that you need"),
                        tr("Type a plain shape above, or choose Adapt on a search result."), {m_chooseFiles});
}

void AdaptPage::chooseFiles()
{
    chooseModel(this, tr("First, the plain shape with the sizes that you need"), [this](const QString& query) {
        chooseModel(this, tr("Now the part that is to take them"),
                    [this, query](const QString& part) { adapt(query, {part}, 0); });
    });
}

void AdaptPage::showSubjects()
{
    const QString& query = review().request().query;
    m_queryTitle->setText(m_form->hasMade(query) ? tr("Query: your shape")
                                                 : tr("Query: %1").arg(titleOfModelAt(query)));
    m_queryFace.reset();
    m_laidBy.reset();
}

void AdaptPage::pairWith(int candidateFace)
{
    const ForcedPair pair{*std::exchange(m_queryFace, std::nullopt), candidateFace};
    review().edit([&](AdaptationRequest& request) { request.pairs.push_back(pair); });
}

void AdaptPage::showQuery()
{
    const Adaptation& report = review().report();
    if (!m_laidBy || m_laidBy->axes != report.pose.axes || m_laidBy->shift != report.pose.shift) {
        m_laidBy = report.pose;
        m_laidQuery = std::make_shared<Mesh>(placed(*review().subjects()->query.mesh, report.pose));
        // One camera serves all three, so it has to hold the larger shape.
        Camera camera = report.pairs.empty() ? overviewCamera(*m_laidQuery) : review().subjects()->camera;
        camera.width = std::max(camera.width, 1.1 * m_laidQuery->extent(camera.right()).length());
        camera.height = std::max(camera.height, 1.1 * m_laidQuery->extent(camera.up).length());
        m_queryView->replaceMesh(m_laidQuery, highlighting(*m_laidQuery, {}));
        if (!report.pairs.empty())
            for (Viewer* viewer : {m_queryView, &partView(), &previewView()})
                viewer->jumpTo(camera);
    }
    PairMarks marks = markPairs(report.pairs, &FacePair::query, *m_laidQuery);
    if (m_queryFace)
        marks.colours[*m_queryFace] = palette::hover;
    m_queryView->setColours(marks.colours);
    m_queryView->setOverlay(marks.overlay);
}

void AdaptPage::showReview()
{
    const Adaptation& report = review().report();
    const Review::Subject& part = review().subjects()->candidate;
    showQuery();
    PairMarks before = markPairs(report.pairs, &FacePair::candidate, *part.mesh);
    if (const Change* row = table().selected(); row != nullptr && !row->target.dimension.fileFaces().empty())
        markDimension(before.overlay, row->target.dimension, *review().subjects(), palette::edge, -1);
    showPart(before.colours, before.overlay);

    m_unpair->setVisible(m_queryFace.has_value());
    m_alternative->setVisible(report.alternatives > 1);
    m_alternative->setIconText(
        tr("Another way round (%1 of %2)").arg(review().request().alternative + 1).arg(report.alternatives));
    m_alternative->setText(m_alternative->iconText());
    setHint(m_queryFace
                ? tr("Now click the face of the found part that is to take this one's place.")
                : tr("Untick a change or type another value. To pair two faces yourself, click the query's first."));
}

} // namespace cognate::ui
