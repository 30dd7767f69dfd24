#include "core/io/iges_reader.h"

#include "core/base/error.h"

#include <QCoreApplication>
#include <QTemporaryFile>

#include <IGESControl_Reader.hxx>
#include <IGESData_IGESModel.hxx>
#include <TCollection_HAsciiString.hxx>

namespace cognate {
namespace {

struct IgesText {
    Q_DECLARE_TR_FUNCTIONS(IgesReader)
};

bool hasTerminateSection(const QByteArray& content)
{
    const QList<QByteArray> lines = content.right(4096).split('\n');
    return std::any_of(lines.begin(), lines.end(),
                       [](const QByteArray& line) { return line.size() > 72 && line[72] == 'T'; });
}

} // namespace

Model readIges(const QByteArray& content)
{
    if (!hasTerminateSection(content))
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
    return {.shape = reader.OneShape(), .units = unit ? QString::fromLatin1(unit->ToCString()).toLower() : QString()};
}

} // namespace cognate
