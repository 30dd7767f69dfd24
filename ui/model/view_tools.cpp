#include "ui/model/view_tools.h"

#include "core/base/error.h"
#include "core/io/output_file.h"
#include "core/shape/measurement.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/model/section_bar.h"
#include "ui/viewer/viewer.h"

#include <QActionGroup>
#include <QBuffer>
#include <QSlider>

namespace cognate::ui {

ViewTools::ViewTools(Viewer& viewer)
    : m_viewer(viewer), m_section(newAction(
                            this, "section", tr("Section"), [] {}, Qt::Key_S)),
      m_measure(newAction(
          this, "measure", tr("Measure"), [] {}, Qt::Key_M)),
      m_sectionBar(new SectionBar), m_explosion(new QSlider(Qt::Horizontal)),
      m_explosionRow(row({new QLabel(tr("Explode")), m_explosion})), m_measurement(plainLabel())
{
    m_section->setCheckable(true);
    m_measure->setCheckable(true);
    m_explosion->setObjectName("explode");
    m_explosion->setAccessibleName(tr("Explode"));
    m_explosion->setRange(0, 100);
    m_explosion->setFixedWidth(110);
    m_measurement->setObjectName("measurement");
    m_measurement->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_measurement->setContentsMargins(8, 6, 8, 0);
    fillWithStack(this, {m_sectionBar, m_measurement,
                         row({menuButton("view", tr("View"), newViewActions()), toolButton(m_section),
                              toolButton(m_measure), nullptr, m_explosionRow},
                             4)});
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    m_sectionBar->hide();
    m_measurement->hide();

    connect(m_section, &QAction::toggled, this, [this](bool on) {
        m_sectionBar->openToward(m_viewer.towardEye());
        m_sectionBar->setVisible(on);
        applyStyle();
    });
    connect(m_sectionBar, &SectionBar::changed, this, &ViewTools::applyStyle);
    connect(m_explosion, &QSlider::valueChanged, this, &ViewTools::applyStyle);
    connect(m_measure, &QAction::toggled, this, [this](bool on) {
        m_spots.clear();
        m_viewer.setMeasuring(on);
        m_measurement->setVisible(on);
        showMeasurement();
    });
    connect(&viewer, &Viewer::pointMeasured, this, &ViewTools::measureAt);
}

QList<QAction*> ViewTools::newViewActions()
{
    QList<QAction*> actions;
    const auto separate = [&] { actions.emplace_back(new QAction(this))->setSeparator(true); };
    const std::vector<std::pair<QString, Vec3>> sides{
        {tr("Isometric"), {1, -1, 1}}, {tr("Front"), {0, -1, 0}}, {tr("Back"), {0, 1, 0}},   {tr("Left"), {-1, 0, 0}},
        {tr("Right"), {1, 0, 0}},      {tr("Top"), {0, 0, 1}},    {tr("Bottom"), {0, 0, -1}}};
    for (const int side : indicesOf(sides))
        actions << newAction(
            this, {}, sides[side].first, [this, eye = sides[side].second] { m_viewer.lookFrom(unit(eye)); },
            Qt::Key_0 + side);

    separate();
    auto* drawings = new QActionGroup(this);
    using enum ViewStyle::Drawing;
    for (const auto& choice :
         {std::pair{tr("Shaded with edges"), ShadedWithEdges}, {tr("Shaded"), Shaded}, {tr("Wireframe"), Wireframe}}) {
        actions << drawings->addAction(newAction(this, {}, choice.first, [this, drawing = choice.second] {
            m_style.drawing = drawing;
            applyStyle();
        }));
        actions.back()->setCheckable(true);
        actions.back()->setChecked(choice.second == m_style.drawing);
    }

    separate();
    actions << newAction(
        this, {}, tr("Perspective"),
        [this] {
            m_style.perspective = !m_style.perspective;
            applyStyle();
        },
        Qt::Key_P);
    actions.back()->setCheckable(true);
    separate();
    return actions << newAction(this, {}, tr("Save picture…"), [this] { savePicture(); });
}

void ViewTools::showModel(std::shared_ptr<const Analysis> model)
{
    m_model = std::move(model);
    m_section->setChecked(false);
    m_measure->setChecked(false);
    m_explosion->setValue(0);
    m_explosionRow->setVisible(m_model->mesh.parts.size() > 1);
    m_sectionBar->showModel({m_model, &m_model->mesh});
}

void ViewTools::applyStyle()
{
    m_style.sections = m_section->isChecked() ? m_sectionBar->planes() : std::vector<Axis>();
    m_style.explosion = m_explosion->value() / 40.0;
    m_viewer.setViewStyle(m_style);
}

void ViewTools::measureAt(int fileFace, const Vec3& point)
{
    if (m_spots.size() == 2)
        m_spots.clear();
    m_spots.push_back({fileFace, point});
    showMeasurement();
}

void ViewTools::showMeasurement()
{
    Overlay marks;
    std::vector<Measurement> found;
    const bool hasFaces = !m_model->graph.faces.empty();
    if (m_spots.size() == 1 && hasFaces)
        found = measureFace(m_model->graph, m_spots[0].fileFace);
    if (m_spots.size() == 2) {
        if (const auto between = hasFaces && m_spots[0].fileFace != m_spots[1].fileFace
                                     ? measureBetween(m_model->graph, m_spots[0].fileFace, m_spots[1].fileFace)
                                     : std::nullopt)
            found.push_back(*between);
        found.push_back({Measurement::Kind::PointDistance, distance(m_spots[0].point, m_spots[1].point)});
        marks.lines.push_back({.points = mapped(m_spots, &Spot::point),
                               .colour = cognate::palette::accents[4],
                               .arrows = Overlay::Arrows::AtBothEnds});
    }

    QStringList texts;
    for (const Measurement& measurement : found)
        texts << describe(measurement);
    if (!m_spots.empty())
        marks.labels.push_back({.at = (m_spots.front().point + m_spots.back().point) / 2, .text = texts.value(0, "×")});
    if (m_spots.size() < 2)
        texts << (m_spots.empty() ? tr("Click a face to measure it.")
                                  : tr("Click a second for the distance or angle."));
    m_measurement->setText(texts.join("   ·   "));
    m_viewer.setMeasurementMarks(marks);
}

void ViewTools::savePicture()
{
    chooseNewFile(this, tr("Save a picture"), tr("PNG pictures (*.png)"), "view.png", IfPresent::AskToReplace,
                  [this](const QString& path) {
                      QBuffer png;
                      m_viewer.grab().save(&png, "PNG");
                      try {
                          writeWholeFile(path, png.data());
                      } catch (const Error& error) {
                          showProblem(this, error.message());
                      }
                  });
}

} // namespace cognate::ui
