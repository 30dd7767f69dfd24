#pragma once

#include "core/reuse/adapt/solid/scaffold.h"

#include <span>

namespace cognate {

/// How much something measured on a solid changes: linear in the unknowns, but for its `bends`.
struct Quantity {
    struct Term {
        int unknown = 0;
        double factor = 0;
    };
    /// The height of a point over a curved face, or if there is a `direction`, the face's normal there along that.
    struct Bend {
        int point = 0;
        int face = 0;
        Vec3 direction;
        double factor = 1;
    };

    std::vector<Term> terms;
    std::vector<Bend> bends;
    double constant = 0;

    friend Quantity operator+(Quantity a, const Quantity& b);
    friend Quantity operator*(Quantity a, double factor);
    friend Quantity operator-(const Quantity& a, const Quantity& b) { return a + b * -1; }
};

/// Why a quantity is to stay as it is. Of two rules that conflict, the earlier is the one to tell the user about.
enum class Motive : std::uint8_t { Size, Lock, Regularity, Radius, Wish, Shape, Symmetry, Edge, Habit };

/// What breaking a rule costs. Edges and clearances lie below all of these, the shorter the higher.
namespace price {
constexpr double cramped = 150;   ///< To narrow a clearance that has already lost most of its room.
constexpr double inLine = 300;    ///< To move equal features out of their row.
constexpr double detail = 1000;   ///< To change the size of a small feature.
constexpr double relation = 3000; ///< To give up a symmetry, a common plane or an even pitch.
constexpr double coaxial = 10000;
constexpr double never = std::numeric_limits<double>::infinity();
} // namespace price

/// That a quantity be 0.
struct Rule {
    Quantity quantity;
    double price = price::never;
    Motive motive = Motive::Shape;
    double room = 0;            ///< If it is the change of a length that must stay positive, that length.
    std::array<int, 2> faces{}; ///< Of the graph, for naming it.
    int wish = -1;
};

/// The unknowns of a resizing and the rules among them. Each face has a shift and two radii, and each point a shift.
/// A plane that may tilt has two tilts in place of the radii; all other directions are given. Shifts are along the
/// part's own frame, where most rules need only one of the three.
class Equations {
public:
    Equations(const PartLayout& layout, const Scaffold& solid);

    const PartLayout& part;
    const Scaffold& scaffold;
    std::vector<Vec3> points;                   ///< The scaffold's, and then those that rules have added.
    std::vector<std::optional<Surface>> turned; ///< By face. Set these before asking for any quantity.
    std::vector<bool> tilts;                    ///< The same.
    std::vector<Rule> rules;

    int addPoint(const Vec3& at);
    void add(Rule rule);

    [[nodiscard]] const Surface& surface(int face) const { return scaffold.carriers[face].surface; }
    [[nodiscard]] Quantity ofPoint(int point, const Vec3& direction) const;
    [[nodiscard]] Quantity ofFace(int face, const Vec3& direction) const;
    [[nodiscard]] Quantity between(int from, int to, const Vec3& direction) const;
    [[nodiscard]] Quantity radius(int face) const;
    [[nodiscard]] Quantity majorRadius(int face) const;
    /// How far a plane leans toward a direction, in millimetres over its own size.
    [[nodiscard]] Quantity tilt(int face, const Vec3& direction) const;
    [[nodiscard]] Quantity height(int point, int face) const;
    [[nodiscard]] Quantity normal(int point, int face, const Vec3& direction) const;
    /// The directions in which a shift makes a face's surface another one.
    [[nodiscard]] std::vector<Vec3> freedomsOf(int face) const;

    [[nodiscard]] int unknownCount() const { return firstOfPoint(sizeOf(points)); }
    [[nodiscard]] Motion motionOf(std::span<const double> unknowns) const;
    /// The value of a quantity. Its derivatives replace `gradient`, always for the same unknowns in the same order.
    double evaluate(const Quantity& quantity, const Motion& motion, std::vector<Quantity::Term>& gradient) const;

private:
    static constexpr int perFace = 5;

    [[nodiscard]] int firstOfPoint(int point) const { return perFace * sizeOf(scaffold.carriers) + 3 * point; }
    [[nodiscard]] Surface tilted(int face, double first, double second) const;
    [[nodiscard]] Quantity along(int first, const Vec3& direction) const;
};

} // namespace cognate
