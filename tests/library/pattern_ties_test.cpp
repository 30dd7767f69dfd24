#include "core/library/curation_store.h"
#include "core/library/indexer.h"
#include "core/library/released_trees.h"
#include "core/search/library_mining.h"
#include "core/upkeep/user_data.h"
#include "core/upkeep/verification.h"
#include "tests/cli/command_line.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QJsonDocument>

namespace cognate::tests {
namespace {

/// The last release of format 4 wrote "format-4-with-trees.db" from putTenPlates() in "/cad". Its meshes, graphs and
/// descriptors were then deleted to keep it small. "user-data-1.json" is that release's export of it. "format-5.db" is
/// the same library after its upgrade, and "user-data-2.json" the export of that. None may ever be made again.
///
/// The pocket of pocket-2 is corrected to a slot, and the hole of boss-4 to a pocket. The motor pattern and its fine
/// pattern are named, and its instance in motor-4 is hidden. "Label recess", "Slide" and "Socket" are own patterns of
/// the regions of pocket-1, pocket-2 and boss-4. "Bolt circle" is one of the four small holes alone, made with the
/// paper's preset. "Plate details" groups "Label recess" with the unnamed boss pattern.
QByteArray keptFile(const QString& name)
{
    return contentOf(COGNATE_SOURCE_DIR "/tests/library/data/" + name);
}

/// Gives every stored key a word that no tree has, as if recognition had changed all trees.
void outdateAllKeys(const Library& library)
{
    library.database().run("UPDATE pattern_notes SET anchor = replace(anchor, '(', ' old(')");
    library.database().run(
        "UPDATE pattern_ties SET anchor = replace(anchor, '(', ' old('), tree = replace(tree, '(', ' old(')");
}

QStringList namesAndFrequencies(const Library& library)
{
    QStringList lines;
    const auto add = [&](const Pattern& pattern) {
        // No plate has both members of the compound pattern, so it is their frequencies that show that it is whole.
        const bool isCompound = pattern.anchor.sort == Anchor::Sort::Compound;
        const int frequency = isCompound ? sumOf(pattern.parts, &Pattern::frequency) : pattern.frequency;
        if (!pattern.notes.name.isEmpty())
            lines << QString("%1 %2").arg(pattern.notes.name).arg(frequency);
    };
    for (const Pattern& pattern : loadCatalogue(library, {}).patterns) {
        add(pattern);
        for (const Pattern& part : pattern.parts)
            add(part);
    }
    lines.sort();
    lines.removeDuplicates();
    return lines;
}

const QStringList namesInKeptFiles{"Label recess 1", "Motor mount 3",       "Plate details 4",
                                   "Slide 1",        "Small motor mount 3", "Socket 1"};

} // namespace

class PatternTiesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_scratch.emplace();
        m_library = *m_scratch / "library.db";
    }

    void theUpgradeTiesNotesToTheirRegionsInTheOldTrees()
    {
        const Curation curation = storedCuration(Library(putFile(m_library, keptFile("format-4-with-trees.db"))));
        std::map<QString, Tie> ties;
        for (const auto& [anchor, tie] : curation.ties)
            ties[curation.patterns.contains(anchor) ? curation.patterns.at(anchor).name : "only a member"] = tie;
        const auto facesOf = [&](const QString& name) {
            return mapped(ties.at(name).instances, &InstanceMark::fileFaces);
        };
        const Indices five{6, 7, 8, 9, 10}; // The plate itself has the first six faces.
        const Indices six{6, 7, 8, 9, 10, 11};
        QCOMPARE(facesOf("Motor mount"), std::vector(4, five));
        QCOMPARE(facesOf("Small motor mount"), std::vector(4, five));
        QCOMPARE(facesOf("only a member"), std::vector(3, six));
        QCOMPARE(facesOf("Label recess"), std::vector(1, five));
        QCOMPARE(facesOf("Slide"), std::vector(1, five));
        QVERIFY(ties.at("Slide").instances != ties.at("Label recess").instances);
        QCOMPARE(facesOf("Socket"), std::vector(1, six));
        QCOMPARE(facesOf("Bolt circle"), std::vector(4, Indices{6, 7, 9, 10}));
        QVERIFY(!ties.at("Bolt circle").alignedRelation);
    }

    void notesSurviveNewTrees_data()
    {
        QTest::addColumn<QString>("file");
        for (const char* file : {"format-4-with-trees.db", "format-5.db", "user-data-2.json"})
            QTest::newRow(file) << file;
    }

    void notesSurviveNewTrees()
    {
        QFETCH(QString, file);
        if (file.endsWith(".json"))
            importUserData(Library(m_library, Library::IfMissing::Create), keptFile(file));
        else
            putFile(m_library, keptFile(file));
        const Library library(m_library);
        library.removeFolder("/cad");
        outdateAllKeys(library);
        QCOMPARE(indexFolders(m_library, {m_plates}).indexed, 10);
        QCOMPARE(namesAndFrequencies(library), namesInKeptFiles);
        QCOMPARE(verifyLibrary(library).faults, QStringList());

        library.database().run("DELETE FROM pattern_ties");
        QCOMPARE(namesAndFrequencies(library), QStringList());
    }

    void theCommandLineTiesWhatItStoresAndAPatternKeepsItsId()
    {
        indexFolders(m_library, {m_plates});
        const QJsonValue motor = run({"patterns", "--find", motorTitle}).record();
        run({"curate", "describe", motor["id"].toString(), "--name", "Motor mount"});
        const QStringList ownPocket{"curate", "own", "--file", m_plates + "/pocket-1.step", "--faces", "7"};
        run(ownPocket + QStringList{"--name", "Recess"});
        const Library library(m_library);
        outdateAllKeys(library);

        const QString id = run({"patterns", "--find", "motor mount"}).record()["id"].toString();
        QCOMPARE(run({"curate", "describe", id, "--name", "Motor seat"}).record()["id"], id);
        run(ownPocket + QStringList{"--name", "Label"});
        QCOMPARE(namesAndFrequencies(library), (QStringList{"Label 2", "Motor seat 4"}));
        run({"curate", "forget", id});
        QCOMPARE(sizeOf(storedCuration(library).ties), 1);
    }

    void anInstanceThatWasHiddenWithOtherFacesCanBeShown()
    {
        indexFolders(m_library, {m_plates});
        const QStringList instance{"--file", m_plates + "/motor-1.step", "--faces", "9"};
        run(QStringList{"curate", "hide"} + instance);
        Library(m_library).database().run("UPDATE hidden_instances SET faces = '1,' || faces");
        const auto frequency = [&] { return run({"patterns", "--all", "--find", motorTitle}).record()["frequency"]; };
        QCOMPARE(frequency(), 3);
        run(QStringList{"curate", "show"} + instance);
        QCOMPARE(frequency(), 4);
    }

    void dataOfVersion1ImportsAndIsTied()
    {
        indexFolders(m_library, {m_plates});
        const Library library(m_library);
        QCOMPARE(QJsonDocument::fromJson(keptFile("user-data-1.json"))["version"], 1);
        importUserData(library, keptFile("user-data-1.json"));
        QCOMPARE(sizeOf(storedCuration(library).patterns), 7);
        outdateAllKeys(library);
        QVERIFY(namesAndFrequencies(library).contains("Label recess 1"));
    }

    void verifyNamesADamagedTieAndTheNotesStillLoad()
    {
        const Library library(putFile(m_library, keptFile("format-5.db")));
        library.database().run("UPDATE pattern_ties SET instances = 'junk' WHERE sort = 'fine'");
        const QStringList faults = faultsInUserData(library);
        QCOMPARE(faults.size(), 1);
        VERIFY_MENTIONS(faults.front(), "list of instances is damaged");
        QCOMPARE(sizeOf(storedCuration(library).patterns), 7);
    }

    void theFrozenReaderKnowsEachVersionsStylesAndRefusesDamage()
    {
        QByteArray bytes = oldTreeOf("boss-1");
        for (int length = 0; length < bytes.size(); ++length)
            QVERIFY(!released::decodeTree(bytes.first(length), 4));
        QVERIFY(!released::decodeTree(bytes, 5));
        bytes[4 + 3] = 14; // The first feature's style follows their number, and its type, form and profile.
        QCOMPARE(released::decodeTree(bytes, 1).value().nodes.front().style, "thread");
        QCOMPARE(released::decodeTree(bytes, 2).value().nodes.front().style, "cavity");
    }

    /// The boss has the faces 7 and 8, and its hole 9 to 12.
    void theFrozenReaderReplaysCorrections_data()
    {
        QTest::addColumn<QByteArray>("correction");
        QTest::addColumn<QByteArray>("key");
        QTest::addColumn<int>("faces");
        const auto row = [](const char* action, const QByteArray& rest, const QByteArray& key, int faces) {
            QTest::newRow(action) << QString(R"([{"action":"%1",%2}])").arg(action, rest).toUtf8() << key << faces;
        };
        row("retype", R"("faces":[9],"type":"slot")", "boss basic circular plain blind(slot any())", 6);
        row("delete", R"("faces":[7])", "hole combined circular counterbore blind()", 4);
        row("merge", R"("faces":[7,9])", "boss any()", 6);
        row("reparent", R"("faces":[9],"parent":1)", "hole any()", 4);
        row("define", R"("faces":[11,12],"type":"pocket")", "boss basic circular plain blind(hole any(pocket any()))",
            6);
    }

    void theFrozenReaderReplaysCorrections()
    {
        QFETCH(QByteArray, correction);
        QFETCH(QByteArray, key);
        QFETCH(int, faces);
        released::Tree tree = released::decodeTree(oldTreeOf("boss-1"), 4).value();
        released::replayCorrections(tree, correction);
        const auto fitting = filtered(released::regionsOf(tree, true), [&](const released::Region& region) {
            return released::mayHaveBeen(region.exact, key);
        });
        QCOMPARE(mapped(fitting, [](const released::Region& region) { return sizeOf(region.fileFaces); }),
                 Indices{faces});
    }

private:
    Outcome run(const QStringList& words)
    {
        return runCli(m_plates, words + QStringList{"--library", m_library, "--json"});
    }

    QByteArray oldTreeOf(const QString& name)
    {
        return Database(putFile(m_library, keptFile("format-4-with-trees.db")))
            .value("SELECT tree FROM models WHERE name = ?", {name})
            .toByteArray();
    }

    Scratch m_shared;
    const QString m_plates = putTenPlates(m_shared / "plates");
    std::optional<Scratch> m_scratch;
    QString m_library;
};

COGNATE_TEST(PatternTiesTest)

} // namespace cognate::tests

#include "pattern_ties_test.moc"
