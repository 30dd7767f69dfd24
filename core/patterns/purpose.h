#pragma once

#include "core/interfaces/standard_interfaces.h"
#include "core/patterns/regions.h"

namespace cognate {

/// What a region was made for, where its features and sizes say so.
struct Purpose {
    enum class Kind : std::uint8_t { None, NutTrap, SideNutTrap, BearingSeat, Mount, ScrewBoss, SnapHook };

    Kind kind = Kind::None;
    const char* size = "";                    ///< Of the nut or the bearing, if it is known.
    const StandardInterface* mount = nullptr; ///< The bought part that a mount takes.

    [[nodiscard]] bool isKnown() const { return kind != Kind::None; }
    /// A bought part fixes all that matters of these, so two of them are alike whatever else differs.
    [[nodiscard]] bool isForABoughtPart() const { return kind >= Kind::NutTrap && kind <= Kind::Mount; }
};

Purpose purposeOf(const Features& features, const Indices& roots);

/// Equal for regions that take the same bought part, and empty for all others. Seats differ only in size, so those of
/// all bearings are one.
QByteArray purposeKey(const Purpose& purpose);

/// Returns the regions of a known purpose that are only a part of one of the `candidates`. A nut trap that happens to
/// break into a slot is still a nut trap.
std::vector<Region> regionsOfPurposeWithin(const std::vector<Region>& candidates, const Features& features);

} // namespace cognate
