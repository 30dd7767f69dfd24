#include "ui/model/section_bar.h"

#include "ui/common/controls.h"

#include <QCheckBox>
#include <QSlider>

namespace cognate::ui {
namespace {

constexpr int sectionSteps = 200;

} // namespace

SectionBar::SectionBar()
{
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 4, 8, 0);
    for (const auto& [name, normal] : {std::pair{QString("X"), Vec3{1, 0, 0}}, {"Y", {0, 1, 0}}, {"Z", {0, 0, 1}}}) {
        const Plane plane{
            normal, new QCheckBox(name), new QSlider(Qt::Horizontal),
            newAction(this, "flip", tr("Keep the other side of %1").arg(name), [this] { Q_EMIT changed(); })};
        plane.on->setAccessibleName(tr("Section across %1").arg(name));
        plane.position->setObjectName("section" + name);
        plane.position->setAccessibleName(tr("Position along %1").arg(name));
        plane.position->setRange(0, sectionSteps);
        plane.flipped->setCheckable(true);
        layout->addWidget(row({plane.on, plane.position, toolButton(plane.flipped, Qt::ToolButtonIconOnly)}), 1);
        connect(plane.on, &QCheckBox::clicked, this, &SectionBar::changed);
        connect(plane.position, &QSlider::valueChanged, this, [this, on = plane.on] {
            on->setChecked(true);
            Q_EMIT changed();
        });
        m_planes.push_back(plane);
    }
}

void SectionBar::showModel(const std::shared_ptr<const Mesh>& mesh)
{
    m_mesh = mesh;
    m_extents.clear();
    for (const Plane& plane : m_planes) {
        const QSignalBlocker quiet(plane.position);
        plane.position->setValue(sectionSteps / 2);
    }
}

void SectionBar::openToward(const Vec3& eye)
{
    const int squarest =
        maxBy(indicesOf(m_planes), [&](int plane) { return std::abs(dot(m_planes[plane].normal, eye)); });
    for (const Plane& plane : m_planes) {
        plane.on->setChecked(&plane == &m_planes[squarest]);
        plane.flipped->setChecked(dot(plane.normal, eye) < 0);
    }
}

std::vector<Axis> SectionBar::planes() const
{
    if (m_extents.empty())
        m_extents = mapped(m_planes, [this](const Plane& plane) { return m_mesh->extent(plane.normal); });
    std::vector<Axis> cuts;
    for (const int index : indicesOf(m_planes))
        if (const Plane& plane = m_planes[index]; plane.on->isChecked()) {
            // A hair off the middle, where a plane of symmetry would often lie in a face or run along edges.
            const double height =
                std::lerp(m_extents[index].low, m_extents[index].high, (plane.position->value() + 0.01) / sectionSteps);
            cuts.push_back({plane.normal * height, plane.flipped->isChecked() ? -plane.normal : plane.normal});
        }
    return cuts;
}

} // namespace cognate::ui
