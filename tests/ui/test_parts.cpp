#include "tests/ui/test_parts.h"

#include "core/io/output_file.h"
#include "core/io/step/step_writer.h"
#include "resources/samples/modelling.h"

#include <QFileInfo>

namespace cognate::test {
namespace {

using namespace samples;

Shape plate(int size)
{
    // The widths differ clearly, or the plates would count as revisions of one.
    return box({-50.0 - size, -40.0 - 3 * size, 0}, {100.0 + 2 * size, 80.0 + 6 * size, 16});
}

void writePart(const QString& path, const Shape& shape, const QString& productName = {})
{
    makeFolder(QFileInfo(path).path());
    writeStep({.shape = shape, .name = productName.isEmpty() ? "Plate" : productName}, path);
}

Shape pocketPlate(int size, bool through)
{
    const double floor = through ? -1 : 4;
    return minus(plate(through ? size : size + 4), {box({-25.0 - size, -12, 10}, {50.0 + 2 * size, 24, 7}),
                                                    cylinder({-12, 0, floor}, 6, 20), cylinder({12, 0, floor}, 6, 20)});
}

} // namespace

void writeBearingPlate(const QString& path, int size, const QString& productName)
{
    Shapes holes{cylinder({0, 0, 8}, 16 + size, 30)};
    for (const Vec3& centre : ring({0, 0, 20}, 34, 4))
        holes.push_back(cylinder(centre, 4, 10));
    writePart(path, minus(plus(plate(size), {cylinder({0, 0, 16}, 46, 10)}), holes), productName);
}

void writeThreeFamilies(const QString& folder)
{
    for (int size = 0; size < 4; ++size) {
        const QString suffix = QString("-%1.step").arg(size);
        writeBearingPlate(folder + "/bearing" + suffix, size);
        writePart(folder + "/open-pocket" + suffix, pocketPlate(size, true));
        writePart(folder + "/blind-pocket" + suffix, pocketPlate(size, false));
    }
}

} // namespace cognate::test
