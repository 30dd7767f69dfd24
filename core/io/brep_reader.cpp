#include "core/io/brep_reader.h"

#include "core/base/error.h"
#include "core/io/input_file.h"
#include "core/io/sewing.h"

#include <QCoreApplication>

#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BinTools.hxx>

#include <sstream>

namespace cognate {

TopoDS_Shape readBrep(const QByteArray& content)
{
    TopoDS_Shape shape;
    if (content.trimmed().isEmpty())
        return shape;
    constexpr qsizetype firstLineBytes = 64; // Only the binary form has the word "Open" in its first line.
    const bool isBinary = content.left(firstLineBytes).contains("Open CASCADE Topology");
    std::istringstream stream((isBinary ? content : withUnixLineEnds(content)).toStdString());
    // OpenCASCADE would read on for ever past the end.
    stream.exceptions(std::ios::failbit);
    try {
        if (isBinary)
            BinTools::Read(shape, stream);
        else
            BRepTools::Read(shape, stream, BRep_Builder());
    } catch (const std::ios::failure&) {
        throw Error(
            QCoreApplication::translate("BrepReader", "The stored shape is damaged or cut short. Save it again."));
    }
    if (shape.IsNull())
        return shape;
    BRepTools::Clean(shape); // Its mesh may be of any fineness.
    return facingOutward(shape);
}

} // namespace cognate
