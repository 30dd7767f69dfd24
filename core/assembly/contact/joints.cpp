#include "core/assembly/contact/joints.h"

#include "core/assembly/contact/contact_detection.h"
#include "core/assembly/contact/freedom.h"
#include "core/assembly/vocabulary.h"
#include "core/base/logging.h"
#include "core/shape/comparison/frames.h"

#include <map>

namespace cognate {
namespace {

/// Relative poses count as equal if their axes agree when rounded to a millionth. That is far below the contact
/// tolerance, and a miss costs only time.
constexpr double poseKeyPerUnit = 1e6;
/// The translations of equal poses must agree when rounded to a tenth of a micrometre.
constexpr double poseKeyPerMillimetre = 1e4;

/// Two solids, and the pose of the second in the frame of the first.
using MeetingKey = std::array<long, 14>;

MeetingKey keyOf(int first, int second, const Placement& pose)
{
    MeetingKey key{first, second};
    size_t next = 2;
    for (const Vec3& v : {pose.axes[0] * poseKeyPerUnit, pose.axes[1] * poseKeyPerUnit, pose.axes[2] * poseKeyPerUnit,
                          pose.shift * poseKeyPerMillimetre})
        for (const double value : {v.x, v.y, v.z})
            key.at(next++) = std::lround(value);
    return key;
}

/// Converts a contact from the first solid's frame and the solids' own face numbers to those of the file.
Contact inFile(Contact contact, const Breakdown::Use& first, const Breakdown::Use& second)
{
    contact.surface = placed(contact.surface, first.pose);
    for (Sample& spot : contact.spots)
        spot = {first.pose(spot.point), first.pose.turn(spot.normal)};
    for (int& face : contact.fileFaces[0])
        face = first.fileFaces[face];
    for (int& face : contact.fileFaces[1])
        face = second.fileFaces[face];
    return contact;
}

void logJoint(const Joint& joint)
{
    if (joint.freedom.known)
        qCDebug(logging::assembly) << "  joint:" << keyword(joint.kind) << "contact leaves"
                                   << joint.freedom.translations << "translations and" << joint.freedom.rotations
                                   << "rotations";
    else
        qCDebug(logging::assembly) << "  joint:" << keyword(joint.kind) << "contact; the freedom is unknown, because"
                                   << (joint.kind == ContactKind::Unsolved ? "a contact is unsolved"
                                                                           : "no surfaces mate");
}

void swapSides(Joint& joint)
{
    std::swap(joint.between[0], joint.between[1]);
    std::swap(joint.gearing.teeth[0], joint.gearing.teeth[1]);
    for (Contact& contact : joint.contacts) {
        std::swap(contact.fileFaces[0], contact.fileFaces[1]);
        for (Sample& spot : contact.spots)
            spot.normal = -spot.normal;
    }
}

} // namespace

std::vector<Joint> findJoints(const Breakdown& breakdown, const ContactOptions& options,
                              const std::vector<Toothing>& toothings)
{
    const std::vector<Breakdown::Use>& uses = breakdown.uses;
    const auto bodies = mapped(indicesOf(breakdown.solids), [&](int solid) {
        return ContactBody(breakdown.solids[solid], toothings.empty() ? Toothing() : toothings[solid]);
    });
    const auto boxes = mapped(uses, [&](const Breakdown::Use& use) {
        const ContactBody& body = bodies[use.solid];
        return body.facets().empty() ? AlignedBox()
                                     : AlignedBox::around(mapped(body.box().corners(), use.pose),
                                                          std::max(options.tolerance, options.clearance));
    });
    const auto sizes = mapped(breakdown.solids, [](const Breakdown::Solid& solid) {
        return sortKey(solid.graph.size(indicesOf(solid.graph.faces)));
    });
    const auto rank = [&](int use) { return std::tuple(sizes[uses[use].solid], uses[use].solid, use); };

    const BoxTree tree(boxes);
    std::map<MeetingKey, Meeting> met;
    std::vector<Joint> joints;
    for (const int larger : indicesOf(uses))
        for (const int smaller : tree.meeting(boxes[larger])) {
            if (rank(smaller) >= rank(larger))
                continue;
            const Breakdown::Use& first = uses[larger];
            const Breakdown::Use& second = uses[smaller];
            const Placement pose = inverseOf(first.pose) * second.pose;
            const auto [known, isNew] = met.try_emplace(keyOf(first.solid, second.solid, pose));
            qCDebug(logging::assembly) << "testing components" << larger << first.name << "and" << smaller
                                       << second.name << (isNew ? "" : "(same solids and pose as an earlier pair)");
            if (isNew)
                known->second = meetingOf(bodies[first.solid], bodies[second.solid], pose, options);
            const Meeting& meeting = known->second;
            if (meeting.contacts.empty())
                continue;
            const auto contacts = mapped(meeting.contacts, [&](const Contact& c) { return inFile(c, first, second); });
            joints.push_back({{larger, smaller},
                              kindOf(contacts),
                              freedomOf(contacts),
                              contacts,
                              meeting.interference,
                              meeting.gearing});
            joints.back().interference.place = first.pose(meeting.interference.place);
            logJoint(joints.back());
            if (larger > smaller)
                swapSides(joints.back());
        }
    sortBy(joints, &Joint::between);
    return joints;
}

} // namespace cognate
