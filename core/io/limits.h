#pragma once

#include <QtGlobal>

namespace cognate {

/// How much a file may ask of the reader. All lie well above real use.
struct ReadingLimits {
    int fileMegabytes = 2048;
    int unpackedMegabytes = 2048;
    int nesting = 100;       ///< Of assemblies, of links between documents, and of parentheses or tags in text.
    int components = 200000; ///< Placed parts in one assembly.
};

/// Those of this process. A worker takes them from its parent.
ReadingLimits& readingLimits();

// Each throws an Error that names the limit and the way to raise it.
void requireFileSize(qint64 bytes);
void requireUnpackedSize(qint64 bytes);
void requireNesting(int depth);
void requireComponentCount(qint64 count);

} // namespace cognate
