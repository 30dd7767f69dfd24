#pragma once

#include <QString>

#include <TopoDS_Shape.hxx>

#include <vector>

class STEPControl_Reader;

/// What OpenCASCADE's STEP reader would pass over in silence.
namespace cognate {

/// After parsing. Throws an Error if the transfer would crash, never end, or give another shape than the file means.
void requireSoundEntities(const STEPControl_Reader& reader);

/// After the transfer: the faces of the file's shells that became nothing.
int droppedFacesOf(const STEPControl_Reader& reader);

struct NamedBody {
    TopoDS_Shape shape;
    QString name;
};

/// After the transfer: the solids and surface models that have names of their own.
std::vector<NamedBody> namedBodiesOf(const STEPControl_Reader& reader);

} // namespace cognate
