#include "ui/assembly/joint_marks.h"

#include "core/base/least_squares.h"

#include <span>

namespace cognate::ui {

Vec3 placeOfJoint(const Joint& joint)
{
    const Vec3 middle = meanOf(mapped(joint.contacts, [](const Contact& c) { return c.spots.front().point; }));
    const Axis& axis = joint.freedom.turns[0];
    return joint.freedom.rotations > 0 ? axis.at(axis.heightOf(middle)) : middle;
}

std::vector<Overlay::Line> arrowsOf(const Joint& joint, double size)
{
    constexpr double width = 2.5;
    const Vec3 place = placeOfJoint(joint);
    const Freedom& freedom = joint.freedom;
    std::vector<Overlay::Line> lines;
    for (const Vec3& slide : std::span(freedom.slides).first(freedom.translations))
        lines.push_back({{place - slide * (0.4 * size), place + slide * (0.4 * size)},
                         palette::accents[4],
                         Overlay::Arrows::AtBothEnds,
                         width});

    double radius = 0.27 * size;
    for (const Contact& contact : joint.contacts)
        if (contact.kind == ContactKind::Surface && contact.surface.isCylinder())
            radius = 1.3 * contact.surface.radius;
    for (const Axis& axis : std::span(freedom.turns).first(freedom.rotations)) {
        const Vec3 u = anyPerpendicular(axis.direction) * radius;
        const Vec3 v = cross(axis.direction, u);
        Overlay::Line& arc =
            lines.emplace_back(Overlay::Line{{}, palette::accents[2], Overlay::Arrows::AtBothEnds, width});
        for (int angle = 0; angle <= 280; angle += 10)
            arc.points.push_back(place + u * std::cos(degrees(angle)) + v * std::sin(degrees(angle)));
    }
    return lines;
}

} // namespace cognate::ui
