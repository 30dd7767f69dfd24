#include "core/base/parallel.h"
#include "tests/support/suite.h"

#include <QThread>

#include <latch>

namespace cognate::tests {

class ParallelTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void runsAllThreadsAtOnce()
    {
        std::latch everyoneIsThere(3);
        std::atomic_int finished = 0;
        inParallel(3, {}, [&] {
            everyoneIsThere.arrive_and_wait();
            ++finished;
        });
        QCOMPARE(finished.load(), 3);
    }

    void stopsTheOthersAndReportsTheFirstFailure()
    {
        const Progress progress;
        std::atomic_int started = 0;
        const auto work = [&] {
            if (started++ == 0)
                throw Error("The disk is full.");
            for (;; QThread::msleep(1))
                progress.throwIfCancelled();
        };
        QCOMPARE(refusalOf([&] { inParallel(3, progress, work); }), "The disk is full.");
    }
};

COGNATE_TEST(ParallelTest)

} // namespace cognate::tests

#include "parallel_test.moc"
