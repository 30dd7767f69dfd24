#include "core/library/freeform_feature_store.h"

#include "core/base/error.h"
#include "core/library/folder_scan.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace cognate::pieces {
namespace {

struct FeatureStoreText {
    Q_DECLARE_TR_FUNCTIONS(Pieces)
};

bool hasFeature(const Library& library, const QString& name)
{
    return library.database().value("SELECT 1 FROM freeform_features WHERE name = ?", {name}).isValid();
}

} // namespace

FeatureShelf keptFeatures(const Library& library, const Progress& progress)
{
    FeatureShelf shelf;
    for (const Database::Row& row : library.database().rows("SELECT name, feature FROM freeform_features"))
        try {
            shelf.features.push_back({featureFromJson(row[1].toByteArray())});
        } catch (const Error& error) {
            shelf.failures << row[0].toString() + ": " + error.message();
        }

    const auto isFeatureFile = [](const QString& path) {
        return path.endsWith(featureFileSuffix, Qt::CaseInsensitive);
    };
    const FolderScan scan = scanFolders(library.folders(), progress, isFeatureFile);
    for (const QString& file : mapped(scan.files, [](const auto& entry) { return entry.first; }))
        try {
            shelf.features.push_back({readFeatureFile(file), file});
            if (QString& name = shelf.features.back().feature.name; name.isEmpty())
                name = QFileInfo(file).baseName();
        } catch (const Error& error) {
            shelf.failures << error.message();
        }
    sortBy(shelf.features, [](const KeptFeature& kept) { return kept.feature.name.toCaseFolded(); });
    return shelf;
}

void keepFeature(const Library& library, const FreeformFeature& feature)
{
    if (feature.name.trimmed().isEmpty())
        throw Error(FeatureStoreText::tr("Give the embossing a name to keep it by."));
    if (hasFeature(library, feature.name))
        throw Error(FeatureStoreText::tr(
                        "The library has an embossing called \"%1\" already. Choose another name, or remove that one.")
                        .arg(feature.name));
    library.database().run("INSERT INTO freeform_features VALUES (?, ?)",
                           {feature.name, QString(featureToJson(feature))});
}

bool forgetFeature(const Library& library, const QString& name)
{
    const bool known = hasFeature(library, name);
    library.database().run("DELETE FROM freeform_features WHERE name = ?", {name});
    return known;
}

std::vector<KeptFeature> rankedBy(const Signature& query, std::vector<KeptFeature> features)
{
    for (KeptFeature& kept : features)
        kept.similarity = similarityOf(query, kept.feature.signature);
    sortBy(features, [](const KeptFeature& kept) { return -kept.similarity; });
    return features;
}

} // namespace cognate::pieces
