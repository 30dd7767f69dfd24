#pragma once

#include <QByteArray>

#include <TopoDS_Shape.hxx>

namespace cognate {

/// A shape in OpenCASCADE's own format, as text or binary. Null if there is none. Throws an Error if it is damaged.
TopoDS_Shape readBrep(const QByteArray& content);

} // namespace cognate
