#include "core/reuse/adapt/freecad/regeneration.h"

#include "core/base/error.h"
#include "core/io/input_file.h"
#include "core/io/output_file.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QXmlStreamWriter>

#include <csignal>
#include <sys/prctl.h>

namespace cognate {
namespace {

struct RegenerationText {
    Q_DECLARE_TR_FUNCTIONS(FreeCad)
};

QJsonArray ordersFor(const std::vector<Parameter>& parameters, const std::vector<double>& changes)
{
    QJsonArray orders;
    for (const int index : indicesOf(parameters))
        if (const Parameter& one = parameters[index]; std::abs(changes[index]) > 1e-9)
            orders << QJsonObject{{"object", one.object},
                                  {"property", one.property},
                                  {"constraint", one.constraint},
                                  {"cell", one.isCell},
                                  {"unit", one.unit},
                                  {"from", one.value},
                                  {"to", one.value + changes[index]}};
    return orders;
}

/// The script is the same for every document. What comes from files reaches it only as data.
void runFreeCad(const QTemporaryDir& scratch, int seconds)
{
    const QString program = freeCadProgram();
    if (program.isEmpty())
        throw Error(RegenerationText::tr(
            "FreeCAD is not installed, so the document cannot be regenerated. Install freecad-python3."));
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("COGNATE_JOB", scratch.filePath("job.json"));
    environment.insert("FREECAD_USER_HOME", scratch.path()); // The user's settings and add-ons stay out of it.
    writeWholeFile(scratch.filePath("regenerate.py"), readFile(":/freecad/regenerate.py"));

    QProcess freeCad;
    freeCad.setProcessEnvironment(environment);
    freeCad.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
    freeCad.setStandardInputFile(QProcess::nullDevice());
    freeCad.setStandardOutputFile(QProcess::nullDevice());
    freeCad.setStandardErrorFile(QProcess::nullDevice());
    freeCad.start(program, {scratch.filePath("regenerate.py")});
    if (!freeCad.waitForFinished(1000 * seconds) && freeCad.state() == QProcess::Running) {
        freeCad.kill();
        freeCad.waitForFinished();
        throw Error(RegenerationText::tr("FreeCAD passed the time limit of %1 s.").arg(seconds));
    }
}

QByteArray viewsFor(const FreeCadDocument& document)
{
    QStringList visible;
    for (const DocumentObject* result : document.results())
        visible << result->name << result->links("Tip");
    QByteArray text;
    QXmlStreamWriter xml(&text);
    const auto open = [&](const char* name, const std::vector<std::pair<const char*, QString>>& attributes) {
        xml.writeStartElement(name);
        for (const auto& [attribute, value] : attributes)
            xml.writeAttribute(attribute, value);
    };
    xml.writeStartDocument();
    open("Document", {{"SchemaVersion", "1"}});
    open("ViewProviderData", {{"Count", QString::number(document.order.size())}});
    for (const QString& name : document.order) {
        const QString& type = document.find(name)->type;
        open("ViewProvider", {{"name", name}, {"expanded", "0"}});
        open("Properties", {{"Count", "1"}});
        open("Property", {{"name", "Visibility"}, {"type", "App::PropertyBool"}});
        open("Bool", {{"value", visible.contains(name) || type == "App::Part" || type == "App::DocumentObjectGroup"
                                    ? "true"
                                    : "false"}});
        for (int level = 0; level < 4; ++level)
            xml.writeEndElement();
    }
    xml.writeEndElement();
    open("Camera", {{"settings", ""}});
    xml.writeEndDocument();
    return text;
}

/// Without a window FreeCAD saves no views, and everything would open hidden.
QByteArray withViews(const ZipArchive& regenerated, const ZipArchive& original)
{
    const QString views = "GuiDocument.xml";
    ZipMembers members =
        mapped(regenerated.names(), [&](const QString& name) { return std::pair(name, regenerated.read(name)); });
    if (!regenerated.has(views)) {
        const QByteArray text = original.has(views) ? original.read(views) : viewsFor(parseDocument(regenerated));
        members.emplace_back(views, text);
        for (const QString& name : parseXml(text).allOf("file"))
            if (original.has(name) && !regenerated.has(name))
                members.emplace_back(name, original.read(name));
    }
    return zipped(members);
}

} // namespace

QString freeCadProgram()
{
    const QString chosen = qEnvironmentVariable("COGNATE_FREECAD");
    for (const QString& name : chosen.isEmpty() ? QStringList{"freecadcmd", "FreeCADCmd"} : QStringList{chosen})
        if (QString program = QStandardPaths::findExecutable(name); !program.isEmpty())
            return program;
    return {};
}

QByteArray regenerate(const QString& path, const std::vector<Parameter>& parameters, const std::vector<double>& changes,
                      int seconds)
{
    const QTemporaryDir scratch;
    const QByteArray original = readFile(path);
    const QString copy = scratch.filePath("document.FCStd");
    const QString verdict = scratch.filePath("verdict.json");
    writeWholeFile(copy, original);
    writeWholeFile(scratch.filePath("job.json"), QJsonDocument(QJsonObject{{"document", copy},
                                                                           {"verdict", verdict},
                                                                           {"changes", ordersFor(parameters, changes)}})
                                                     .toJson());
    runFreeCad(scratch, seconds);

    // Its exit status says nothing: it is 0 after any exception.
    const QJsonObject outcome =
        QFile::exists(verdict) ? QJsonDocument::fromJson(readFile(verdict)).object() : QJsonObject();
    if (!outcome.contains("failure"))
        throw Error(RegenerationText::tr("FreeCAD crashed on the document."));
    if (const QString failure = outcome["failure"].toString(); !failure.isEmpty())
        throw Error(RegenerationText::tr("FreeCAD cannot regenerate the document (%1).").arg(failure));
    return withViews(ZipArchive(readFile(copy)), ZipArchive(original));
}

} // namespace cognate
