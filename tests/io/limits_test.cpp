#include "core/io/limits.h"
#include "core/io/linked_files.h"
#include "core/io/model_reader.h"
#include "core/io/zip_archive.h"
#include "tests/cli/command_line.h"
#include "tests/io/saved_forms.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QFile>

#include <sys/fsuid.h>
#include <unistd.h>

namespace cognate::tests {
namespace {

/// Each level uses the next several times. The last uses the first if it is a cycle.
QByteArray nestedAssemblies(int levels, int uses, bool isCycle = false)
{
    QByteArray text;
    for (int level = 1; level <= levels; ++level) {
        text += productAt(100 * level);
        for (int use = 1; use <= uses && (level < levels || isCycle); ++use)
            text += QString("#%1=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#%2,#%3,$);")
                        .arg(100 * level + use)
                        .arg(100 * level)
                        .arg(100 * (level % levels + 1))
                        .toUtf8();
    }
    return stepWith(text);
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cleanup() { setReadingLimits({}); }

    void namesTheLimitThatIsPassed_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("option");
        const QByteArray large = stepWith(QByteArray(3 << 20, ' '));
        QTest::newRow("size") << large << "--size-limit";
        QTest::newRow("gzip") << gzipped(large) << "--unpacked-limit";
        QTest::newRow("zip") << zipped({{"a.step", large}}) << "--unpacked-limit";
        QTest::newRow("parentheses") << stepWith("#1=A" + QByteArray(101, '(') + QByteArray(101, ')') + ';')
                                     << "--nesting-limit";
        QTest::newRow("assemblies") << nestedAssemblies(102, 1) << "--nesting-limit";
        QTest::newRow("a cycle") << nestedAssemblies(3, 1, true) << "--nesting-limit";
        QTest::newRow("a billion parts") << nestedAssemblies(10, 10) << "--component-limit";
    }

    void namesTheLimitThatIsPassed()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, option);
        setReadingLimits({.fileMegabytes = 2, .unpackedMegabytes = 2});
        VERIFY_MENTIONS(refusalOf([&] { readShape(putFile(m_scratch / "bad.step", content)); }), option);
    }

    void aLimitReachesTheWorker()
    {
        putFile(m_scratch / "padded.step",
                contentOf(putStep(m_scratch / "a.step", plainPlate(80))) + QByteArray(2 << 20, ' '));
        const auto info = [&](const char* limit) {
            return runCli(m_scratch / ".", {"info", "padded.step", "--size-limit", limit, "--json"}).record();
        };
        VERIFY_MENTIONS(info("1")["error"].toString(), "limit of 1 MB");
        QCOMPARE(info("3")["face_count"].toInt(), 6);
    }

    void aLinkedFileComesInLikeAnyOther()
    {
        putFile(m_scratch / "inner.stp", gzipped(contentOf(putStep(m_scratch / "a.step", plainPlate(80)))));
        const QString outer = putFile(m_scratch / "outer.stp", referenceTo("inner.stp"));
        COMPARE_NEAR(summarise(readModel(outer)).volume, 80 * 60 * 8, 1e-6);
        QCOMPARE(linkedFilesOf(outer), QStringList{m_scratch / "inner.stp"});
    }

    void aCycleOfFilesEnds()
    {
        putFile(m_scratch / "pong.stp", referenceTo("ping.stp"));
        const QString ping = putFile(m_scratch / "ping.stp", referenceTo("pong.stp"));
        QCOMPARE(linkedFilesOf(ping), QStringList{m_scratch / "pong.stp"});
        VERIFY_MENTIONS(refusalOf([&] { readShape(ping); }), "refers to itself");
    }

    void namesAMissingPermission()
    {
        const QString path = putFile(m_scratch / "locked.step", stepWith(""));
        QVERIFY(QFile::setPermissions(path, {}));
        QVERIFY(QFile::setPermissions(m_scratch / ".",
                                      QFile::permissions(m_scratch / ".") | QFile::ExeGroup | QFile::ExeOther));
        constexpr uid_t nobody = 65534;
        setfsuid(nobody); // Root may read anything. It does nothing for an ordinary user.
        const QString refusal = refusalOf([&] { readShape(path); });
        setfsuid(geteuid());
        VERIFY_MENTIONS(refusal, "permissions");
    }

    void namesOtherCauses_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("cause");
        const QByteArray step = foreignStep(plainPlate(80));
        QTest::newRow("native") << QByteArray("V5_CFV2\0\0", 9) << "(CATIA). Open it there and export it as STEP";
        QTest::newRow("unknown") << QByteArray("\x12\x34\x56\x78\x9A") << "export it as STEP";
        QTest::newRow("only zeros") << QByteArray(4096, '\0') << "empty";
        QTest::newRow("half a gzip") << gzipped(step).first(400) << "cut short";
        QTest::newRow("half an IGES") << igesOf(plainPlate(80)).first(810) << "cut short";
        QTest::newRow("half a BREP") << brepOf(plainPlate(80)).first(810) << "cut short";
        QTest::newRow("two in an archive") << zipped({{"a.stp", step}, {"b.stp", step}}) << "several models";
        QTest::newRow("triangles without points")
            << stepOfTriangles().replace("(2,3,4)", "(2,3,9)") << "points that it lacks";
    }

    void namesOtherCauses()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, cause);
        VERIFY_MENTIONS(refusalOf([&] { readShape(putFile(m_scratch / "bad.step", content)); }), cause);
    }

private:
    Scratch m_scratch;
};

COGNATE_TEST(LimitsTest)

} // namespace cognate::tests

#include "limits_test.moc"
