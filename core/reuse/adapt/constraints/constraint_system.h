#pragma once

#include "core/reuse/adapt/solid/wireframe.h"

#include <span>

namespace cognate {

/// How much something measured on a solid changes: linear in the unknowns, but for its `nonlinearTerms`.
struct Expression {
    struct Term {
        int unknown = 0;
        double factor = 0;
    };
    /// The height of a point over a curved face, or if there is a `direction`, the face's normal there along that.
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

/// Why a quantity is to stay as it is. Of two rules that conflict, the earlier is the one to tell the user about.
enum class ConstraintKind : std::uint8_t { Size, Lock, Regularity, Radius, Target, Shape, Symmetry, Edge, Soft };

/// What breaking a rule costs. Edges and clearances lie below all of these, the shorter the higher.
namespace weight {
constexpr double cramped = 150;   ///< To narrow a clearance that has already lost most of its room.
constexpr double inLine = 300;    ///< To move equal features out of their row.
constexpr double detail = 1000;   ///< To change the size of a small feature.
constexpr double relation = 3000; ///< To give up a symmetry, a common plane or an even pitch.
constexpr double coaxial = 10000;
constexpr double hard = std::numeric_limits<double>::infinity();
} // namespace weight

/// That a quantity be 0.
struct Constraint {
    Expression expression;
    double weight = weight::hard;
    ConstraintKind kind = ConstraintKind::Shape;
    double room = 0;            ///< If it is the change of a length that must stay positive, that length.
    std::array<int, 2> faces{}; ///< Of the graph, for naming it.
    int target = -1;
};

/// The unknowns of a resizing and the rules among them. Each face has a shift and two radii, and each point a shift.
/// A plane that may tilt has two tilts in place of the radii; all other directions are given. Shifts are along the
/// part's own frame, where most rules need only one of the three.
class ConstraintSystem {
public:
    ConstraintSystem(const PartLayout& layout, const Wireframe& solid);

    const PartLayout& part;
    const Wireframe& wireframe;
    std::vector<Vec3> points;                   ///< The scaffold's, and then those that rules have added.
    std::vector<std::optional<Surface>> turned; ///< By face. Set these before asking for any quantity.
    std::vector<bool> tilts;                    ///< The same.
    std::vector<Constraint> constraints;

    int addPoint(const Vec3& at);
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
    /// The directions in which a shift makes a face's surface another one.
    [[nodiscard]] std::vector<Vec3> freedomsOf(int face) const;

    [[nodiscard]] int unknownCount() const { return firstOfPoint(sizeOf(points)); }
    [[nodiscard]] Motion motionOf(std::span<const double> unknowns) const;
    /// The value of a quantity. Its derivatives replace `gradient`, always for the same unknowns in the same order.
    double evaluate(const Expression& expression, const Motion& motion, std::vector<Expression::Term>& gradient) const;

private:
    static constexpr int perFace = 5;

    [[nodiscard]] int firstOfPoint(int point) const { return perFace * sizeOf(wireframe.carriers) + 3 * point; }
    [[nodiscard]] Surface tilted(int face, double first, double second) const;
    [[nodiscard]] Expression along(int first, const Vec3& direction) const;
};

} // namespace cognate
