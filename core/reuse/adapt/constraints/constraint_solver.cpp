#include "core/reuse/adapt/constraints/constraint_solver.h"

#include <Eigen/SparseCholesky>

namespace cognate {
namespace {

constexpr double rigid = 1e9;    ///< The stiffness of a rule that may never be broken.
constexpr double stiffest = 1e7; ///< Of any other.
constexpr double exact = 2e-5;   ///< Millimetres by which a rule that holds may be off.

/// Damped Gauss-Newton steps on the normal equations, whose pattern is worked out once.
class Stepper {
public:
    explicit Stepper(const ConstraintSystem& system)
        : m_system(system), m_unknowns(Eigen::VectorXd::Zero(system.unknownCount())),
          m_values(system.constraints.size()), m_gradients(system.constraints.size())
    {
        evaluate();
        std::vector<Eigen::Triplet<double>> entries;
        entries.reserve(m_unknowns.size());
        for (int unknown = 0; unknown < m_unknowns.size(); ++unknown)
            entries.emplace_back(unknown, unknown, 1);
        for (const auto& gradient : m_gradients)
            forEachProduct(gradient, [&](int row, int column, double) { entries.emplace_back(row, column, 1); });
        m_normal.resize(m_unknowns.size(), m_unknowns.size());
        m_normal.setFromTriplets(entries.begin(), entries.end());
        m_slots = mapped(entries, [&](const auto& entry) { return &m_normal.coeffRef(entry.row(), entry.col()); });
        m_cholesky.analyzePattern(m_normal);
    }

    [[nodiscard]] const std::vector<double>& values() const { return m_values; }
    [[nodiscard]] const Eigen::VectorXd& unknowns() const { return m_unknowns; }
    [[nodiscard]] Motion motion() const
    {
        return m_system.motionOf({m_unknowns.data(), m_unknowns.data() + m_unknowns.size()});
    }

    void goTo(const Eigen::VectorXd& unknowns)
    {
        m_unknowns = unknowns;
        evaluate();
    }

    /// Pulls each rule's value toward its target, and tells the longest move of an unknown.
    double step(const std::vector<double>& stiffness, const std::vector<double>& targets, double damping)
    {
        m_normal.coeffs().setZero();
        auto slot = m_slots.begin();
        for (int unknown = 0; unknown < m_unknowns.size(); ++unknown)
            **slot++ += damping;
        Eigen::VectorXd force = Eigen::VectorXd::Zero(m_unknowns.size());
        for (const int constraint : indicesOf(m_gradients)) {
            forEachProduct(m_gradients[constraint],
                           [&](int, int, double product) { **slot++ += stiffness[constraint] * product; });
            for (const auto& [unknown, slope] : m_gradients[constraint])
                force[unknown] += stiffness[constraint] * slope * (targets[constraint] - m_values[constraint]);
        }
        m_cholesky.factorize(m_normal);
        const Eigen::VectorXd move = m_cholesky.solve(force);
        if (m_cholesky.info() != Eigen::Success || !move.allFinite())
            return 0;
        goTo(m_unknowns + move);
        return move.lpNorm<Eigen::Infinity>();
    }

private:
    template <class Use>
    static void forEachProduct(const std::vector<Expression::Term>& gradient, Use use)
    {
        for (const Expression::Term& a : gradient)
            for (const Expression::Term& b : gradient)
                if (a.unknown >= b.unknown)
                    use(a.unknown, b.unknown, a.factor * b.factor);
    }

    void evaluate()
    {
        const Motion now = motion();
        for (const int constraint : indicesOf(m_values))
            m_values[constraint] =
                m_system.evaluate(m_system.constraints[constraint].expression, now, m_gradients[constraint]);
    }

