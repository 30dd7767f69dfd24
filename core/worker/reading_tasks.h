#pragma once

#include "core/analysis/analysis.h"

namespace cognate {

struct AnalyseFile {
    static constexpr const char* name = "analyse";
    using Result = Analysis; ///< Its mesh is withoutCopies().

    QString path;
    Detail detail = Detail::Everything;
    ContactOptions contacts;
    bool previewsParts = false; ///< If set, each step of progress may carry a ReadyPart.

    static auto fields(auto& self) { return std::tie(self.path, self.detail, self.contacts, self.previewsParts); }
};

/// Some faces of a model, to be written to a STEP file of their own.
struct Excerpt {
    Indices fileFaces;
    QString name;
    QString output;

    static auto fields(auto& self) { return std::tie(self.fileFaces, self.name, self.output); }
};

struct WriteExcerpts {
    static constexpr const char* name = "write excerpts";
    using Result = std::vector<QString>; ///< For each excerpt, why it was not written, or an empty text.

    QString path;
    std::vector<Excerpt> excerpts;

    static auto fields(auto& self) { return std::tie(self.path, self.excerpts); }
};

} // namespace cognate
