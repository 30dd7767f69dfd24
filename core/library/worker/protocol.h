#pragma once

#include "core/library/analysis.h"

/// What passes between a Worker and its process. Each message is its size as a qint64, and then the packed struct.
namespace cognate::protocol {

/// Some faces of a model, to be written to a STEP file of their own.
struct Excerpt {
    Indices fileFaces;
    QString name;
    QString output;

    static auto fields(auto& self) { return std::tie(self.fileFaces, self.name, self.output); }
};

/// To write the excerpts if there are any, or else to analyse the file.
struct Request {
    QString path;
    Detail detail = Detail::Everything;
    std::vector<Excerpt> excerpts;

    static auto fields(auto& self) { return std::tie(self.path, self.detail, self.excerpts); }
};

struct Reply {
    QString error;
    Analysis analysis;
    std::vector<QString> excerptErrors; ///< One for each excerpt; empty if it was written.

    static auto fields(auto& self) { return std::tie(self.error, self.analysis, self.excerptErrors); }
};

/// The argument that makes cognate-cli a worker.
constexpr const char* workerArgument = "--serve-as-worker";

} // namespace cognate::protocol
