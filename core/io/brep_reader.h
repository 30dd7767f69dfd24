#pragma once

#include <QByteArray>

#include <TopoDS_Shape.hxx>

namespace cognate {

/// Reads OpenCASCADE's own format, as text or binary. Returns a null shape if there is none. Throws an Error if it is
/// damaged.
TopoDS_Shape readBrep(const QByteArray& content);

} // namespace cognate
