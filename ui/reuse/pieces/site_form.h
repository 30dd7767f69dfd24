#pragma once

#include "core/reuse/intent/edge_distances.h"
#include "ui/reuse/pieces/placing.h"

#include <QWidget>

class QDoubleSpinBox;

namespace cognate::ui {

class EdgeFields;

/// The position, turn, size and gain of a piece, to be typed.
class SiteForm : public QWidget {
    Q_OBJECT

public:
    explicit SiteForm(PieceKind kind);

    /// Fills in the fields without emitting a signal.
    void showPlacing(const Placing& placing);
    /// Where the piece has landed, which may differ from what was asked for.
    void showPosition(const Vec3& point);
    /// The distances of that place from the edges of its face.
    void showEdges(const std::vector<EdgeDistanceTarget>& distances);

Q_SIGNALS:
    void edited(const cognate::ui::Placing& placing);

private:
    QDoubleSpinBox* setUp(QDoubleSpinBox* field, const QString& name, const QString& label, const Interval& range,
                          const std::function<void(Placing&, double)>& change);
    /// What the size field shows at a scale of 1.
    [[nodiscard]] double fullSize() const;

    PieceKind m_kind;
    Placing m_placing;
    Vec3 m_position;
    std::array<QDoubleSpinBox*, 3> m_coordinates{};
    QDoubleSpinBox* m_turn;
    QDoubleSpinBox* m_size;
    QDoubleSpinBox* m_gain = nullptr;
    QWidget* m_place;
    EdgeFields* m_edges;
};

} // namespace cognate::ui
