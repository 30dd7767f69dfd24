#include "core/io/iges_reader.h"

#include "core/base/error.h"
#include "core/io/iges_text.h"

#include <QCoreApplication>
#include <QTemporaryFile>

#include <IGESControl_Reader.hxx>
#include <IGESData_IGESEntity.hxx>
#include <IGESData_IGESModel.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

namespace cognate {
namespace {

struct IgesText {
    Q_DECLARE_TR_FUNCTIONS(IgesReader)
};

/// Counts the faces that were to be transferred and became nothing.
int droppedFacesIn(const IGESControl_Reader& reader)
{
    constexpr int boundedSurface = 143;
    constexpr int trimmedSurface = 144;
    constexpr int faceOfSolid = 510;
    const Handle(Transfer_TransientProcess) transfer = reader.WS()->TransferReader()->TransientProcess();
    int dropped = 0;
    for (int item = 1; transfer && item <= transfer->NbMapped(); ++item)
        if (const auto entity = Handle(IGESData_IGESEntity)::DownCast(transfer->Mapped(item)))
            if (const int type = entity->TypeNumber();
                type == boundedSurface || type == trimmedSurface || type == faceOfSolid)
                dropped += TransferBRep::ShapeResult(transfer, entity).IsNull() ? 1 : 0;
    return dropped;
}

} // namespace

Model readIges(const QByteArray& text)
{
    const QByteArray content = plainIgesText(text);
    if (!isWholeIges(content))
        throw Error(IgesText::tr("The file is cut short: its end is missing. Export or copy it again."));
    QTemporaryFile plain; // The reader takes no stream.
    if (!plain.open() || plain.write(content) != content.size() || !plain.flush())
        throw Error(
            IgesText::tr("A temporary file cannot be written (%1). Free some disk space.").arg(plain.errorString()));
    IGESControl_Reader reader;
    reader.SetReadVisible(true);
    if (reader.ReadFile(QFile::encodeName(plain.fileName()).constData()) != IFSelect_RetDone)
        throw Error(IgesText::tr("The IGES text is damaged and cannot be parsed. Export the file again."));
    reader.TransferRoots();
    const Handle(TCollection_HAsciiString) unit = reader.IGESModel()->GlobalSection().UnitName();
    return {.shape = reader.OneShape(),
            .units = unit ? QString::fromLatin1(unit->ToCString()).toLower() : QString(),
            .droppedFaces = droppedFacesIn(reader)};
}

} // namespace cognate
