#pragma once

#include "core/search/families/families.h"

namespace cognate {

/// The sizes in which the members of a family differ.
struct FamilyTable {
    struct Column {
        QString feature; ///< It is empty for an overall size.
        QString size;
        bool isCount = false; ///< The others are lengths, in millimetres.
        /// One for each member. It is missing if the member lacks the feature.
        std::vector<std::optional<double>> values;

        [[nodiscard]] QString title() const;
        /// A value as users see it.
        [[nodiscard]] QString textAt(int member) const;
    };

    std::vector<LibraryEntry> members;
    /// The overall sizes come first. A size that only repeats an earlier column is left out.
    std::vector<Column> columns;
};

FamilyTable tableOf(const Library& library, const SearchIndex& index, const ModelFamily& family);

} // namespace cognate
