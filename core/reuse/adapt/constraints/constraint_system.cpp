#include "core/reuse/adapt/constraints/constraint_system.h"

#include "core/base/fault.h"

namespace cognate {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// A coefficient below this is rounding noise, and is dropped to keep the Jacobian sparse.
constexpr double negligibleFactor = 1e-10;
/// A plane that tilts by fewer millimetres over its own size keeps its exact normal.
constexpr double negligibleTilt = 1e-7;
/// The step of central differences, in millimetres.
constexpr double differenceStep = 1e-5;

double valueOf(const Expression::NonlinearTerm& nonlinear, const Surface& surface, const Vec3& point)
{
    return nonlinear.direction == Vec3{} ? surface.heightOf(point) : dot(surface.normalAt(point), nonlinear.direction);
}

} // namespace

Expression operator+(Expression a, const Expression& b)
{
    append(a.terms, b.terms);
    append(a.nonlinearTerms, b.nonlinearTerms);
    a.constant += b.constant;
    return a;
}

Expression operator*(Expression a, double factor)
{
    for (Expression::Term& term : a.terms)
        term.factor *= factor;
    for (Expression::NonlinearTerm& nonlinear : a.nonlinearTerms)
        nonlinear.factor *= factor;
    a.constant *= factor;
    return a;
}

ConstraintSystem::ConstraintSystem(const PartLayout& layout, const Wireframe& solid)
    : part(layout), wireframe(solid), points(mapped(solid.points, &Wireframe::Point::at)),
      turned(solid.carriers.size()), tilts(solid.carriers.size()), m_frozenFaces(solid.carriers.size())
{
}

void ConstraintSystem::freezeAllBut(const Indices& faces)
{
    m_frozenFaces.assign(m_frozenFaces.size(), true);
    m_frozenPoints.assign(wireframe.points.size(), true);
    for (const int face : faces) {
        m_frozenFaces[face] = false;
        for (const int point : wireframe.pointsOfFace(face))
            m_frozenPoints[point] = false;
    }
    // The helper points of an edge make way for a vertex that slides along it.
    for (const Wireframe::Edge& edge : wireframe.edges)
        if (!m_frozenPoints[edge.points.front()] || !m_frozenPoints[edge.points.back()])
            for (const int point : std::span(edge.points).subspan(1, edge.points.size() - 2))
                m_frozenPoints[point] = false;
}

Expression ConstraintSystem::addLength()
{
    return ofPoint(addPoint({}), part.frame[0]);
}

int ConstraintSystem::addPoint(const Vec3& at)
{
    points.push_back(at);
    return sizeOf(points) - 1;
}

void ConstraintSystem::add(Constraint constraint)
{
    std::vector<Expression::Term>& terms = constraint.expression.terms;
    std::sort(terms.begin(), terms.end(), [](const auto& a, const auto& b) { return a.unknown < b.unknown; });
    for (int term = sizeOf(terms) - 1; term > 0; --term)
        if (terms[term].unknown == terms[term - 1].unknown)
            terms[term - 1].factor += std::exchange(terms[term].factor, 0);
    std::erase_if(terms, [](const Expression::Term& term) { return std::abs(term.factor) < negligibleFactor; });
    if (!terms.empty() || !constraint.expression.nonlinearTerms.empty() || constraint.expression.constant != 0)
        constraints.push_back(std::move(constraint));
}

Expression ConstraintSystem::along(int first, const Vec3& direction) const
{
    return {{{first, dot(direction, part.frame[0])},
             {first + 1, dot(direction, part.frame[1])},
             {first + 2, dot(direction, part.frame[2])}}};
}

Expression ConstraintSystem::ofPoint(int point, const Vec3& direction) const
{
    return isPointFrozen(point) ? Expression() : along(firstOfPoint(point), direction);
}

Expression ConstraintSystem::ofFace(int face, const Vec3& direction) const
{
    return isFrozen(face) ? Expression() : along(perFace * face, direction);
}

Expression ConstraintSystem::between(int from, int to, const Vec3& direction) const
{
    return ofPoint(to, direction) - ofPoint(from, direction);
}

Expression ConstraintSystem::radius(int face) const
{
    return isFrozen(face) ? Expression() : Expression{{{perFace * face + 3, 1}}};
}

Expression ConstraintSystem::majorRadius(int face) const
{
    return isFrozen(face) ? Expression() : Expression{{{perFace * face + 4, 1}}};
}

Expression ConstraintSystem::tilt(int face, const Vec3& direction) const
{
    const Triad axes = part.triadOn(surface(face).axis.direction);
    return tilts[face] ? radius(face) * dot(axes[1], direction) + majorRadius(face) * dot(axes[2], direction)
                       : Expression();
}

Surface ConstraintSystem::tilted(int face, double first, double second) const
{
    Surface plane = surface(face);
    const Triad axes = part.triadOn(plane.axis.direction);
    plane.axis.direction =
        unit(axes[0] + (axes[1] * first + axes[2] * second) / std::sqrt(part.graph.faces[face].area));
    return plane;
}

Expression ConstraintSystem::height(int point, int face) const
{
    if (isFrozen(face) && isPointFrozen(point))
        return {};
    if (!surface(face).isPlane() || tilts[face])
        return {.nonlinearTerms = {{point, face}}};
    const Surface plane = turned[face].value_or(surface(face));
    Expression change = ofPoint(point, plane.axis.direction) - ofFace(face, plane.axis.direction);
    change.constant = plane.heightOf(points[point]) - surface(face).heightOf(points[point]);
    return change;
}

