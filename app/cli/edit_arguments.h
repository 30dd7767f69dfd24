#pragma once

#include "app/cli/arguments.h"
#include "core/reuse/edit/region_sizes.h"
#include "core/reuse/transplant/placement_frame.h"

/// The options that editing a feature and placing a region have in common.
namespace cognate::cli {

/// Parses exactly `count` finite numbers that are separated by commas.
std::vector<double> numbersFrom(const QString& text, const QString& option, int count);
Vec3 pointFrom(const QString& text, const QString& option);
Vec3 pointOf(const Arguments& arguments, const QString& option);

/// --count, --pitch, --circle, --screw, --kind and --from.
QList<QCommandLineOption> featureSizeOptions();
pieces::RegionSizes featureSizesOf(const Arguments& arguments);
std::vector<pieces::SideDistance> sideDistancesOf(const Arguments& arguments);

} // namespace cognate::cli
