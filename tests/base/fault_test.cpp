#include "core/base/fault.h"
#include "tests/support/suite.h"

#include <new>

namespace cognate::tests {

class FaultTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aBrokenPreconditionThrows()
    {
        QCOMPARE(maxBy(Indices{3, 7, 5}, std::identity()), 7);
        QVERIFY_THROWS_EXCEPTION(Fault, maxBy(Indices(), std::identity()));
    }

    void aFaultNamesItsConditionAndPlace()
    {
        const Indices faces;
        QString message;
        try {
            COGNATE_REQUIRE(!faces.empty());
        } catch (const Fault& fault) {
            message = fault.what();
        }
        VERIFY_MENTIONS(message, "fault_test.cpp:");
        VERIFY_MENTIONS(message, "!faces.empty()");
    }

    void theUserIsToldWhatToSendIn()
    {
        for (const QString& text : {describeFault(Fault("the cause")), describeFault(std::out_of_range("the cause"))}) {
            VERIFY_MENTIONS(text, "a fault of Cognate");
            VERIFY_MENTIONS(text, "the cause");
            VERIFY_MENTIONS(text, "report it with this message, what you did, and the file");
            QVERIFY2(!text.contains("Check the model"), qPrintable(text));
        }
    }

    void aLackOfMemoryIsNoFault()
    {
        const QString text = describeFault(std::bad_alloc());
        VERIFY_MENTIONS(text, "memory ran out");
        QVERIFY2(!text.contains("fault"), qPrintable(text));
    }
};

COGNATE_TEST(FaultTest)

} // namespace cognate::tests

#include "fault_test.moc"
