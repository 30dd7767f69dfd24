#include "core/library/kept_fingerprints.h"
#include "core/model/model.h"
#include "tests/support/parts.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace cognate::tests {

class KeptFingerprintsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aLengthThatTipsOverAStepKeepsItsFingerprint()
    {
        // The fingerprint rounds 19.7 times a length plus 0.123. For a cube of this side that gives 200.5.
        const double side = (200.5 - 0.123) / 19.7;
        const auto cube = [](double size) { return analyse(Model{box({}, {size, size, size})}); };
        const Analysis before = cube(side - 1e-6);
        const Scratch scratch;
        const Library library(scratch / "library.db", Library::IfMissing::Create);
        library.store({.path = "/cad/cube.step", .hash = "cube"}, &before);

        const auto keeps = [&](const QString& hash, double size) {
            Analysis after = cube(size);
            keepFingerprints(library, hash, after);
            return after.geometry == before.geometry;
        };
        QVERIFY(keeps("cube", side + 1e-6));
        QVERIFY(!keeps("other content", side + 1e-6));
        QVERIFY(!keeps("cube", side + 0.01));
    }
};

COGNATE_TEST(KeptFingerprintsTest)

} // namespace cognate::tests

#include "kept_fingerprints_test.moc"
