#include "core/reuse/history/refining.h"

#include "core/base/collections.h"

#include <BRepAdaptor_Surface.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedDataMapOfShapeListOfShape.hxx>
#include <TopoDS.hxx>

#include <cerrno>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace cognate::history {
namespace {

/// The edges between two curved faces of one kind.
std::vector<TopoDS_Shape> edgesWithinCurvedFaces(const TopoDS_Shape& solid)
{
    TopTools_IndexedDataMapOfShapeListOfShape facesAt;
    TopExp::MapShapesAndUniqueAncestors(solid, TopAbs_EDGE, TopAbs_FACE, facesAt);
    const auto kindOf = [](const TopoDS_Shape& face) {
        return BRepAdaptor_Surface(TopoDS::Face(face), false).GetType();
    };
    std::vector<TopoDS_Shape> edges;
    for (int index = 1; index <= facesAt.Extent(); ++index)
        if (const TopTools_ListOfShape& faces = facesAt(index); faces.Extent() == 2 &&
                                                                kindOf(faces.First()) != GeomAbs_Plane &&
                                                                kindOf(faces.First()) == kindOf(faces.Last()))
            edges.push_back(facesAt.FindKey(index));
    return edges;
}

/// Tries it in a copy of this process, which is stopped after far more processor time than any solid needs.
bool comesToAnEnd(ShapeUpgrade_UnifySameDomain& unifier)
{
    const pid_t child = fork();
    if (child == 0) {
        constexpr rlimit seconds{1, 1};
        setrlimit(RLIMIT_CPU, &seconds);
        try {
            unifier.Build();
        } catch (...) {
            _exit(1);
        }
        _exit(0);
    }
    int status = 1;
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    return status == 0;
}

} // namespace

TopoDS_Shape refined(const TopoDS_Shape& solid)
{
    ShapeUpgrade_UnifySameDomain unifier(solid);
    // OpenCASCADE can loop for ever when it moves the seam of a round face that it has joined (its bug 32949).
    if (const auto edges = edgesWithinCurvedFaces(solid); !edges.empty() && !comesToAnEnd(unifier))
        for (const TopoDS_Shape& edge : edges)
            unifier.KeepShape(edge);
    unifier.Build();
    return unifier.Shape();
}

} // namespace cognate::history
