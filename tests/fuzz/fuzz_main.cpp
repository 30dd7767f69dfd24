#include "core/base/error.h"
#include "core/io/limits.h"
#include "core/io/output_file.h"
#include "tests/fuzz/targets.h"

#include <QDir>

namespace {

const cognate::tests::FuzzTarget* target = nullptr;

} // namespace

// The names are libFuzzer's.
// NOLINTBEGIN(readability-identifier-naming, readability-non-const-parameter)

/// The first argument is the folder of the corpus, which is named after the target.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    const QDir corpus(*argc > 1 ? (*argv)[1] : "");
    target = &cognate::tests::fuzzTargets().at(corpus.dirName().toUtf8());
    cognate::makeFolder(corpus.path());
    for (int number = 0; const QByteArray& seed : target->seeds())
        cognate::writeWholeFile(corpus.filePath(QString("seed-%1").arg(++number)), seed);
    cognate::setReadingLimits({.unpackedMegabytes = 8, .components = 1000});
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size)
{
    try {
        target->parse(QByteArray(data, static_cast<qsizetype>(size)));
    } catch (const cognate::Error&) { // A refusal is a good outcome.
    }
    return 0;
}

// NOLINTEND(readability-identifier-naming, readability-non-const-parameter)
