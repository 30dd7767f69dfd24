#include "app/cli/pieces/piece_arguments.h"

namespace cognate::cli {

pieces::Site siteOf(const Arguments& arguments, const QString& faceOption)
{
    if (!arguments.has("at") && !arguments.has(faceOption))
        throw UsageError(QString("--at or --%1 is needed.").arg(faceOption));
    return {.point = arguments.has("at") ? pointOf(arguments, "at") : Vec3(),
            .fileFace = arguments.has(faceOption) ? arguments.whole(faceOption, 1, 1) - 1 : pieces::anyFace,
            .centred = !arguments.has("at"),
            .turn = degrees(arguments.number("turn", 0, -360, 360)),
            .scale = arguments.number("scale", 1, 0.01, 100)};
}

QJsonArray pointJson(const Vec3& point)
{
    return {point.x, point.y, point.z};
}

void printWarnings(const std::vector<QString>& warnings, const Output& out)
{
    for (const QString& warning : warnings)
        out.line("Warning: " + warning);
}

void printReview(const pieces::PieceReview& review, const QString& output, const Output& out)
{
    out.record({{"output", output},
                {"volume_change", review.volumeChange},
                {"at", pointJson(review.frame.origin)},
                {"normal", pointJson(review.frame.up)},
                {"warnings", QJsonArray::fromStringList({review.warnings.begin(), review.warnings.end()})}});
    out.line(QString("Wrote %1. Its volume changed by %2.").arg(output, volumeText(review.volumeChange)));
    printWarnings(review.warnings, out);
}

} // namespace cognate::cli
