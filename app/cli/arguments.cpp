#include "app/cli/arguments.h"

#include "core/library/library.h"

namespace cognate::cli {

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
    bool isNumber = false;
    const double value = text(option).replace(',', '.').toDouble(&isNumber);
    if (!isNumber || std::isnan(value) || value < least || value > most)
        throw UsageError(QString("--%1 must be a number from %2 to %3.").arg(option).arg(least).arg(most));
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
            throw UsageError(QString("--%1 takes ids from 1, such as 3,4,9 or 3-6.").arg(option));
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

WorkerOptions Arguments::workerOptions() const
{
    const WorkerOptions defaults;
    return {whole("time-limit", defaults.timeLimit, 1), whole("memory-limit", defaults.memoryLimit, 1)};
}

QCommandLineOption libraryOption()
{
    return {"library", "The library file. By default the one that the window starts with.", "LIB"};
}

QList<QCommandLineOption> limitOptions()
{
    const WorkerOptions defaults;
    return {
        {"time-limit", QString("Give up on a file after this long (%1).").arg(defaults.timeLimit), "SECONDS"},
        {"memory-limit", QString("Give up on a file that needs more memory (%1).").arg(defaults.memoryLimit), "MB"}};
}

} // namespace cognate::cli
