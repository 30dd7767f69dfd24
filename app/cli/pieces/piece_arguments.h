#pragma once

#include "app/cli/command.h"
#include "core/worker/piece_worker.h"

#include <QJsonArray>

namespace cognate::cli {

Command transplantCommand();
Command freeformCommand();

/// Parses exactly `count` finite numbers that are separated by commas.
std::vector<double> numbersOf(const Arguments& arguments, const QString& option, int count);
Vec3 pointOf(const Arguments& arguments, const QString& option);

/// Reads a site from --at, --turn and --scale, and from the option that names the target face.
pieces::Site siteOf(const Arguments& arguments, const QString& faceOption);

QJsonArray pointJson(const Vec3& point);

void printWarnings(const std::vector<QString>& warnings, const Output& out);
void printReview(const pieces::PieceReview& review, const QString& output, const Output& out);

} // namespace cognate::cli
