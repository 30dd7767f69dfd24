#include "core/base/logging.h"

#include "core/base/collections.h"

#include <array>

namespace cognate::logging {

Q_LOGGING_CATEGORY(files, "cognate.files", QtWarningMsg)
Q_LOGGING_CATEGORY(recognition, "cognate.recognition", QtWarningMsg)
Q_LOGGING_CATEGORY(pairing, "cognate.pairing", QtWarningMsg)
Q_LOGGING_CATEGORY(reuse, "cognate.reuse", QtWarningMsg)
Q_LOGGING_CATEGORY(assembly, "cognate.assembly", QtWarningMsg)

bool isAnyEnabled()
{
    return anyOf(std::array{files, recognition, pairing, reuse, assembly},
                 [](const auto category) { return category().isDebugEnabled(); });
}

} // namespace cognate::logging
