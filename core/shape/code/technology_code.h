#pragma once

#include "core/features/feature_tree.h"
#include "core/model/face_graph.h"

#include <QString>

#include <array>

namespace cognate {

/// A part's nine-digit group-technology code, after Opitz.
struct TechnologyCode {
    static constexpr int length = 9;
    static constexpr std::int8_t any = -1; ///< Not known, or in a query, not asked for.

    std::array<std::int8_t, length> digits{any, any, any, any, any, any, any, any, any};

    /// Nine characters, with "*" for `any`.
    [[nodiscard]] QString text() const;
    /// Takes up to nine digits, with "*", "?" or "x" for `any`; spaces are ignored. Throws an Error with the cause.
    static TechnologyCode fromText(const QString& text);
    /// This code with the digits that `set` has put in place of its own.
    [[nodiscard]] TechnologyCode overriddenBy(const TechnologyCode& set) const;

    bool operator==(const TechnologyCode&) const = default;
};

/// Digits 1 to 6, from the geometry of the largest body. The rest are `any`.
TechnologyCode deriveCode(const FaceGraph& graph, const FeatureTree& tree);

/// The sum of the differences of the digits that the query asks for. A digit that the part lacks cannot be matched.
/// Gives -1 then.
int codeDistance(const TechnologyCode& query, const TechnologyCode& part);

// Positions count from 0. What a digit means depends on the class, which is the code's first digit.

/// What the digit at a position tells: "External shape".
QString digitTitle(const TechnologyCode& code, int position);
/// What one value there means, in words; empty if the value is not used.
QString digitMeaning(const TechnologyCode& code, int position, int value);

} // namespace cognate
