#include "core/features/keywords.h"

#include <array>

namespace cognate {
namespace {

constexpr std::array typeWords{"primary", "boss", "hole", "pocket", "slot", "notch", "fillet", "chamfer", "other"};

} // namespace

const char* keyword(FeatureType type)
{
    return typeWords.at(static_cast<size_t>(type));
}

const char* keyword(Form form)
{
    return std::array{"basic", "combined", "array"}.at(static_cast<size_t>(form));
}

const char* keyword(Profile profile)
{
    constexpr std::array words{"other",   "circular", "rectangular", "triangular",  "hexagonal",     "obround",
                               "annular", "slanted",  "two-sided",   "round-ended", "round-bottomed"};
    return words.at(static_cast<size_t>(profile));
}

const char* keyword(Style style)
{
    constexpr std::array words{"plain",       "block",   "plate",  "cylinder", "extruded", "revolved", "counterbore",
                               "countersink", "stepped", "rib",    "gusset",   "groove",   "keyway",   "flat",
                               "cavity",      "thread",  "ridges", "teeth",    "knurl",    "lettering"};
    return words.at(static_cast<size_t>(style));
}

const char* keyword(Layout layout)
{
    return std::array{"none", "line", "grid", "circle", "mirror"}.at(static_cast<size_t>(layout));
}

const char* keyword(Context context)
{
    return std::array{"flat", "curved", "several"}.at(static_cast<size_t>(context));
}

const char* keyword(RelationKind kind)
{
    return std::array{"adjacent", "intersecting", "aligned"}.at(static_cast<size_t>(kind));
}

std::optional<FeatureType> featureTypeFromKeyword(const QString& word)
{
    for (const int type : indicesOf(typeWords))
        if (word == QLatin1String(typeWords.at(type)))
            return static_cast<FeatureType>(type);
    return std::nullopt;
}

} // namespace cognate
