#include "core/model/reading_notes.h"

#include "core/base/language.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct NoteText {
    Q_DECLARE_TR_FUNCTIONS(ReadingNotes)
};

} // namespace

QStringList notesOn(const ModelInfo& info)
{
    QStringList notes;
    if (!info.missingFiles.empty())
        notes << NoteText::tr("These files of the assembly are missing or cannot be read, so their parts are left out: "
                              "%1. Put them beside it.")
                     .arg(listOfAll({info.missingFiles.begin(), info.missingFiles.end()}));
    if (info.droppedFaces > 0)
        notes << NoteText::tr("Faces in the file that could not be read, and are missing here: %1. Export it again.")
                     .arg(info.droppedFaces);
    if (info.invalidSolids > 0)
        notes << NoteText::tr("Solids with invalid or missing faces: %1. The volume may be far off. Repair the model "
                              "in its CAD system, and export it again.")
                     .arg(info.invalidSolids);
    if (info.facetedFaces > 0)
        notes << NoteText::tr("The file has some parts only as triangles. Each triangle is a flat face here, so round "
                              "features of those parts are not recognised.");
    if (info.omittedBodies > 0)
        notes << NoteText::tr("Bodies that the file has only as triangles, and that are missing here: %1. Export them "
                              "with exact faces, or as files of their own.")
                     .arg(info.omittedBodies);
    if (!info.unreadObjects.empty())
        notes << NoteText::tr("Visible objects in the document that could not be read, and are missing here: %1 (%2). "
                              "Convert them to shapes in FreeCAD.")
                     .arg(QString::number(info.unreadObjects.size()),
                          listOfAll({info.unreadObjects.begin(), info.unreadObjects.end()}));
    if (info.kind == ModelKind::Mesh)
        notes << NoteText::tr("The file holds only triangles. It can be searched by shape, but has no features and "
                              "cannot be adapted.");
    else if (info.solids == 0)
        notes << NoteText::tr("The faces do not close into a solid. The model can be searched by shape, but has no "
                              "volume and cannot be adapted, and its features may be incomplete.");
    return notes;
}

} // namespace cognate
