#pragma once

#include <TopoDS_Face.hxx>

namespace cognate {

/// Tells whether a face is flat and healing would find nothing to mend in it: its wires are closed and in order, lie in
/// its plane, keep clear of themselves and of each other, and run the right way round. In doubt it says no. The time is
/// about linear in the edges, where healing's is cubic. `precision` is the file's own, in millimetres.
bool isSoundFlatFace(const TopoDS_Face& face, double precision);

} // namespace cognate
