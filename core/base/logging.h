#pragma once

#include <QLoggingCategory>

/// Why Cognate decided as it did. All categories are off unless QT_LOGGING_RULES turns them on, as in
/// QT_LOGGING_RULES="cognate.*.debug=true". The log is for developers, so it is not translated.
namespace cognate::logging {

Q_DECLARE_LOGGING_CATEGORY(files)       ///< Which reader took a file, and what it repaired or left out.
Q_DECLARE_LOGGING_CATEGORY(recognition) ///< The readings of a part that were tried, and their costs.
Q_DECLARE_LOGGING_CATEGORY(pairing)     ///< Which faces of a query and a candidate correspond, and the runners-up.
Q_DECLARE_LOGGING_CATEGORY(reuse)       ///< The attempts at an edit, and why each was refused.
Q_DECLARE_LOGGING_CATEGORY(assembly)    ///< What decided a joint.

bool isAnyEnabled();

} // namespace cognate::logging
