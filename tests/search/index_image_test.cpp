#include "core/io/model_reader.h"
#include "core/search/search.h"
#include "core/search/search_store.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QFileInfo>

namespace cognate::tests {

/// The library is large enough for its image to be kept.
class IndexImageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        m_library.database().transaction([&] {
            for (int file = 0; file < fileCount; ++file)
                m_library.store({.path = QString("/cad/plate-%1.step").arg(file), .hash = "plain"},
                                file == 0 ? &m_plain : nullptr);
        });
    }

    void isKeptUntilTheFilesChange()
    {
        QCOMPARE(sizeOf(loadSearchIndex(m_library).files()), fileCount);
        QFile image(imagePathOf(m_library, "index"));
        const QDateTime longAgo = QDateTime::fromSecsSinceEpoch(1'000'000);
        QVERIFY(image.open(QIODevice::ReadOnly) && image.setFileTime(longAgo, QFile::FileModificationTime));
        QCOMPARE(best(), "/cad/plate-0.step");
        QCOMPARE(QFileInfo(image.fileName()).lastModified(), longAgo);

        m_library.store({.path = "/cad/größe.step", .hash = "boss"}, &m_boss);
        QCOMPARE(best(), "/cad/größe.step");
        QCOMPARE(loadSearchIndex(m_library).entryAt("/cad/größe.step"), 0);
        m_library.forget({"/cad/größe.step"});
        QCOMPARE(best(), "/cad/plate-0.step");
        QCOMPARE(loadSearchIndex(m_library).entryAt("/cad/größe.step"), -1);
    }

    void aDamagedImageIsMadeAgain()
    {
        const QByteArray whole = contentOf(imagePathOf(m_library, "index"));
        for (const QByteArray& damaged : {QByteArray(), whole.first(1000), whole.sliced(1000)}) {
            putFile(imagePathOf(m_library, "index"), damaged);
            QCOMPARE(best(), "/cad/plate-0.step");
            QCOMPARE(QFileInfo(imagePathOf(m_library, "index")).size(), whole.size());
        }
    }

    void theUsersDigitsStayOutOfIt()
    {
        const auto lastDigit = [&] { return int{loadSearchIndex(m_library).descriptor(7).code.digits[8]}; };
        storeDigits(m_library, m_plain.geometry, TechnologyCode::fromText("********4"));
        QCOMPARE(lastDigit(), 4);
        storeDigits(m_library, m_plain.geometry, {});
        QCOMPARE(lastDigit(), int{TechnologyCode::any});
    }

private:
    static constexpr int fileCount = 2500;

    [[nodiscard]] QString best() const
    {
        return search(m_library, loadSearchIndex(m_library), {}, &m_boss).at(0).entry.path;
    }

    Scratch m_scratch;
    Library m_library{m_scratch / "library.db", Library::IfMissing::Create};
    Analysis m_plain = analyse(Model{plainPlate(80)});
    Analysis m_boss = analyse(Model{bossPlate(80)});
};

COGNATE_TEST(IndexImageTest)

} // namespace cognate::tests

#include "index_image_test.moc"