    const ConstraintSystem& m_system;
    Eigen::VectorXd m_unknowns;
    std::vector<double> m_values;
    std::vector<std::vector<Expression::Term>> m_gradients;
    Eigen::SparseMatrix<double> m_normal;
    std::vector<double*> m_slots;
    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> m_cholesky;
};

class Solver {
public:
    explicit Solver(const ConstraintSystem& system)
        : m_constraints(system.constraints), m_stepper(system), m_weights(mapped(m_constraints, &Constraint::weight)),
          m_targets(m_constraints.size())
    {
        // At the start only what is to change is off.
        for (const double value : m_stepper.values())
            if (std::abs(value) > exact)
                m_edits.add(std::abs(value));
    }

    Solution solve()
    {
        if (m_edits.isEmpty())
            return {m_stepper.motion(), m_stepper.values(), true};
        concentrate();
        const Eigen::VectorXd rough = m_stepper.unknowns();
        const double slight = std::min(0.03 * m_edits.high, 0.2 * m_edits.low);
        for (const double threshold : {slight, slight / 30, 0.0}) {
            m_stepper.goTo(rough);
            if (settle(threshold))
                return {m_stepper.motion(), m_stepper.values(), true};
        }
        return {m_stepper.motion(), m_stepper.values(), false};
    }

private:
    [[nodiscard]] double breachOf(int constraint) const
    {
        return std::abs(m_stepper.values()[constraint] - m_targets[constraint]);
    }

    /// Least squares first. Then each rule is weighted by one over its breach, which finds the least sum of priced
    /// breaches, and at last by one over its square, which closes all that are nearly closed.
    void concentrate()
    {
        constexpr std::array powers{0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.5, 1.5, 2.0};
        constexpr int mostRounds = 30;
        for (int round = 0, stage = 0; round < mostRounds; ++round) {
            const double power = powers.at(std::min(stage++, sizeOf(powers) - 1));
            const auto stiffness = mapped(indicesOf(m_constraints), [&](int constraint) {
                if (m_weights[constraint] == weight::hard)
                    return rigid;
                return std::min(m_weights[constraint] / std::pow(breachOf(constraint) / m_edits.high + 1e-4, power),
                                stiffest);
            });
            const double move = m_stepper.step(stiffness, m_targets, 1e-3);
            if (power > 0 && relieveCrampedLengths())
                stage = std::min(stage, 2);
            else if (power > 0 && move < 0.004 * m_edits.low)
                return;
        }
    }

    /// A length that has lost most of its room stops there, so that the rest of the change goes elsewhere.
    bool relieveCrampedLengths()
    {
        constexpr double mostLoss = 0.6;
        bool found = false;
        for (const int constraint : indicesOf(m_constraints)) {
            const double room = m_constraints[constraint].room;
            if (room > 0 && m_targets[constraint] == 0 && m_weights[constraint] < weight::detail &&
                m_stepper.values()[constraint] < -(mostLoss + 0.1) * room) {
                m_targets[constraint] = -mostLoss * room;
                m_weights[constraint] += weight::cramped;
                found = true;
            }
        }
        return found;
    }

    /// By the shortest way to where the rules that nearly hold, hold exactly.
    bool settle(double threshold)
    {
        const auto stiffness = mapped(indicesOf(m_constraints), [&](int constraint) {
            return m_weights[constraint] == weight::hard ||
                           (m_targets[constraint] == 0 && breachOf(constraint) < threshold)
                       ? 1.0
                       : 0.0;
        });
        const auto worst = [&] {
            double most = 0;
            for (const int constraint : indicesOf(m_constraints))
                most = std::max(most, stiffness[constraint] * breachOf(constraint));
            return most;
        };
        for (int round = 0; round < 8 && worst() > 1e-8; ++round)
            if (const double before = worst();
                m_stepper.step(stiffness, m_targets, 1e-7) < 1e-9 || (round > 1 && worst() > 0.7 * before))
                break;
        return worst() < (threshold > 0 ? exact : 20 * exact);
    }

    const std::vector<Constraint>& m_constraints;
    Stepper m_stepper;
    std::vector<double> m_weights;
    std::vector<double> m_targets;
    Interval m_edits;
};

} // namespace

Solution solve(const ConstraintSystem& system)
{
    return Solver(system).solve();
}

} // namespace cognate
