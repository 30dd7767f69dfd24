#include "core/interfaces/interface_mining.h"

#include "core/base/grouping.h"

#include <QCryptographicHash>

namespace cognate {
namespace {

bool fitEachOther(const Interface& a, const Interface& b)
{
    if (a.standard != nullptr || b.standard != nullptr)
        return a.standard == b.standard;
    return takeOneScrew(a.diameters.low, b.diameters.low) && areCongruent(a.layout, b.layout);
}

/// The distances between the holes, in tenths of a millimetre, are the same in any pose and for a mirror image.
QString idOf(const Interface& interface)
{
    const auto tenths = [](double length) { return static_cast<int>(std::lround(10 * length)); };
    Indices lengths;
    for (const Vec3& from : interface.layout)
        for (const Vec3& to : interface.layout)
            lengths.push_back(tenths(distance(from, to)));
    std::sort(lengths.begin(), lengths.end());
    QByteArray text = QByteArray::number(tenths(interface.diameters.low));
    for (const int length : lengths)
        text += ' ' + QByteArray::number(length);
    if (interface.standard != nullptr)
        text = keyword(*interface.standard).toUtf8();
    return QString::fromLatin1(QCryptographicHash::hash(text, QCryptographicHash::Sha256).toHex().first(10));
}

SharedInterface sharedBy(std::vector<InterfaceInstance> instances)
{
    auto openings = mapped(instances, [](const InterfaceInstance& one) { return one.interface.opening; });
    std::sort(openings.begin(), openings.end());
    Interface typical = instances.front().interface;
    typical.opening = openings[openings.size() / 2];
    if (typical.standard != nullptr)
        typical.layout = upright(typical.standard->layout);
    for (const InterfaceInstance& instance : instances) {
        typical.diameters.add(instance.interface.diameters.low);
        typical.diameters.add(instance.interface.diameters.high);
    }
    const int designs = sizeOf(sortedUnique(mapped(instances, &InterfaceInstance::design)));
    return {idOf(typical), typical, std::move(instances), designs};
}

} // namespace

QString SharedInterface::title() const
{
    return typical.standard != nullptr ? titleOf(*typical.standard) : holesText(typical);
}

std::vector<SharedInterface> mineInterfaces(std::vector<InterfaceInstance> instances)
{
    sortBy(instances, &InterfaceInstance::file);
    const auto spreads = mapped(instances, [](const InterfaceInstance& instance) {
        const Interface& interface = instance.interface;
        return spreadOf(interface.standard != nullptr ? interface.standard->layout : interface.layout);
    });
    const std::vector<Indices> groups = equalGroups(
        indicesOf(instances), [&](int instance) { return spreads[instance]; }, holePlaceSlack,
        [&](int a, int b) { return fitEachOther(instances[a].interface, instances[b].interface); });
    auto shared = mapped(groups, [&](const Indices& group) {
        return sharedBy(mapped(sortedUnique(group), [&](int instance) { return instances[instance]; }));
    });
    sortBy(shared, [](const SharedInterface& one) {
        return std::tuple(!one.recurs(), one.typical.standard == nullptr, -one.designs, one.id);
    });
    return shared;
}

} // namespace cognate
