#include "core/base/archive.h"
#include "tests/support/suite.h"

namespace cognate::tests {
namespace {

struct Parcel {
    QString label;
    QByteArray bytes;
    std::vector<Vec3> points;
    std::vector<Indices> lists;

    static auto fields(auto& self) { return std::tie(self.label, self.bytes, self.points, self.lists); }
    bool operator==(const Parcel&) const = default;
};

const std::vector<Parcel> parcels{{"Gehäuse 支架", QByteArray("a\0b", 3), {{1, -2, 1e-300}}, {{}, {4, 5}}}, {}};

} // namespace

class ArchiveTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void restoresNestedValues() { QCOMPARE(archive::unpack<std::vector<Parcel>>(archive::pack(parcels)), parcels); }

    void refusesEveryTruncation()
    {
        const QByteArray whole = archive::pack(parcels);
        for (int size = 0; size < whole.size(); ++size)
            VERIFY_MENTIONS(refusalOf([&] { archive::unpack<std::vector<Parcel>>(whole.first(size)); }), "damaged");
    }

    void refusesAnAbsurdCountWithoutAllocatingForIt()
    {
        VERIFY_MENTIONS(refusalOf([] { archive::unpack<std::vector<Parcel>>(QByteArray(40, '\xFF')); }), "damaged");
    }
};

COGNATE_TEST(ArchiveTest)

} // namespace cognate::tests

#include "archive_test.moc"
