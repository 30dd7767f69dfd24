#pragma once

#include "core/model/colour.h"

#include <array>

/// The accents are from Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness.
namespace cognate::palette {

constexpr Colour body = Colour::fromHex(0xB9C2CC);
constexpr Colour edge = Colour::fromHex(0x2B333D);
constexpr Colour highlight = Colour::fromHex(0xE69F00);
constexpr Colour hover = Colour::fromHex(0x56B4E9);
constexpr Colour fault = Colour::fromHex(0xD55E00);
constexpr Colour unexplained = Colour::fromHex(0x5A5A5A);

inline constexpr std::array accents{Colour::fromHex(0xE69F00), Colour::fromHex(0x0072B2), Colour::fromHex(0x009E73),
                                    Colour::fromHex(0xCC79A7), Colour::fromHex(0xD55E00), Colour::fromHex(0x56B4E9),
                                    Colour::fromHex(0xF0E442)};

} // namespace cognate::palette
