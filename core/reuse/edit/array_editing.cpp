#include "core/reuse/edit/array_editing.h"

#include "core/base/assignment.h"
#include "core/base/error.h"
#include "core/features/tree/layouts.h"
#include "core/reuse/edit/relocation.h"
#include "core/reuse/intent/array_shape.h"
#include "core/reuse/intent/members.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct ArrayEditText {
    Q_DECLARE_TR_FUNCTIONS(Editing)
};

using Places = std::vector<Vec3>;

/// Which part of a run stays where it is: 0 is its first station, 1 its last, and a half its middle.
constexpr double byMiddle = 0.5;

class ArrayEditor {
public:
    ArrayEditor(const EditedPart& part, int face, const FeatureEdit& edit)
        : m_part(part), m_layout(part.layout), m_edit(edit), m_shape(arrayShapeOf(m_layout, m_layout.ownerOf(face))),
          m_chosen(static_cast<int>(std::ranges::find(m_shape.members, m_layout.memberOfFace[face]) -
                                    m_shape.members.begin())),
          m_count(edit.count > 0 ? edit.count : sizeOf(m_shape.members))
    {
        if (m_shape.kind == ArrayShape::Kind::Circle && !m_shape.runs.empty() && edit.circle == 0 &&
            (edit.pitch > 0 || edit.pitchAcross > 0))
            m_shape.kind = m_shape.runs.size() == 1 ? ArrayShape::Kind::Row : ArrayShape::Kind::Grid;
    }

    [[nodiscard]] EditedPart run() const
    {
        if (m_shape.members.size() == 1)
            return arranged(newRow());
        if (m_shape.kind == ArrayShape::Kind::Circle)
            return arranged(onCircle());
        if (m_shape.kind == ArrayShape::Kind::Irregular)
            throw Error(
                ArrayEditText::tr("Its members lie in no row, grid or circle. Move or remove them one by one."));
        QString cause;
        for (const double anchor : anchors())
            try {
                return arranged(inRuns(anchor));
            } catch (const Error& error) {
                cause = cause.isEmpty() ? error.message() : cause;
            }
        throw Error(cause);
    }

private:
    [[nodiscard]] const Member& memberAt(int index) const { return m_layout.members[m_shape.members[index]]; }

    [[nodiscard]] Places newRow() const
    {
        if (norm(m_edit.by) < tolerance::length)
            throw Error(ArrayEditText::tr("It is a single feature. To make a row of it, give the step to the next."));
        Places places;
        for (int index = 0; index < m_count; ++index)
            places.push_back(m_shape.centres.front() + m_edit.by * index);
        return places;
    }

    [[nodiscard]] double angleOf(const Vec3& point) const
    {
        const Vec3 zero = unit(m_shape.axis.radialTo(m_shape.centres[m_chosen]));
        const Vec3 radial = m_shape.axis.radialTo(point);
        return std::atan2(dot(radial, cross(m_shape.axis.direction, zero)), dot(radial, zero));
    }

    [[nodiscard]] Places onCircle() const
    {
        if (m_edit.pitch > 0 || m_edit.pitchAcross > 0)
            throw Error(ArrayEditText::tr("Its members lie on a circle, which has a diameter and no pitch."));
        const Vec3 chosen = m_shape.centres[m_chosen];
        const Vec3 outward =
            unit(m_shape.axis.radialTo(chosen)) * (m_edit.circle > 0 ? (m_edit.circle - m_shape.diameter) / 2 : 0);
        std::vector<double> angles = mapped(m_shape.centres, [this](const Vec3& centre) { return angleOf(centre); });
        if (m_count != sizeOf(angles)) {
            // An arc keeps its step, and grows to the side on which the chosen member has more neighbours.
            const double step = m_shape.isFullCircle() ? 2 * pi / m_count : m_shape.step;
            const double sense = m_shape.isFullCircle() || sumOf(angles, std::identity()) >= 0 ? 1 : -1;
            const double start = m_shape.isFullCircle() ? 0 : maxBy(angles, [&](double at) { return -sense * at; });
            angles.resize(m_count);
            for (const int index : indicesOf(angles))
                angles[index] = start + sense * step * index;
        }
        return mapped(angles, [&](double angle) { return turnAbout(m_shape.axis, angle)(chosen + outward); });
    }

    [[nodiscard]] bool isCentredOnItsHost() const
    {
        const ArrayShape::Run& run = m_shape.runs.front();
        const std::optional<int> host = hostOf(m_layout, memberAt(m_chosen));
        return host && std::abs(m_layout.graph.extent({*host}, run.direction).middle() -
                                (run.stations.front() + run.stations.back()) / 2) < placeTolerance;
    }

    [[nodiscard]] std::vector<double> anchors() const
    {
        const ArrayShape::Run& run = m_shape.runs.front();
        const double near = 2 * run.stationOf(m_shape.centres[m_chosen]) < sizeOf(run.stations) ? 0 : 1;
        if (m_count == sizeOf(m_shape.members) &&
            (m_shape.kind == ArrayShape::Kind::Grid || m_shape.diameter > 0 || isCentredOnItsHost()))
            return {byMiddle};
        return {near, 1 - near, byMiddle};
    }

