#include "ui/model/view_tools.h"

#include "core/base/error.h"
#include "core/io/output_file.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/model/measure_panel.h"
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
      m_explosionRow(row({new QLabel(tr("Explode")), m_explosion})), m_measurements(new MeasurePanel(viewer))
{
    m_section->setCheckable(true);
    m_measure->setCheckable(true);
    m_explosion->setObjectName("explode");
    m_explosion->setAccessibleName(tr("Explode"));
    m_explosion->setRange(0, 100);
    m_explosion->setFixedWidth(110);
    fillWithStack(this, {m_sectionBar, m_measurements,
                         row({menuButton("view", tr("View"), newViewActions()), toolButton(m_section),
                              toolButton(m_measure), nullptr, m_explosionRow},
                             4)});
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    m_sectionBar->hide();

    connect(m_section, &QAction::toggled, this, [this](bool on) {
        if (on)
            m_sectionBar->openToward(m_viewer.towardEye());
        m_sectionBar->setVisible(on);
        applyStyle();
    });
    for (const QAction* tool : {m_section, m_measure})
        connect(tool, &QAction::toggled, this,
                [this] { Q_EMIT busyChanged(m_section->isChecked() || m_measure->isChecked()); });
    connect(m_sectionBar, &SectionBar::changed, this, &ViewTools::applyStyle);
    // Measurements belong to the parts as they are assembled.
    connect(m_explosion, &QSlider::valueChanged, this, [this](int value) {
        m_measure->setChecked(m_measure->isChecked() && value == 0);
        applyStyle();
    });
    connect(m_measure, &QAction::toggled, this, [this](bool on) {
        if (on)
            m_explosion->setValue(0);
        m_measurements->setActive(on);
        applyStyle();
    });
    connect(&viewer, &Viewer::itemPicked, this, [this](const std::optional<MeasuredItem>& item) {
        if (m_sectionBar->awaitsFace())
            m_sectionBar->cutAt(item, m_viewer.towardEye());
        else
            m_measurements->take(item);
    });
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
            this, {}, sides[side].first,
            [this, eye = unit(sides[side].second)] {
                m_viewer.lookFrom(m_viewer.isYUp() ? Vec3{eye.x, eye.z, -eye.y} : eye);
            },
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

void ViewTools::showModel(const QString& file, std::shared_ptr<const Analysis> model)
{
    m_section->setChecked(false);
    m_measure->setChecked(false);
    m_explosion->setValue(0);
    m_explosionRow->setVisible(model->mesh.parts.size() > 1);
    m_sectionBar->showModel(model);
    m_measurements->showModel(file, std::move(model));
}

void ViewTools::applyStyle()
{
    if (m_sectionBar->awaitsFace())
        m_measure->setChecked(false);
    m_viewer.setPicksItems(m_sectionBar->awaitsFace() || m_measure->isChecked());
    m_style.sections = m_section->isChecked() ? m_sectionBar->planes() : std::vector<Axis>();
    m_style.explosion = m_explosion->value() / 40.0;
    m_viewer.setViewStyle(m_style);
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
