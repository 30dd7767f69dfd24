#include "core/io/healing/healing.h"

#include "core/io/healing/long_splines.h"
#include "core/io/healing/sound_faces.h"
#include "core/io/healing/sound_solids.h"

#include <BRep_Tool.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <ShapeFix_Edge.hxx>
#include <ShapeFix_Face.hxx>
#include <ShapeFix_Shape.hxx>
#include <ShapeFix_Shell.hxx>
#include <ShapeFix_Solid.hxx>
#include <ShapeFix_Wire.hxx>
#include <ShapeProcess_ShapeContext.hxx>
#include <Standard_Failure.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Vertex.hxx>
#include <XSAlgo.hxx>
#include <XSAlgo_AlgoContainer.hxx>

#include <mutex>
#include <string_view>

namespace cognate {
namespace {

/// Where two edges miss their vertex by a rounding error, they can cross just outside its tolerance. That makes a face
/// invalid that is otherwise sound.
void mendCorners(const TopoDS_Face& face, const ShapeFix_Face& settings)
{
    for (TopoDS_Iterator wire(face); wire.More(); wire.Next()) {
        bool isTight = true;
        for (TopExp_Explorer vertex(wire.Value(), TopAbs_VERTEX); vertex.More(); vertex.Next())
            isTight &= BRep_Tool::Tolerance(TopoDS::Vertex(vertex.Current())) <= Precision::Confusion();
        if (isTight)
            continue;
        ShapeFix_Wire fix;
        fix.SetContext(settings.Context());
        fix.Init(TopoDS::Wire(wire.Value()), face, settings.Precision());
        fix.SetMaxTolerance(settings.MaxTolerance());
        fix.FixSelfIntersectingEdgeMode() = 0;
        fix.FixNonAdjacentIntersectingEdgesMode() = 0;
        fix.FixSelfIntersection();
    }
}

/// Does what ShapeFix_Shape does with the settings of the STEP reader, but goes through the faces itself.
void heal(ShapeProcess_ShapeContext& context, double precision, double mostTolerance)
{
    const Handle(ShapeFix_Shape) fix = new ShapeFix_Shape(context.Shape());
    fix->SetPrecision(precision);
    fix->SetMaxTolerance(mostTolerance);
    fix->FixWireTool()->FixSameParameterMode() = 0;
    fix->FixSolidTool()->CreateOpenSolidMode() = false;
    fix->FixShellTool()->FixFaceMode() = 0;

    ShapeFix_Face& faceFix = *fix->FixFaceTool();
    faceFix.SetContext(fix->Context());
    followLongSplines(*faceFix.FixWireTool()->FixEdgeTool());
    for (TopExp_Explorer each(context.Shape(), TopAbs_FACE); each.More(); each.Next()) {
        const TopoDS_Face& face = TopoDS::Face(each.Current());
        if (isSoundFlatFace(face, precision)) {
            mendCorners(face, faceFix);
        } else {
            faceFix.Init(face);
            faceFix.Perform();
        }
    }
    if (isSoundSolid(fix->Context()->Apply(context.Shape()), precision))
        fix->FixSolidMode() = 0;
    fix->Perform();
    if (const TopoDS_Shape healed = fix->Shape(); !healed.IsNull() && healed != context.Shape()) {
        context.RecordModification(fix->Context());
        context.SetResult(healed);
    }
}

class Healer : public XSAlgo_AlgoContainer {
public:
    TopoDS_Shape ProcessShape(const TopoDS_Shape& shape, double precision, double mostTolerance,
                              Standard_CString resources, Standard_CString sequence, Handle(Standard_Transient) & info,
                              const Message_ProgressRange& progress, bool isNonManifold) const override
    {
        // A context reads OpenCASCADE's resource files through a cache that all threads share.
        static std::mutex resourceMutex;
        std::unique_lock lock(resourceMutex);
        if (std::string_view(sequence) != "read.step.sequence" || shape.IsNull() ||
            (shape.ShapeType() != TopAbs_SOLID && shape.ShapeType() != TopAbs_SHELL))
            return XSAlgo_AlgoContainer::ProcessShape(shape, precision, mostTolerance, resources, sequence, info,
                                                      progress, isNonManifold);
        const Handle(ShapeProcess_ShapeContext) context = new ShapeProcess_ShapeContext(shape, "");
        lock.unlock();

        context->SetDetalisation(TopAbs_EDGE);
        info = context;
        try {
            heal(*context, precision, mostTolerance);
        } catch (const Standard_Failure&) {
            return shape; // OpenCASCADE also keeps a shape that it cannot heal.
        }
        return context->Result();
    }
};

} // namespace

void installHealing()
{
    XSAlgo::Init();
    XSAlgo::SetAlgoContainer(new Healer);
}

} // namespace cognate
