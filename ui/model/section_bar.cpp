#include "ui/model/section_bar.h"

#include "ui/common/controls.h"
#include "ui/common/length_field.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QSlider>

namespace cognate::ui {
namespace {

constexpr int sectionSteps = 200;
constexpr double furthestOffset = 1e6;
/// A plane cuts deeper by this share of the model's size. In a face, or along edges, it would flicker.
constexpr double sectionHair = 5e-5;

} // namespace

SectionBar::SectionBar() : m_pickFace(newAction(this, {}, tr("Pick a face"), [this] { Q_EMIT changed(); }))
{
    m_pickFace->setCheckable(true);
    m_pickFace->setToolTip(tr("Click a flat face to cut in its plane, or a round one to cut along its axis"));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 4, 8, 0);
    grid->setVerticalSpacing(2);
    grid->setHorizontalSpacing(14);
    for (const int axis : {0, 1, 2}) {
        const QString name = QChar('X' + axis);
        auto* slider = new QSlider(Qt::Horizontal);
        slider->setObjectName("section" + name);
        slider->setAccessibleName(tr("Position along %1").arg(name));
        slider->setRange(0, sectionSteps);
        grid->addWidget(addPlane(name, Placement().axes.at(axis), slider), axis % 2, axis / 2);
        m_planes.back().slider = slider;
        connect(slider, &QSlider::valueChanged, this, [this, axis](int step) {
            const Plane& plane = m_planes[axis];
            plane.offset->setValue(std::lerp(plane.range.low, plane.range.high, 1.0 * step / sectionSteps));
        });
    }
    grid->addWidget(addPlane(tr("Face"), {}, row({toolButton(m_pickFace), nullptr})), 1, 1);
}

QWidget* SectionBar::addPlane(const QString& name, const Vec3& normal, QWidget* control)
{
    const int index = sizeOf(m_planes);
    const Plane& plane = m_planes.emplace_back(
        Plane{{{}, normal},
              new QCheckBox(name),
              new LengthField,
              newAction(this, "flip", tr("Keep the other side of %1").arg(name), [this] { Q_EMIT changed(); })});
    plane.on->setAccessibleName(tr("Section across %1").arg(name));
    plane.offset->setObjectName(QString("sectionOffset%1").arg(index));
    plane.offset->setAccessibleName(tr("Offset along %1").arg(name));
    plane.offset->setRange(-furthestOffset, furthestOffset);
    plane.offset->setFixedWidth(13 * fontMetrics().horizontalAdvance('0'));
    plane.offset->setKeyboardTracking(false);
    plane.flipped->setCheckable(true);
    connect(plane.on, &QCheckBox::clicked, this, &SectionBar::changed);
    connect(plane.offset, &LengthField::valueChanged, this, [this, index] {
        m_planes[index].on->setChecked(true);
        followOffset(m_planes[index]);
        Q_EMIT changed();
    });
    return row({plane.on, control, plane.offset, toolButton(plane.flipped, Qt::ToolButtonIconOnly)});
}

void SectionBar::followOffset(const Plane& plane)
{
    if (plane.slider == nullptr || plane.range.length() == 0)
        return;
    const QSignalBlocker quiet(plane.slider);
    plane.slider->setValue(qRound(sectionSteps * (plane.offset->value() - plane.range.low) / plane.range.length()));
}

void SectionBar::showModel(std::shared_ptr<const Analysis> model)
{
    m_model = std::move(model);
    for (Plane& plane : m_planes)
        plane.range = {};
    Plane& ofFace = m_planes.back();
    ofFace.datum = {};
    for (QWidget* control : std::array<QWidget*, 2>{ofFace.on, ofFace.offset})
        enableIf(control, false, tr("Pick a face first."));
    enableIf(ofFace.flipped, false, tr("Pick a face first."));
    enableIf(m_pickFace, !m_model->graph.faces.empty(), tr("A mesh has no faces to pick."));
}

void SectionBar::openToward(const Vec3& eye)
{
    m_pickFace->setChecked(false);
    const int squarest =
        maxBy(Indices{0, 1, 2}, [&](int plane) { return std::abs(dot(m_planes[plane].datum.direction, eye)); });
    for (Plane& plane : m_planes) {
        if (plane.slider != nullptr && plane.range.isEmpty()) {
            const QSignalBlocker quiet(plane.offset);
            plane.range = m_model->mesh.extent(plane.datum.direction);
            plane.offset->setValue(plane.range.middle());
            followOffset(plane);
        }
        plane.on->setChecked(&plane == &m_planes[squarest]);
        plane.flipped->setChecked(dot(plane.datum.direction, eye) < 0);
    }
}

bool SectionBar::awaitsFace() const
{
    return isVisible() && m_pickFace->isChecked();
}

void SectionBar::cutAt(const std::optional<MeasuredItem>& face, const Vec3& eye)
{
    m_pickFace->setChecked(false);
    if (face) {
        const Surface& surface = m_model->graph.faces[m_model->graph.fileFaces[face->fileFace].merged].surface;
        Axis datum{surface.kind == SurfaceKind::Freeform ? face->point : surface.axis.origin, eye};
        if (surface.isPlane()) {
            datum = surface.axis;
        } else if (surface.hasAxis()) {
            // Of the planes through the axis, one that is square to the file's axes is the likeliest to be wanted.
            const Vec3& along = surface.axis.direction;
            const auto normals = mapped(Placement().axes, [&](const Vec3& axis) { return across(axis, along); });
            datum.direction = unit(maxBy(normals, [&](const Vec3& normal) {
                return std::abs(dot(normal, eye)) + tolerance::relative * norm(normal);
            }));
        }
        for (Plane& plane : m_planes)
            plane.on->setChecked(&plane == &m_planes.back());
        Plane& ofFace = m_planes.back();
        ofFace.datum = datum;
        ofFace.flipped->setChecked(dot(datum.direction, eye) < 0);
        ofFace.offset->setValue(0);
        for (QWidget* control : std::array<QWidget*, 2>{ofFace.on, ofFace.offset})
            enableIf(control, true, {});
        enableIf(ofFace.flipped, true, {});
    }
    Q_EMIT changed();
}

std::vector<Axis> SectionBar::planes() const
{
    std::vector<Axis> cuts;
    for (const Plane& plane : m_planes)
        if (plane.on->isChecked()) {
            const Vec3 away = plane.datum.direction * (plane.flipped->isChecked() ? -1 : 1);
            cuts.push_back(
                {plane.datum.at(plane.offset->value()) - away * (sectionHair * m_model->descriptor.size[0]), away});
        }
    return cuts;
}

} // namespace cognate::ui
