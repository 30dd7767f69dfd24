#include "app/cli/command.h"
#include "app/cli/mining_arguments.h"
#include "core/library/curation_store.h"

namespace cognate::cli {
namespace {

int requireInstance(const Catalogue& catalogue, const Arguments& arguments)
{
    const QString file = arguments.requiredText("file");
    const QString path = libraryPathOf(file);
    const Indices faces = arguments.faces("faces");
    const Indices holding = filtered(indicesOf(catalogue.instances), [&](int index) {
        const Instance& instance = catalogue.instances[index];
        return catalogue.models[instance.model].file == path &&
               std::includes(instance.fileFaces.begin(), instance.fileFaces.end(), faces.begin(), faces.end());
    });
    if (holding.empty())
        throw Error(
            QString("The library has no region of %1 with those faces. \"regions FILE --json\" lists its regions.")
                .arg(file));
    return maxBy(holding, [&](int index) { return -sizeOf(catalogue.instances[index].fileFaces); });
}

/// The pattern that the command is about, which may be a new one.
Anchor anchorFor(const QString& action, const QStringList& ids, const Catalogue& catalogue, const Arguments& arguments)
{
    if (action == "own")
        return ownAnchor(catalogue.instances[requireInstance(catalogue, arguments)].tree);
    const auto anchors =
        sortedUnique(mapped(ids, [&](const QString& id) { return requirePattern(catalogue, id).anchor; }));
    if (action == "group" && anchors.size() < 2)
        throw UsageError("A group needs the ids of two or more patterns.");
    if (action != "group" && ids.size() != 1)
        throw UsageError("Give the id of one pattern.");
    return action == "group" ? compoundAnchor(anchors) : anchors.front();
}

Exit runCurate(const Arguments& arguments, const Output& out)
{
    QStringList ids = arguments.operands(1);
    const QString action = ids.takeFirst();
    if (!QStringList{"describe", "own", "group", "hide", "show", "forget"}.contains(action))
        throw UsageError(QString("\"%1\" is not describe, own, group, hide, show or forget.").arg(action));
    const Library library(arguments.libraryPath());
    const Catalogue catalogue = catalogueFor(library, arguments);
    const bool changesVisibility = action == "hide" || action == "show";

    if (changesVisibility && arguments.has("file")) {
        storeInstanceHidden(library, markOf(catalogue, requireInstance(catalogue, arguments)), action == "hide",
                            catalogue);
        out.record({{"file", arguments.text("file")}, {"hidden", action == "hide"}});
        out.line(action == "hide" ? "The instance is hidden." : "The instance is shown.");
        return Exit::Done;
    }

    Curation curation = storedCuration(library);
    Anchor anchor = anchorFor(action, ids, catalogue, arguments);
    if (action == "own")
        anchor = anchorToStore(anchor, catalogue, curation);
    PatternNotes& notes = curation.patterns[anchor];
    for (const auto& [option, field] : {std::pair{"name", &PatternNotes::name},
                                        {"functions", &PatternNotes::functions},
                                        {"fields", &PatternNotes::fields},
                                        {"notes", &PatternNotes::notes}})
        if (arguments.has(option))
            notes.*field = arguments.text(option);
    if (changesVisibility)
        notes.hidden = action == "hide";
    if (action == "forget")
        removeNotes(library, anchor);
    else
        storeNotes(library, anchor, notes, catalogue);
    tieLooseNotes(library, catalogue);
    out.record({{"id", anchor.id()}});
    out.line(
        QString(action == "forget" ? "Forgot what was stored on pattern %1." : "Saved pattern %1.").arg(anchor.id()));
    return Exit::Done;
}

} // namespace

Command curateCommand()
{
    return {"curate",
            "describe|own|group|hide|show|forget [ID...]",
            "Name and describe patterns, make your own, group them or hide them.",
            QList<QCommandLineOption>{
                {"name", "The pattern's name.", "TEXT"},
                {"functions", "What it does, with commas between.", "TEXT"},
                {"fields", "Its fields of use, with commas between.", "TEXT"},
                {"notes", "Anything else.", "TEXT"},
                {"file", "The file of a region, for own, hide and show.", "FILE"},
                {"faces", "Faces of that region. The smallest region that holds them all is meant.", "IDS"}} +
                miningOptions(),
            {R"(curate describe 3f9a1c07be --name "Motor mount" --functions "locate, fasten" --fields drives)",
             R"(curate own --file cover.step --faces 12-15 --name "Cable exit")",
             "curate group 3f9a1c07be 80d2e6b411 --name Mounts", "curate hide 3f9a1c07be",
             "curate hide --file cover.step --faces 12-15",
             "curate forget 3f9a1c07be   # its notes, or the whole of an own or compound pattern"},
            runCurate};
}

} // namespace cognate::cli
