#include "core/worker/task.h"
#include "tests/support/suite.h"

#include <Standard_ConstructionError.hxx>

namespace cognate::tests {

/// Whom a worker blames when a task throws.
class FailureTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void workThatSucceedsHasNone()
    {
        bool hasRun = false;
        QCOMPARE(failureOf([&] { hasRun = true; }), "");
        QVERIFY(hasRun);
    }

    void anErrorKeepsItsMessage()
    {
        QCOMPARE(failureOf([] { throw Error("The file is empty."); }), "The file is empty.");
    }

    void aProgrammersErrorIsCognatesOwnFault()
    {
        const QString precondition = failureOf([] { maxBy(Indices(), std::identity()); });
        const QString outOfRange = failureOf([] { throw std::out_of_range("index 9 of 4"); });
        VERIFY_MENTIONS(precondition, "collections.h:");
        VERIFY_MENTIONS(outOfRange, "index 9 of 4");
        for (const QString& failure : {precondition, outOfRange}) {
            VERIFY_MENTIONS(failure, "a fault of Cognate");
            VERIFY_MENTIONS(failure, "report it with this message");
            QVERIFY2(!failure.contains("Check the model"), qPrintable(failure));
        }
    }

    void geometryThatOpenCascadeRefusesSendsTheUserToTheModel()
    {
        const QString failure = failureOf([] { throw Standard_ConstructionError(); });
        QVERIFY2(!failure.contains("Standard_"), qPrintable(failure)); // The kernel's own words go only to the log.
        VERIFY_MENTIONS(failure, "Check the model in its CAD system");
        QVERIFY2(!failure.contains("fault of Cognate"), qPrintable(failure));
    }
};

COGNATE_TEST(FailureTest)

} // namespace cognate::tests

#include "failure_test.moc"
