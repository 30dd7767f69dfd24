#pragma once

#include <QString>

#include <TopoDS_Shape.hxx>
#include <Transfer_TransientProcess.hxx>

#include <vector>

class XSControl_WorkSession;

/// Finds what OpenCASCADE's STEP reader would pass over in silence.
namespace cognate {

/// Throws an Error if the transfer of a parsed file would crash, never end, or give another shape than it means.
void requireSoundEntities(const XSControl_WorkSession& file);

/// Counts the faces of the file's shells that the transfer made nothing of.
int droppedFacesOf(const Handle(Transfer_TransientProcess) & transfer);

struct NamedBody {
    TopoDS_Shape shape;
    QString name;
};

/// Returns the transferred solids and surface models that have names of their own.
std::vector<NamedBody> namedBodiesOf(const XSControl_WorkSession& file);

} // namespace cognate
