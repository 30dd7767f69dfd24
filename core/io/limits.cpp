#include "core/io/limits.h"

#include "core/base/error.h"

#include <QCoreApplication>

#include <mutex>

namespace cognate {
namespace {

struct LimitText {
    Q_DECLARE_TR_FUNCTIONS(Limits)
};

void require(bool within, const QString& passed, int limit, const char* option)
{
    if (!within)
        throw Error(LimitText::tr("%1 If the file is sound, raise the limit in Settings or with %2.")
                        .arg(passed.arg(limit), option));
}

std::mutex limitsMutex;
ReadingLimits currentLimits;

} // namespace

ReadingLimits readingLimits()
{
    const std::scoped_lock lock(limitsMutex);
    return currentLimits;
}

void setReadingLimits(const ReadingLimits& limits)
{
    const std::scoped_lock lock(limitsMutex);
    currentLimits = limits;
}

void requireFileSize(qint64 bytes)
{
    const int limit = readingLimits().fileMegabytes;
    require(bytes <= qint64{limit} << 20, LimitText::tr("The file is larger than the limit of %1 MB."), limit,
            "--size-limit");
}

void requireUnpackedSize(qint64 bytes)
{
    const int limit = readingLimits().unpackedMegabytes;
    require(bytes <= qint64{limit} << 20, LimitText::tr("Unpacked, the file is larger than the limit of %1 MB."), limit,
            "--unpacked-limit");
}

void requireNesting(int depth)
{
    const int limit = readingLimits().nesting;
    require(depth <= limit, LimitText::tr("The file nests deeper than the limit of %1 levels, or refers to itself."),
            limit, "--nesting-limit");
}

void requireComponentCount(qint64 count)
{
    const int limit = readingLimits().components;
    require(count <= limit, LimitText::tr("The assembly has more than the limit of %1 components."), limit,
            "--component-limit");
}

} // namespace cognate
