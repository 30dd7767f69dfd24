#include "tests/cli/command_line.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace cognate::tests {

class UsageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyCommandHasHelpWithExamplesOfItsOwnOptions()
    {
        const Outcome overview = run({"--help"});
        QCOMPARE(overview.status, 0);
        QStringList commands;
        for (const auto& match : QRegularExpression(R"(\n  ([a-z-]+)  )").globalMatch(overview.output))
            commands << match.captured(1);
        for (const char* promised : {"info", "features", "index", "list", "patterns"})
            QVERIFY2(commands.contains(promised), promised);

        for (const QString& command : commands) {
            const Outcome help = run({command, "--help"});
            QCOMPARE(help.status, 0);
            const QString examples =
                help.output.section("Examples:", 1).split('\n').filter("cognate-cli " + command).join('\n');
            VERIFY_MENTIONS(examples, "cognate-cli " + command);
            for (const auto& option : QRegularExpression("--[a-z-]+").globalMatch(examples))
                VERIFY_MENTIONS(help.output.section("Examples:", 0, 0), "\n  " + option.captured() + ' ');
        }
    }

    void showsTheCommandsWhenGivenNone()
    {
        const Outcome outcome = run({});
        QCOMPARE(outcome.status, 1);
        VERIFY_MENTIONS(outcome.output, "Commands:");
    }

    void tellsItsVersion()
    {
        QVERIFY(run({"--version"}).output.contains(QRegularExpression(R"(^cognate-cli \d+\.\d+)")));
    }

    void refusesWrongUsage_data()
    {
        QTest::addColumn<QString>("hint");
        QTest::newRow("polish") << "not a command";
        QTest::newRow("info") << "missing";
        QTest::newRow("info a.step --colour") << "colour";
        QTest::newRow("index . --jobs 0") << "--jobs must be";
        QTest::newRow("picture a.step") << "--output is needed";
        QTest::newRow("picture a.step --output a.png --faces 4-2") << "face ids";
        QTest::newRow("correct a.step b.step") << "b.step";
        QTest::newRow("curate polish") << "polish";
        QTest::newRow("export --output a.step") << ".html";
    }

    void refusesWrongUsage()
    {
        QFETCH(QString, hint);
        const QStringList arguments = QString(QTest::currentDataTag()).split(' ');
        const Outcome forPeople = run(arguments);
        QCOMPARE(forPeople.status, 1);
        QCOMPARE(forPeople.output, "");
        VERIFY_MENTIONS(forPeople.errors, hint);
        VERIFY_MENTIONS(forPeople.errors, "--help");

        const Outcome forScripts = run(arguments + QStringList{"--json"});
        QCOMPARE(forScripts.status, 1);
        VERIFY_MENTIONS(forScripts.record()["error"].toString(), hint);
        QVERIFY(QDir(m_scratch / ".").isEmpty());
    }

private:
    Outcome run(const QStringList& arguments) { return runCli(m_scratch / ".", arguments); }

    Scratch m_scratch;
};

COGNATE_TEST(UsageTest)

} // namespace cognate::tests

#include "usage_test.moc"
