#include "ui/reuse/edge_fields.h"

#include "core/base/units.h"
#include "core/reuse/adapt/naming.h"
#include "ui/common/length_field.h"

#include <QFormLayout>
#include <QLabel>

namespace cognate::ui {

EdgeFields::EdgeFields() : m_form(new QFormLayout(this))
{
    m_form->setContentsMargins({});
    for (const int index : indicesOf(m_fields)) {
        LengthField* field = m_fields.at(index) = new LengthField;
        field->setObjectName(QString("edge%1").arg(index + 1));
        field->setAccessibleName(tr("From edge %1").arg(index + 1));
        field->setRange(-9999, 9999);
        field->setKeyboardTracking(false);
        m_form->addRow(new QLabel, field);
        connect(field, &QDoubleSpinBox::valueChanged, this, [this, index](double value) {
            m_distances.at(index).distance = value;
            Q_EMIT typed(index);
        });
    }
    hide();
}

void EdgeFields::showDistances(const std::vector<EdgeDistanceTarget>& distances)
{
    m_distances = distances;
    for (const int index : indicesOf(m_fields)) {
        LengthField* field = m_fields.at(index);
        m_form->setRowVisible(index, index < sizeOf(distances));
        if (index >= sizeOf(distances))
            continue;
        const Vec3 inward = distances[index].edge.line.direction;
        const QString axis = axisName(inward);
        const QString label = axis.isEmpty()
                                  ? tr("From edge %1").arg(index + 1)
                                  : tr("From the %1 edge").arg((inward.x + inward.y + inward.z > 0 ? "−" : "+") + axis);
        qobject_cast<QLabel*>(m_form->labelForField(field))->setText(label);
        field->setAccessibleName(label);
        if (const QSignalBlocker quiet(field); !sameLength(field->value(), distances[index].distance))
            field->setValue(distances[index].distance);
    }
    setVisible(!distances.empty());
}

std::vector<EdgeDistanceTarget> edgeDistancesOf(const FaceGraph& graph, int face, const Vec3& point)
{
    std::vector<ReferenceEdge> edges = referenceEdgesOf(graph, face, point);
    // The fields keep their order while the point moves.
    sortBy(edges, [](const ReferenceEdge& edge) {
        return std::pair(-sortKey(std::abs(edge.line.direction.x)), -sortKey(std::abs(edge.line.direction.y)));
    });
    return mapped(edges, [&](const ReferenceEdge& edge) { return EdgeDistanceTarget{edge, edge.distanceOf(point)}; });
}

void markEdgeDistances(Overlay& overlay, const Vec3& point, const std::vector<EdgeDistanceTarget>& distances)
{
    for (const EdgeDistanceTarget& one : distances) {
        const double length = one.edge.distanceOf(point);
        const Vec3 foot = point - one.edge.line.direction * length;
        overlay.lines.push_back({{foot, point}, palette::accents[2], Overlay::Arrows::AtBothEnds});
        overlay.labels.push_back({(foot + point) / 2, formatLength(length), palette::accents[2]});
    }
}

} // namespace cognate::ui
