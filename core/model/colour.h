#pragma once

#include <cstdint>
#include <utility> // For <compare>, which moc cannot parse if it comes first.

namespace cognate {

/// An sRGB colour. The default, fully transparent, stands for "no colour given".
struct Colour {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;
    std::uint8_t alpha = 0;

    /// An opaque colour from 0xRRGGBB.
    static constexpr Colour fromHex(std::uint32_t rgb)
    {
        return {static_cast<std::uint8_t>(rgb >> 16), static_cast<std::uint8_t>(rgb >> 8),
                static_cast<std::uint8_t>(rgb), 255};
    }
    [[nodiscard]] bool isSet() const { return alpha != 0; }
    auto operator<=>(const Colour&) const = default;
};

} // namespace cognate
