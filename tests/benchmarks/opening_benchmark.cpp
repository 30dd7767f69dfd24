#include "tests/assembly/mechanisms.h"
#include "tests/ui/window_driver.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QThread>
#include <QTimer>

#include <thread>

namespace cognate::tests {

/// Measures how long the window goes without answering while it opens an assembly of 2,000 parts. It needs a display,
/// and so runs as the window tests do.
class OpeningBenchmark : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void largeAssembly()
    {
        const test::WindowDriver user;
        const QString small = putAssembly(user.path("small.step"), screwedTiles(2));
        const QString large = putAssembly(user.path("large.step"), screwedTiles(500));
        // The first model also starts OpenGL and compiles its shaders.
        const double first = longestBlockWhileOpening(user, small);
        const double longest = longestBlockWhileOpening(user, large);
        qInfo("longest_block_s=%.3f first_small_model_s=%.3f", longest, first);
    }

private:
    static double longestBlockWhileOpening(const test::WindowDriver& user, const QString& file)
    {
        // Another thread asks, as a user's input would, since Qt puts timers behind a run of frames.
        qint64 longest = 0;
        QObject addressee;
        const std::jthread asker([&](const std::stop_token& stop) {
            for (QElapsedTimer asked; !stop.stop_requested(); QThread::msleep(2)) {
                asked.start();
                QMetaObject::invokeMethod(
                    &addressee, [&longest, asked] { longest = std::max(longest, asked.elapsed()); },
                    Qt::QueuedConnection);
            }
        });
        user.window().open(file);
        // A real event loop waits here, since QTest::qWait() sleeps between its rounds.
        const auto wait = [](int milliseconds) {
            QEventLoop loop;
            QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
            loop.exec();
        };
        const QDeadlineTimer patience(test::patienceInMilliseconds);
        do {
            wait(500);
            if (patience.hasExpired())
                throw std::runtime_error("The assembly did not open.");
        } while (!user.says("Joints: "));
        wait(3000); // Its parts come into view over several frames.
        return static_cast<double>(longest) / 1000;
    }
};

} // namespace cognate::tests

WINDOW_TEST_MAIN(cognate::tests::OpeningBenchmark)

#include "opening_benchmark.moc"