Expression ConstraintSystem::normal(int point, int face, const Vec3& direction) const
{
    if (isFrozen(face) && isPointFrozen(point))
        return {};
    if (!surface(face).isPlane() || tilts[face])
        return {.nonlinearTerms = {{point, face, direction}}};
    return {.constant =
                dot(turned[face].value_or(surface(face)).axis.direction - surface(face).axis.direction, direction)};
}

std::vector<Vec3> ConstraintSystem::freedomsOf(int face) const
{
    const Vec3 axis = surface(face).isCylinder() || isSlenderCone(surface(face)) ? surface(face).axis.direction
                                                                                 : wireframe.carriers[face].ruling;
    if (surface(face).isPlane())
        return {surface(face).axis.direction};
    if (axis == Vec3{})
        return {part.frame.begin(), part.frame.end()};
    const Triad square = part.triadOn(axis);
    return {square[1], square[2]};
}

Motion ConstraintSystem::motionOf(std::span<const double> unknowns) const
{
    COGNATE_REQUIRE(std::ssize(unknowns) >= unknownCount());
    const auto shiftAt = [&](int first) {
        return part.frame[0] * unknowns[first] + part.frame[1] * unknowns[first + 1] +
               part.frame[2] * unknowns[first + 2];
    };
    return {.faces = mapped(
                indicesOf(turned),
                [&](int face) {
                    const int first = perFace * face;
                    Motion::OfFace motion{shiftAt(first), unknowns[first + 3], unknowns[first + 4], turned[face]};
                    if (tilts[face] && std::hypot(motion.radius, motion.majorRadius) > negligibleTilt)
                        motion.turned = tilted(face, motion.radius, motion.majorRadius);
                    return motion;
                }),
            .points = mapped(indicesOf(points), [&](int point) { return shiftAt(firstOfPoint(point)); })};
}

double ConstraintSystem::evaluate(const Expression& expression, const Motion& motion,
                                  std::vector<Expression::Term>& gradient) const
{
    gradient = expression.terms;
    double value = expression.constant;
    for (const auto& [unknown, factor] : expression.terms) {
        const int offset = unknown - firstOfPoint(0);
        if (offset >= 0)
            value += factor * dot(motion.points[offset / 3], part.frame.at(offset % 3));
        else if (const Motion::OfFace& face = motion.faces[unknown / perFace]; unknown % perFace < 3)
            value += factor * dot(face.shift, part.frame.at(unknown % perFace));
        else
            value += factor * (unknown % perFace == 3 ? face.radius : face.majorRadius);
    }
    for (const Expression::NonlinearTerm& nonlinear : expression.nonlinearTerms) {
        const Surface now = moved(surface(nonlinear.face), motion.faces[nonlinear.face]);
        const Vec3 point = points[nonlinear.point] + motion.points[nonlinear.point];
        value += nonlinear.factor * (valueOf(nonlinear, now, point) -
                                     valueOf(nonlinear, surface(nonlinear.face), points[nonlinear.point]));

        const bool isHeight = nonlinear.direction == Vec3{};
        const Vec3 normal = now.normalAt(point);
        const auto slopeAlong = [&](const Vec3& v) {
            return nonlinear.factor * (isHeight ? dot(normal, v)
                                                : (valueOf(nonlinear, now, point + v * differenceStep) -
                                                   valueOf(nonlinear, now, point - v * differenceStep)) /
                                                      (2 * differenceStep));
        };
        for (const int axis : {0, 1, 2}) {
            if (now.isCylinder() && parallel(now.axis.direction, part.frame.at(axis), negligibleFactor))
                continue;
            const double slope = slopeAlong(part.frame.at(axis));
            if (!isPointFrozen(nonlinear.point))
                gradient.push_back({firstOfPoint(nonlinear.point) + axis, slope});
            if (!isFrozen(nonlinear.face))
                gradient.push_back({perFace * nonlinear.face + axis, -slope});
        }
        if (isFrozen(nonlinear.face))
            continue;
        if (now.isPlane()) {
            const Motion::OfFace& own = motion.faces[nonlinear.face];
            const auto valueAt = [&](double first, double second) {
                return valueOf(nonlinear, tilted(nonlinear.face, own.radius + first, own.majorRadius + second),
                               point - own.shift);
            };
            gradient.push_back(
                {perFace * nonlinear.face + 3,
                 nonlinear.factor * (valueAt(differenceStep, 0) - valueAt(-differenceStep, 0)) / (2 * differenceStep)});
            gradient.push_back(
                {perFace * nonlinear.face + 4,
                 nonlinear.factor * (valueAt(0, differenceStep) - valueAt(0, -differenceStep)) / (2 * differenceStep)});
        } else if (isHeight && (!now.isCone() || isSlenderCone(surface(nonlinear.face))))
            gradient.push_back({perFace * nonlinear.face + 3, now.hollow ? nonlinear.factor : -nonlinear.factor});
        if (now.kind == SurfaceKind::Torus)
            gradient.push_back({perFace * nonlinear.face + 4, -slopeAlong(unit(now.axis.radialTo(point)))});
    }
    return value;
}

} // namespace cognate
