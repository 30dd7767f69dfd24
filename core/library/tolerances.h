#pragma once

#include "core/assembly/contact/contact_options.h"
#include "core/library/library.h"

#include <map>

namespace cognate {

/// The lengths of contact detection that a library's owner has set, by their keywords.
using Tolerances = std::map<QString, double>;

struct ToleranceField {
    const char* keyword; ///< In the library and on the command line.
    double ContactOptions::*value;
    Interval range;
};

inline constexpr std::array toleranceFields{ToleranceField{"tolerance", &ContactOptions::tolerance, {0.0001, 5}},
                                            ToleranceField{"clearance", &ContactOptions::clearance, {0, 5}},
                                            ToleranceField{"working-gap", &ContactOptions::workingGap, {0, 5}}};

ContactOptions contactOptionsFor(const Tolerances& tolerances);

Tolerances storedTolerances(const Library& library);

/// Sets some, and returns whether that has changed any. The next index then reads the library's assemblies again.
bool storeTolerances(const Library& library, const Tolerances& tolerances);

} // namespace cognate
