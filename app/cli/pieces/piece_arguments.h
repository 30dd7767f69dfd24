#pragma once

#include "app/cli/command.h"
#include "core/worker/piece_worker.h"

#include <QJsonArray>

namespace cognate::cli {

Command transplantCommand();
Command freeformCommand();

/// So many finite numbers, parted by commas.
std::vector<double> numbersOf(const Arguments& arguments, const QString& option, int count);
Vec3 pointOf(const Arguments& arguments, const QString& option);

/// From --at, --turn and --scale, and from the option that names the target's face.
pieces::Site siteOf(const Arguments& arguments, const QString& faceOption);

QJsonArray pointJson(const Vec3& point);

void printWarnings(const std::vector<QString>& warnings, const Output& out);
void printReview(const pieces::PieceReview& review, const QString& output, const Output& out);

} // namespace cognate::cli
