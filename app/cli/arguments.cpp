#include "app/cli/arguments.h"

#include "core/library/library.h"

namespace cognate::cli {
namespace {

struct LimitOption {
    const char* name;
    int ReadingLimits::*value;
    const char* unit;
    const char* description;
};

constexpr std::array<LimitOption, 6> allLimitOptions{{
    {"time-limit", &ReadingLimits::seconds, "SECONDS", "Give up on a file after this long (%1)."},
    {"memory-limit", &ReadingLimits::memoryMegabytes, "MB", "Give up on a file that needs more memory (%1)."},
    {"size-limit", &ReadingLimits::fileMegabytes, "MB", "Refuse a larger file (%1)."},
    {"unpacked-limit", &ReadingLimits::unpackedMegabytes, "MB", "Refuse a file that unpacks to more (%1)."},
    {"nesting-limit", &ReadingLimits::nesting, "N", "Refuse assemblies, links or parentheses that nest deeper (%1)."},
    {"component-limit", &ReadingLimits::components, "N", "Refuse an assembly of more parts (%1)."},
}};

} // namespace

QString Arguments::requiredText(const QString& option) const
{
    if (text(option).isEmpty())
        throw UsageError(QString("--%1 is needed.").arg(option));
    return text(option);
}

QString Arguments::choice(const QString& option, const QStringList& words) const
{
    if (!has(option))
        return words.front();
    if (!words.contains(text(option)))
        throw UsageError(QString("--%1 must be %2, not \"%3\".").arg(option, words.join(" or "), text(option)));
    return text(option);
}

double Arguments::number(const QString& option, double fallback, double least, double most) const
{
    if (!has(option))
        return fallback;
    const double value = parseNumber(text(option)).value_or(NAN);
    if (std::isnan(value) || value < least || value > most)
        throw UsageError(QString("--%1 must be a number from %2 to %3.").arg(option).arg(least).arg(most));
    return value;
}

double Arguments::length(const QString& option, double fallback, double least) const
{
    constexpr double most = 1e6;
    if (!has(option))
        return fallback;
    const double value = parseLength(text(option), LengthUnit::Millimetre).value_or(-1);
    if (value < least || value > most)
        throw UsageError(QString("--%1 must be a length from %2 to %3 mm, such as 12.5 or 0.5in.")
                             .arg(option, formatNumber(least, 3), formatNumber(most)));
    return value;
}

int Arguments::whole(const QString& option, int fallback, int least, int most) const
{
    if (!has(option))
        return fallback;
    bool isNumber = false;
    const int value = text(option).toInt(&isNumber);
    if (!isNumber || value < least || value > most)
        throw UsageError(QString("--%1 must be a whole number from %2 to %3.").arg(option).arg(least).arg(most));
    return value;
}

Indices Arguments::faces(const QString& option) const
{
    constexpr int highestId = 10'000'000;
    Indices fileFaces;
    for (const QString& run : requiredText(option).split(',')) {
        const int first = run.section('-', 0, 0).toInt();
        const int last = run.contains('-') ? run.section('-', 1).toInt() : first;
        if (first < 1 || last < first || last > highestId)
            throw UsageError(QString("--%1 takes face ids from 1, such as 3,4,9 or 3-6.").arg(option));
        for (int id = first; id <= last; ++id)
            fileFaces.push_back(id - 1);
    }
    return sortedUnique(std::move(fileFaces));
}

QStringList Arguments::operands(int fewest, int most) const
{
    QStringList given = m_parser.positionalArguments();
    if (given.size() < fewest)
        throw UsageError("An argument is missing.");
    if (given.size() > most)
        throw UsageError(QString("\"%1\" was not expected.").arg(given[most]));
    return given;
}

QString Arguments::libraryPath() const
{
    return has("library") ? requiredText("library") : defaultLibraryPath();
}

void Arguments::applySettings() const
{
    ReadingLimits limits;
    for (const LimitOption& option : allLimitOptions)
        limits.*option.value = whole(option.name, limits.*option.value, 1);
    setReadingLimits(limits);
    setLengthUnit(choice("units", {"mm", "in"}) == "in" ? LengthUnit::Inch : LengthUnit::Millimetre);
}

QCommandLineOption libraryOption()
{
    return {"library", "The library file. By default your own.", "LIB"};
}

QList<QCommandLineOption> limitOptions()
{
    QList<QCommandLineOption> options;
    for (const LimitOption& option : allLimitOptions)
        options.append({option.name, QString(option.description).arg(ReadingLimits().*option.value), option.unit});
    return options;
}

} // namespace cognate::cli
