#include "core/worker/worker.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QThread>

#include <csignal>
#include <sys/wait.h>
#include <thread>

namespace cognate::tests {
namespace {

const QByteArray hang = "while read -r; do :; done";

} // namespace

class WorkerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void reusesItsProcessEvenAfterARefusal()
    {
        Worker worker({.program = mockWorker("reused", "")});
        QCOMPARE(facesReadBy(worker), 11);
        VERIFY_MENTIONS(refusalOf([&] { worker.analyse(m_scratch / "absent.step", Detail::Info); }), "does not exist");
        QCOMPARE(facesReadBy(worker), 11);
        QCOMPARE(processesOf("reused").size(), 1);
    }

    void goesOnAfterACrash()
    {
        Worker worker({.program = mockWorker("crashing", "kill -KILL $$")});
        VERIFY_MENTIONS(refusalOf([&] { facesReadBy(worker); }), "crashed");
        QCOMPARE(facesReadBy(worker), 11);
    }

    void givesUpAtTheTimeLimit()
    {
        Worker worker({.timeLimit = 1, .program = putScript(m_scratch / "hanging", hang)});
        VERIFY_MENTIONS(refusalOf([&] { facesReadBy(worker); }), "time limit of 1 s");
    }

    void goesOnAfterTheMemoryLimit()
    {
        Worker worker(
            {.memoryLimit = 200, .program = mockWorker("greedy", "exec dd if=/dev/zero of=/dev/null bs=250M")});
        VERIFY_MENTIONS(refusalOf([&] { facesReadBy(worker); }), "memory limit of 200 MB");
        QVERIFY(!QFile::exists("/proc/" + processesOf("greedy").at(0)));
        QCOMPARE(facesReadBy(worker), 11);
    }

    void cancelsAReadThatHangs()
    {
        Worker worker({.program = putScript(m_scratch / "hanging", hang)});
        const Progress progress;
        const std::jthread user([&] {
            QThread::msleep(100);
            progress.cancel();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, worker.analyse(m_part, Detail::Info, progress));
    }

    void blamesNoFileForAProcessThatDiedWhileIdle()
    {
        Worker worker({.program = mockWorker("idle", "")});
        facesReadBy(worker);
        const int process = processesOf("idle").at(0).toInt();
        QCOMPARE(kill(process, SIGKILL), 0);
        siginfo_t death{};
        QCOMPARE(waitid(P_PID, process, &death, WEXITED | WNOWAIT | __WALL), 0);
        QCOMPARE(facesReadBy(worker), 11);
    }

private:
    /// It runs `misbehaviour` the first time that it is started, and is the real worker otherwise.
    QString mockWorker(const QString& name, const QByteArray& misbehaviour)
    {
        return putScript(m_scratch / name, "[[ -e $0.log ]] || first=yes\n"
                                           "echo $$ >>\"$0.log\"\n"
                                           "if [[ $first ]]; then :\n" +
                                               misbehaviour +
                                               "\nfi\n"
                                               "exec '" +
                                               QFile::encodeName(cliProgram()) + "' \"$@\"");
    }

    /// The process ids that a mock worker has had.
    QStringList processesOf(const QString& name)
    {
        return QString(contentOf(m_scratch / (name + ".log"))).split('\n', Qt::SkipEmptyParts);
    }

    int facesReadBy(Worker& worker) { return worker.analyse(m_part, Detail::Info).info.faces; }

    Scratch m_scratch;
    const QString m_part = putStep(m_scratch / "motor.step", motorPlate(80));
};

COGNATE_TEST(WorkerTest)

} // namespace cognate::tests

#include "worker_test.moc"
