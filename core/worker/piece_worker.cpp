#include "core/worker/piece_worker.h"

#include "core/io/output_file.h"
#include "core/worker/piece_tasks.h"

#include <QDeadlineTimer>

namespace cognate::pieces {
namespace {

struct PieceWorkText {
    Q_DECLARE_TR_FUNCTIONS(Pieces)
};

template <class Value>
Value valueOf(PieceAnswer<Value> answer)
{
    if (!answer.refusal.isEmpty())
        throw Error(answer.refusal);
    return std::move(answer.value);
}

OpenedFile opened(Worker& worker, const OpenFile& task, const Progress& progress)
{
    worker.start();
    OpenFile::Result answer;
    try {
        answer = worker.run(task, progress);
    } catch (const Error& error) {
        throw Error(task.file + ": " + error.message());
    }
    return valueOf(std::move(answer));
}

} // namespace

/// Runs a task whose files have been read already. If the process is lost now, the modelling operation is to blame and
/// not the file, and the Error says so.
template <class T>
auto PieceWorker::guarded(const T& task, const QString& file, const Progress& progress)
{
    const QDeadlineTimer limit{std::chrono::seconds(m_timeLimit)};
    typename T::Result answer;
    try {
        answer = m_worker.run(task, progress);
    } catch (const Error&) {
        throw Error(
            limit.hasExpired()
                ? PieceWorkText::tr("%1: The work on the geometry did not end within %2 s, and was stopped. Move or "
                                    "turn the piece a little, or choose a simpler one.")
                      .arg(file, QString::number(m_timeLimit))
                : PieceWorkText::tr("%1: The work on the geometry crashed or ran out of memory. Move or turn the piece "
                                    "a little, or choose a simpler one.")
                      .arg(file));
    }
    return valueOf(std::move(answer));
}

void PieceWorker::read(const QString& file, const Progress& progress)
{
    opened(m_worker, {file}, progress);
}

OpenedFile PieceWorker::open(const QString& file, const Progress& progress)
{
    return opened(m_worker, {file, true}, progress);
}

LiftedRegion PieceWorker::lift(const RegionSource& region, const Progress& progress)
{
    read(region.file, progress);
    return guarded(LiftRegion{region}, region.file, progress);
}

PieceReview PieceWorker::transplant(const RegionSource& region, const Destination& destination,
                                    const Progress& progress)
{
    if (!destination.output.isEmpty())
        requireOtherFile(destination.output, {region.file, destination.target});
    read(region.file, progress);
    read(destination.target, progress);
    return guarded(PlaceRegion{region, destination}, destination.target, progress);
}

Scan PieceWorker::scan(const QString& file, const Indices& fileFaces, const Window& window, int grid,
                       const Progress& progress)
{
    read(file, progress);
    return guarded(ScanSurface{file, fileFaces, window, grid}, file, progress);
}

PieceReview PieceWorker::paste(const HeightField& relief, double gain, const Destination& destination,
                               const Progress& progress)
{
    if (!destination.output.isEmpty())
        requireOtherFile(destination.output, {destination.target});
    read(destination.target, progress);
    return guarded(PasteRelief{relief, gain, destination}, destination.target, progress);
}

} // namespace cognate::pieces
