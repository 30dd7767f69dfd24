#pragma once

#include "core/base/vec3.h"

#include <QString>

#include <tuple>

namespace cognate::history {

/// A row of a document's spreadsheet.
struct NamedSize {
    enum class Kind : std::uint8_t {
        Length,
        Width,
        Height,
        Thickness,
        Depth,
        Floor,
        Diameter,
        Bore,
        Radius,
        Leg,
        Pitch,
        Count
    };

    QString alias; ///< What expressions call it. It is the same in every language.
    QString label;
    Kind kind = Kind::Length;
    double value = 0;
    Vec3 direction; ///< In the Body: the way that it is measured, or the axis of a diameter. A wall and a blend have
                    ///< none.

    static auto fields(auto& self) { return std::tie(self.alias, self.label, self.kind, self.value, self.direction); }
};

} // namespace cognate::history
