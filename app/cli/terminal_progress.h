#pragma once

#include "core/base/progress.h"

namespace cognate::cli {

/// While it lives, it draws a bar on standard error if that is a terminal, and turns Ctrl+C into a cancel.
class TerminalProgress : public Progress {
public:
    TerminalProgress();
    ~TerminalProgress();
    TerminalProgress(const TerminalProgress&) = delete;
    TerminalProgress& operator=(const TerminalProgress&) = delete;
};

} // namespace cognate::cli
