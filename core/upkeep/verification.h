#pragma once

#include "core/base/progress.h"
#include "core/library/library.h"

namespace cognate {

struct Verification {
    int models = 0;
    QStringList faults; ///< Each says what is wrong and what to do. None in a sound library.
    /// The content hashes of the damaged models, which reading their files again would mend.
    QStringList damagedContent;
};

/// Checks the file's structure, every stored model, and the user's own data. It changes nothing.
Verification verifyLibrary(const Library& library, const Progress& progress = {});

/// Drops the damaged models, so that the next index reads their files again.
void dropDamagedModels(const Library& library, const Verification& verification);

} // namespace cognate
