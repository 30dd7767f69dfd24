#pragma once

#include "core/base/collections.h"
#include "core/reuse/history/document/linear.h"
#include "core/reuse/history/plane/outline.h"

#include <memory>

namespace cognate::history {

/// A constraint as FreeCAD's Sketcher takes it.
struct SketchConstraint {
    const char* type = "";
    Indices arguments;           ///< Curves, each followed by one of its points if the type takes one.
    std::optional<Linear> value; ///< Of a dimension, over the named sizes.
};

/// An outline that is being constrained. It turns down whatever follows from the constraints that it has, which
/// FreeCAD would report as redundant.
class Sketch {
public:
    /// A corner or a centre. Its coordinates are equations, that is, over the unknowns.
    struct Point {
        int curve = horizontalAxis;
        int end = 1; ///< FreeCAD's number: 1 for the start, 2 for the end and 3 for the centre.
        Linear x;
        Linear y;

        [[nodiscard]] Vec2 place() const { return {x.value, y.value}; }
        [[nodiscard]] Linear along(const Vec2& direction) const { return x * direction.x + y * direction.y; }
        [[nodiscard]] const Linear& operator[](int axis) const { return axis == 0 ? x : y; }
    };

    struct Element {
        Segment segment;
        int loop = 0;
        int next = 0; ///< The element that follows it in its loop. For a circle, that is itself.
        Point from;
        Point to;
        Point centre;
        Linear radius;

        [[nodiscard]] Linear length() const;
        /// The angle of its tangent where it starts (0) or ends (1).
        [[nodiscard]] Linear headingAt(int end) const;
    };

    static constexpr int horizontalAxis = -1;
    static constexpr int verticalAxis = -2;

    explicit Sketch(const Outline& outline);
    ~Sketch();
    Sketch(const Sketch&) = delete;
    Sketch& operator=(const Sketch&) = delete;

    [[nodiscard]] const std::vector<Element>& elements() const { return m_elements; }
    [[nodiscard]] const std::vector<SketchConstraint>& constraints() const { return m_constraints; }

    /// Whether some quantities can still change, each without the others.
    [[nodiscard]] bool leavesFree(const std::vector<Linear>& quantities) const;
    /// Adds a constraint that holds the quantities, if they are free.
    bool constrain(const SketchConstraint& constraint, const std::vector<Linear>& quantities);
    /// Adds a constraint that FreeCAD needs to hear of, and that the unknowns already embody.
    void state(const SketchConstraint& constraint) { m_constraints.push_back(constraint); }

    /// How a quantity follows the named sizes. The sketch must be fully constrained.
    [[nodiscard]] Linear expressionFor(const Linear& quantity) const;

private:
    struct Freedom;

    std::vector<Element> m_elements;
    std::vector<SketchConstraint> m_constraints;
    std::unique_ptr<Freedom> m_freedom;
};

} // namespace cognate::history
