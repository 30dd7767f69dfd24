#pragma once

#include "core/reuse/adapt/adapter.h"

/// What a result turned out to be, as measured on it.
namespace cognate {

/// A dimension of the original on the faces that they have become. There is none if one of its ends is gone.
std::optional<Dimension> carriedTo(const EditedPart& part, Dimension dimension);

/// The value that a dimension of the original has on a result, if it is still there.
std::optional<double> valueOn(const EditedPart& result, const Dimension& dimension);

/// Adds to a report all that differs between the candidate and the result: the features, the warnings, and the listed
/// dimensions that the report does not have yet. If a locked feature is among them, the report becomes a refusal.
void addFindings(Adaptation& report, const DimensionedPart& candidate, const EditedPart& result,
                 const AdaptationRequest& request);

} // namespace cognate
