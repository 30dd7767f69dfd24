#include "core/reuse/history/document/sketch.h"

#include <Eigen/Core>

namespace cognate::history {
namespace {

/// A quantity is free if this much of its gradient is left. One that is only just free would make a sketch that a
/// solver finds hard, and a later candidate always does better.
constexpr double leastFreeShare = 0.003;

} // namespace

/// The motions that the equations so far allow, and for each named size a motion that keeps to its dimensions.
struct Sketch::Freedom {
    Eigen::MatrixXd motions; ///< It projects any motion onto those.
    std::map<int, Eigen::VectorXd> responses;

    [[nodiscard]] Eigen::VectorXd ratesOf(const Linear& quantity) const
    {
        Eigen::VectorXd rates = Eigen::VectorXd::Zero(motions.cols());
        for (const auto& [unknown, rate] : quantity.rates)
            rates += motions.row(unknown).transpose() * rate;
        return rates;
    }

    static double rateIn(const Eigen::VectorXd& motion, const Linear& quantity)
    {
        return sumOf(quantity.rates, [&](const auto& entry) { return motion[entry.first] * entry.second; });
    }

    void hold(const Linear& quantity, const Linear& expression)
    {
        const Eigen::VectorXd rates = ratesOf(quantity);
        const Eigen::VectorXd taken = motions * rates / rates.squaredNorm();
        for (const auto& [size, rate] : expression.rates)
            responses.try_emplace(size, Eigen::VectorXd::Zero(motions.rows()));
        for (auto& [size, response] : responses)
            response += taken * ((expression.rates.contains(size) ? expression.rates.at(size) : 0) -
                                 rateIn(response, quantity));
        for (Eigen::Index column = 0; column < rates.size(); ++column)
            if (rates[column] != 0)
                motions.col(column) -= taken * rates[column];
    }
};

Linear Sketch::Element::length() const
{
    const Vec2 way = segment.tangentAt(0);
    return to.along(way) - from.along(way);
}

Linear Sketch::Element::headingAt(int end) const
{
    const Vec2 way = segment.tangentAt(end);
    const Linear turn =
        segment.isArc()
            ? ((end == 0 ? from : to).along(way) - centre.along(way)) * std::copysign(1 / segment.radius, segment.turn)
            : (to.along(way.turnedLeft()) - from.along(way.turnedLeft())) * (1 / segment.length());
    return turn.movedTo(way.angle());
}

Sketch::Sketch(const Outline& outline) : m_freedom(std::make_unique<Freedom>())
{
    int unknowns = 0;
    const auto unknown = [&](double value) { return Linear{value, {{unknowns++, 1}}}; };
    for (const int index : indicesOf(outline)) {
        const Loop& loop = outline[index];
        const int first = sizeOf(m_elements);
        for (const int at : indicesOf(loop)) {
            const Segment& segment = loop[at];
            Element element{segment, index, first + (at + 1) % sizeOf(loop)};
            // FreeCAD's arcs all run anticlockwise.
            if (!isCircle(loop))
                element.from = {first + at, segment.turn < 0 ? 2 : 1, unknown(segment.from.x), unknown(segment.from.y)};
            if (segment.isArc()) {
                element.centre = {first + at, 3, unknown(segment.centre.x), unknown(segment.centre.y)};
                element.radius = unknown(segment.radius);
            }
            m_elements.push_back(element);
        }
    }
    m_freedom->motions = Eigen::MatrixXd::Identity(unknowns, unknowns);
    for (const int index : indicesOf(m_elements)) {
        Element& element = m_elements[index];
        if (element.next == index)
            continue;
        const Point& corner = m_elements[element.next].from;
        element.to = {index, 3 - element.from.end, corner.x, corner.y};
        for (const Point& end :
             element.segment.isArc() ? std::vector{element.from, element.to} : std::vector<Point>()) {
            const Vec2 radial = unit(end.place() - element.segment.centre);
            m_freedom->hold(end.along(radial) - element.centre.along(radial) - element.radius, {});
        }
    }
}

Sketch::~Sketch() = default;

bool Sketch::leavesFree(const std::vector<Linear>& quantities) const
{
    std::vector<Eigen::VectorXd> earlier;
    for (const Linear& quantity : quantities) {
        Eigen::VectorXd rates = m_freedom->ratesOf(quantity);
        for (const Eigen::VectorXd& other : earlier)
            rates -= other * other.dot(rates);
        const double whole =
            std::sqrt(sumOf(quantity.rates, [](const auto& entry) { return entry.second * entry.second; }));
        if (rates.norm() <= leastFreeShare * whole)
            return false;
        earlier.emplace_back(rates.normalized());
    }
    return true;
}

bool Sketch::constrain(const SketchConstraint& constraint, const std::vector<Linear>& quantities)
{
    if (!leavesFree(quantities))
        return false;
    for (const Linear& quantity : quantities)
        m_freedom->hold(quantity, constraint.value.value_or(Linear()));
    m_constraints.push_back(constraint);
    return true;
}

Linear Sketch::expressionFor(const Linear& quantity) const
{
    Linear expression;
    for (const auto& [size, response] : m_freedom->responses)
        expression = expression + Linear{0, {{size, Freedom::rateIn(response, quantity)}}};
    return expression.movedTo(quantity.value);
}

} // namespace cognate::history
