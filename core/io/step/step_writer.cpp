#include "core/io/step/step_writer.h"

#include "core/base/collections.h"
#include "core/base/error.h"
#include "core/io/output_file.h"
#include "core/io/step/step_reader.h"
#include "core/io/step/step_strings.h"

#include <QCoreApplication>
#include <Quantity_Color.hxx>

#include <Interface_Static.hxx>
#include <STEPCAFControl_Writer.hxx>
#include <StepData_Protocol.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_StepWriter.hxx>
#include <TDF_LabelSequence.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopExp_Explorer.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <sstream>

namespace cognate {
namespace {

Handle(TDocStd_Document) documentOf(const Model& model)
{
    Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
    XCAFDoc_DocumentTool::Set(document->Main(), false);
    XCAFDoc_DocumentTool::SetLengthUnit(document, 0.001);
    const Handle(XCAFDoc_ShapeTool) shapes = XCAFDoc_DocumentTool::ShapeTool(document->Main());
    const TDF_Label product = shapes->AddShape(model.shape, model.kind == ModelKind::Assembly);
    const auto name = [](const TDF_Label& label, const QString& text) {
        if (!text.isEmpty())
            TDataStd_Name::Set(label, TCollection_ExtendedString(text.toUtf8().constData(), true));
    };
    const auto paint = [&](const TDF_Label& part, const TopoDS_Shape& face, Colour colour) {
        if (const TDF_Label label = colour.isSet() ? shapes->AddSubShape(part, face) : TDF_Label(); !label.IsNull())
            XCAFDoc_DocumentTool::ColorTool(document->Main())
                ->SetColor(
                    label,
                    Quantity_Color(colour.red / 255.0, colour.green / 255.0, colour.blue / 255.0, Quantity_TOC_sRGB),
                    XCAFDoc_ColorSurf);
    };

    const TopTools_IndexedMapOfShape faces = fileFacesOf(model.shape);
    TDF_LabelSequence uses;
    if (!XCAFDoc_ShapeTool::GetComponents(product, uses, true))
        uses.Append(product);
    for (const TDF_Label& use : uses) {
        TDF_Label part = use;
        XCAFDoc_ShapeTool::GetReferredShape(use, part);
        const TopLoc_Location back = use == part ? TopLoc_Location() : XCAFDoc_ShapeTool::GetLocation(use).Inverted();
        for (TopExp_Explorer face(XCAFDoc_ShapeTool::GetShape(use), TopAbs_FACE); face.More(); face.Next()) {
            const int index = faces.FindIndex(face.Current()) - 1;
            if (index >= 0 && !model.productOfFace.empty() && model.productOfFace[index] >= 0)
                name(part, model.products[model.productOfFace[index]].name);
            if (index >= 0 && !model.faceColours.empty())
                paint(part, face.Current().Moved(back, false), model.faceColours[index]);
        }
    }
    name(product, model.name);
    return document;
}

} // namespace

void writeStep(const Model& model, const QString& path, SurfaceCurves curves)
{
    silenceOpenCascade();
    const Handle(TDocStd_Document) document = documentOf(model);
    STEPCAFControl_Writer writer;
    Interface_Static::SetIVal("write.surfacecurve.mode", curves == SurfaceCurves::Written ? 1 : 0);
    const bool translated = writer.Transfer(document);
    document->Main().Root().ForgetAllAttributes();
    if (!translated)
        throw Error(
            QCoreApplication::translate("StepWriter", "The shape for %1 cannot be expressed in STEP.").arg(path));

    const Handle(StepData_StepModel) entities = writer.ChangeWriter().Model();
    StepData_StepWriter printer(entities);
    printer.SendModel(Handle(StepData_Protocol)::DownCast(entities->Protocol()));
    std::ostringstream text;
    printer.Print(text);
    writeWholeFile(path, withStringsEscaped(text.str()));
}

} // namespace cognate
