#include "core/io/brep_reader.h"

#include "core/base/error.h"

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
    std::istringstream stream(content.toStdString());
    // OpenCASCADE would read on for ever past the end.
    stream.exceptions(std::ios::failbit);
    try {
        if (content.left(64).contains("Open CASCADE Topology"))
            BinTools::Read(shape, stream);
        else
            BRepTools::Read(shape, stream, BRep_Builder());
    } catch (const std::ios::failure&) {
        throw Error(
            QCoreApplication::translate("BrepReader", "The stored shape is damaged or cut short. Save it again."));
    }
    if (!shape.IsNull())
        BRepTools::Clean(shape); // Its mesh may be of any fineness.
    return shape;
}

} // namespace cognate
