#include "core/io/step_reader.h"

#include "core/base/error.h"
#include "core/io/file_format.h"

#include <QCoreApplication>
#include <QFile>

#include <BRep_Builder.hxx>
#include <Interface_Check.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <StepData_StepModel.hxx>
#include <StepShape_TopologicalRepresentationItem.hxx>
#include <TColStd_SequenceOfAsciiString.hxx>
#include <TDF_LabelSequence.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <XCAFPrs.hxx>
#include <XCAFPrs_IndexedDataMapOfShapeStyle.hxx>

namespace cognate {
namespace {

struct ReaderText {
    Q_DECLARE_TR_FUNCTIONS(StepReader)
};

QString nameOf(const TDF_Label& label)
{
    Handle(TDataStd_Name) attribute;
    if (!label.FindAttribute(TDataStd_Name::GetID(), attribute))
        return {};
    const QString name = QString::fromUtf16(attribute->Get().ToExtString(), attribute->Get().Length()).trimmed();
    // What OpenCASCADE puts where the author gave no name.
    const bool placeholder = name.startsWith("Open CASCADE STEP translator") ||
                             QStringList{"COMPOUND", "SOLID", "SHELL", "ASSEMBLY"}.contains(name);
    return placeholder ? QString() : name;
}

/// How many placed parts with faces a product holds. Exporters wrap single parts in assemblies of one.
int placedParts(const TDF_Label& label)
{
    TDF_Label product = label;
    XCAFDoc_ShapeTool::GetReferredShape(label, product);
    TDF_LabelSequence components;
    if (!XCAFDoc_ShapeTool::GetComponents(product, components))
        return TopExp_Explorer(XCAFDoc_ShapeTool::GetShape(product), TopAbs_FACE).More() ? 1 : 0;
    int count = 0;
    for (const TDF_Label& component : components)
        count += placedParts(component);
    return count;
}

Colour toColour(const Quantity_Color& colour)
{
    double red = 0;
    double green = 0;
    double blue = 0;
    colour.Values(red, green, blue, Quantity_TOC_sRGB);
    const auto byte = [](double value) { return static_cast<std::uint8_t>(std::lround(value * 255)); };
    return {byte(red), byte(green), byte(blue), 255};
}

std::vector<Colour> faceColoursOf(const TDF_LabelSequence& roots, const TopoDS_Shape& shape)
{
    XCAFPrs_IndexedDataMapOfShapeStyle styles;
    for (const TDF_Label& root : roots)
        XCAFPrs::CollectStyleSettings(root, TopLoc_Location(), styles);

    const TopTools_IndexedMapOfShape faces = fileFacesOf(shape);
    std::vector<Colour> colours(faces.Extent());
    // From whole assemblies down to faces, so that the most specific colour wins.
    for (const auto type : {TopAbs_COMPOUND, TopAbs_COMPSOLID, TopAbs_SOLID, TopAbs_SHELL, TopAbs_FACE})
        for (int style = 1; style <= styles.Extent(); ++style) {
            if (styles.FindKey(style).ShapeType() != type || !styles(style).IsSetColorSurf())
                continue;
            for (TopExp_Explorer face(styles.FindKey(style), TopAbs_FACE); face.More(); face.Next())
                if (const int index = faces.FindIndex(face.Current()); index > 0)
                    colours[index - 1] = toColour(styles(style).GetColorSurf());
        }
    return colours;
}

QString lengthUnitOf(STEPCAFControl_Reader& reader)
{
    TColStd_SequenceOfAsciiString lengths;
    TColStd_SequenceOfAsciiString angles;
    TColStd_SequenceOfAsciiString solidAngles;
    reader.ChangeReader().FileUnits(lengths, angles, solidAngles);
    return lengths.IsEmpty() ? QString() : QString::fromUtf8(lengths.First().ToCString()).toLower();
}

/// Whether faces or edges refer to entities that the file lacks. OpenCASCADE would crash on them, or silently give
/// another shape. It notes unresolved references only for the file as a whole, and harmless ones are common.
bool lacksPartOfItsShape(const StepData_StepModel& entities)
{
    if (!entities.GlobalCheck()->HasFailed())
        return false;
    for (int entity = 1; entity <= entities.NbEntities(); ++entity)
        if (entities.Value(entity)->IsKind(STANDARD_TYPE(StepShape_TopologicalRepresentationItem)) &&
            entities.Check(entity, true)->HasFailed())
            return true;
    return false;
}

} // namespace

void silenceOpenCascade()
{
    Message::DefaultMessenger()->ChangePrinters().Clear();
}

Model readStep(const QString& path)
{
    requireStepFile(path);
    silenceOpenCascade();

    STEPCAFControl_Reader reader;
    reader.SetLayerMode(false);
    reader.SetPropsMode(false);
    reader.SetGDTMode(false);
    reader.SetViewMode(false);
    reader.SetMatMode(false);
    if (reader.ReadFile(QFile::encodeName(path).constData()) != IFSelect_RetDone)
        throw Error(ReaderText::tr("The STEP text is damaged and cannot be parsed. Export the file again."));
    if (lacksPartOfItsShape(*reader.Reader().StepModel()))
        throw Error(ReaderText::tr("The file is damaged: some of its faces or edges are missing. Export it again."));

    Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
    XCAFDoc_DocumentTool::Set(document->Main(), false);
    XCAFDoc_DocumentTool::SetLengthUnit(document, 0.001);
    TDF_LabelSequence roots;
    if (reader.Transfer(document))
        XCAFDoc_DocumentTool::ShapeTool(document->Main())->GetFreeShapes(roots);

    Model model;
    TopoDS_Compound all;
    const BRep_Builder builder;
    builder.MakeCompound(all);
    int parts = 0;
    for (const TDF_Label& root : roots) {
        if (const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(root); !shape.IsNull())
            builder.Add(all, shape);
        parts += placedParts(root);
        if (model.name.isEmpty())
            model.name = nameOf(root);
    }
    if (parts == 0)
        throw Error(ReaderText::tr("The file has no geometry: no solid or surface. Export it again with its bodies."));

    model.shape = all;
    model.kind = parts > 1 ? ModelKind::Assembly : ModelKind::Part;
    model.units = lengthUnitOf(reader);
    model.faceColours = faceColoursOf(roots, model.shape);
    // Attributes hold each other in cycles, which a long-lived worker must break.
    document->Main().Root().ForgetAllAttributes();
    return model;
}

} // namespace cognate
