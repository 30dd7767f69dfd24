#include "core/assembly/contact/freedom.h"

#include "core/base/fault.h"
#include "core/base/least_squares.h"

#include <Eigen/Eigenvalues>

namespace cognate {
namespace {

/// A motion that violates the constraints by less than this share of its own size is free. Chosen by trial.
constexpr double slack = 0.011;

/// Linear constraints on a twist. Its rotation is about `centre`, and is scaled by `size` so that rotations and
/// translations are comparable and one threshold serves both.
class Constraints {
public:
    Constraints(const Vec3& centre, double size) : m_centre(centre), m_size(size) {}

    void add(const Contact& contact)
    {
        const Surface& surface = contact.surface;
        if (contact.kind != ContactKind::Surface || surface.kind == SurfaceKind::Freeform) {
            for (const Sample& spot : contact.spots)
                forbidShift(spot.point, spot.normal);
            return;
        }
        const Vec3& axis = surface.axis.direction;
        const Vec3 anchor = surface.kind == SurfaceKind::Sphere ? surface.axis.origin
                                                                : surface.axis.at(surface.axis.heightOf(m_centre));
        const Vec3 aside = anyPerpendicular(axis);
        for (const Vec3& across : {aside, cross(axis, aside)}) {
            if (surface.kind != SurfaceKind::Sphere)
                forbid(across, {});
            if (!surface.isPlane())
                forbidShift(anchor, across);
        }
        if (!surface.isCylinder())
            forbidShift(surface.isPlane() ? m_centre : anchor, axis);
    }

    [[nodiscard]] Freedom freedom() const
    {
        Freedom free{.known = true};
        // The free translations are the null space of the constraints when the rotation is zero.
        const Eigen::Matrix3d shifts = m_normalMatrix.bottomRightCorner<3, 3>();
        const Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> sliding(shifts);
        Eigen::Matrix3d yielding = Eigen::Matrix3d::Zero(); // The pseudo-inverse of `shifts`.
        for (int i = 0; i < 3; ++i)
            if (const Eigen::Vector3d way = sliding.eigenvectors().col(i); sliding.eigenvalues()[i] < slack * slack)
                free.slides.at(free.translations++) = vectorOf(way);
            else
                yielding += way * way.transpose() / sliding.eigenvalues()[i];

        // A rotation is free if some translation makes up for it, so the translation is eliminated (a Schur
        // complement).
        const Eigen::Matrix3d shiftForTurn = -yielding * m_normalMatrix.bottomLeftCorner<3, 3>();
        const Eigen::Matrix3d turns =
            m_normalMatrix.topLeftCorner<3, 3>() + m_normalMatrix.topRightCorner<3, 3>() * shiftForTurn;
        const Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> turning(turns);
        for (int i = 0; i < 3; ++i)
            if (const Eigen::Vector3d way = turning.eigenvectors().col(i); turning.eigenvalues()[i] < slack * slack)
                free.turns.at(free.rotations++) = {
                    m_centre + cross(vectorOf(way), vectorOf(shiftForTurn * way)) * m_size, vectorOf(way)};
        return free;
    }

private:
    static Vec3 vectorOf(const Eigen::Vector3d& v) { return {v.x(), v.y(), v.z()}; }

    void forbid(const Vec3& turn, const Vec3& shift)
    {
        const Eigen::Vector<double, 6> row{turn.x, turn.y, turn.z, shift.x, shift.y, shift.z};
        m_normalMatrix += row * row.transpose();
    }

    void forbidShift(const Vec3& point, const Vec3& direction)
    {
        forbid(cross(point - m_centre, direction) / m_size, direction);
    }

    Vec3 m_centre;
    double m_size;
    /// The normal matrix of the constraints, with the rotation first.
    Eigen::Matrix<double, 6, 6> m_normalMatrix = Eigen::Matrix<double, 6, 6>::Zero();
};

} // namespace

Freedom freedomOf(std::span<const Contact> contacts)
{
    if (kindOf(contacts) == ContactKind::Unsolved ||
        !anyOf(contacts, [](const Contact& contact) { return contact.kind == ContactKind::Surface; }))
        return {};
    std::vector<Vec3> points;
    for (const Contact& contact : contacts)
        append(points, mapped(contact.spots, &Sample::point));
    const Vec3 centre = meanOf(points);
    double size = 1;
    for (const Vec3& point : points)
        size = std::max(size, distance(point, centre));
    for (const Contact& contact : contacts)
        if (contact.kind == ContactKind::Surface && contact.surface.isCylinder())
            size = std::max(size, contact.surface.radius);

    Constraints constraints(centre, size);
    for (const Contact& contact : contacts)
        constraints.add(contact);
    return constraints.freedom();
}

ContactKind kindOf(std::span<const Contact> contacts)
{
    COGNATE_REQUIRE(!contacts.empty());
    if (anyOf(contacts, [](const Contact& contact) { return contact.kind == ContactKind::Unsolved; }))
        return ContactKind::Unsolved;
    const ContactKind first = contacts.front().kind;
    return allOf(contacts, [&](const Contact& contact) { return contact.kind == first; }) ? first : ContactKind::Mixed;
}

} // namespace cognate
