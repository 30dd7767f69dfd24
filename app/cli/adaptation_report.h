#pragma once

#include "app/cli/command.h"
#include "core/worker/adaptation_tasks.h"

#include <QJsonArray>

/// What `adapt`, `resize` and `edit` share: their common options, and the review of a result.
namespace cognate::cli {

QList<QCommandLineOption> reviewOptions();

/// Reads --set, --lock, --free and --keep.
AdaptationRequest requestFrom(const Arguments& arguments, const QString& query, const QString& candidate);
/// Adds "ID=VALUE" to a request. The diameter of a hole may also be a screw's size.
void addSetting(AdaptationRequest& request, const QString& word);
double lengthIn(const QString& text);

/// What the library named by --library knows of a part. It is empty without that option.
ListDimensions knowledgeOf(const Arguments& arguments, const QString& file, Worker& worker);

QJsonArray idsOfFaces(const Indices& fileFaces);
QJsonArray holeGroupsJson(const HoleGroups& groups);
void printHoleGroups(const HoleGroups& groups, const Output& out);

/// The id under which a dimension is shown to people, whose value is the one that they see.
QString shownId(const Dimension& dimension);
/// The label that goes with the value in JSON, where a radius stays a radius unless its id says otherwise.
QString jsonLabel(const Dimension& dimension);

/// Carries a request out, writes the result if there is an `output`, and prints the review.
Exit review(const Arguments& arguments, const Output& out, AdaptationRequest request, const QString& output);

} // namespace cognate::cli
