#include "ui/session/remembered.h"

#include <QCryptographicHash>
#include <QSettings>

namespace cognate::ui {
namespace {

constexpr const char* miningSetting = "patterns";

void forEachOption(MiningOptions& options, const auto& visit)
{
    visit("alignedRelation", options.alignedRelation);
    visit("minimumComplexity", options.minimumComplexity);
    visit("definiteOnly", options.definiteOnly);
    visit("countDesigns", options.countDesigns);
    visit("minimumExactFrequency", options.minimumExactFrequency);
    visit("minimumReusability", options.minimumReusability);
    visit("relationWeight", options.distance.relationWeight);
    visit("firstLevelWeight", options.distance.levelWeights[0]);
    visit("secondLevelWeight", options.distance.levelWeights[1]);
    visit("thirdLevelWeight", options.distance.levelWeights[2]);
    visit("requireSameType", options.distance.requireSameType);
    visit("requireAlikeGeometry", options.distance.requireAlikeGeometry);
    visit("fineSizeWeight", options.fineSizeWeight);
    visit("spread", options.spread);
    visit("fineSpread", options.fineSpread);
    visit("stopAtFirstTooWide", options.stopAtFirstTooWide);
    visit("frequencyAbove", options.frequencyAbove);
    visit("informationAbove", options.informationAbove);
}

} // namespace

Remembered::Remembered(const QString& library)
    : m_group("state/" + QCryptographicHash::hash(library.toUtf8(), QCryptographicHash::Sha1).toHex() + '/')
{
}

QVariant Remembered::value(const QString& name) const
{
    return QSettings().value(m_group + name);
}

void Remembered::setValue(const QString& name, const QVariant& value) const
{
    QSettings().setValue(m_group + name, value);
}

MiningOptions Remembered::miningOptions() const
{
    const QVariantMap changed = value(miningSetting).toMap();
    MiningOptions options;
    forEachOption(options, [&]<class Value>(const char* name, Value& option) {
        option = changed.value(name, option).template value<Value>();
    });
    return options;
}

void Remembered::setMiningOptions(MiningOptions options) const
{
    QVariantMap changed;
    forEachOption(options, [&](const char* name, auto option) { changed[name] = option; });
    MiningOptions defaults;
    forEachOption(defaults, [&](const char* name, auto option) {
        if (changed[name] == QVariant(option))
            changed.remove(name);
    });
    setValue(miningSetting, changed);
}

} // namespace cognate::ui
