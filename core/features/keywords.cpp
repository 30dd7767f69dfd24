#include "core/features/keywords.h"

#include <array>

namespace cognate {
namespace {

constexpr std::array typeWords{"primary", "boss", "hole", "pocket", "slot", "notch", "fillet", "chamfer", "other"};

constexpr std::array styleWords{"plain",  "block",   "plate",  "cylinder",    "extruded",    "revolved",   "ball",
                                "sheet",  "shell",   "swept",  "counterbore", "countersink", "stepped",    "teardrop",
                                "d-bore", "rib",     "gusset", "screw-boss",  "lip",         "snap-hook",  "dome",
                                "loft",   "flange",  "hem",    "formed",      "bend",        "full-round", "groove",
                                "keyway", "channel", "relief", "nut-trap",    "flat",        "bevel",      "contour",
                                "cavity", "thread",  "ridges", "teeth",       "knurl",       "lettering"};
static_assert(styleWords.size() == static_cast<size_t>(Style::Lettering) + 1);

template <class Enum, class Words>
std::optional<Enum> fromKeyword(const Words& words, const QString& word)
{
    for (const int value : indicesOf(words))
        if (word == QLatin1String(words.at(value)))
            return static_cast<Enum>(value);
    return std::nullopt;
}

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
    return styleWords.at(static_cast<size_t>(style));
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
    return fromKeyword<FeatureType>(typeWords, word);
}

std::optional<Style> styleFromKeyword(const QString& word)
{
    return fromKeyword<Style>(styleWords, word);
}

} // namespace cognate
