#include "core/base/file_path.h"
#include "core/library/indexer.h"
#include "tests/cli/command_line.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QProcess>

#include <filesystem>
#include <fstream>
#include <random>

namespace cognate::tests {

class LegacyNamesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_scratch.emplace();
        m_cad = *m_scratch / "cad";
        m_library = *m_scratch / "library.db";
        m_plate = contentOf(putStep(*m_scratch / "NAME.step", plainPlate(80)));
    }

    void cleanup() { std::filesystem::remove_all(m_cad.toStdString()); } // Qt cannot remove such names.

    void anyBytesComeBackFromTheirPath()
    {
        QCOMPARE(pathFromBytes("/cad/caf\xC3\xA9/caf\xE9.step"), "/cad/café/caf\uFFFDE9.step");
        const QByteArrayList pieces{
            "/", "E9", "\xE9", "\xC3", "\xA9", "\xEF\xBF\xBD", "\xEF\xBB\xBF", "\xF0\x9F\x94\xA9", "\xED\xA0\x80"};
        std::mt19937 random(1);
        for (int trial = 0; trial < 2000; ++trial) {
            QByteArray bytes = "/absent/";
            for (int piece = 0; piece < 5; ++piece)
                bytes += pieces[static_cast<int>(random() % pieces.size())];
            QCOMPARE(bytesOfPath(QString::fromUtf8(pathFromBytes(bytes).toUtf8())), bytes);
        }
    }

    void filesAndFoldersWithSuchNamesAreIndexedAndKeptUpToDate()
    {
        put("caf\xE9.step", m_plate);
        put("caf\xE8.step", contentOf(putStep(*m_scratch / "motor.step", motorPlate(80))));
        put("\xB7\xA8\xC0\xBC/empty.step", "");
        put("\xB7\xA8\xC0\xBC/without suffix", m_plate);
        const QJsonValue report = run({"index", m_cad}).record();
        QCOMPARE(report["indexed"], 3);
        VERIFY_MENTIONS(report["failed"][0]["error"].toString(), "empty");
        const QStringList files = run({"list"}).column("file");
        QCOMPARE(files, (QStringList{m_cad + "/caf\uFFFDE8.step", m_cad + "/caf\uFFFDE9.step",
                                     m_cad + "/\uFFFDB7\uFFFDA8\uFFFDC0\uFFFDBC/without suffix"}));
        QCOMPARE(runCli(m_cad, QStringList{"info", "--json"} + files).column("face_count"),
                 (QStringList{"11", "6", "6"}));
        QVERIFY(!isBehindItsFolders(Library(m_library)));

        put("caf\xE8.step", m_plate);
        std::filesystem::remove(m_cad.toStdString() + "/caf\xE9.step");
        const IndexReport second = indexFolders(m_library, {});
        QCOMPARE((Indices{second.indexed, second.unchanged, second.removed}), (Indices{1, 1, 1}));
    }

    void theShellCanNameSuchAFolder()
    {
        put("caf\xE9/plate.step", m_plate);
        QCOMPARE(QProcess::execute("sh", {"-c", R"("$1" index "$2"/caf* --library "$3" >/dev/null)", "-", cliProgram(),
                                          m_cad, m_library}),
                 0);
        const QJsonValue folder = run({"folders"}).record();
        QCOMPARE(folder["folder"], m_cad + "/caf\uFFFDE9");
        QCOMPARE(folder["files"], 1);
        QCOMPARE(folder["offline"], false);
    }

    /// The bytes C2 E0 EB are "Вал" in Windows-1251 and "Âàë" in Windows-1252.
    void aFoldersEncodingOverrulesTheGuessAndReadsItsFilesAgain()
    {
        const QByteArray shaft = QByteArray(m_plate).replace("'NAME'", "'\xC2\xE0\xEB'");
        put("east/shaft.step", shaft);
        put("west/shaft.step", shaft);
        QCOMPARE(run({"index", m_cad, "--encoding", "windows-1251"}).record()["indexed"], 2);
        QCOMPARE(run({"list"}).column("name"), (QStringList{"Вал", "Вал"}));
        QCOMPARE(run({"index", m_cad + "/west", "--encoding", "windows-1252"}).record()["indexed"], 1);
        QCOMPARE(run({"index"}).record()["unchanged"], 2);
        QCOMPARE(run({"list"}).column("name"), (QStringList{"Вал", "Âàë"}));
        QCOMPARE(run({"folders"}).column("encoding"), (QStringList{"windows-1251", "windows-1252"}));

        run({"folders", "--remove", m_cad + "/west"});
        QCOMPARE(run({"index"}).record()["indexed"], 1);
        QCOMPARE(run({"list"}).column("name"), (QStringList{"Вал", "Вал"}));
        QCOMPARE(run({"index", m_cad, "--encoding", "klingon"}).status, 1);
        QCOMPARE(run({"index", "--encoding", "gbk"}).status, 1);
    }

private:
    void put(const QByteArray& name, const QByteArray& content) const
    {
        const std::filesystem::path path = (m_cad.toUtf8() + '/' + name).toStdString();
        std::filesystem::create_directories(path.parent_path());
        std::ofstream(path) << content.toStdString();
    }

    Outcome run(const QStringList& words)
    {
        return runCli(m_cad, words + QStringList{"--library", m_library, "--json"});
    }

    std::optional<Scratch> m_scratch;
    QString m_cad;
    QString m_library;
    QByteArray m_plate;
};

COGNATE_TEST(LegacyNamesTest)

} // namespace cognate::tests

#include "legacy_names_test.moc"
