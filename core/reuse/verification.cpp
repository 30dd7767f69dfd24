#include "core/reuse/verification.h"

#include <QCoreApplication>

#include <BRepAlgoAPI_Check.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>

namespace cognate {
namespace {

struct VerificationText {
    Q_DECLARE_TR_FUNCTIONS(Verification)
};

} // namespace

QString invalidityOf(const TopoDS_Shape& shape)
{
    TopTools_IndexedMapOfShape solids;
    TopExp::MapShapes(shape, TopAbs_SOLID, solids);
    if (solids.IsEmpty() || TopExp_Explorer(shape, TopAbs_FACE, TopAbs_SOLID).More())
        return VerificationText::tr("The result would not be a closed solid.");
    if (solids.Extent() > 1)
        return VerificationText::tr("The result would fall into %1 pieces.").arg(solids.Extent());
    if (!BRepCheck_Analyzer(solids(1)).IsValid())
        return VerificationText::tr("The result would not be a valid solid.");
    BRepClass3d_SolidClassifier classifier(solids(1));
    classifier.PerformInfinitePoint(Precision::Confusion());
    return classifier.State() == TopAbs_IN ? VerificationText::tr("The result would be inside out.") : QString();
}

QString faultOfSolid(const TopoDS_Shape& shape)
{
    if (QString fault = invalidityOf(shape); !fault.isEmpty())
        return fault;
    return BRepAlgoAPI_Check(shape, false, true).IsValid()
               ? QString()
               : VerificationText::tr("Faces of the result would pass through each other.");
}

} // namespace cognate
