#pragma once

#include "core/features/feature_tree.h"
#include "core/model/face_graph.h"

#include <QString>

#include <array>

namespace cognate {

/// A part's nine-digit group-technology code, after Opitz.
struct TechnologyCode {
    static constexpr int length = 9;
    static constexpr int derivedLength = 6; ///< This many digits come from the geometry.
    static constexpr std::int8_t any = -1;  ///< Marks a digit that is unknown or, in a query, a wildcard.

    std::array<std::int8_t, length> digits{any, any, any, any, any, any, any, any, any};

    /// Nine characters, with "*" for `any`.
    [[nodiscard]] QString text() const;
    /// Takes up to nine digits, with "*", "?" or "x" for `any`; spaces are ignored. Throws an Error with the cause.
    static TechnologyCode fromText(const QString& text);
    /// Returns this code with each digit replaced that `set` specifies.
    [[nodiscard]] TechnologyCode overriddenBy(const TechnologyCode& set) const;

    bool operator==(const TechnologyCode&) const = default;
};

/// Digits 1 to 6, from the geometry of the largest body. The rest are `any`.
TechnologyCode deriveCode(const FaceGraph& graph, const FeatureTree& tree);

/// Returns the sum of the differences in the digits that the query specifies, or -1 if the part lacks one of the
/// derived ones. Few parts have the other digits, which only users can set, so lacking those excludes nothing.
int codeDistance(const TechnologyCode& query, const TechnologyCode& part);

/// Returns how many of the digits that the query specifies the part lacks.
int unsetDigits(const TechnologyCode& query, const TechnologyCode& part);

// Positions count from 0. What a digit means depends on the class, which is the code's first digit.

/// What the digit at a position tells: "External shape".
QString digitTitle(const TechnologyCode& code, int position);
/// What one value there means, in words; empty if the value is not used.
QString digitMeaning(const TechnologyCode& code, int position, int value);

} // namespace cognate
