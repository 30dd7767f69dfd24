#pragma once

#include "core/reuse/adapt/solid/wireframe.h"

#include <span>

namespace cognate {

/// The change in something that is measured on a solid. It is linear in the unknowns, except for its `nonlinearTerms`.
struct Expression {
    struct Term {
        int unknown = 0;
        double factor = 0;
    };
    /// The height of a point over a curved or tilting face. If `direction` is set, it is instead the component along it
    /// of the face's normal at the point.
    struct NonlinearTerm {
        int point = 0;
        int face = 0;
        Vec3 direction;
        double factor = 1;
    };

    std::vector<Term> terms;
    std::vector<NonlinearTerm> nonlinearTerms;
    double constant = 0;

    friend Expression operator+(Expression a, const Expression& b);
    friend Expression operator*(Expression a, double factor);
    friend Expression operator-(const Expression& a, const Expression& b) { return a + b * -1; }
};

/// The reason for a constraint. When constraints conflict, the user is told about the kind that comes first here.
enum class ConstraintKind : std::uint8_t {
    Size,
    Lock,
    Interface,
    Regularity,
    Sheet,
    Radius,
    Target,
    Shape,
    Symmetry,
    Edge,
    Soft
};

/// The cost of violating a soft constraint. Plain edges and clearances mostly weigh less than these; see
/// weightOfLength(). The values were chosen by trial, and their order matters most.
namespace weight {
constexpr double cramped = 150;   ///< Narrowing a clearance that has already lost most of its room.
constexpr double inLine = 300;    ///< Moving features out of their row, or faces out of their plane.
constexpr double detail = 1000;   ///< Changing the size of a small feature.
constexpr double relation = 3000; ///< Giving up a symmetry or an even pitch.
constexpr double coaxial = 10000; ///< Moving faces off their common axis.
constexpr double hard = std::numeric_limits<double>::infinity();
} // namespace weight

/// Requires an expression to be zero: always if the weight is `weight::hard`, and otherwise where possible.
struct Constraint {
    Expression expression;
    double weight = weight::hard;
    ConstraintKind kind = ConstraintKind::Shape;
    double room = 0;                  ///< If it is the change of a length that must stay positive, that length.
    std::array<int, 2> faces{-1, -1}; ///< The faces of the graph that a refusal names, if there are any.
    int target = -1;                  ///< The index of its target dimension, held size or interface in the request.
};

/// The unknowns of a resize and the constraints among them. Each face has a translation and two changes of radius, and
/// each point a translation. A plane that may tilt has two tilts in place of the radii; all other directions are fixed.
/// Translations are along the part's own frame, where most constraints need only one component, which keeps the
/// Jacobian sparse.
class ConstraintSystem {
public:
    ConstraintSystem(const PartLayout& layout, const Wireframe& solid);

    const PartLayout& part;
    const Wireframe& wireframe;
    /// The wireframe's points, followed by those that constraints have added.
    std::vector<Vec3> points;
    /// For each face, its surface at a requested new angle. Set this and `tilts` before building any expression.
    std::vector<std::optional<Surface>> turned;
    /// For each face, whether it is a plane that the solver may tilt.
    std::vector<bool> tilts;
    std::vector<Constraint> constraints;

    /// Lets only these faces and the points on them move. All else is a constant, which is both quicker and firmer than
    /// a constraint. Call it before building any expression.
    void freezeAllBut(const Indices& faces);
    [[nodiscard]] bool isFrozen(int face) const { return m_frozenFaces[face]; }
    [[nodiscard]] bool isPointFrozen(int point) const
    {
        return point < sizeOf(m_frozenPoints) && m_frozenPoints[point];
    }

    int addPoint(const Vec3& at);
    /// A new unknown length, which several constraints can share.
    Expression addLength();
    void add(Constraint constraint);

    [[nodiscard]] const Surface& surface(int face) const { return wireframe.carriers[face].surface; }
    [[nodiscard]] Expression ofPoint(int point, const Vec3& direction) const;
    [[nodiscard]] Expression ofFace(int face, const Vec3& direction) const;
    [[nodiscard]] Expression between(int from, int to, const Vec3& direction) const;
    [[nodiscard]] Expression radius(int face) const;
    [[nodiscard]] Expression majorRadius(int face) const;
    /// How far a plane leans toward a direction, in millimetres over its own size.
    [[nodiscard]] Expression tilt(int face, const Vec3& direction) const;
    [[nodiscard]] Expression height(int point, int face) const;
    [[nodiscard]] Expression normal(int point, int face, const Vec3& direction) const;
    /// The directions in which a translation changes a face's surface, instead of sliding it within itself.
    [[nodiscard]] std::vector<Vec3> freedomsOf(int face) const;

    [[nodiscard]] int unknownCount() const { return firstOfPoint(sizeOf(points)); }
    [[nodiscard]] Motion motionOf(std::span<const double> unknowns) const;
    /// Returns the value of an expression, and puts its row of the Jacobian in `gradient`. The row always has the same
    /// unknowns in the same order, which the solver relies on.
    double evaluate(const Expression& expression, const Motion& motion, std::vector<Expression::Term>& gradient) const;

private:
    static constexpr int perFace = 5;

    [[nodiscard]] int firstOfPoint(int point) const { return perFace * sizeOf(wireframe.carriers) + 3 * point; }
    [[nodiscard]] Surface tilted(int face, double first, double second) const;
    [[nodiscard]] Expression along(int first, const Vec3& direction) const;

    std::vector<bool> m_frozenFaces;
    std::vector<bool> m_frozenPoints;
};

} // namespace cognate
