#include "ui/common/region_text.h"

#include "core/features/description.h"

#include <QStringList>

namespace cognate::ui {

QString featuresText(const Features& features, const Region& region)
{
    constexpr int mostNamed = 5;
    QStringList names;
    for (const int feature : region.features) {
        if (names.size() == mostNamed)
            return names.join(" · ") + " · …";
        names << describe(features[feature]);
    }
    return names.join(" · ");
}

} // namespace cognate::ui
