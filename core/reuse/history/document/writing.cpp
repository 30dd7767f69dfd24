#include "core/reuse/history/document/writing.h"

#include "core/base/error.h"
#include "core/base/language.h"
#include "core/io/input_file.h"
#include "core/io/model_reader.h"
#include "core/io/output_file.h"
#include "core/model/mass_properties.h"
#include "core/reuse/adapt/freecad/views.h"
#include "core/reuse/history/document/body_job.h"
#include "core/reuse/history/labels.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QTemporaryDir>

namespace cognate::history {
namespace {

struct WritingText {
    Q_DECLARE_TR_FUNCTIONS(History)
};

/// FreeCAD reads an archive in order, and the views must follow the shapes.
QByteArray withViews(const ZipArchive& saved)
{
    ZipMembers members = mapped(saved.names(), [&](const QString& name) { return std::pair(name, saved.read(name)); });
    if (!saved.has(viewsMember))
        members.emplace_back(viewsMember, viewsFor(parseDocument(saved)));
    return zipped(members);
}

void requireSameSolid(const TopoDS_Shape& inFile, const Rebuilt& rebuilt)
{
    const Target& target = *rebuilt.target;
    const TopoDS_Shape built = placed(inFile, inverseOf(target.frame));
    const TopoDS_Shape& replay = rebuilt.replay.solids.back();
    const Deviation deviation =
        rebuilt.isExact ? deviationOf(Skin(built), target.skin) : deviationOf(Skin(built), Skin(replay));
    if (deviation.isNone() && isWhole(built, rebuilt.isExact ? target.volume : massPropertiesOf(replay).volume))
        return;
    QString message =
        WritingText::tr("FreeCAD makes another solid of these steps than the replay did, so nothing was written.");
    if (rebuilt.isExact && !deviation.missing.empty())
        message +=
            ' ' +
            WritingText::tr("In the way: %1.").arg(featuresOn(rebuilt.part, rebuilt.part.facesOf(deviation.missing)));
    throw Error(message);
}

} // namespace

WrittenDocument writeDocument(const Rebuilt& rebuilt, const QString& name, const QString& path,
                              const FreeCadOptions& options)
{
    if (freeCadPrograms(options.program).isEmpty())
        throw Error(WritingText::tr("FreeCAD is not installed, so the history cannot be written as a document. Install "
                                    "freecad-python3, or choose its program in the settings or with --freecad."));
    const std::vector<QString> labels = labelsOf(rebuilt.replay.steps, rebuilt.part);
    BodyJob job = bodyJobFor(rebuilt, labels);
    WrittenDocument written{job.sizes};
    if (!rebuilt.isExact)
        written.notes.push_back(WritingText::tr("This is only a part of the model. Missing or wrong: %1.")
                                    .arg(featuresOn(rebuilt.part, rebuilt.inTheWay)));

    const QTemporaryDir scratch;
    const QString trial = scratch.filePath("trial.FCStd");
    job.json["document"] = trial;
    const QString label = name.isEmpty() ? QFileInfo(path).completeBaseName() : name;
    job.json["label"] = rebuilt.isExact ? label : WritingText::tr("%1 (partial)").arg(label);
    job.json["comment"] = rebuilt.isExact ? QString() : written.notes.front();
    job.json["sketchLabel"] = WritingText::tr("%1, sketch");
    job.json["pathLabel"] = WritingText::tr("%1, path");
    job.json["unsteady"] = WritingText::tr("it comes out differently when it is opened again");
    job.json["noSolid"] = WritingText::tr("it leaves no valid solid");
    const QJsonObject verdict = runInFreeCad("build_body.py", job.json, {}, options);
    if (verdict.contains("failure"))
        throw Error(WritingText::tr("FreeCAD cannot make the document (%1), so nothing was written.")
                        .arg(verdict["failure"].toString()));
    if (const QStringList loose = verdict["loose"].toVariant().toStringList(); !loose.isEmpty())
        written.notes.push_back(
            WritingText::tr("FreeCAD finds these sketches not fully constrained: %1.").arg(listOfAll(loose)));

    const QByteArray content = withViews(ZipArchive(readFile(trial)));
    writeWholeFile(trial, content);
    requireSameSolid(readModel(trial).shape, rebuilt);
    writeWholeFile(path, content);
    return written;
}

} // namespace cognate::history
