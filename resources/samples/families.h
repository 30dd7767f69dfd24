#pragma once

#include "core/base/vec3.h"
#include "core/model/colour.h"
#include "resources/samples/modelling.h"

#include <QString>

namespace cognate::samples {

/// A part that is modelled only when it is asked for.
struct SamplePart {
    QString name;
    Colour colour;
    std::function<Shape()> model;
};
using Family = std::vector<SamplePart>;

Family brackets();
Family covers();
Family flanges();
Family housings();
Family shafts();

namespace finish {
constexpr Colour bare;
constexpr Colour blueAnodised = Colour::fromHex(0x5B8FD0);
constexpr Colour redAnodised = Colour::fromHex(0xC8645A);
constexpr Colour machineGreen = Colour::fromHex(0x7FA58A);
constexpr Colour brass = Colour::fromHex(0xCDB068);
constexpr Colour ivory = Colour::fromHex(0xE3DECF);
} // namespace finish

} // namespace cognate::samples
