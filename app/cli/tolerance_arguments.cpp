#include "app/cli/tolerance_arguments.h"

namespace cognate::cli {

QList<QCommandLineOption> toleranceOptions()
{
    return {
        {"tolerance", "Parts this near each other touch (0.013).", "MM"},
        {"clearance", "The radial play up to which a shaft in a bore is a fit (0.107, and 2.3% of its radius).", "MM"},
        {"working-gap", "A pin in its hole, or two gears, are joined across a gap up to this (0.53).", "MM"}};
}

Tolerances tolerancesFrom(const Arguments& arguments)
{
    Tolerances tolerances;
    for (const ToleranceField& field : toleranceFields)
        if (arguments.has(field.keyword))
            tolerances[field.keyword] = arguments.number(field.keyword, 0, field.range.low, field.range.high);
    return tolerances;
}

} // namespace cognate::cli
