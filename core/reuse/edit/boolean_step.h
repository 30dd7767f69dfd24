#pragma once

#include "core/reuse/edit/edited_part.h"
#include "core/reuse/transplant/edit.h"

namespace cognate {

/// A face that a step expects to make, and the face of the part that it will stand for.
struct ExpectedFace {
    Surface surface;
    Vec3 centroid;
    FaceOrigin origin;
};

/// Solids to cut from a part, and solids to add to it afterwards.
struct BooleanStep {
    pieces::Shapes cutting;
    pieces::Shapes adding;
    std::vector<ExpectedFace> expected;
    Indices vanishing; ///< The file faces that are meant to go. Faces that meet at their edges are joined.
};

/// The part as the functions for pieces take it.
pieces::AnalysedModel analysedModelOf(const EditedPart& part);

/// Makes the step with the tools that `stepFor` gives, and tries again with looser tolerances if it fails. Throws an
/// Error unless the result is one valid solid whose change of volume the tools can account for.
///
/// `part` may be a later state of `base`, whose faces must be their own origins. The expected faces and the result's
/// origins refer to `base`, so a feature can be taken out of it first and still be recognised when it comes back.
EditedPart afterBooleans(const EditedPart& part, const EditedPart& base,
                         const std::function<BooleanStep(double overlap)>& stepFor);

/// Takes the result of an edit of `part`, likewise. Each new face goes to the expected face on its surface, or else to
/// a face of the part on that surface, or else as a new one to the feature of the nearest expected face.
EditedPart resultOf(const pieces::Edit& edit, const EditedPart& part, const EditedPart& base,
                    const std::vector<ExpectedFace>& expected);

} // namespace cognate
