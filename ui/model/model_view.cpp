#include "ui/model/model_view.h"

#include "ui/common/controls.h"
#include "ui/common/model_title.h"
#include "ui/model/face_colours.h"
#include "ui/model/model_document.h"
#include "ui/model/selection.h"
#include "ui/model/view_tools.h"
#include "ui/viewer/viewer.h"

#include <QFileInfo>

namespace cognate::ui {

ModelView::ModelView(const ModelDocument& document, Selection& selection, QAction* findSimilar,
                     const QList<QAction*>& reuse)
    : m_document(document), m_selection(selection), m_viewer(new Viewer), m_tools(new ViewTools(*m_viewer)),
      m_name(headingLabel({}, 1.15)),
      m_colourByFeature(newAction(this, "colour", tr("Colour by feature"), [this] { Q_EMIT colouringChanged(); }))
{
    m_name->setObjectName("modelName");
    m_name->setWordWrap(false);
    m_name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred); // A long name must not squeeze the buttons.
    m_name->setMinimumWidth(90);
    m_colourByFeature->setCheckable(true);
    QAction* fit = newAction(
        this, "fit", tr("Fit"), [this] { m_viewer->fit(); }, Qt::Key_F);
    QAction* turn = newAction(
        this, "eye", tr("Look at selection"), [this] { turnToSelectedFeature(); }, Qt::Key_L);
    newAction(
        this, {}, tr("Select nothing"), [this] { m_selection.setFaces({}); }, Qt::Key_Escape);
    fillWithStack(this, {row({m_name, toolButton(findSimilar), menuButton("reuse", tr("Reuse"), reuse),
                              toolButton(m_colourByFeature), toolButton(turn), toolButton(fit)},
                             6),
                         m_viewer, m_tools});

    connect(m_tools, &ViewTools::busyChanged, this, &ModelView::roomWanted);
    connect(m_viewer, &Viewer::faceClicked, &selection, &Selection::pick);
    connect(m_viewer, &Viewer::faceRightClicked, this, [this](int fileFace) {
        if (!contains(m_selection.faces(), fileFace))
            m_selection.pick(fileFace, false);
    });
    connect(m_viewer, &Viewer::backgroundClicked, this, [this] { m_selection.setFaces({}); });
    connect(this, &ModelView::colouringChanged, this, &ModelView::recolour);
    connect(&selection, &Selection::changed, this, &ModelView::recolour);
    connect(&selection, &Selection::changed, turn,
            [this, turn] { enableIf(turn, !m_selection.faces().empty(), tr("Select a face or a feature first.")); });
    connect(&document, &ModelDocument::closed, &m_aiming, &Job::cancel);
}

bool ModelView::isColouredByFeature() const
{
    return m_colourByFeature->isChecked() && m_colourByFeature->isEnabled();
}

void ModelView::showModel(const Camera& camera)
{
    const PartAddress address = addressIn(m_document.file());
    const QString fileName = QFileInfo(address.file).fileName();
    const QString& partName = m_document.analysis().info.name;
    m_name->setText(address.component < 0 || partName.isEmpty() ? titleOfModelAt(m_document.file())
                                                                : tr("%1, in %2").arg(partName, fileName));
    m_name->setToolTip(plainToolTip(m_document.file()));
    enableIf(m_colourByFeature, !m_document.isMesh(), tr("A mesh has no features."));
    m_tools->showModel(m_document.file(), m_document.sharedAnalysis());
    m_viewer->showMesh(m_document.mesh(), ownColours(*m_document.mesh()), camera);
}

void ModelView::recolour()
{
    const FeatureTree& tree = m_document.tree();
    m_viewer->setColours(withSelection(isColouredByFeature() ? coloursByFeature(tree) : ownColours(*m_document.mesh()),
                                       tree, m_selection));
}

void ModelView::turnToSelection(const Vec3& approach)
{
    m_aiming.start([mesh = m_document.mesh(), faces = m_selection.faces(),
                    approach](const Progress&) { return closeUpCamera(*mesh, faces, approach); },
                   [this](const Camera& camera) { m_viewer->turnTo(camera); });
}

void ModelView::turnToSelectedFeature()
{
    if (!m_selection.features().empty())
        turnToSelection(m_document.tree().features[m_selection.features().front()].axis.direction);
}

} // namespace cognate::ui
