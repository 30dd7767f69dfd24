#include "core/io/step/step_reader.h"

#include "core/base/collections.h"
#include "core/base/error.h"
#include "core/base/file_path.h"
#include "core/base/language.h"
#include "core/base/logging.h"
#include "core/io/file_format.h"
#include "core/io/healing/healing.h"
#include "core/io/limits.h"
#include "core/io/step/step_bodies.h"
#include "core/io/step/step_facets.h"
#include "core/io/step/step_links.h"
#include "core/io/step/step_parser.h"
#include "core/io/step/step_products.h"
#include "core/io/step/step_text.h"

#include <QCoreApplication>
#include <QFile>
#include <QFileInfo>
#include <QScopeGuard>

#include <Interface_CheckIterator.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPCAFControl_Controller.hxx>
#include <STEPCAFControl_ExternFile.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <StepSelect_WorkLibrary.hxx>
#include <TColStd_SequenceOfAsciiString.hxx>
#include <TDocStd_Document.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <map>

namespace cognate {
namespace {

struct ReaderText {
    Q_DECLARE_TR_FUNCTIONS(StepReader)
};

/// A smaller file is read in under half a second, and the workers have other files to share.
constexpr qsizetype leastBytesToShare = 2 << 20;

/// How often each file of the assembly that is being read has been opened.
std::map<QString, int> openings;
/// The number of bodies that the other files of that assembly have only as triangles.
int linkedTessellatedBodies = 0;

/// OpenCASCADE opens the other files of an assembly by itself. This has them come in the same way as the first.
class LinkedFileParser : public StepSelect_WorkLibrary {
public:
    int ReadFile(Standard_CString name, Handle(Interface_InterfaceModel) & model,
                 const Handle(Interface_Protocol) & protocol) const override
    {
        const QString path = pathFromBytes(name);
        requireNesting(++openings[canonicalPath(path)]); // It would follow a cycle for ever.
        try {
            const QByteArray text = plainStepText(openModelFile(path).bytes, encodingOfFile(path));
            model = parseStep(withLinksResolved(text, path), Handle(StepData_Protocol)::DownCast(protocol));
            linkedTessellatedBodies += tessellatedBodyCount(text);
        } catch (const Error& error) {
            qCDebug(logging::files) << "The linked file" << path << "is left out:" << error.message();
            return -1; // The rest of the assembly is still worth having.
        }
        return model ? 0 : 1;
    }
};

class StepController : public STEPCAFControl_Controller {
public:
    StepController()
    {
        const Handle(StepSelect_WorkLibrary) parser = new LinkedFileParser;
        parser->SetDumpLabel(1);
        myAdaptorLibrary = parser;
    }

    DEFINE_STANDARD_RTTI_INLINE(StepController, STEPCAFControl_Controller) // NOLINT: OpenCASCADE's own naming
};

void installController()
{
    [[maybe_unused]] static const bool installed = [] {
        STEPCAFControl_Controller::Init();
        installHealing();
        Handle(StepController)(new StepController)->AutoRecord();
        return true;
    }();
}

std::vector<QString> missingFilesOf(const STEPCAFControl_Reader& reader)
{
    std::vector<QString> names;
    for (const Handle(STEPCAFControl_ExternFile) & file : reader.ExternFiles())
        if (file->GetLoadStatus() != IFSelect_RetDone || !file->GetTransferStatus())
            names.push_back(QString::fromUtf8(file->GetName()->ToCString()));
    return sortedUnique(std::move(names));
}

QString lengthUnitOf(STEPCAFControl_Reader& reader)
{
    TColStd_SequenceOfAsciiString lengths;
    TColStd_SequenceOfAsciiString angles;
    TColStd_SequenceOfAsciiString solidAngles;
    reader.ChangeReader().FileUnits(lengths, angles, solidAngles);
    return lengths.IsEmpty() ? QString() : QString::fromUtf8(lengths.First().ToCString()).toLower();
}

void parse(STEPCAFControl_Reader& reader, const QByteArray& plainText, const QString& path)
{
    XSControl_WorkSession& file = *reader.Reader().WS();
    const Handle(StepData_StepModel) entities =
        parseStep(withLinksResolved(plainText, path), Handle(StepData_Protocol)::DownCast(file.Protocol()));
    if (!entities)
        throw Error(ReaderText::tr("The STEP text is damaged and cannot be parsed. Export the file again."));
    // The session would now check the entities' meaning, which nothing reads, in a time that grows with the square of a
    // wire's edges. It leaves that out if they have been checked.
    entities->FillSemanticChecks({});
    file.SetModel(entities);
    file.SetLoadedFile(bytesOfPath(path).constData());
    file.InitTransferReader(4); // OpenCASCADE does the same after it has read a file itself.
    requireSoundEntities(file);
}

/// Adds what OpenCASCADE left out of a model.
void noteOmissions(Model& model, const STEPCAFControl_Reader& reader)
{
    model.droppedFaces += droppedFacesOf(reader.Reader().WS()->TransferReader()->TransientProcess());
    for (const Handle(STEPCAFControl_ExternFile) & file : reader.ExternFiles())
        if (file->GetTransferStatus())
            model.droppedFaces += droppedFacesOf(file->GetWS()->TransferReader()->TransientProcess());

    model.omittedBodies = linkedTessellatedBodies;
    model.missingFiles = missingFilesOf(reader);
    if (model.productOfFace.empty() && !model.missingFiles.empty())
        throw Error(
            ReaderText::tr("The assembly's parts are in other files, which are missing: %1. Put them beside it.")
                .arg(listOfAll({model.missingFiles.begin(), model.missingFiles.end()})));
    // Some exporters also name the native file that each part came from.
    std::erase_if(model.missingFiles, [](const QString& name) { return formatClaimedBy(name) != FileFormat::Step; });
    if (!model.missingFiles.empty())
        model.kind = ModelKind::Assembly;
}

} // namespace

void silenceOpenCascade()
{
    Message::DefaultMessenger()->ChangePrinters().Clear();
}

Model readStep(const QByteArray& plainText, const QString& path, const Progress& progress)
{
    installController();
    openings.clear();
    linkedTessellatedBodies = 0;
    STEPCAFControl_Reader reader;
    reader.SetLayerMode(false);
    reader.SetPropsMode(false);
    reader.SetGDTMode(false);
    reader.SetViewMode(false);
    reader.SetMatMode(false);
    std::optional<StepBodies> bodies;
    if (plainText.size() >= leastBytesToShare)
        bodies = readBodies(plainText, Handle(StepData_Protocol)::DownCast(reader.Reader().WS()->Protocol()), progress);
    parse(reader, bodies ? bodies->frame : plainText, path);
    if (bodies)
        bodies->handTo(*reader.Reader().WS());

    Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
    // Attributes hold each other in cycles, which a long-lived worker must break.
    const QScopeGuard release([&] { document->Main().Root().ForgetAllAttributes(); });
    XCAFDoc_DocumentTool::Set(document->Main(), false);
    XCAFDoc_DocumentTool::SetLengthUnit(document, 0.001);
    TDF_LabelSequence roots;
    if (reader.Transfer(document))
        XCAFDoc_DocumentTool::ShapeTool(document->Main())->GetFreeShapes(roots);

    Model model = modelOfProducts(roots, namedBodiesOf(*reader.Reader().WS()));
    model.units = lengthUnitOf(reader);
    model.droppedFaces = bodies ? bodies->droppedFaces : 0;
    noteOmissions(model, reader);
    return model;
}

} // namespace cognate
