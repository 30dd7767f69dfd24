#pragma once

#include "core/assembly/assembly.h"
#include "core/assembly/contact/contact_options.h"

namespace cognate {

/// Analyses only the assembly in a file, with the given contact tolerances. The result is empty for a single part.
struct AnalyseAssembly {
    static constexpr const char* name = "analyse assembly";

    struct Result {
        Assembly assembly;
        std::vector<QString> missingFiles;

        static auto fields(auto& self) { return std::tie(self.assembly, self.missingFiles); }
    };

    QString path;
    ContactOptions options;

    static auto fields(auto& self) { return std::tie(self.path, self.options); }
};

} // namespace cognate
