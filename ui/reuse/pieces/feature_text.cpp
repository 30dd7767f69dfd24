#include "ui/reuse/pieces/feature_text.h"

#include "core/features/description.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace cognate::ui {
namespace {

struct FreeformText {
    Q_DECLARE_TR_FUNCTIONS(FreeformFeatures)
};

} // namespace

QString nameOf(const pieces::FreeformFeature& feature)
{
    return feature.name.isEmpty() ? FreeformText::tr("Unnamed embossing") : feature.name;
}

QString sizeTextOf(const pieces::HeightField& relief)
{
    return extentText(relief.width, relief.length, std::abs(relief.peak()));
}

QString featureFileFilter()
{
    return FreeformText::tr("Embossings (*.json)");
}

QString fileNameFor(QString featureName)
{
    featureName.replace(QRegularExpression("\\W+", QRegularExpression::UseUnicodePropertiesOption), "-");
    return (featureName.isEmpty() ? FreeformText::tr("embossing") : featureName.toLower()) + pieces::featureFileSuffix;
}

} // namespace cognate::ui
