#pragma once

#include "core/shape/measure/measurement.h"

#include <AIS_InteractiveObject.hxx>
#include <Select3D_SensitiveEntity.hxx>
#include <SelectMgr_Filter.hxx>

#include <functional>

namespace cognate::ui {

/// Lets the edges, the corners and the centres of a model be picked. It draws only the one under the mouse.
class EdgeObject : public AIS_InteractiveObject {
public:
    /// This is slow for a large model, and may run on any thread.
    EdgeObject(const FaceGraph& graph, double pixelRatio);

    /// What a pick at a point found, if it found something of this object's.
    [[nodiscard]] std::optional<MeasuredItem> itemOf(const Handle(SelectMgr_EntityOwner) & owner,
                                                     const Vec3& point) const;
    /// A filter that lets through whatever is not an edge, a corner or a centre of a hidden file face.
    static Handle(SelectMgr_Filter) newFilter(std::function<bool(int)> isShown);

    /// Picking skips an object whose box is empty, and by default that box holds only what is drawn.
    void BoundingBox(Bnd_Box& box) override { box = m_box; }
    void ComputeSelection(const Handle(SelectMgr_Selection) & selection, int mode) override;
    void HilightOwnerWithColor(const Handle(PrsMgr_PresentationManager) & manager, const Handle(Prs3d_Drawer) & style,
                               const Handle(SelectMgr_EntityOwner) & owner) override;

protected:
    void Compute(const Handle(PrsMgr_PresentationManager) &, const Handle(Prs3d_Presentation) &, int) override {}

private:
    double m_pixelRatio;
    Bnd_Box m_box;
    std::vector<ModelEdge> m_edges;
    std::vector<Handle(Select3D_SensitiveEntity)> m_sensitive;
};

} // namespace cognate::ui
