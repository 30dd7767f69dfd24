#include "core/reuse/history/labels.h"

#include "core/features/description.h"

#include <QCoreApplication>

#include <map>

namespace cognate::history {
namespace {

struct LabelText {
    Q_DECLARE_TR_FUNCTIONS(History)
};

QString labelOf(const Step& step, const PartLayout& part)
{
    if (step.blends())
        return (step.operation == Operation::Fillet ? LabelText::tr("Fillet R%1") : LabelText::tr("Chamfer %1"))
            .arg(formatLength(step.size));
    // The rounded corners of a profile are not what its step is about.
    const Indices own = filtered(step.faces, [&](int face) { return !part.featureAt(face).isBlend(); });
    const QString features =
        step.faces.empty() ? LabelText::tr("Filling") : featuresOn(part, own.empty() ? step.faces : own);
    return step.repeats() ? LabelText::tr("%1, array").arg(features) : features;
}

} // namespace

std::vector<QString> labelsOf(const Steps& steps, const PartLayout& part)
{
    std::map<QString, int> uses;
    return mapped(steps, [&](const Step& step) {
        const QString label = labelOf(step, part);
        return ++uses[label] == 1 ? label : QString("%1 (%2)").arg(label).arg(uses[label]);
    });
}

QString featuresOn(const PartLayout& part, const Indices& faces)
{
    return describeSome(part.tree.features, sortedUnique(mapped(faces, [&](int face) { return part.ownerOf(face); })));
}

} // namespace cognate::history
