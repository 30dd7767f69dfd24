#include "ui/viewer/edge_object.h"

#include "core/model/occ.h"
#include "core/picture/palette.h"
#include "ui/viewer/part_graphics.h"

#include <Graphic3d_ArrayOfPoints.hxx>
#include <Graphic3d_ArrayOfPolylines.hxx>
#include <Graphic3d_AspectLine3d.hxx>
#include <Graphic3d_AspectMarker3d.hxx>
#include <Select3D_SensitiveCurve.hxx>
#include <Select3D_SensitivePoint.hxx>
#include <SelectMgr_EntityOwner.hxx>

#include <set>

namespace cognate::ui {
namespace {

// The widths, in pixels, of the zones in which a click picks an edge or a point. A point lies on edges, and so needs
// more.
constexpr int edgeZone = 9;
constexpr int pointZone = 15;

using ItemKind = MeasuredItem::Kind;

class ItemOwner : public SelectMgr_EntityOwner {
public:
    struct Item {
        ItemKind kind = ItemKind::Edge;
        int edge = 0;
        Vec3 point;
        int fileFace = 0; ///< One that the item is hidden with.
    };

    /// At about the same depth, a point wins over an edge, and that over a face.
    ItemOwner(SelectMgr_SelectableObject* object, const Item& item)
        : SelectMgr_EntityOwner(item.kind == ItemKind::Edge ? 1 : 2), m_item(item)
    {
        mySelectable = object;
    }

    [[nodiscard]] const Item& item() const { return m_item; }

private:
    Item m_item;
};

class ShownItemFilter : public SelectMgr_Filter {
public:
    explicit ShownItemFilter(std::function<bool(int)> isShown) : m_isShown(std::move(isShown)) {}

    [[nodiscard]] bool IsOk(const Handle(SelectMgr_EntityOwner) & owner) const override
    {
        const auto* picked = dynamic_cast<const ItemOwner*>(owner.get());
        return picked == nullptr || m_isShown(picked->item().fileFace);
    }

private:
    std::function<bool(int)> m_isShown;
};

} // namespace

EdgeObject::EdgeObject(const FaceGraph& graph, double pixelRatio) : m_pixelRatio(pixelRatio), m_edges(edgesOf(graph))
{
    SetAutoHilight(false);
    Indices fileFaceOf(graph.faces.size());
    for (const int fileFace : indicesOf(graph.fileFaces))
        fileFaceOf[graph.fileFaces[fileFace].merged] = fileFace;
    const auto add = [&](const Handle(Select3D_SensitiveEntity) & entity, int zone) {
        entity->SetSensitivityFactor(static_cast<int>(zone * pixelRatio));
        m_sensitive.push_back(entity);
        for (const Select3D_Vec3& corner : {entity->BoundingBox().CornerMin(), entity->BoundingBox().CornerMax()})
            m_box.Add(gp_Pnt(corner.x(), corner.y(), corner.z()));
    };
    std::set<std::tuple<int, long, long, long>> known;
    for (const int index : indicesOf(m_edges)) {
        const ModelEdge& edge = m_edges[index];
        const int fileFace = fileFaceOf[edge.faces[0]];
        const auto addPoint = [&](ItemKind kind, const Vec3& point) {
            const auto cell = [](double place) { return std::lround(place / tolerance::length); };
            if (known.emplace(graph.faces[edge.faces[0]].body, cell(point.x), cell(point.y), cell(point.z)).second)
                add(new Select3D_SensitivePoint(new ItemOwner(this, {kind, index, point, fileFace}), toPoint(point)),
                    pointZone);
        };
        const std::vector<gp_Pnt> outline = mapped(edge.outline(), toPoint);
        add(new Select3D_SensitiveCurve(new ItemOwner(this, {ItemKind::Edge, index, {}, fileFace}),
                                        TColgp_Array1OfPnt(outline.front(), 1, sizeOf(outline))),
            edgeZone);
        if (edge.curve == ModelEdge::Curve::Circle)
            addPoint(ItemKind::Centre, edge.axis.origin);
        if (!edge.isClosed())
            for (const Vec3& end : {edge.points.front(), edge.points.back()})
                addPoint(ItemKind::Corner, end);
    }
}

std::optional<MeasuredItem> EdgeObject::itemOf(const Handle(SelectMgr_EntityOwner) & owner, const Vec3& point) const
{
    const auto* picked = dynamic_cast<const ItemOwner*>(owner.get());
    if (picked == nullptr)
        return std::nullopt;
    const ItemOwner::Item& item = picked->item();
    const ModelEdge& edge = m_edges[item.edge];
    return item.kind == ItemKind::Edge ? MeasuredItem{item.kind, edge.footOf(point), item.fileFace, edge}
                                       : MeasuredItem{item.kind, item.point, item.fileFace};
}

Handle(SelectMgr_Filter) EdgeObject::newFilter(std::function<bool(int)> isShown)
{
    return new ShownItemFilter(std::move(isShown));
}

void EdgeObject::ComputeSelection(const Handle(SelectMgr_Selection) & selection, int /*mode*/)
{
    for (const Handle(Select3D_SensitiveEntity) & entity : m_sensitive)
        selection->Add(entity);
}

void EdgeObject::HilightOwnerWithColor(const Handle(PrsMgr_PresentationManager) & manager,
                                       const Handle(Prs3d_Drawer) & /*style*/,
                                       const Handle(SelectMgr_EntityOwner) & owner)
{
    const auto* picked = dynamic_cast<const ItemOwner*>(owner.get());
    if (picked == nullptr || !manager->IsImmediateModeOn())
        return;
    const ItemOwner::Item& item = picked->item();
    const ModelEdge& edge = m_edges[item.edge];
    const Quantity_Color colour = toOccColour(palette::highlight);
    const Handle(Prs3d_Presentation) hover = GetHilightPresentation(manager);
    hover->Clear();
    hover->SetZLayer(Graphic3d_ZLayerId_Topmost);

    // A circle and its centre are shown together, so that each tells where the other is.
    if (item.kind != ItemKind::Corner) {
        const std::vector<Vec3> outline = edge.outline();
        const Handle(Graphic3d_ArrayOfPolylines) line = new Graphic3d_ArrayOfPolylines(sizeOf(outline));
        for (const Vec3& point : outline)
            line->AddVertex(toPoint(point));
        const Handle(Graphic3d_Group) group = hover->NewGroup();
        group->SetGroupPrimitivesAspect(new Graphic3d_AspectLine3d(
            colour, Aspect_TOL_SOLID, (item.kind == ItemKind::Edge ? 4 : 1.5) * m_pixelRatio));
        group->AddPrimitiveArray(line);
    }
    if (item.kind != ItemKind::Edge || edge.curve == ModelEdge::Curve::Circle) {
        const Handle(Graphic3d_ArrayOfPoints) point = new Graphic3d_ArrayOfPoints(1);
        point->AddVertex(toPoint(item.kind == ItemKind::Edge ? edge.axis.origin : item.point));
        const Handle(Graphic3d_Group) group = hover->NewGroup();
        group->SetGroupPrimitivesAspect(
            item.kind == ItemKind::Edge ? new Graphic3d_AspectMarker3d(Aspect_TOM_PLUS, colour, 3 * m_pixelRatio)
                                        : new Graphic3d_AspectMarker3d(Aspect_TOM_POINT, colour, 10 * m_pixelRatio));
        group->AddPrimitiveArray(point);
    }
    manager->AddToImmediateList(hover);
}

} // namespace cognate::ui
