#include "core/reuse/verification.h"

#include "core/base/collections.h"
#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/io/input_file.h"
#include "core/io/model_reader.h"
#include "core/io/output_file.h"
#include "core/io/step/step_writer.h"
#include "core/model/mass_properties.h"

#include <QCoreApplication>
#include <QTemporaryDir>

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

/// How a model that was read back differs from the one that was written, as a sentence; empty if it does not.
QString lossIn(const Model& again, const Model& model)
{
    if (!invalidityOf(again.shape).isEmpty())
        return VerificationText::tr("It does not stay a valid solid when it is saved as STEP.");
    const MassProperties before = massPropertiesOf(model.shape);
    const MassProperties after = massPropertiesOf(again.shape);
    if (!sameSize(before.volume, after.volume) || !sameSize(before.area, after.area))
        return VerificationText::tr("It does not keep its shape when it is saved as STEP.");
    const auto paletteOf = [](const Model& one) {
        return sortedUnique(mapped(filtered(one.faceColours, std::mem_fn(&Colour::isSet)), [](const Colour& colour) {
            return std::array<int, 4>{colour.red, colour.green, colour.blue, colour.alpha};
        }));
    };
    if ((!model.name.isEmpty() && again.name != model.name) || paletteOf(again).size() != paletteOf(model).size())
        return VerificationText::tr("It does not keep its name and colours when it is saved as STEP.");
    return {};
}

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

void writeVerifiedStep(const Model& model, const QString& path)
{
    const QTemporaryDir scratch;
    const QString trial = scratch.filePath("trial.step");
    QString loss;
    // A reader trusts the curves that a file gives in the parameters of its faces, and projects its own if there are
    // none. Each way fails on some edges that the other gets right.
    for (const SurfaceCurves curves : {SurfaceCurves::Written, SurfaceCurves::LeftOut}) {
        writeStep(model, trial, curves);
        loss = lossIn(readModel(trial), model);
        if (loss.isEmpty())
            return writeWholeFile(path, readFile(trial));
        qCDebug(logging::reuse) << "the written file is refused:" << loss;
    }
    throw Error(VerificationText::tr("%1 was not written. %2 Try a slightly different size or place.").arg(path, loss));
}

} // namespace cognate
