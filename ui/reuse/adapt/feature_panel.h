#pragma once

#include "ui/reuse/adapt/review.h"
#include "ui/viewer/overlay.h"

#include <QScrollArea>

class QCheckBox;
class QDoubleSpinBox;
class QLabel;
class QSpinBox;

namespace cognate::ui {

class EdgeFields;
class HoleForm;

/// What can be done to the selected feature: remove it, lock it, move it, and give its holes another screw or kind.
/// Each feature has at most one edit of a kind in the request, which a later choice replaces.
class FeaturePanel : public QScrollArea {
    Q_OBJECT

public:
    explicit FeaturePanel(Review& review);

    /// Shows the feature with a file face as the request has it. Without one, the panel gives way to the three views of
    /// an adaptation.
    void showFeature(std::optional<int> fileFace);
    void moveBy(const Vec3& step);

    /// The file faces that a move or a removal would be about.
    [[nodiscard]] Indices chosenFaces() const;
    /// The middle of the feature's mouth or foot, and the normal of the plane in which it can be dragged.
    [[nodiscard]] std::optional<Axis> handle() const { return m_handle; }
    /// Draws the feature's distances from the edges, and its move.
    void mark(Overlay& overlay) const;

private:
    [[nodiscard]] const PartLayout& part() const { return m_review.subjects()->candidate.layout; }
    [[nodiscard]] Indices facesOfFeature() const;
    [[nodiscard]] const FeatureEdit* editOf(FeatureEdit::Kind kind) const;
    /// Replaces the feature's edits of some kinds. An edit without faces only takes those back.
    void put(std::initializer_list<FeatureEdit::Kind> kinds, const FeatureEdit& edit);
    void showMove();
    void takeMove();
    void takeDistance(int index);
    void takeHoles();
    void toggleLock();

    Review& m_review;
    std::optional<Member> m_member;
    std::optional<Axis> m_handle;
    QLabel* m_title;
    QLabel* m_advice;
    QCheckBox* m_wholeArray;
    QAction* m_remove;
    QAction* m_lock;
    std::array<QDoubleSpinBox*, 3> m_steps{};
    QSpinBox* m_copies;
    EdgeFields* m_edges;
    HoleForm* m_holes;
    QCheckBox* m_otherEnd;
    QWidget* m_tools;
    QWidget* m_moveSection;
    QWidget* m_holeSection;
};

/// Gives the holes at some faces a screw, in place of any diameter or screw that the request had for them.
void requestScrew(AdaptationRequest& request, const Review::Subjects& subjects, const Indices& fileFaces,
                  const QString& screw);

} // namespace cognate::ui
