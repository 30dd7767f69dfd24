#pragma once

#include <QByteArray>

#include <TopoDS_Shape.hxx>

/// Files as other programs save them.
namespace cognate::tests {

QByteArray gzipped(const QByteArray& content);
/// In any encoding that iconv knows.
QByteArray encoded(const QString& text, const char* encoding);

/// As another exporter might write it: without names, in some schema and unit.
QByteArray foreignStep(const TopoDS_Shape& shape, const char* schema = "AP214IS", const char* unit = "MM");
QByteArray igesOf(const TopoDS_Shape& shape);
QByteArray brepOf(const TopoDS_Shape& shape);

/// A STEP file around some entities.
QByteArray stepWith(const QByteArray& entities);

/// The entities of a STEP product, whose definition has that number. They also use the two numbers below it.
QByteArray productAt(int id);

/// A STEP file with a product whose shape is in another file.
QByteArray referenceTo(const QByteArray& file);

/// A tessellated tetrahedron with legs of 1 inch, placed twice: at the origin, and 10 inches along X.
QByteArray stepOfTriangles();

} // namespace cognate::tests
