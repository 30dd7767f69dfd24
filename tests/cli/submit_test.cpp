#include "core/library/tolerances.h"
#include "tests/cli/command_line.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QDirIterator>

namespace cognate::tests {
namespace {

/// These two scripts stand in for Slurm. sbatch only queues a job. Each call of squeue lists the queue and then runs
/// it, so nothing gets done for a submitter who does not see its jobs. Files beside them set how the site behaves.
constexpr const char* mockSbatch = R"sh(cd "$(dirname "$0")"
tasks=0 cluster=
while [[ $1 == -* ]]; do
    case $1 in
    --array=*) tasks=${1#*=} ;;
    --clusters=*) cluster=${1#*=} ;;
    esac
    options+=" $1"
    shift
done
if [[ -e max-array-size ]] && ((${tasks##*,} >= $(<max-array-size))); then
    echo "sbatch: error: Batch job submission failed: Invalid job array specification" >&2
    exit 1
fi
echo "$options" >>submitted
id=$(wc -l <submitted)
cluster=${cluster%%,*}
mkdir -p "queue-$cluster"
for task in ${tasks//,/ }; do
    echo "SLURM_ARRAY_TASK_ID=$task sh ${*@Q}"
done >"queue-$cluster/$id"
echo "$id${cluster:+;$cluster}")sh";

constexpr const char* mockSqueue = R"sh(cd "$(dirname "$0")"
if [[ -s timeouts ]]; then
    sed -i 1d timeouts
    echo "slurm_load_jobs error: Socket timed out on send/recv operation" >&2
    exit 1
fi
[[ -e hidden && " $* " != *" --all "* || -n $SQUEUE_PARTITION ]] && exit 0
[[ $* =~ --clusters=([a-z]+) ]] && echo "CLUSTER: ${BASH_REMATCH[1]}"
for job in "queue-${BASH_REMATCH[1]}"/*; do
    [[ -e $job ]] || continue
    basename "$job"
    bash "$job"
    rm "$job"
done)sh";

} // namespace

class SubmitTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_scratch.emplace();
        putStep(*m_scratch / "cad/a.step", plainPlate(80));
        putStep(*m_scratch / "cad/b.step", plainPlate(90));
        putScript(*m_scratch / "slurm/sbatch", mockSbatch);
        putScript(*m_scratch / "slurm/squeue", mockSqueue);
        putScript(*m_scratch / "slurm/scancel", R"sh(touch "$(dirname "$0")/cancelled")sh");
        qputenv("PATH", QFile::encodeName(*m_scratch / "slurm:") + m_path);
    }

    void cleanup()
    {
        qputenv("PATH", m_path);
        qunsetenv("SQUEUE_PARTITION");
        QVERIFY(!QFile::exists(*m_scratch / "slurm/cancelled"));
    }

    void aFailedSqueueIsAskedAgain()
    {
        putFile(*m_scratch / "slurm/timeouts", "once\n");
        QCOMPARE(submit({}).record()["indexed"], 2);
        QCOMPARE(submitted().size(), 2);
    }

    void jobsOutlastASilentSchedulerAndTheNextRunWaitsForThem()
    {
        putFile(*m_scratch / "slurm/timeouts", "once\n");
        VERIFY_MENTIONS(submit({"--patience", "0"}).record()["error"].toString(), "The jobs go on");
        QCOMPARE(submit({}).record()["indexed"], 2);
        QCOMPARE(submitted().size(), 2);
    }

    void jobsInAHiddenPartitionOrBehindAFilterAreWaitedFor()
    {
        putFile(*m_scratch / "slurm/hidden", "");
        qputenv("SQUEUE_PARTITION", "another");
        QCOMPARE(submit({}).record()["indexed"], 2);
        QCOMPARE(submitted().size(), 2);
    }

    void jobsOnAnotherClusterAreWaitedForAndTheMergeJoinsThem()
    {
        QCOMPARE(submit({"--sbatch=--clusters=north,south"}).record()["indexed"], 2);
        QCOMPARE(submitted().size(), 2);
        QVERIFY(submitted().back().endsWith("--clusters=north"));
    }

    void moreShardsThanAnArrayMayHoldAreSpreadOverSeveral()
    {
        putFile(*m_scratch / "slurm/max-array-size", "3");
        QCOMPARE(submit({"--shards", "5"}).record()["indexed"], 2);
        QCOMPARE(submitted().size(), 3 + 1);
        VERIFY_MENTIONS(submitted().back(), "--dependency=afterok:1:2:3");
    }

    void aSiteWithoutArraysIsNamed()
    {
        putFile(*m_scratch / "slurm/max-array-size", "0");
        VERIFY_MENTIONS(submit({}).record()["error"].toString(), "no job arrays");
    }

    void theShardsUseTheEncodingsOfTheLibrary()
    {
        QCOMPARE(submit({"--encoding", "big5"}).record()["indexed"], 2);
        QCOMPARE(submit({}).record()["indexed"], 2);
        QCOMPARE(run({"folders"}).record()["encoding"], "big5");
        QCOMPARE(run({"index"}).record()["unchanged"], 2);
    }

    void theShardsUseTheTolerancesOfTheLibrary()
    {
        QCOMPARE(run({"index", "cad", "--tolerance", "0.02", "--working-gap", "0.3"}).record()["indexed"], 2);
        QCOMPARE(submit({"--working-gap", "0.8"}).record()["indexed"], 2);
        QDirIterator shards(*m_scratch / "team.db.shards", {"shard-1.db"}, QDir::Files, QDirIterator::Subdirectories);
        QVERIFY(storedTolerances(Library(shards.next())) == (Tolerances{{"tolerance", 0.02}, {"working-gap", 0.8}}));
    }

private:
    Outcome run(const QStringList& words)
    {
        return runCli(*m_scratch / ".", words + QStringList{"--library", "team.db", "--json"});
    }
    Outcome submit(const QStringList& options) { return run(QStringList{"submit", "cad", "--shards", "2"} + options); }

    /// Returns the options of each job that sbatch took.
    QStringList submitted() { return QString(contentOf(*m_scratch / "slurm/submitted")).trimmed().split('\n'); }

    const QByteArray m_path = qgetenv("PATH");
    std::optional<Scratch> m_scratch;
};

COGNATE_TEST(SubmitTest)

} // namespace cognate::tests

#include "submit_test.moc"