    [[nodiscard]] static std::vector<double> stationsOf(const ArrayShape::Run& run, int count, double pitch,
                                                        double anchor)
    {
        if (count == sizeOf(run.stations) && pitch == 0)
            return run.stations;
        pitch = pitch > 0 ? pitch : run.pitch();
        if (pitch == 0)
            throw Error(ArrayEditText::tr("Its members are not evenly spaced. Give a pitch as well."));
        const double first =
            std::lerp(run.stations.front(), run.stations.back(), anchor) - anchor * pitch * (count - 1);
        std::vector<double> stations(count);
        for (const int index : indicesOf(stations))
            stations[index] = first + pitch * index;
        return stations;
    }

    [[nodiscard]] Places inRuns(double anchor) const
    {
        const bool isGrid = m_shape.kind == ArrayShape::Kind::Grid;
        if (m_edit.circle > 0 || (m_edit.pitchAcross > 0 && !isGrid))
            throw Error(isGrid ? ArrayEditText::tr("Its members lie in a grid, which has two pitches and no circle.")
                               : ArrayEditText::tr("Its members lie in a row, which has only one pitch."));
        const int rows = isGrid ? sizeOf(m_shape.runs[1].stations) : 1;
        if (m_count % rows != 0)
            throw Error(ArrayEditText::tr("It is a grid of %1 rows, so its count must be a multiple of %1.").arg(rows));
        const Vec3 chosen = m_shape.centres[m_chosen];
        const auto offsetsAlong = [&](const ArrayShape::Run& run, const std::vector<double>& stations) {
            return mapped(stations, [&](double at) { return run.direction * (at - dot(chosen, run.direction)); });
        };
        Places places;
        for (const Vec3& along :
             offsetsAlong(m_shape.runs[0], stationsOf(m_shape.runs[0], m_count / rows, m_edit.pitch, anchor)))
            for (const Vec3& aside :
                 isGrid ? offsetsAlong(m_shape.runs[1], stationsOf(m_shape.runs[1], rows, m_edit.pitchAcross, byMiddle))
                        : Places{{}})
                places.push_back(chosen + along + aside);
        return places;
    }

    /// A member turns with its circle, unless it looks the same either way.
    [[nodiscard]] Relocation relocationOf(int member, const Vec3& place, bool isCopy) const
    {
        const Indices faces = rigidGroupOf(m_layout, memberAt(member));
        const Axis own = axisOf(m_layout, memberAt(member));
        const Vec3 centre = m_shape.centres[member];
        Placement motion;
        if (m_shape.kind == ArrayShape::Kind::Circle) {
            const double angle = std::remainder(angleOf(place) - angleOf(centre), 2 * pi);
            const bool isRound = parallel(own.direction, m_shape.axis.direction) &&
                                 allOf(faces, [&](int face) { return m_layout.surfaceAt(face).isRevolvedAbout(own); });
            if (!isRound && std::abs(angle) > tolerance::angle)
                motion = turnAbout(m_shape.axis, angle);
        }
        motion.shift += place - motion(centre);
        return {faces, own.direction, motion, isCopy};
    }

    [[nodiscard]] EditedPart arranged(Places places) const
    {
        Indices spare;
        for (const int member : indicesOf(m_shape.members))
            if (std::erase_if(places, [&](const Vec3& place) {
                    return distance(place, m_shape.centres[member]) < tolerance::length;
                }) == 0)
                spare.push_back(member);
        // Members keep their order, so that an array that is only spread out needs no Boolean.
        std::vector<std::vector<double>> costs = mapped(spare, [&](int member) {
            auto row = mapped(places,
                              [&](const Vec3& place) { return std::pow(distance(place, m_shape.centres[member]), 2); });
            row.resize(std::max(places.size(), spare.size()));
            return row;
        });
        const Indices taken = spare.empty() ? Indices() : cheapestAssignment(costs);
        std::vector<Relocation> relocations;
        std::vector<Indices> removed;
        for (const int index : indicesOf(spare))
            if (taken[index] < sizeOf(places))
                relocations.push_back(relocationOf(spare[index], places[taken[index]], false));
            else
                removed.push_back(rigidGroupOf(m_layout, memberAt(spare[index])));
        for (const int place : indicesOf(places))
            if (!contains(taken, place))
                relocations.push_back(relocationOf(m_chosen, places[place], true));
        return relocated(m_part, relocations, removed);
    }

    const EditedPart& m_part;
    const PartLayout& m_layout;
    const FeatureEdit& m_edit;
    ArrayShape m_shape;
    int m_chosen; ///< The index in the array of the member that was picked.
    int m_count;
};

} // namespace

EditedPart repeated(const EditedPart& part, int face, const FeatureEdit& edit)
{
    return ArrayEditor(part, face, edit).run();
}

} // namespace cognate
