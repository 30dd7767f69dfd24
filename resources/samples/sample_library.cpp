#include "resources/samples/sample_library.h"

#include "core/io/output_file.h"
#include "core/io/step/step_writer.h"
#include "resources/samples/families.h"
#include "resources/samples/freeform_features.h"
#include "resources/samples/showpieces.h"

#include <QDir>
#include <QStandardPaths>

namespace cognate::samples {
namespace {

QString stemOf(const QString& name)
{
    return name.toLower().replace(' ', '-');
}

Model modelOf(const SamplePart& part)
{
    Model model{.shape = part.model(), .name = part.name};
    if (part.colour.isSet())
        model.faceColours.assign(fileFacesOf(model.shape).Extent(), part.colour);
    return model;
}

void writeFeatures(const QDir& destination)
{
    makeFolder(destination.path());
    for (const pieces::FreeformFeature& feature : freeformFeatures())
        if (const QString path = destination.filePath(feature.name.toLower() + pieces::featureFileSuffix);
            !QFile::exists(path))
            pieces::writeFeatureFile(feature, path);
}

struct SampleFile {
    QString name; ///< With its subfolder.
    std::function<void(const QString&)> write;
};

std::vector<SampleFile> sampleFiles()
{
    const std::vector<std::pair<QString, Family>> families{{"brackets", brackets()},
                                                           {"covers", covers()},
                                                           {"flanges", flanges()},
                                                           {"housings", housings()},
                                                           {"shafts", shafts()}};
    std::vector<SampleFile> files;
    for (const auto& [subfolder, parts] : families)
        for (const SamplePart& part : parts)
            files.push_back({subfolder + '/' + stemOf(part.name) + ".step",
                             [part](const QString& path) { writeStep(modelOf(part), path); }});
    for (const Model& assembly : sampleAssemblies())
        files.push_back({"assemblies/" + stemOf(assembly.name) + ".step",
                         [assembly](const QString& path) { writeStep(assembly, path); }});
    files.push_back({"freeform/sculpted-lid.step", [](const QString& path) { writeStep(sculptedLid(), path); }});
    files.push_back(
        {"housings/spacer-block.FCStd", [](const QString& path) { writeWholeFile(path, spacerDocument()); }});
    return files;
}

} // namespace

int writeSampleLibrary(const QString& folder, const Progress& progress)
{
    makeFolder(folder);
    const std::vector<SampleFile> files = sampleFiles();
    for (int done = 0; const SampleFile& file : files) {
        progress.throwIfCancelled();
        const QFileInfo target(QDir(folder).filePath(file.name));
        progress.report({done++, sizeOf(files), target.filePath()});
        makeFolder(target.path());
        if (!target.exists())
            file.write(target.filePath());
    }
    writeFeatures(QDir(folder).filePath("freeform"));
    progress.report({sizeOf(files), sizeOf(files), {}});
    return sizeOf(files);
}

QString defaultSampleFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/cognate/samples";
}

} // namespace cognate::samples
