#include "ui/model/reuse_actions.h"

#include "ui/common/controls.h"
#include "ui/model/model_document.h"
#include "ui/model/selection.h"
#include "ui/session/session.h"

#include <QCoreApplication>

namespace cognate::ui {
namespace {

struct ReuseActionText {
    Q_DECLARE_TR_FUNCTIONS(ReuseActions)
};

bool holdsSeveralBores(const FaceGraph& graph, const Indices& fileFaces)
{
    const Indices faces = sortedUnique(mapped(fileFaces, [&](int face) { return graph.fileFaces[face].merged; }));
    return countOf(faces, [&](int face) {
               return graph.faces[face].surface.isCylinder() && graph.faces[face].surface.hollow;
           }) > 1;
}

} // namespace

QList<QAction*> newReuseActions(QWidget& owner, Session& session, const ModelDocument& document,
                                const Selection& selection)
{
    const auto place = [&] { return ModelPlace{document.file(), document.analysis().geometry, selection.faces()}; };
    QAction* resize =
        newAction(&owner, "resize", ReuseActionText::tr("Resize and edit"), [&] { session.resize(document.file()); });
    QAction* editable = newAction(&owner, "history", ReuseActionText::tr("Make editable"),
                                  [&] { session.makeEditable(document.file()); });
    editable->setToolTip(ReuseActionText::tr("Replay the features, and write them as a FreeCAD document"));
    QAction* transplant = newAction(&owner, "place", ReuseActionText::tr("Place on another part"),
                                    [&, place] { session.transplant({place()}); });
    QAction* lift = newAction(&owner, "freeform", ReuseActionText::tr("Lift an embossing"),
                              [&, place] { session.liftFreeform(place()); });
    QAction* fitting = newAction(&owner, "search", ReuseActionText::tr("Find parts with this interface"),
                                 [&, place] { session.findInterface(place()); });
    fitting->setToolTip(ReuseActionText::tr("Pick two or more parallel holes, to find the parts that have them too"));
    const auto offer = [&, resize, editable, transplant, fitting] {
        const bool exact = document.isOpen() && !document.isMesh();
        const QString noFaces =
            document.isOpen()
                ? ReuseActionText::tr("A mesh has no faces or features. Use a STEP, IGES, BREP or FreeCAD file.")
                : ReuseActionText::tr("No model is open.");
        enableIf(resize, exact, noFaces);
        enableIf(editable, exact, noFaces);
        enableIf(transplant, exact && !selection.faces().empty(),
                 exact ? ReuseActionText::tr("Select a feature or a region first.") : noFaces);
        enableIf(fitting, exact && holdsSeveralBores(document.analysis().graph, selection.faces()),
                 exact ? ReuseActionText::tr("Select two or more holes first.") : noFaces);
    };
    QObject::connect(&selection, &Selection::changed, &owner, offer);
    return {fitting, resize, editable, transplant, lift};
}

} // namespace cognate::ui
