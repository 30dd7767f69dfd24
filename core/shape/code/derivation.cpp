#include "core/shape/code/form_digits.h"
#include "core/shape/code/technology_code.h"

namespace cognate {

/// Derives the Opitz code that "Design Reuse in Product Shape Modeling: Global and Local Shape Reuse" has people enter.
/// The largest body is classed as rotational or prismatic, and rules on its faces and features give the form digits.
/// Material, raw form and accuracy do not show in the geometry, and the special classes 5 and 9 are never derived.
TechnologyCode deriveCode(const FaceGraph& graph, const FeatureTree& tree)
{
    TechnologyCode code;
    if (graph.faces.empty())
        return code;
    const Workpiece piece(graph, tree);
    const std::optional<Turning> turning = turningOf(piece);
    const FormDigits form = turning ? turnedDigits(piece, *turning) : prismaticDigits(piece);

    constexpr double sizeSlack = 3 * tolerance::length; // A size that is drawn on a limit stays in the lower grade.
    constexpr std::array sizeLimits{20, 50, 100, 160, 250, 400, 600, 1000, 2000};
    const int sizeGrade = countOf(sizeLimits, [&](int limit) { return form.size > limit + sizeSlack; });
    const std::array derived{form.partClass, form.shape, form.bores, form.milling, form.holes, sizeGrade};
    std::copy(derived.begin(), derived.end(), code.digits.begin());
    return code;
}

} // namespace cognate
