#pragma once

#include "core/features/feature_tree.h"

#include <optional>

namespace cognate {

struct QueryNoun;

/// A typed description of a part, such as "at least 4 M3 holes, sheet of 1.5, under 100 mm". Each clause asks for a
/// number of features of one kind, or, if it names none, limits the part's longest side.
class FeatureQuery {
public:
    /// Throws an Error that names what is not understood. An empty text asks for nothing.
    explicit FeatureQuery(const QString& text);

    /// The query in English and in millimetres, which means the same under any settings.
    [[nodiscard]] const QString& portableText() const { return m_portableText; }
    [[nodiscard]] bool asksForFeatures() const { return !m_clauses.empty(); }
    [[nodiscard]] bool admitsLength(double longestSide) const;

    /// Returns the features that were asked for, if the body under this root meets every clause.
    [[nodiscard]] std::optional<Indices> matchIn(const Features& features, const std::vector<Indices>& children,
                                                 int root) const;

    /// The values that are allowed, both limits included.
    struct Range {
        double low = 0;
        double high = std::numeric_limits<double>::infinity();

        [[nodiscard]] bool holds(double value) const { return value >= low && value <= high; }
    };

    struct Clause {
        const QueryNoun* noun = nullptr;
        QString standard; ///< A screw or a bearing: "M3", "608".
        std::optional<Range> count;
        Range size;
    };

private:
    std::vector<Clause> m_clauses;
    Range m_length;
    QString m_portableText;
};

} // namespace cognate
