#include "core/base/language.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QProcess>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <set>

namespace cognate::tests {

struct CatalogueEntry {
    QString source;
    QStringList forms;
    bool isPlural = false;
    bool isFinished = true;
};

namespace {

std::vector<CatalogueEntry> messagesIn(const QString& path)
{
    std::vector<CatalogueEntry> messages;
    for (QXmlStreamReader xml(contentOf(path)); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"message")
            messages.push_back({.isPlural = xml.attributes().hasAttribute("numerus")});
        else if (xml.name() == u"source")
            messages.back().source = xml.readElementText();
        else if (xml.name() == u"translation")
            messages.back().isFinished = !xml.attributes().hasAttribute("type");
        if (xml.isStartElement() &&
            xml.name() == (messages.empty() || messages.back().isPlural ? u"numerusform" : u"translation"))
            messages.back().forms << xml.readElementText();
    }
    return messages;
}

std::set<QString> placeholdersIn(const QString& text)
{
    std::set<QString> found;
    for (const QRegularExpressionMatch& match : QRegularExpression(R"(%L?\d)").globalMatch(text))
        found.insert(match.captured());
    return found;
}

} // namespace

class TranslationsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// Copies of the catalogues are brought up to date with the code as it is now.
    void initTestCase()
    {
        QStringList words{"-silent",    "-I",   ".",         "-locations", "none", "-no-obsolete",
                          "app/window", "core", "resources", "ui",         "-ts"};
        for (const QString& code : languages)
            words << putFile(m_scratch / (code + ".ts"),
                             contentOf(COGNATE_SOURCE_DIR "/translations/cognate_" + code + ".ts"));
        QProcess lupdate;
        lupdate.setWorkingDirectory(COGNATE_SOURCE_DIR);
        lupdate.start(COGNATE_LUPDATE, words);
        QVERIFY(lupdate.waitForFinished(300'000));
        QCOMPARE(lupdate.exitStatus(), QProcess::NormalExit);
        QCOMPARE(lupdate.exitCode(), 0);
        QCOMPARE(lupdate.readAllStandardError(), ""); // It complains of a tr() that it cannot place.
    }

    void everyTextIsTranslatedWithItsPlaceholders()
    {
        for (const QString& code : languages) {
            const std::vector<CatalogueEntry> messages = messagesIn(m_scratch / (code + ".ts"));
            QVERIFY(messages.size() > 1000);
            for (const CatalogueEntry& message : messages)
                if (code != "en" || message.isPlural)
                    QVERIFY2(message.isFinished && !message.forms.isEmpty() &&
                                 allOf(message.forms,
                                       [&](const QString& form) {
                                           return !form.isEmpty() &&
                                                  placeholdersIn(form) == placeholdersIn(message.source);
                                       }),
                             qPrintable(code + ": " + message.source));
        }
    }

    void noTextOfTheWindowEscapesTranslation()
    {
        QString known;
        for (const CatalogueEntry& message : messagesIn(m_scratch / "fr.ts"))
            known += message.source + '\n';
        // They hold the names of papers and products.
        const QStringList exempt{"about.cpp", "mouse_presets.cpp"};
        const QRegularExpression prose(R"([ ({]\x22([A-Z][a-z]+(?: [^\x22\\]*)?)\x22)");
        const QRegularExpression commentOrLog("(/{2}|qCDebug).*");
        int literals = 0;
        for (QDirIterator walk(COGNATE_SOURCE_DIR "/ui", {"*.cpp", "*.h"}, QDir::Files, QDirIterator::Subdirectories);
             walk.hasNext();) {
            const QFileInfo file = walk.nextFileInfo();
            const QString code = QString(contentOf(file.filePath())).remove(commentOrLog);
            for (const QRegularExpressionMatch& literal : prose.globalMatch(code)) {
                const QStringView before = QStringView(code).first(literal.capturedStart(1) - 1).trimmed();
                const bool isMarked = before.endsWith(u"tr(") || before.endsWith('"') ||
                                      before.right(120).contains(u"translate(", Qt::CaseInsensitive) ||
                                      before.right(120).contains(u"_NOOP(");
                ++literals;
                const bool isName = literal.captured(1) == "English" || exempt.contains(file.fileName());
                QVERIFY2(isName ||
                             (isMarked && (before.endsWith(u"translate(") || known.contains(literal.captured(1)))),
                         qPrintable(file.fileName() + ": " + literal.captured(1)));
            }
        }
        QVERIFY(literals > 300);
    }

private:
    Scratch m_scratch;
};

COGNATE_TEST(TranslationsTest)

} // namespace cognate::tests

#include "translations_test.moc"
