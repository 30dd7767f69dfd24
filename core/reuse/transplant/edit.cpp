#include "core/reuse/transplant/edit.h"

#include "core/base/error.h"
#include "core/base/fault.h"
#include "core/base/logging.h"
#include "core/reuse/verification.h"

#include <QCoreApplication>

#include <BRepAlgoAPI_BooleanOperation.hxx>
#include <BRepBuilderAPI_Copy.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <TopExp.hxx>

namespace cognate::pieces {
namespace {

struct EditText {
    Q_DECLARE_TR_FUNCTIONS(Pieces)
};

bool combine(Edit& edit, BOPAlgo_Operation kind, const Shapes& tools, double fuzz)
{
    if (tools.empty())
        return true;
    BRepAlgoAPI_BooleanOperation operation;
    operation.SetOperation(kind);
    operation.SetArguments(listOf({edit.shape()}));
    operation.SetTools(listOf(tools));
    operation.SetNonDestructive(true);
    operation.SetFuzzyValue(fuzz);
    operation.Build();
    if (operation.HasErrors()) {
        qCDebug(logging::reuse) << (kind == BOPAlgo_CUT ? "cutting" : "fusing") << tools.size() << "tools failed";
        return false;
    }
    edit.become(operation.Shape(), operation.History());
    return true;
}

Shapes imagesOf(const TopoDS_Shape& shape, const BRepTools_History& history)
{
    if (history.IsRemoved(shape))
        return {};
    const TopTools_ListOfShape& modified = history.Modified(shape);
    return modified.IsEmpty() ? Shapes{shape} : Shapes(modified.begin(), modified.end());
}

} // namespace

Edit::Edit(const AnalysedModel& target) : m_target(target)
{
    const Shapes solids = subShapes(target.model.shape, TopAbs_SOLID);
    if (solids.empty())
        throw Error(
            EditText::tr("The target is not a solid. Close its surfaces in its CAD system, and export it again."));
    if (solids.size() > 1)
        throw Error(
            EditText::tr("The target has %1 solids. Export the one part that is to get the piece.").arg(solids.size()));
    m_shape = solids.front();
}

bool Edit::cut(const Shapes& tools, double fuzz)
{
    return combine(*this, BOPAlgo_CUT, tools, fuzz);
}

bool Edit::fuse(const Shapes& tools, double fuzz)
{
    return combine(*this, BOPAlgo_FUSE, tools, fuzz);
}

void Edit::become(const TopoDS_Shape& shape, const Handle(BRepTools_History) & history)
{
    m_shape = shape;
    m_history->Merge(history);
}

void Edit::tidy(const Indices& vanishing)
{
    TopTools_IndexedMapOfShape gone;
    for (const int face : vanishing)
        TopExp::MapShapes(m_target.face(face), gone);
    // Unifying changes edges in place, even when it fails, and these are shared with the target.
    BRepBuilderAPI_Copy copy(m_shape);
    BRepTools_History copying(listOf({m_shape}), copy);
    ShapeUpgrade_UnifySameDomain unifier(copy.Shape());
    for (const TopAbs_ShapeEnum type : {TopAbs_EDGE, TopAbs_VERTEX})
        for (const TopoDS_Shape& own : subShapes(m_target.model.shape, type))
            for (const TopoDS_Shape& image : gone.Contains(own) ? Shapes() : imagesOf(own, *m_history))
                for (const TopoDS_Shape& copied : imagesOf(image, copying))
                    unifier.KeepShape(copied);
    try {
        unifier.Build();
    } catch (const Standard_Failure&) {
        return;
    }
    if (!invalidityOf(unifier.Shape()).isEmpty() || !sameSize(areaOf(unifier.Shape()).amount, areaOf(m_shape).amount))
        return;
    m_history->Merge(copying);
    become(unifier.Shape(), unifier.History());
}

Indices Edit::touchedFaces() const
{
    return filtered(indicesOf(m_target.graph.fileFaces), [&](int fileFace) {
        const TopoDS_Face face = m_target.face(fileFace);
        return m_history->IsRemoved(face) ||
               (!m_history->Modified(face).IsEmpty() &&
                clearlyAbove(areaOf(face).amount, areaOf(compoundOf(imagesOf(face, *m_history))).amount));
    });
}

Reshaped Edit::result() const
{
    const Shapes solids = subShapes(m_shape, TopAbs_SOLID);
    COGNATE_REQUIRE(!solids.empty());
    Reshaped reshaped{.model = {.shape = solids.front(), .name = m_target.model.name}};
    const TopTools_IndexedMapOfShape faces = fileFacesOf(reshaped.model.shape);
    Indices& origins = reshaped.origins;
    origins.assign(faces.Extent(), newFace);
    for (const int fileFace : indicesOf(m_target.graph.fileFaces))
        for (const TopoDS_Shape& image : imagesOf(m_target.face(fileFace), *m_history))
            if (const int index = faces.FindIndex(image))
                origins[index - 1] = fileFace;
    if (const std::vector<Colour>& colours = m_target.model.faceColours; !colours.empty()) {
        const int largest = maxBy(indicesOf(colours), [&](int face) { return m_target.graph.fileFaces[face].area; });
        reshaped.model.faceColours =
            mapped(origins, [&](int origin) { return colours[origin == newFace ? largest : origin]; });
    }
    return reshaped;
}

void requireValidTarget(const AnalysedModel& target)
{
    if (!invalidityOf(Edit(target).shape()).isEmpty())
        throw Error(EditText::tr("The target is not a valid solid. Repair it in its CAD system, and export it again."));
}

} // namespace cognate::pieces
