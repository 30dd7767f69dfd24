#pragma once

#include "core/patterns/regions.h"

#include <QString>

namespace cognate::ui {

/// The first features of a region with their sizes, which tell it from others of its kind.
QString featuresText(const Features& features, const Region& region);

} // namespace cognate::ui
