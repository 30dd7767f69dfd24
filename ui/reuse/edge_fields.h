#pragma once

#include "core/reuse/intent/edge_distances.h"
#include "ui/viewer/overlay.h"

#include <QWidget>

class QFormLayout;

namespace cognate::ui {

class LengthField;

/// The distances of a place from the two nearest edges of its face, to be typed. It hides while there are no such
/// edges.
class EdgeFields : public QWidget {
    Q_OBJECT

public:
    EdgeFields();

    /// Fills in the fields without emitting a signal.
    void showDistances(const std::vector<EdgeDistanceTarget>& distances);
    [[nodiscard]] const std::vector<EdgeDistanceTarget>& distances() const { return m_distances; }

Q_SIGNALS:
    /// The distance with this index has been typed.
    void typed(int index);

private:
    QFormLayout* m_form;
    std::array<LengthField*, 2> m_fields{};
    std::vector<EdgeDistanceTarget> m_distances;
};

/// The distances of a point from the nearest edges of a face of a graph.
std::vector<EdgeDistanceTarget> edgeDistancesOf(const FaceGraph& graph, int face, const Vec3& point);

/// Draws the distances of a point from some edges.
void markEdgeDistances(Overlay& overlay, const Vec3& point, const std::vector<EdgeDistanceTarget>& distances);

} // namespace cognate::ui
