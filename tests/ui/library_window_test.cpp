#include "core/base/file_path.h"
#include "core/io/input_file.h"
#include "core/io/output_file.h"
#include "core/library/indexer.h"
#include "core/library/reader_data.h"
#include "tests/ui/test_parts.h"
#include "tests/ui/window_driver.h"

#include <QComboBox>
#include <QDir>
#include <QScopeGuard>
#include <QTextDocumentFragment>

using namespace cognate;
using namespace cognate::test;

class LibraryWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void firstStartOffersSamplesThatCanBeCancelledResumedAndRemoved()
    {
        WindowDriver user;
        EVENTUALLY(user.offers("Add folder…"));
        user.press("Open the sample library");
        user.press("Cancel");
        EVENTUALLY(user.says("Indexing has stopped"));
        QVERIFY(user.titles("gallery").size() < 60);
        user.press("Resume");
        user.waitUntilIdle();
        EVENTUALLY(user.titles("gallery").size() >= 60);
        QVERIFY(!user.offers("Resume"));
        QVERIFY(user.titles("patterns").size() >= 5);

        user.click("folders", "samples");
        user.press("Remove folder…");
        user.press("Remove");
        EVENTUALLY(user.offers("Open the sample library"));
        EVENTUALLY(user.titles("patterns").empty());
    }

    void listsAFailedFileWithItsCauseAndIndexesTheRest()
    {
        WindowDriver user;
        writeBearingPlate(user.path("parts/good.step"), 0);
        writeWholeFile(user.path("parts/bad.step"), "This is a letter.");
        user.press("Add folder…");
        user.answerFileDialog(user.path("parts"));
        EVENTUALLY_EQUAL(user.titles("gallery"), QStringList{"good"});
        EVENTUALLY(user.says("1 file could not be read"));
        QVERIFY(user.rows("failures").front().startsWith("bad.step|"));
        QVERIFY(user.rows("failures").front().contains("STEP"));

        writeBearingPlate(user.path("parts/bad.step"), 1);
        user.press("Try again");
        EVENTUALLY_EQUAL(user.titles("gallery"), QStringList({"bad", "good"}));
        QVERIFY(!user.offers("Try again"));
    }

    void filtersByFileSubfolderAndProduct()
    {
        WindowDriver user;
        writeBearingPlate(user.path("parts/pumps/cover.step"), 0, "Volute lid");
        writeBearingPlate(user.path("parts/drives/mount.step"), 1);
        user.window().open(user.path("parts"));
        EVENTUALLY_EQUAL(user.titles("gallery").size(), 2);

        user.type("modelFilter", "MOUNT");
        EVENTUALLY_EQUAL(user.titles("gallery"), QStringList{"mount"});
        user.type("modelFilter", "lid pumps");
        EVENTUALLY_EQUAL(user.titles("gallery"), QStringList{"cover"});
        user.type("modelFilter", "parts");
        EVENTUALLY(user.says("No model matches"));
    }

    void startsByCatchingUpAndKeepsAnOfflineFolder()
    {
        WindowDriver user;
        writeBearingPlate(user.path("parts/first.step"), 0);
        user.window().open(user.path("parts"));
        user.waitUntilIdle();
        writeBearingPlate(user.path("parts/second.step"), 1);
        user.restart();
        EVENTUALLY_EQUAL(user.titles("gallery"), QStringList({"first", "second"}));

        QVERIFY(QDir().rename(user.path("parts"), user.path("away")));
        user.restart();
        EVENTUALLY_EQUAL(user.rows("folders").value(1), "parts (offline)|2");
        user.click("gallery", "second");
        QVERIFY(user.rows("features").contains("Round boss Ø46 × 10"));
    }

    void takesInANewFileByItself()
    {
        WindowDriver user;
        writeBearingPlate(user.path("parts/first.step"), 0);
        user.window().open(user.path("parts"));
        user.waitUntilIdle();
        writeBearingPlate(user.path("parts/new/second.step"), 1);
        EVENTUALLY_EQUAL(user.titles("gallery"), QStringList({"first", "second"}));
    }

    void checksTheLibraryAndMovesItsDataToAnother()
    {
        WindowDriver user;
        writeBearingPlate(user.path("parts/plate.step"), 0);
        user.window().open(user.path("parts"));
        user.waitUntilIdle();
        user.choose("Check library");
        EVENTUALLY(user.says("The library is sound"));
        user.press("OK");
        user.choose("Export my data…");
        user.answerFileDialog(user.path("data.json"));
        user.press("OK");

        user.restart(user.path("new.db"));
        user.choose("Import data…");
        user.answerFileDialog(user.path("data.json"));
        EVENTUALLY(user.says("1 item was added"));
        user.press("OK");
        EVENTUALLY_EQUAL(user.titles("gallery"), QStringList{"plate"});
    }

    void aReaderKeepsOwnNotesAndFollowsTheOwner()
    {
        WindowDriver user;
        const QString team = user.path("team.db");
        writeThreeFamilies(user.path("parts"));
        indexFolders(team, {user.path("parts")});
        const Library owner(team); // It was opened while the file was writable, and so stays a writer.
        QVERIFY(QFile::setPermissions(team, QFile::ReadOwner));
        const QByteArray before = readFile(team);
        user.restart(team);
        EVENTUALLY(user.says("You can only read this library"));
        user.waitUntilIdle();
        QVERIFY(!user.offers("Add folder…") && !user.offers("Resume"));

        user.press("Patterns");
        user.click("patterns", "Round boss");
        user.press("Hide pattern");
        EVENTUALLY(user.titles("patterns").filter("Round boss").empty());
        QCOMPARE(readFile(team), before);

        owner.forget({owner.entries().back().path});
        EVENTUALLY_EQUAL(user.titles("gallery").size(), 11);
        QVERIFY(QFile::remove(readerDataPath()));
    }

    /// The bytes C2 E0 EB are "Вал" in Windows-1251 and "Âàë" in Windows-1252.
    void readsAFolderAgainInTheEncodingThatIsChosen()
    {
        WindowDriver user;
        const QString file = user.path("parts/shaft.step");
        writeBearingPlate(file, 0, "NAME");
        writeWholeFile(file, readFile(file).replace("'NAME'", "'\xC2\xE0\xEB'"));
        user.window().open(user.path("parts"));
        user.click("folders", "parts");
        auto& choice = user.find<QComboBox>("folderEncoding");
        const auto productName = [&] {
            const auto cards = user.find<ui::CardView>("gallery").cards();
            return cards.empty() ? QString() : cards.front().details.front();
        };
        QTest::keyClick(&choice, Qt::Key_End);
        EVENTUALLY_EQUAL(productName(), "Âàë");
        QTest::keyClick(&choice, Qt::Key_Up);
        EVENTUALLY_EQUAL(productName(), "Вал");

        user.restart();
        user.click("folders", "parts");
        QCOMPARE(user.find<QComboBox>("folderEncoding").currentData().toString(), "windows-1251");
    }

    void opensAFolderWhoseNameIsNotUtf8()
    {
        WindowDriver user;
        writeBearingPlate(user.path("parts/shaft.step"), 0, "Shaft");
        const QByteArray plain = user.path("parts").toUtf8();
        QByteArray legacy = user.path("caf").toUtf8() + '\xE9';
        QCOMPARE(std::rename(plain.constData(), legacy.constData()), 0);
        // Qt could not remove the folder under that name.
        const QScopeGuard restore([&] { std::ignore = std::rename(legacy.constData(), plain.constData()); });
        char* argument = legacy.data();
        user.window().open(programArguments(1, &argument).front());
        user.click("gallery", "shaft");
        EVENTUALLY(!user.rows("features").isEmpty());
    }

    void showsSizesInTheUnitOfTheSettings()
    {
        WindowDriver user;
        writeBearingPlate(user.path("parts/plate.step"), 0);
        user.window().open(user.path("parts"));
        const std::map<Qt::Key, QString> labels{{Qt::Key_I, "Round boss Ø1.811 × 0.394"},
                                                {Qt::Key_M, "Round boss Ø46 × 10"}};
        for (const auto& [key, label] : labels) {
            user.choose("Settings…");
            QTest::keyClick(&user.find<QComboBox>("units/length"), key);
            user.press("OK");
            user.press("Start afresh now");
            user.press("Library");
            user.click("gallery", "plate");
            QVERIFY(user.rows("features").contains(label));
        }
    }

    void refusesAFileThatIsNoLibraryAndLeavesItAlone()
    {
        WindowDriver user;
        const QByteArray letter = "Dear colleague, this is not a library.";
        writeWholeFile(user.path("letter.db"), letter);
        user.restart(user.path("letter.db"));
        QVERIFY(user.says("The library cannot be opened"));
        QVERIFY(user.says(user.path("letter.db")));

        user.press("New library…");
        user.answerFileDialog(user.path("letter.db"));
        QVERIFY(user.says("exists already"));
        user.press("OK");
        user.press("New library…");
        user.answerFileDialog(user.path("new.db"));
        EVENTUALLY(user.offers("Open the sample library"));

        QFile file(user.path("letter.db"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        QCOMPARE(file.readAll(), letter);
    }

    void switchesLibrariesWithAModelOpen()
    {
        WindowDriver user;
        writeBearingPlate(user.path("parts/plate.step"), 0);
        user.window().open(user.path("parts"));
        user.click("gallery", "plate");
        EVENTUALLY(user.says("plate.step") && user.offers("Fit"));

        user.choose("New library…");
        user.answerFileDialog(user.path("other.db"));
        EVENTUALLY(user.offers("Open the sample library"));
        user.choose("Open library…");
        user.answerFileDialog(user.path("library.db"));
        user.press("Library");
        user.click("gallery", "plate");
        QCOMPARE(user.rows("features").size(), 4);
    }

    void markupInNamesStaysText()
    {
        WindowDriver user;
        writeBearingPlate(user.path("parts/<h1>big.step"), 0, "<b>bold</b>");
        user.window().open(user.path("parts"));
        EVENTUALLY_EQUAL(user.titles("gallery"), QStringList{"<h1>big"});
        const QString toolTip =
            user.find<ui::CardView>("gallery").model()->index(0, 0).data(Qt::ToolTipRole).toString();
        QVERIFY(QTextDocumentFragment::fromHtml(toolTip).toPlainText().startsWith("<b>bold</b>"));

        user.click("gallery", "big");
        QVERIFY(user.rows("properties").contains("Product|<b>bold</b>"));
        QVERIFY(user.says("<h1>big.step"));
    }
};

WINDOW_TEST_MAIN(LibraryWindowTest)
#include "library_window_test.moc"
