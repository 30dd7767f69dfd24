#pragma once

#include <QtGlobal>

namespace cognate {

/// How much a file may ask of the reader. All lie well above real use.
struct ReadingLimits {
    int seconds = 180;          ///< The time for one file, or for one change to a model.
    int memoryMegabytes = 4096; ///< The memory of one worker.
    int fileMegabytes = 1024;
    int unpackedMegabytes = 1024;
    int nesting = 100;       ///< The depth of assemblies, of links between documents, and of parentheses or tags.
    int components = 200000; ///< The number of placed parts in one assembly.

    bool operator==(const ReadingLimits&) const = default;
};

/// The limits hold for all threads of this process. A worker takes them from its parent with each task.
ReadingLimits readingLimits();
void setReadingLimits(const ReadingLimits& limits);

// Each throws an Error that names the limit and the way to raise it.
void requireFileSize(qint64 bytes);
void requireUnpackedSize(qint64 bytes);
void requireNesting(int depth);
void requireComponentCount(qint64 count);

} // namespace cognate
