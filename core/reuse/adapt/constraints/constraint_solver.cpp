#include "core/reuse/adapt/constraints/constraint_solver.h"

#include "core/base/logging.h"

#include <Eigen/SparseCholesky>

namespace cognate {
namespace {

// Unless its comment derives it, each value below was chosen by trial.

/// The damping of the normal equations, which also fixes the unknowns that no constraint determines.
constexpr double reweightingDamping = 1e-3;
constexpr double projectionDamping = 1e-7;
/// Added to a relative violation, so that the weight of a constraint that holds stays finite.
constexpr double violationFloor = 1e-4;
/// Reweighting has converged when no unknown moves by this share of the smallest requested change.
constexpr double convergedShare = 0.004;
/// A soft constraint nearly holds if it is off by less than these shares of the largest and of the smallest requested
/// change.
constexpr double slightShareOfLargest = 0.03;
constexpr double slightShareOfSmallest = 0.2;
/// If those cannot all be made exact, the threshold is divided by this, and at last only hard constraints are
/// projected.
constexpr double retryDivisor = 30;
/// The projection stops after this many steps, at this residual or step in millimetres, or when a step leaves more than
/// this share of the residual.
constexpr int mostProjectionSteps = 8;
constexpr double convergedResidual = 1e-8;
constexpr double shortestNewtonStep = 1e-9;
constexpr double stalledRatio = 0.7;
/// When only hard constraints are projected, they may be off by this many times `exact`.
constexpr double lastResortFactor = 20;
constexpr double rigid = 1e9;    ///< The stiffness of a hard constraint.
constexpr double stiffest = 1e7; ///< The greatest stiffness of a soft constraint.
constexpr double exact = 2e-5;   ///< Millimetres by which a constraint that holds may be off.

/// Takes damped Gauss-Newton steps on the normal equations. The Jacobian's sparsity never changes, so the Cholesky
/// factorisation is analysed once.
class GaussNewton {
public:
    explicit GaussNewton(const ConstraintSystem& system)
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

    /// Moves each constraint's value toward its target. Returns the longest move of an unknown, or 0 if the
    /// factorisation fails.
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
        : m_constraints(system.constraints), m_newton(system), m_weights(mapped(m_constraints, &Constraint::weight)),
          m_targets(m_constraints.size())
    {
        // Before the first step only the requested changes have a residual, so these give the scale of the edit.
        for (const double value : m_newton.values())
            if (std::abs(value) > exact)
                m_edits.add(std::abs(value));
    }

    Solution solve()
    {
        if (m_edits.isEmpty())
            return {m_newton.motion(), m_newton.values(), true};
        reweight();
        const Eigen::VectorXd rough = m_newton.unknowns();
        const double slight = std::min(slightShareOfLargest * m_edits.high, slightShareOfSmallest * m_edits.low);
        for (const double threshold : {slight, slight / retryDivisor, 0.0}) {
            m_newton.goTo(rough);
            if (project(threshold))
                return {m_newton.motion(), m_newton.values(), true};
        }
        return {m_newton.motion(), m_newton.values(), false};
    }

private:
    [[nodiscard]] double violationOf(int constraint) const
    {
        return std::abs(m_newton.values()[constraint] - m_targets[constraint]);
    }

    /// Starts with least squares. Then each weight is divided by the constraint's violation, which minimises the
    /// weighted L1 norm, and at last by its square, which drives small violations to zero.
    void reweight()
    {
        constexpr std::array powers{0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.5, 1.5, 2.0};
        constexpr int mostRounds = 30;
        for (int round = 0, stage = 0; round < mostRounds; ++round) {
            const double power = powers.at(std::min(stage++, sizeOf(powers) - 1));
            const auto stiffness = mapped(indicesOf(m_constraints), [&](int constraint) {
                if (m_weights[constraint] == weight::hard)
                    return rigid;
                return std::min(m_weights[constraint] /
                                    std::pow(violationOf(constraint) / m_edits.high + violationFloor, power),
                                stiffest);
            });
            const double move = m_newton.step(stiffness, m_targets, reweightingDamping);
            if (power > 0 && relieveCrampedLengths())
                stage = std::min(stage, 2);
            else if (power > 0 && move < convergedShare * m_edits.low)
                return;
        }
    }

    /// A length that has lost most of its room stops there, so that the rest of the change goes elsewhere.
    bool relieveCrampedLengths()
    {
        // Both are shares of the length. It is held at `mostLoss` once it has passed that by `overshoot`.
        constexpr double mostLoss = 0.6;
        constexpr double overshoot = 0.1;
        bool found = false;
        for (const int constraint : indicesOf(m_constraints)) {
            const double room = m_constraints[constraint].room;
            if (room > 0 && m_targets[constraint] == 0 && m_weights[constraint] < weight::detail &&
                m_newton.values()[constraint] < -(mostLoss + overshoot) * room) {
                m_targets[constraint] = -mostLoss * room;
                m_weights[constraint] += weight::cramped;
                found = true;
            }
        }
        return found;
    }

    /// Takes least-norm steps to where the hard constraints, and the soft ones that are off by less than `threshold`,
    /// hold exactly. Returns whether it got there.
    bool project(double threshold)
    {
        const auto stiffness = mapped(indicesOf(m_constraints), [&](int constraint) {
            return m_weights[constraint] == weight::hard ||
                           (m_targets[constraint] == 0 && violationOf(constraint) < threshold)
                       ? 1.0
                       : 0.0;
        });
        const auto worst = [&] {
            double most = 0;
            for (const int constraint : indicesOf(m_constraints))
                most = std::max(most, stiffness[constraint] * violationOf(constraint));
            return most;
        };
        for (int round = 0; round < mostProjectionSteps && worst() > convergedResidual; ++round)
            if (const double before = worst();
                m_newton.step(stiffness, m_targets, projectionDamping) < shortestNewtonStep ||
                (round > 1 && worst() > stalledRatio * before))
                break;
        qCDebug(logging::reuse) << "projection with threshold" << threshold << "leaves a residual of" << worst();
        return worst() < (threshold > 0 ? exact : lastResortFactor * exact);
    }

    const std::vector<Constraint>& m_constraints;
    GaussNewton m_newton;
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
