#pragma once

#include "core/features/feature.h"

#include <QString>

namespace cognate {

/// A kind of feature that a typed query can ask for.
struct QueryNoun {
    const char* words = ""; ///< Its spellings, separated by "|". A translation gives those of its language.
    bool (*matches)(const Feature&) = nullptr;
    double (*sizeOf)(const Feature&) = nullptr; ///< The size that is meant by "of 5".
    bool isBody = false;                        ///< A part has only one, so a number with it is a size.
};

enum class Bound : std::uint8_t { Exactly, AtLeast, AtMost, MoreThan, LessThan };

/// A word, a phrase or a number of a typed query.
struct QueryToken {
    enum class Kind : std::uint8_t { Noun, Bound, None, Standard, Number, Length, SizeSign, Filler, Separator };

    Kind kind = Kind::Filler;
    QString typed;
    QString english; ///< The same in English and in millimetres.
    const QueryNoun* noun = nullptr;
    Bound bound = Bound::Exactly;
    double value = 0; ///< A whole number as it was typed, or a length in millimetres.
};

/// Splits a query into its words, which may be English or in the user's language. Throws an Error for an unknown one.
std::vector<QueryToken> tokensOf(const QString& text);

} // namespace cognate
