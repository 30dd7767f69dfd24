#pragma once

#include "app/cli/command.h"
#include "app/cli/edit_arguments.h"
#include "core/worker/piece_worker.h"

#include <QJsonArray>

namespace cognate::cli {

Command transplantCommand();
Command freeformCommand();

/// Reads a site from --at, --turn and --scale, and from the option that names the target face.
pieces::Site siteOf(const Arguments& arguments, const QString& faceOption);

QJsonArray pointJson(const Vec3& point);

void printWarnings(const std::vector<QString>& warnings, const Output& out);
void printReview(const pieces::PieceReview& review, const QString& output, const Output& out);

} // namespace cognate::cli
