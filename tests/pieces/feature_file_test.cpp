#include "core/library/freeform_feature_store.h"
#include "resources/samples/freeform_features.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace cognate::tests {
namespace {

using namespace pieces;

const QString firstVersion = COGNATE_SOURCE_DIR "/tests/pieces/data/version-1.freeform.json";

QStringList namesOf(const std::vector<KeptFeature>& features)
{
    QStringList names;
    for (const KeptFeature& kept : features)
        names << kept.feature.name;
    return names;
}

} // namespace

class FeatureFileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsVersionOne()
    {
        const FreeformFeature feature = readFeatureFile(firstVersion);
        QCOMPARE(feature.name, "Pimple");
        COMPARE_NEAR(feature.relief.heightAt(0, -1), 1.0, 1e-12);
        COMPARE_NEAR(feature.relief.volume(), 10.0, 1e-12);
        COMPARE_NEAR(sumOf(feature.signature, std::identity()), 1.0, 1e-9);
    }

    void readsWhatItWrote()
    {
        const FreeformFeature grip = samples::freeformFeatures().at(1);
        const FreeformFeature read = featureFromJson(featureToJson(grip));
        QCOMPARE(read.name, "Grip");
        QCOMPARE(read.relief.columns, grip.relief.columns);
        COMPARE_NEAR((read.relief - grip.relief).peak(), 0.0, 1e-6);
        COMPARE_NEAR(similarityOf(read.signature, grip.signature), 1.0, 1e-4);
    }

    void refusesDamage_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("cause");
        const auto with = [](const char* sound, const char* damaged) {
            return contentOf(firstVersion).replace(sound, damaged);
        };
        QTest::newRow("empty") << QByteArray() << "not an embossing";
        QTest::newRow("other") << with("cognate-freeform", "some") << "not an embossing";
        QTest::newRow("cut short") << contentOf(firstVersion).left(150) << "damaged";
        QTest::newRow("newer") << with("\"version\": 1", "\"version\": 2") << "Update Cognate";
        QTest::newRow("no width") << with("\"width\": 8", "\"width\": -8") << "\"width\"";
        QTest::newRow("ragged") << with("0.25, 1, ", "1, ") << "\"heights\"";
        QTest::newRow("a word") << with("0.5", "\"half\"") << "\"heights\"";
        QTest::newRow("no heights") << with("heights", "depths") << "\"heights\"";
        QTest::newRow("short signature") << with("\"name\"", R"("signature": [1], "name")") << "\"signature\"";
    }

    void refusesDamage()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, cause);
        const QString refusal = refusalOf([&] { readFeatureFile(putFile(m_scratch / "damaged.json", content)); });
        VERIFY_MENTIONS(refusal, cause);
        VERIFY_MENTIONS(refusal, "damaged.json");
    }

    void keepsFeaturesAndFindsThoseInFolders()
    {
        const Library library(m_scratch / "library.db", Library::IfMissing::Create);
        std::vector<FreeformFeature> known = samples::freeformFeatures();
        known[1].name = "grip'); DROP TABLE files; --";
        keepFeature(library, known[1]);
        keepFeature(library, known[2]);
        VERIFY_MENTIONS(refusalOf([&] { keepFeature(library, known[2]); }), "already");
        putFile(m_scratch / "team/deep/a.freeform.json", featureToJson(known[0]));
        putFile(m_scratch / "team/b.freeform.json", "{");
        library.addFolder(m_scratch / "team");

        const FeatureShelf shelf = keptFeatures(library);
        QCOMPARE(namesOf(shelf.features), (QStringList{"Dimple", known[1].name, "Ripple"}));
        VERIFY_MENTIONS(shelf.failures.value(0), "b.freeform.json");
        QCOMPARE(namesOf(rankedBy(known[2].signature, shelf.features)).front(), "Ripple");
        QVERIFY(forgetFeature(library, "Ripple") && !forgetFeature(library, "Dimple"));
        QCOMPARE(keptFeatures(library).features.size(), 2);
    }

private:
    Scratch m_scratch;
};

COGNATE_TEST(FeatureFileTest)

} // namespace cognate::tests

#include "feature_file_test.moc"
