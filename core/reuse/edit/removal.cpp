#include "core/reuse/edit/removal.h"

#include "core/base/error.h"
#include "core/base/grouping.h"
#include "core/base/logging.h"
#include "core/model/face_graph_builder.h"
#include "core/reuse/adapt/solid/crossings.h"
#include "core/reuse/edit/boolean_step.h"
#include "core/reuse/transplant/lifting.h"
#include "core/reuse/verification.h"

#include <QCoreApplication>
#include <QDeadlineTimer>

#include <BRepAlgoAPI_Defeaturing.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <Message_ProgressIndicator.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>

namespace cognate {
namespace {

struct RemovalText {
    Q_DECLARE_TR_FUNCTIONS(Editing)
};

using pieces::subShapes;

/// On real parts, defeaturing that succeeds takes a few seconds at most.
constexpr std::chrono::seconds longestDefeaturing(15);

/// The face without the inner wires that consist of some edges. It is null if those edges bound it in any other way.
TopoDS_Shape withoutOpenings(const TopoDS_Face& face, const TopTools_IndexedMapOfShape& edges)
{
    const auto isGone = [&](const TopoDS_Shape& edge) { return edges.Contains(edge); };
    if (!anyOf(subShapes(face, TopAbs_EDGE), isGone))
        return face;
    const TopoDS_Face forward = TopoDS::Face(face.Oriented(TopAbs_FORWARD));
    const TopoDS_Shape outline = BRepTools::OuterWire(forward);
    TopoDS_Shape closed = forward.EmptyCopied();
    for (const TopoDS_Shape& wire : subShapes(forward, TopAbs_WIRE)) {
        const pieces::Shapes own = subShapes(wire, TopAbs_EDGE);
        if (!anyOf(own, isGone))
            BRep_Builder().Add(closed, wire);
        else if (wire.IsSame(outline) || !allOf(own, isGone))
            return {};
    }
    return closed.Oriented(face.Orientation());
}

bool staysConnected(const PartLayout& part, const Indices& gone)
{
    const Pairs links =
        mapped(part.graph.joins, [](const Join& join) { return std::pair(join.sides[0].face, join.sides[1].face); });
    const Indices all = indicesOf(part.graph.faces);
    return connectedGroups(filtered(all, [&](int face) { return !contains(gone, face); }), links).size() <=
           connectedGroups(all, links).size();
}

/// Whether another part of the solid passed through an opening that has been closed, as a pin printed in place does.
bool isPierced(const PartLayout& before, const Indices& gone, const EditedPart& after)
{
    const Spans room = before.spansOf(gone, before.frame);
    Indices hosts;
    for (const int face : gone)
        append(hosts, filtered(before.neighbours[face], [&](int next) { return !contains(gone, next); }));
    const Indices inside = filtered(indicesOf(before.graph.faces), [&](int face) {
        const Spans own = before.spansOf({face}, before.frame);
        return !contains(gone, face) && !contains(hosts, face) &&
               countOf(std::array{0, 1, 2},
                       [&](int axis) {
                           return room.at(axis).strictlyHolds(own.at(axis).low) &&
                                  room.at(axis).strictlyHolds(own.at(axis).high);
                       }) >= 2 &&
               allOf(std::array{0, 1, 2}, [&](int axis) { return room.at(axis).overlap(own.at(axis)) >= 0; });
    });
    if (inside.empty())
        return false;
    append(hosts, inside);
    return !interferences(after.model.shape, after.imagesOf(before.fileFacesOf(sortedUnique(hosts)))).empty();
}

std::optional<EditedPart> withOpeningsClosed(const EditedPart& part, const Indices& gone)
{
    if (!staysConnected(part.layout, gone))
        return {};
    const TopTools_IndexedMapOfShape faces = fileFacesOf(part.model.shape);
    const Indices goneFileFaces = part.layout.fileFacesOf(gone);
    TopTools_IndexedMapOfShape edges;
    for (const int face : goneFileFaces)
        TopExp::MapShapes(faces(face + 1), TopAbs_EDGE, edges);

    const BRep_Builder builder;
    TopoDS_Solid solid;
    builder.MakeSolid(solid);
    std::vector<FaceOrigin> origins;
    for (const TopoDS_Shape& oldShell : subShapes(part.model.shape, TopAbs_SHELL)) {
        TopoDS_Shell shell;
        builder.MakeShell(shell);
        for (const TopoDS_Face& face : pieces::facesIn(oldShell)) {
            const int index = faces.FindIndex(face) - 1;
            if (contains(goneFileFaces, index))
                continue;
            const TopoDS_Shape closed = withoutOpenings(face, edges);
            if (closed.IsNull())
                return {};
            builder.Add(shell, closed);
            origins.push_back({index});
        }
        shell.Closed(true);
        if (shell.NbChildren() > 0)
            builder.Add(solid, shell);
    }
    if (!invalidityOf(solid).isEmpty())
        return {};
    EditedPart closed = successorOf(part, solid, buildFaceGraph(solid), origins);
    return isPierced(part.layout, gone, closed) ? std::nullopt : std::optional(std::move(closed));
}

EditedPart withVolumesUndone(const EditedPart& part, const pieces::AnalysedModel& analysed,
                             const std::vector<Indices>& features)
{
    BooleanStep step;
    for (const Indices& faces : features) {
        const Indices fileFaces = sortedUnique(part.layout.fileFacesOf(faces));
        append(step.vanishing, fileFaces);
        for (const pieces::Lump& lump : pieces::regionInPlace(analysed, fileFaces).piece.lumps)
            (lump.adds ? step.cutting : step.adding).push_back(lump.solid);
    }
    return afterBooleans(part, part, [&](double /*overlap*/) { return step; });
}

/// Stops defeaturing, which can run for many minutes among blends and then fails.
class Patience : public Message_ProgressIndicator {
public:
    Standard_Boolean UserBreak() override { return m_deadline.hasExpired(); }
    void Show(const Message_ProgressScope& /*scope*/, Standard_Boolean /*force*/) override {}

private:
    QDeadlineTimer m_deadline{longestDefeaturing};
};

EditedPart defeatured(const EditedPart& part, const pieces::AnalysedModel& analysed, const Indices& fileFaces)
{
    BRepAlgoAPI_Defeaturing defeaturing;
    defeaturing.SetShape(part.model.shape);
    for (const int face : fileFaces)
        defeaturing.AddFaceToRemove(analysed.face(face));
    Patience patience;
    defeaturing.Build(patience.Start());
    if (!defeaturing.IsDone())
        throw Error(RemovalText::tr("The faces around it do not close the gap."));
    if (const QString fault = invalidityOf(defeaturing.Shape()); !fault.isEmpty())
        throw Error(fault);
    pieces::Edit edit(analysed);
    edit.become(defeaturing.Shape(), defeaturing.History());
    return resultOf(edit, part, part, {});
}

/// Both Booleans and defeaturing can report success and leave faces where they were.
void requireGone(const PartLayout& before, const Indices& gone, const EditedPart& after)
{
    // A floor that was level with a face around it has rightly become a part of that face.
    const auto remains = [&](int face) {
        return allOf(after.layout.tree.piecesOfFace[face], [&](int piece) {
            return contains(gone, before.graph.fileFaces[after.origins[piece].fileFace].merged);
        });
    };
    if (anyOf(indicesOf(after.layout.graph.faces), remains))
        throw Error(RemovalText::tr("The faces around it do not close the gap."));
}

} // namespace

EditedPart withoutFeatures(const EditedPart& edited, const std::vector<Indices>& features)
{
    const EditedPart part = uneditedPart(edited.model, edited.layout);
    Indices gone;
    for (const Indices& faces : features)
        append(gone, faces);
    gone = sortedUnique(gone);
    if (std::optional<EditedPart> closed = withOpeningsClosed(part, gone))
        return successorOf(edited, std::move(*closed));

    const pieces::AnalysedModel analysed = analysedModelOf(part);
    const QString cause = staysConnected(part.layout, gone)
                              ? RemovalText::tr("The faces around it do not close the gap.")
                              : RemovalText::tr("The part would fall into pieces without it.");
    for (const bool byVolume : {true, false})
        try {
            EditedPart result = byVolume ? withVolumesUndone(part, analysed, features)
                                         : defeatured(part, analysed, part.layout.fileFacesOf(gone));
            requireGone(part.layout, gone, result);
            return successorOf(edited, std::move(result));
        } catch (const Error& error) {
            qCDebug(logging::reuse) << (byVolume ? "undoing its volume" : "defeaturing")
                                    << "failed:" << error.message();
        } catch (const Standard_Failure& failure) {
            qCDebug(logging::reuse) << "OpenCASCADE failed:" << failure.GetMessageString();
        }
    throw Error(cause);
}

} // namespace cognate
