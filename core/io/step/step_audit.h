#pragma once

#include <QString>

#include <TopoDS_Shape.hxx>

#include <vector>

class XSControl_WorkSession;

/// What OpenCASCADE's STEP reader would pass over in silence.
namespace cognate {

/// After parsing. Throws an Error if the transfer would crash, never end, or give another shape than the file means.
void requireSoundEntities(const XSControl_WorkSession& file);

/// After the transfer: the faces of the file's shells that became nothing.
int droppedFacesOf(const XSControl_WorkSession& file);

struct NamedBody {
    TopoDS_Shape shape;
    QString name;
};

/// After the transfer: the solids and surface models that have names of their own.
std::vector<NamedBody> namedBodiesOf(const XSControl_WorkSession& file);

} // namespace cognate
