#include "app/cli/adaptation_report.h"
#include "app/cli/edit_arguments.h"

namespace cognate::cli {
namespace {

using EditKind = FeatureEdit::Kind;

void requireWith(const Arguments& arguments, const QStringList& options, const QStringList& verbs)
{
    const auto isGiven = [&](const QString& option) { return arguments.has(option); };
    for (const QString& option : options)
        if (isGiven(option) && !anyOf(verbs, isGiven))
            throw UsageError(QString("--%1 goes with --%2.").arg(option, verbs.join(" or --")));
}

FeatureEdits editsOf(const Arguments& arguments)
{
    const QStringList ofArray{"count", "pitch", "pitch-across", "circle"};
    requireWith(arguments, {"by"}, {"move", "repeat"});
    requireWith(arguments, {"from"}, {"move"});
    requireWith(arguments, ofArray, {"repeat"});
    requireWith(arguments, {"screw", "kind", "other-end"}, {"hole"});
    requireWith(arguments, {"other-end"}, {"kind"});
    requireWith(arguments, {"move"}, {"by", "from"});
    requireWith(arguments, {"repeat"}, ofArray);
    requireWith(arguments, {"hole"}, {"screw", "kind"});

    const pieces::RegionSizes sizes = featureSizesOf(arguments);
    const Vec3 by = arguments.has("by") ? pointOf(arguments, "by") : Vec3{};
    FeatureEdits edits;
    if (arguments.has("remove"))
        edits.push_back({EditKind::Remove, arguments.faces("remove")});
    if (arguments.has("hole"))
        edits.push_back({.kind = EditKind::Hole,
                         .fileFaces = arguments.faces("hole"),
                         .screw = sizes.screw,
                         .holeKind = sizes.holeKind,
                         .otherEnd = arguments.has("other-end")});
    if (arguments.has("repeat"))
        edits.push_back({.kind = EditKind::Repeat,
                         .fileFaces = {arguments.faces("repeat").front()},
                         .by = arguments.has("move") ? Vec3{} : by,
                         .count = sizes.count,
                         .pitch = sizes.pitch,
                         .pitchAcross = arguments.length("pitch-across", 0, tolerance::concentric),
                         .circle = sizes.circle});
    if (arguments.has("move"))
        edits.push_back({EditKind::Move, arguments.faces("move"), by, sideDistancesOf(arguments)});
    return edits;
}

Exit runEdit(const Arguments& arguments, const Output& out)
{
    AdaptationRequest request = requestFrom(arguments, {}, arguments.operands(1, 1).front());
    append(request.edits, editsOf(arguments));
    if (arguments.has("thickness"))
        request.settings.push_back({"thickness", arguments.length("thickness", 0, tolerance::concentric)});
    if (request.edits.empty() && request.settings.empty())
        throw UsageError("Say what to do: --remove, --move, --repeat, --hole, --thickness or --set.");
    request.parametric = false;
    return review(arguments, out, request, arguments.text("output"));
}

} // namespace

Command editCommand()
{
    return {"edit",
            "FILE",
            "Remove, move or repeat features, and change holes.",
            QList<QCommandLineOption>{
                {"remove", "Remove the features with these faces. Of an array, only those members go.", "IDS"},
                {"move", "Move them, --by a step or to distances --from edges.", "IDS"},
                {"by", "The step of a move, or that of a new row.", "X,Y,Z"},
                {"repeat", "Give the array with this face a --count, a --pitch or a --circle.", "ID"},
                {"pitch-across", "The second step of a grid.", "LENGTH"},
                {"hole", "Give the holes with these faces, and their arrays, another --screw or --kind.", "IDS"},
                {"other-end", "Put the counterbore, countersink or nut trap at the far end."},
                {"thickness", "The thickness of a sheet, a shell or a plate.", "LENGTH"}} +
                featureSizeOptions() + reviewOptions(),
            {"edit plate.step --remove 8 --output plain.step",
             "edit plate.step --move 8 --by 12,7,0 --output moved.step",
             "edit flange.step --repeat 4 --count 12 --output more.step",
             "edit bracket.step --hole 14 --screw M4 --set size.x=90 --output stronger.step"},
            runEdit};
}

} // namespace cognate::cli
