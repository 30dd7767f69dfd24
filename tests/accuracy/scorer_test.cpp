#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QProcess>

namespace cognate::tests {

class ScorerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// The labels are for the plate's underside, the pocket's floor, one of its walls, and a face that is not there.
    void countsRightWrongAndMissingFaces()
    {
        putStep(m_scratch / "pocket.step", pocketPlate(80));
        const QString report = scoreWith(R"({"pocket.step": [
            {"area": 4800, "centroid": [40, 30, 0], "label": "primary"},
            {"area": 200, "centroid": [30, 30, 5], "label": "pocket/blind/rectangular"},
            {"area": 30, "centroid": [20, 30, 6.5], "label": "slot/blind/rectangular"},
            {"area": 30, "centroid": [21, 30, 6.5], "label": "chamfer"}]})");
        VERIFY_MENTIONS(report, "2 of 4 faces right (50.0%)");
        VERIFY_MENTIONS(report, "slot/blind/rectangular taken for pocket/blind/rectangular");
        VERIFY_MENTIONS(report, "chamfer taken for no such face");
    }

    void aPartThatCannotBeReadCountsAsWrong()
    {
        VERIFY_MENTIONS(scoreWith(R"({"absent.step": [{"area": 1, "centroid": [0, 0, 0], "label": "primary"}]})"),
                        "0 of 1 faces right");
    }

    void malformedLabelsAreRefused() { VERIFY_MENTIONS(scoreWith("[1]"), "expected.json cannot be scored"); }

private:
    QString scoreWith(const QByteArray& labels)
    {
        putFile(m_scratch / "expected.json", labels);
        QProcess scorer;
        scorer.setProcessChannelMode(QProcess::MergedChannels);
        scorer.start(COGNATE_SOURCE_DIR "/tests/accuracy/score.py", {m_scratch / ".", "--program", cliProgram()});
        scorer.waitForFinished(-1);
        return scorer.readAll();
    }

    Scratch m_scratch;
};

COGNATE_TEST(ScorerTest)

} // namespace cognate::tests

#include "scorer_test.moc"
