#pragma once

#include "app/cli/arguments.h"
#include "core/io/text_encoding.h"

namespace cognate::cli {

QCommandLineOption encodingOption();

/// Returns what --encoding sets: NAME for each folder among the operands, or FOLDER=NAME for one.
std::vector<FolderEncoding> encodingsFrom(const Arguments& arguments);

} // namespace cognate::cli
