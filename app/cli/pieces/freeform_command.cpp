#include "app/cli/pieces/piece_arguments.h"
#include "app/cli/terminal_progress.h"
#include "core/features/description.h"
#include "core/io/output_file.h"
#include "core/library/freeform_feature_store.h"
#include "core/reuse/freeform/separation.h"

#include <QFileInfo>

namespace cognate::cli {
namespace {

using namespace pieces;

struct Extraction {
    Scan scan;
    Separation separation;
    FreeformFeature feature;
};

Window windowOf(const Arguments& arguments)
{
    if (!arguments.has("rectangle"))
        return {};
    const std::vector<double> sides = numbersFrom(arguments.requiredText("rectangle"), "rectangle", 2);
    const Window window{pointOf(arguments, "at"), arguments.has("along") ? pointOf(arguments, "along") : Vec3{1, 0, 0},
                        sides[0], sides[1]};
    if (!window.isSet())
        throw UsageError("--rectangle takes a width and a length above 0.");
    return window;
}

Extraction extractionFrom(const QString& file, const Arguments& arguments)
{
    if (arguments.has("at") && !arguments.has("rectangle"))
        throw UsageError("--at is the middle of a rectangle here, so --rectangle is needed.");
    const double cutoff = arguments.length("cutoff", byBaseSurface, 0.001);
    const Scan scan =
        PieceWorker().scan(file, arguments.has("face") ? arguments.faces("face") : Indices(), windowOf(arguments),
                           arguments.whole("grid", automaticGrid, coarsestGrid, finestGrid), TerminalProgress());
    const Separation separation = separate(scan, cutoff);
    aboutFile(file, [&] { requireFeature(separation); });
    return {scan, separation, featureOf(arguments.text("name"), separation.relief)};
}

/// Takes the word as a file or, failing that, as the name of a feature in the library.
FreeformFeature featureCalled(const QString& word, const Arguments& arguments)
{
    if (!QFileInfo::exists(word) && QFileInfo::exists(arguments.libraryPath()))
        for (const KeptFeature& kept : keptFeatures(Library(arguments.libraryPath())).features)
            if (kept.feature.name.compare(word, Qt::CaseInsensitive) == 0)
                return kept.feature;
    if (!QFileInfo::exists(word))
        throw Error(QString("%1 is neither a file nor an embossing in the library. See \"cognate-cli freeform list\".")
                        .arg(word));
    return readFeatureFile(word);
}

QJsonObject freeformJson(const FreeformFeature& feature)
{
    const HeightField& relief = feature.relief;
    return {{"name", feature.name},
            {"width", relief.width},
            {"length", relief.length},
            {"height", relief.peak()},
            {"volume", relief.volume()}};
}

QString sizeText(const HeightField& relief)
{
    return QString("%1 × %2 × %3")
        .arg(formatLength(relief.width), formatLength(relief.length), formatLength(relief.peak()));
}

void extractFreeform(const Arguments& arguments, const Output& out)
{
    const QString file = arguments.operands(2, 2).back();
    if (!arguments.has("output") && !arguments.has("keep"))
        throw UsageError("--output or --keep is needed.");
    if (arguments.has("keep") && !arguments.has("name"))
        throw UsageError("--keep needs a --name.");
    for (const char* option : {"output", "picture"})
        if (arguments.has(option))
            requireOtherFile(arguments.requiredText(option), {file});

    const auto [scan, separation, feature] = extractionFrom(file, arguments);
    if (arguments.has("keep"))
        keepFeature(Library(arguments.libraryPath(), Library::IfMissing::Create), feature);
    if (arguments.has("output"))
        writeFeatureFile(feature, arguments.text("output"));
    if (arguments.has("picture"))
        writeWholeFile(arguments.text("picture"), encodePng(thumbnailOf(feature.relief, 512, 384)));

    QJsonObject json = freeformJson(feature);
    QJsonArray signature;
    std::copy(feature.signature.begin(), feature.signature.end(), std::back_inserter(signature));
    json["signature"] = signature;
    json["grid"] = QJsonArray{scan.surface.columns, scan.surface.rows};
    json["at"] = pointJson(separation.home.origin);
    json["warnings"] = QJsonArray::fromStringList({scan.warnings.begin(), scan.warnings.end()});
    out.record(json);
    out.line(QString("Extracted an embossing of %1 and %2, from a grid of %3 × %4.")
                 .arg(sizeText(feature.relief) + ' ' + unitSymbol(), volumeText(feature.relief.volume()))
                 .arg(scan.surface.columns)
                 .arg(scan.surface.rows));
    printWarnings(scan.warnings, out);
}

void pasteFreeform(const Arguments& arguments, const Output& out)
{
    const QStringList operands = arguments.operands(3, 3);
    Destination destination{operands[2], siteOf(arguments, "face"), arguments.requiredText("output")};
    const double gain = arguments.number("gain", 1, -100, 100);
    if (arguments.has("size") && arguments.has("scale"))
        throw UsageError("Give --size or --scale, not both.");
    requireOtherFile(destination.output, {operands[1]});
    const HeightField relief = featureCalled(operands[1], arguments).relief;
    if (arguments.has("size"))
        destination.site.scale = arguments.length("size", 0, 0.01) / relief.size();
    printReview(PieceWorker().paste(relief, gain, destination, TerminalProgress()), destination.output, out);
}

FeatureShelf shelfOf(const Arguments& arguments)
{
    FeatureShelf shelf = keptFeatures(Library(arguments.libraryPath()));
    for (const QString& failure : shelf.failures)
        printError(failure);
    return shelf;
}

void searchFreeform(const Arguments& arguments, const Output& out)
{
    const QString query = arguments.operands(2, 2).back();
    const bool isSurface = arguments.has("face") || arguments.has("rectangle");
    const int top = arguments.whole("top", 10, 1);
    const FreeformFeature wanted =
        isSurface ? extractionFrom(query, arguments).feature : featureCalled(query, arguments);
    std::vector<KeptFeature> found = rankedBy(wanted.signature, shelfOf(arguments).features);
    found.resize(std::min(sizeOf(found), top));

    QJsonArray results;
    Table rows{{"Similarity", "Name", "Size " + unitSymbol(), "File"}};
    for (const KeptFeature& kept : found) {
        QJsonObject json = freeformJson(kept.feature);
        json["file"] = kept.file.isEmpty() ? QJsonValue() : kept.file;
        json["similarity"] = kept.similarity;
        results.append(json);
        rows.push_back(
            {QString::number(kept.similarity, 'f', 3), kept.feature.name, sizeText(kept.feature.relief), kept.file});
    }
    out.record({{"query", query}, {"results", results}});
    out.table(rows);
}

void listFreeform(const Arguments& arguments, const Output& out)
{
    std::ignore = arguments.operands(1, 1);
    Table rows{{"Name", "Size " + unitSymbol(), "File"}};
    for (const KeptFeature& kept : shelfOf(arguments).features) {
        QJsonObject json = freeformJson(kept.feature);
        json["file"] = kept.file.isEmpty() ? QJsonValue() : kept.file;
        out.record(json);
        rows.push_back({kept.feature.name, sizeText(kept.feature.relief), kept.file});
    }
    out.table(rows);
}

void removeFreeform(const Arguments& arguments, const Output& out)
{
    const QString name = arguments.operands(2, 2).back();
    if (!forgetFeature(Library(arguments.libraryPath()), name))
        throw Error(QString("The library itself keeps no embossing called \"%1\". One in a file leaves with its file.")
                        .arg(name));
    out.record({{"removed", name}});
    out.line(QString("Removed \"%1\".").arg(name));
}

Exit runFreeform(const Arguments& arguments, const Output& out)
{
    const std::map<QString, void (*)(const Arguments&, const Output&)> verbs{{"extract", extractFreeform},
                                                                             {"paste", pasteFreeform},
                                                                             {"search", searchFreeform},
                                                                             {"list", listFreeform},
                                                                             {"remove", removeFreeform}};
    const auto verb = verbs.find(arguments.operands(0).value(0));
    if (verb == verbs.end())
        throw UsageError("freeform must be followed by extract, paste, search, list or remove.");
    verb->second(arguments, out);
    return Exit::Done;
}

} // namespace

Command freeformCommand()
{
    return {"freeform",
            "extract SOURCE | paste FEATURE TARGET | search QUERY | list | remove NAME",
            "Lift a bump or a texture off a surface, keep it, and paste it on another.",
            QList<QCommandLineOption>{
                {"face", "The faces to extract from, or the face to paste on.", "IDS"},
                {"at", "The middle of the rectangle, or of the pasted embossing.", "X,Y,Z"},
                {"rectangle", "Extract from a rectangle of this size around --at.", "W,L"},
                {"along", "The direction of the rectangle's width (1,0,0).", "X,Y,Z"},
                {"grid", "Samples along the longer side. By default as many as the detail needs.", "N"},
                {"cutoff", "Count longer waves as base. By default the base is fitted to the border.", "MM"},
                {"name", "What to call the extracted embossing.", "NAME"},
                {"keep", "Keep it in the library."},
                {"picture", "Draw it too.", "PNG"},
                {"gain", "A factor on the pasted height; below 0 it engraves (1).", "G"},
                {"size", "The longer side of the pasted embossing.", "MM"},
                {"scale", "The same as a factor (1).", "S"},
                {"turn", "Anticlockwise, seen from outside (0).", "DEGREES"},
                {"top", "How many results a search gives (10).", "N"},
                {"output", "The embossing file to write, or the result: STEP, or STL for a mesh.", "OUT"},
                libraryOption()} +
                limitOptions(),
            {"freeform extract handle.step --face 12 --output grip.freeform.json",
             "freeform extract scan.stl --at 10,40,5 --rectangle 30,20 --name Dimple --keep",
             "freeform paste grip.freeform.json lever.step --face 3 --gain=-0.5 --output new.step",
             "freeform search handle.step --face 12"},
            runFreeform};
}

} // namespace cognate::cli
