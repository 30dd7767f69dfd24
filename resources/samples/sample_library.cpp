#include "resources/samples/sample_library.h"

#include "core/io/output_file.h"
#include "core/io/step/step_writer.h"
#include "resources/samples/families.h"
#include "resources/samples/freeform_features.h"

#include <QDir>
#include <QStandardPaths>

namespace cognate::samples {
namespace {

QString fileNameOf(const SamplePart& part)
{
    return part.name.toLower().replace(' ', '-') + ".step";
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

} // namespace

int writeSampleLibrary(const QString& folder, const Progress& progress)
{
    const std::vector<std::pair<QString, Family>> families{{"brackets", brackets()},
                                                           {"covers", covers()},
                                                           {"flanges", flanges()},
                                                           {"housings", housings()},
                                                           {"shafts", shafts()}};
    int total = 0;
    for (const auto& [subfolder, parts] : families)
        total += static_cast<int>(parts.size());

    int done = 0;
    for (const auto& [subfolder, parts] : families) {
        const QDir destination(QDir(folder).filePath(subfolder));
        makeFolder(destination.path());
        for (const SamplePart& part : parts) {
            progress.throwIfCancelled();
            const QString path = destination.filePath(fileNameOf(part));
            progress.report({done++, total, path});
            if (!QFile::exists(path))
                writeStep(modelOf(part), path);
        }
    }
    writeFeatures(QDir(folder).filePath("freeform"));
    progress.report({total, total, {}});
    return total;
}

QString defaultSampleFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/cognate/samples";
}

} // namespace cognate::samples
