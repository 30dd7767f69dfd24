#pragma once

#include "core/base/collections.h"
#include "core/io/step/step_records.h"
#include "core/model/placement.h"

#include <map>

namespace cognate {

/// The product structure of plain STEP text, by ISO 10303-41 and -43: which product each shape representation
/// describes, in which unit, and where it is placed. Representations and products are known by their entity numbers.
class StepStructure {
public:
    /// A place where a representation is used in another.
    struct Use {
        int parent = 0;
        Placement placement; ///< It is in millimetres.
    };

    /// The records must outlive this object.
    explicit StepStructure(const StepRecords& records);

    /// Returns the shape representations in the order of their numbers.
    [[nodiscard]] const Indices& representations() const { return m_representations; }
    [[nodiscard]] std::vector<StepValue> itemsOf(int representation) const;
    /// Returns the representations that describe the same shape in the same frame, and among them the given one.
    [[nodiscard]] Indices viewsOf(int representation) const;
    /// Returns the uses of all its views, by assembly relationships and by mapped items.
    [[nodiscard]] std::vector<Use> usesOf(int representation) const;
    /// Returns the product definition that any of its views describes, or 0.
    [[nodiscard]] int productOf(int representation) const;
    [[nodiscard]] QString nameOf(int product) const;
    /// Throws an Error if the unit is stated but cannot be understood.
    [[nodiscard]] double millimetresPerUnit(int representation) const;

private:
    /// A use as the file states it: the frame `from` of the child comes to lie on the frame `to` of the parent.
    struct StatedUse {
        int parent = 0;
        StepValue from;
        StepValue to;
    };

    void findViews(const std::map<int, StepValue>& occurrences);
    void addRelationship(const StepValue& relationship, const StepValue& occurrence);
    [[nodiscard]] double millimetresOf(const StepValue& unit, int depth) const;
    [[nodiscard]] Placement frameOf(const StepValue& item, int representation) const;

    const StepRecords& m_records;
    Indices m_representations;
    std::vector<Indices> m_views;
    std::map<int, int> m_viewsOf; ///< The index in `m_views` for each representation.
    std::map<int, int> m_products;
    std::multimap<int, StatedUse> m_uses;
};

/// Returns the placement that applies `inner` first and `outer` then.
Placement chained(const Placement& outer, const Placement& inner);

} // namespace cognate
