#include "core/io/step_reader.h"

#include "core/base/collections.h"
#include "core/base/error.h"
#include "core/io/file_format.h"

#include <QCoreApplication>
#include <QDir>
#include <QRegularExpression>

#include <BRep_Builder.hxx>
#include <Interface_Check.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPCAFControl_ExternFile.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <StepData_StepModel.hxx>
#include <StepShape_TopologicalRepresentationItem.hxx>
#include <TColStd_SequenceOfAsciiString.hxx>
#include <TCollection_HAsciiString.hxx>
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

/// Walks the product structure into a model whose shape is set.
class ProductWalk {
public:
    explicit ProductWalk(Model& model) : m_model(model), m_faces(fileFacesOf(model.shape))
    {
        model.productOfFace.assign(m_faces.Extent(), -1);
    }

    /// Tells how many placed parts with faces it met. Exporters wrap single parts in assemblies of one.
    int add(const TDF_Label& use, int parent, const TopLoc_Location& within)
    {
        TDF_Label product = use;
        XCAFDoc_ShapeTool::GetReferredShape(use, product);
        TDF_LabelSequence components;
        const bool isAssembly = XCAFDoc_ShapeTool::GetComponents(product, components);
        const int index = static_cast<int>(m_model.products.size());
        m_model.products.push_back({nameOf(product), parent, isAssembly});

        const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(use).Moved(within, false);
        int parts = 0;
        for (const TDF_Label& component : components)
            parts += add(component, index, shape.Location());
        if (!isAssembly)
            for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
                parts = 1;
                if (const int found = m_faces.FindIndex(face.Current()); found > 0)
                    m_model.productOfFace[found - 1] = index;
            }
        return parts;
    }

private:
    Model& m_model;
    TopTools_IndexedMapOfShape m_faces;
};

std::vector<QString> missingFilesOf(const STEPCAFControl_Reader& reader)
{
    std::vector<QString> names;
    for (const Handle(STEPCAFControl_ExternFile) & file : reader.ExternFiles())
        if (file->GetLoadStatus() != IFSelect_RetDone || !file->GetTransferStatus())
            names.push_back(QString::fromUtf8(file->GetName()->ToCString()));
    return sortedUnique(std::move(names));
}

void addLinkedFiles(const QString& path, QStringList& found)
{
    static const QRegularExpression link(
        R"((?:DOCUMENT_FILE|APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT)\s*\(\s*'([^']+\.ste?p)')",
        QRegularExpression::CaseInsensitiveOption);
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return;
    const uchar* bytes = file.map(0, file.size());
    const QByteArrayView text(bytes, bytes != nullptr ? file.size() : 0);
    if (!text.contains("DOCUMENT_FILE"))
        return;
    for (const QRegularExpressionMatch& match : link.globalMatch(QString::fromUtf8(text)))
        if (const QString linked = QDir::cleanPath(QFileInfo(path).dir().absoluteFilePath(match.captured(1)));
            !found.contains(linked)) {
            found << linked;
            addLinkedFiles(linked, found);
        }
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

QStringList linkedFilesOf(const QString& path)
{
    QStringList found{QDir::cleanPath(QFileInfo(path).absoluteFilePath())};
    addLinkedFiles(path, found);
    return found.mid(1);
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
    for (const TDF_Label& root : roots) {
        if (const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(root); !shape.IsNull())
            builder.Add(all, shape);
        if (model.name.isEmpty())
            model.name = nameOf(root);
    }
    model.shape = all;

    ProductWalk walk(model);
    int parts = 0;
    for (const TDF_Label& root : roots)
        parts += walk.add(root, -1, {});
    model.missingFiles = missingFilesOf(reader);
    if (parts > 0) // Some exporters also name the native file that each part came from.
        std::erase_if(model.missingFiles, [](const QString& name) {
            return !name.endsWith(".stp", Qt::CaseInsensitive) && !name.endsWith(".step", Qt::CaseInsensitive);
        });
    if (parts == 0 && !model.missingFiles.empty())
        throw Error(
            ReaderText::tr("The assembly's parts are in other files, which are missing: %1. Put them beside it.")
                .arg(QStringList(model.missingFiles.begin(), model.missingFiles.end()).join(", ")));
    if (parts == 0)
        throw Error(ReaderText::tr("The file has no geometry: no solid or surface. Export it again with its bodies."));

    model.kind = parts + sizeOf(model.missingFiles) > 1 ? ModelKind::Assembly : ModelKind::Part;
    model.units = lengthUnitOf(reader);
    model.faceColours = faceColoursOf(roots, model.shape);
    // Attributes hold each other in cycles, which a long-lived worker must break.
    document->Main().Root().ForgetAllAttributes();
    return model;
}

} // namespace cognate
