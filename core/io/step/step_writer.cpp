#include "core/io/step/step_writer.h"

#include "core/base/collections.h"
#include "core/base/error.h"
#include "core/io/output_file.h"
#include "core/io/step/step_reader.h"

#include <QCoreApplication>
#include <Quantity_Color.hxx>

#include <STEPCAFControl_Writer.hxx>
#include <StepData_Protocol.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_StepWriter.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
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
    if (!model.name.isEmpty())
        TDataStd_Name::Set(product, TCollection_ExtendedString(model.name.toUtf8().constData(), true));

    const TopTools_IndexedMapOfShape faces = fileFacesOf(model.shape);
    for (const int face : indicesOf(model.faceColours))
        if (const Colour colour = model.faceColours[face]; colour.isSet())
            XCAFDoc_DocumentTool::ColorTool(document->Main())
                ->SetColor(
                    shapes->AddSubShape(product, faces(face + 1)),
                    Quantity_Color(colour.red / 255.0, colour.green / 255.0, colour.blue / 255.0, Quantity_TOC_sRGB),
                    XCAFDoc_ColorSurf);
    return document;
}

} // namespace

void writeStep(const Model& model, const QString& path)
{
    silenceOpenCascade();
    const Handle(TDocStd_Document) document = documentOf(model);
    STEPCAFControl_Writer writer;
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
    writeWholeFile(path, QByteArray::fromStdString(text.str()));
}

} // namespace cognate
