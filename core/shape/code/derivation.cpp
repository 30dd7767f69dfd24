#include "core/shape/code/form_digits.h"
#include "core/shape/code/technology_code.h"

namespace cognate {

TechnologyCode deriveCode(const FaceGraph& graph, const FeatureTree& tree)
{
    TechnologyCode code;
    if (graph.faces.empty())
        return code;
    const Workpiece piece(graph, tree);
    const std::optional<Turning> turning = turningOf(piece);
    const FormDigits form = turning ? turnedDigits(piece, *turning) : prismaticDigits(piece);

    constexpr std::array sizeLimits{20, 50, 100, 160, 250, 400, 600, 1000, 2000};
    const int sizeGrade = countOf(sizeLimits, [&](int limit) { return form.size > limit + 3 * tolerance::length; });
    const std::array derived{form.partClass, form.shape, form.bores, form.milling, form.holes, sizeGrade};
    std::copy(derived.begin(), derived.end(), code.digits.begin());
    return code;
}

} // namespace cognate
