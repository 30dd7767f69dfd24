#include "core/reuse/adapt/freecad/regeneration.h"

#include "core/base/error.h"
#include "core/base/file_path.h"
#include "core/base/language.h"
#include "core/io/fcstd/external_links.h"
#include "core/io/input_file.h"
#include "core/io/output_file.h"
#include "core/reuse/adapt/freecad/preservation.h"
#include "core/reuse/adapt/freecad/views.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QTemporaryDir>

namespace cognate {
namespace {

struct RegenerationText {
    Q_DECLARE_TR_FUNCTIONS(FreeCad)
};

QJsonArray changesAsJson(const std::vector<Parameter>& parameters, const std::vector<double>& changes)
{
    QJsonArray list;
    for (const int index : indicesOf(parameters))
        if (const Parameter& one = parameters[index]; std::abs(changes[index]) > tolerance::roundoff)
            list << QJsonObject{{"object", one.object},
                                {"property", one.property},
                                {"constraint", one.constraint},
                                {"cell", one.isCell},
                                {"unit", one.unit},
                                {"from", one.value},
                                {"to", one.value + changes[index]}};
    return list;
}

Recomputation recomputationIn(const QJsonObject& verdict, const QJsonArray& changes)
{
    const auto namesIn = [&](const char* key) {
        const QStringList names = verdict[key].toVariant().toStringList();
        return QSet<QString>(names.begin(), names.end());
    };
    Recomputation recomputation{namesIn("recomputed"), namesIn("affected"), namesIn("used")};
    for (const QJsonValue change : changes)
        if (change["cell"].toBool())
            recomputation.cells << change["object"].toString() + '.' + change["property"].toString();
    return recomputation;
}

/// Adds the members that FreeCAD neither reads nor saves without a window: the views with their colours, the thumbnail,
/// and whatever other programs have put in. FreeCAD reads an archive in order, and the views must follow the shapes.
QByteArray assembled(const QByteArray& text, const ZipArchive& saved, const ZipArchive& original)
{
    ZipMembers members = mapped(saved.names(), [&](const QString& name) {
        return std::pair(name, name == documentMember ? text : saved.read(name));
    });
    if (!saved.has(viewsMember))
        members.emplace_back(viewsMember,
                             original.has(viewsMember) ? original.read(viewsMember) : viewsFor(parseDocument(saved)));
    const QStringList replaced = parseXml(original.read(documentMember)).allOf("file") << viewsMember;
    for (const QString& name : original.names())
        if (!saved.has(name) && !replaced.contains(name))
            members.emplace_back(name, original.read(name));
    return zipped(members);
}

} // namespace

RegeneratedDocument regenerate(const QString& path, const std::vector<Parameter>& parameters,
                               const std::vector<double>& changes, const FreeCadOptions& options)
{
    const QFileInfo file(path);
    const QByteArray content = readFile(path);
    for (const QString& linked : externalFilesOf(content))
        if (!QFile::exists(QDir::cleanPath(file.dir().absoluteFilePath(linked))))
            throw missingLinkedDocument(linked);
    const ZipArchive original(content);
    const QVersionNumber release = parseDocument(original).release;

    const QTemporaryDir scratch;
    const QString copy = scratch.filePath("copy.FCStd");
    QString source = file.absoluteFilePath();
    if (bytesOfPath(source) != source.toUtf8()) { // FreeCAD can open only paths that are UTF-8.
        source = scratch.filePath("original.FCStd");
        writeWholeFile(source, content);
    }
    const QJsonArray changed = changesAsJson(parameters, changes);
    const QJsonObject verdict =
        runInFreeCad("regenerate.py", {{"document", source}, {"copy", copy}, {"changes", changed}}, release, options);
    if (verdict.contains("failure"))
        throw Error(
            RegenerationText::tr("FreeCAD cannot regenerate the document (%1).").arg(verdict["failure"].toString()));

    const ZipArchive saved(readFile(copy));
    const PreservedDocument kept = preserved(original, saved, recomputationIn(verdict, changed));
    RegeneratedDocument result{assembled(kept.text, saved, original)};
    if (const QVersionNumber now = parseDocument(saved).release; !release.isNull() && now > release)
        result.notes.push_back(RegenerationText::tr("The original was saved by FreeCAD %1, and the new document by "
                                                    "FreeCAD %2. Older releases may not read all of it.")
                                   .arg(release.toString(), now.toString()));
    if (!kept.addOns.isEmpty())
        result.notes.push_back(
            RegenerationText::tr("Recompute the new document in FreeCAD to update the objects of these add-ons: %1.")
                .arg(listOfAll(kept.addOns)));
    return result;
}

} // namespace cognate
