#include "core/io/model_reader.h"
#include "core/library/indexer.h"
#include "core/search/export/html_catalogue.h"
#include "core/search/export/json_export.h"
#include "core/search/library_mining.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace cognate::tests {

class ExportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        putTenPlates(m_scratch / "cad");
        QVERIFY(QFile::rename(m_scratch / "cad/motor-4.step", m_scratch / "cad/motor <i>\"4\" & %1.step"));
        indexFolders(m_scratch / "library.db", {m_scratch / "cad"});
        m_library.emplace(m_scratch / "library.db");
        m_catalogue = loadCatalogue(*m_library, {});
    }

    void writesThePapersModelAsJson()
    {
        Pattern pattern = titled(motorTitle);
        pattern.notes = {.name = "Motor mount", .functions = "locate, fasten", .fields = "drives"};
        exportAsJson(*m_library, m_catalogue, {&pattern}, m_scratch / "model");
        const QJsonDocument json = QJsonDocument::fromJson(contentOf(m_scratch / "model/patterns.json"));
        QCOMPARE(json["artifacts"].toArray().size(), 4);
        QCOMPARE(json["patterns"][0]["name"], "Motor mount");
        QCOMPARE(json["patterns"][0]["functions"].toArray(), (QJsonArray{"locate", "fasten"}));
        const QJsonValue instance = json["patterns"][0]["instances"][0];
        QCOMPARE(instance["artifact"], json["artifacts"][0]["id"]);
        QCOMPARE(instance["complexity"], 3);
        QCOMPARE(instance["features"].toArray().size(), 2);
        QCOMPARE(instance["relations"].toArray().size(), 1);
        QCOMPARE(instance["relations"][0]["kind"], "aligned");
    }

    void writesTheFacesOfEachInstanceAsStep()
    {
        const Pattern pattern = titled(motorTitle);
        QCOMPARE(exportAsJson(*m_library, m_catalogue, {&pattern}, m_scratch / "steps").instances, 4);
        const QJsonDocument json = QJsonDocument::fromJson(contentOf(m_scratch / "steps/patterns.json"));
        for (int instance = 0; instance < 4; ++instance) {
            const QString file = json["patterns"][0]["instances"][instance]["geometry"].toString();
            const ModelInfo info = summarise(readModel(m_scratch / ("steps/" + file)));
            QCOMPARE(info.faces, 5);
            COMPARE_NEAR(info.area, pi * (20 + 4 * 4) * 8, 1e-3);
        }
    }

    void skipsInstancesWhoseFileHasChangedOrGone()
    {
        putStep(m_scratch / "cad/boss-1.step", motorPlate(80));
        QVERIFY(QFile::remove(m_scratch / "cad/boss-2.step"));
        const Pattern pattern = titled(bossTitle);
        const ExportReport report = exportAsJson(*m_library, m_catalogue, {&pattern}, m_scratch / "partial");
        QCOMPARE(report.instances, 2);
        QCOMPARE(QDir(m_scratch / "partial/instances").entryList(QDir::Files).size(), 2);
        VERIFY_MENTIONS(report.skipped.value(0), "boss-1.step: The file has changed");
        VERIFY_MENTIONS(report.skipped.value(1), "boss-2.step: The file does not exist");
    }

    void writesAPageThatNeedsNoOtherFile()
    {
        const QString page = pageOf(titled(motorTitle));
        VERIFY_MENTIONS(page, "<h2>" + motorTitle + "</h2>");
        const QString pngSignature = QByteArray("\x89PNG\r\n").toBase64();
        QCOMPARE(page.count("src=\"data:image/png;base64," + pngSignature), 4);
        QCOMPARE(page.count(QRegularExpression(R"(src=|href=|url\()")), 4);
    }

    void keepsMarkupInNamesAsText()
    {
        Pattern pattern = titled(motorTitle);
        pattern.notes = {"<i>Mount</i>", "<i>", "<i>", "Gap <i & wall %2"};
        const QString page = pageOf(pattern);
        QVERIFY(!page.contains("<i>"));
        VERIFY_MENTIONS(page, "&lt;i&gt;Mount&lt;/i&gt;");
        VERIFY_MENTIONS(page, "Gap &lt;i &amp; wall %2");
        VERIFY_MENTIONS(page, "motor &lt;i&gt;&quot;4&quot; &amp; %1.step\">");
    }

    void leavesAnEarlierPageWhenCancelled()
    {
        const QString path = putFile(m_scratch / "earlier.html", "earlier");
        const Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 exportAsHtml(*m_library, m_catalogue, {m_catalogue.patterns.data()}, path, progress));
        QCOMPARE(contentOf(path), "earlier");
    }

private:
    Pattern titled(const QString& title) const
    {
        return filtered(m_catalogue.patterns, [&](const Pattern& pattern) { return pattern.title == title; }).at(0);
    }

    QString pageOf(const Pattern& pattern)
    {
        exportAsHtml(*m_library, m_catalogue, {&pattern}, m_scratch / "page.html");
        return contentOf(m_scratch / "page.html");
    }

    Scratch m_scratch;
    std::optional<Library> m_library;
    Catalogue m_catalogue;
};

COGNATE_TEST(ExportTest)

} // namespace cognate::tests

#include "export_test.moc"
