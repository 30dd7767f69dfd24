#include "tests/support/parts.h"

#include "tests/support/scratch.h"

namespace cognate::tests {

Shape plainPlate(double length)
{
    return box({}, {length, 60, 8});
}

Shape motorPlate(double length)
{
    Shapes holes{cylinder({30, 30, 0}, 20, 8)};
    for (const Vec3& place : ring({30, 30, 0}, 40, 4))
        holes.push_back(cylinder(place, 4, 8));
    return minus(plainPlate(length), holes);
}

Shape bossPlate(double length)
{
    return minus(plus(plainPlate(length), {cylinder({30, 30, 8}, 24, 10)}),
                 {cylinder({30, 30, 15}, 12, 3), cylinder({30, 30, 10}, 6, 5)});
}

Shape pocketPlate(double length)
{
    return minus(plainPlate(length), {box({20, 25, 5}, {20, 10, 3})});
}

QString putTenPlates(const QString& folder)
{
    for (const auto& [name, model, count] :
         {std::tuple{"motor", &motorPlate, 4}, {"boss", &bossPlate, 4}, {"pocket", &pocketPlate, 2}})
        for (int number = 1; number <= count; ++number)
            putStep(QString("%1/%2-%3.step").arg(folder, name, QString::number(number)), model(70 + 10 * number));
    return folder;
}

} // namespace cognate::tests
