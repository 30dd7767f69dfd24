#pragma once

#include "core/base/progress.h"

#include <QByteArray>

#include <StepData_Protocol.hxx>
#include <TopoDS_Shape.hxx>

#include <map>
#include <optional>

class XSControl_WorkSession;

namespace cognate {

/// The solids of a STEP file, read ahead of its product structure.
struct StepBodies {
    /// The plain text without the solids' geometry. Each solid is there by name, and each face that has a style.
    QByteArray frame;
    /// The solids, shells and faces, by their entity numbers.
    std::map<int, TopoDS_Shape> shapes;
    int droppedFaces = 0;

    /// Makes a session that has parsed the frame take these shapes, in place of making its own.
    void handTo(const XSControl_WorkSession& session) const;
};

/// Cuts the text of each solid out of plain STEP text, and reads those on several threads. Only the solids that are
/// being read are ever held as entities, which take several times the memory of their text. Returns nothing if there
/// are not two solids, or if anything about them is unusual: the file is then to be read as a whole.
std::optional<StepBodies> readBodies(const QByteArray& plainText, const Handle(StepData_Protocol) & protocol,
                                     const Progress& progress);

} // namespace cognate
