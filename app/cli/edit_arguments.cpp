#include "app/cli/edit_arguments.h"

#include "core/base/units.h"
#include "core/reuse/edit/screw_sizes.h"

namespace cognate::cli {

std::vector<double> numbersFrom(const QString& text, const QString& option, int count)
{
    bool valid = true;
    std::vector<double> numbers = mapped(text.split(','), [&](const QString& word) {
        const double number = parseLength(word, LengthUnit::Millimetre).value_or(NAN);
        valid = valid && std::abs(number) < 1e9;
        return number;
    });
    if (!valid || sizeOf(numbers) != count)
        throw UsageError(
            QString("--%1 takes %2 numbers, parted by commas and with a point for decimals.").arg(option).arg(count));
    return numbers;
}

Vec3 pointFrom(const QString& text, const QString& option)
{
    const std::vector<double> numbers = numbersFrom(text, option, 3);
    return {numbers[0], numbers[1], numbers[2]};
}

Vec3 pointOf(const Arguments& arguments, const QString& option)
{
    return pointFrom(arguments.requiredText(option), option);
}

QList<QCommandLineOption> featureSizeOptions()
{
    return {{"count", "How many members the array is to have.", "N"},
            {"pitch", "The step of a row, or the first step of a grid.", "LENGTH"},
            {"circle", "The diameter of the circle on which the members lie.", "LENGTH"},
            {"screw", "The screw that the holes are to take, such as M4 or #6.", "SIZE"},
            {"kind", "What the holes are to be: plain, counterbore, countersink or nut-trap.", "KIND"},
            {"from", "The distance from the edge at a flat face. Give it once or twice.", "ID:LENGTH"}};
}

pieces::RegionSizes featureSizesOf(const Arguments& arguments)
{
    const QStringList kinds{"unchanged", "plain", "counterbore", "countersink", "nut-trap"};
    return {arguments.whole("count", 0, 1), arguments.length("pitch", 0, tolerance::concentric),
            arguments.length("circle", 0, tolerance::concentric),
            arguments.has("screw") ? requiredScrew(arguments.text("screw")).size : "",
            static_cast<HoleKind>(kinds.indexOf(arguments.choice("kind", kinds)))};
}

std::vector<pieces::SideDistance> sideDistancesOf(const Arguments& arguments)
{
    if (arguments.texts("from").size() > 2)
        throw UsageError("--from can be given twice at most.");
    return mapped(arguments.texts("from"), [](const QString& word) {
        const int id = word.section(':', 0, 0).toInt();
        const std::optional<double> distance = parseLength(word.section(':', 1), LengthUnit::Millimetre);
        if (id < 1 || !distance)
            throw UsageError(
                QString("--from takes a face id and a distance, such as 4:12.5, and not \"%1\".").arg(word));
        return pieces::SideDistance{id - 1, *distance};
    });
}

} // namespace cognate::cli
