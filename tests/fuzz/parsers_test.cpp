#include "tests/fuzz/targets.h"
#include "tests/support/suite.h"

#include <random>

namespace cognate::tests {
namespace {

QByteArray damaged(QByteArray bytes, std::mt19937& random)
{
    const auto somewhere = [&] { return static_cast<qsizetype>(random() % bytes.size()); };
    for (unsigned changes = 1 + random() % 3; changes > 0 && !bytes.isEmpty(); --changes)
        switch (random() % 4) {
        case 0: bytes[somewhere()] = static_cast<char>(random()); break;
        case 1: bytes.remove(somewhere(), 1 + random() % 8); break;
        case 2: bytes.insert(somewhere(), bytes.mid(somewhere(), 1 + random() % 16)); break;
        default: bytes.insert(somewhere(), std::array{"-", "99999999999", "1e308", "0"}.at(random() % 4));
        }
    return bytes;
}

} // namespace

class ParsersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// A crash, or an exception that is no Error, ends the test.
    void damagedInputIsReadOrRefused()
    {
        std::mt19937 random(11);
        for (const auto& entry : fuzzTargets()) {
            const FuzzTarget& target = entry.second;
            QVERIFY2(!target.seeds().isEmpty(), entry.first);
            int refused = 0;
            for (const QByteArray& seed : target.seeds()) {
                QCOMPARE(refusalOf([&] { target.parse(seed); }), "");
                for (int trial = 0; trial < 400; ++trial)
                    refused += refusalOf([&] { target.parse(damaged(seed, random)); }).isEmpty() ? 0 : 1;
            }
            QVERIFY2(refused > 0 || entry.first == "names", entry.first);
        }
    }
};

COGNATE_TEST(ParsersTest)

} // namespace cognate::tests

#include "parsers_test.moc"
