#pragma once

#include "core/model/placement.h"
#include "core/reuse/history/document/sketch.h"
#include "core/reuse/history/document/stations.h"
#include "core/reuse/history/named_size.h"
#include "core/reuse/history/plane/traces.h"

#include <functional>

namespace cognate::history {

/// Where a sketch lies, and what it is for.
struct SketchSetting {
    Placement plane;
    std::array<Linear, 2> origin; ///< Its place in the Body, along the sketch's x and y.
    bool turns = false;           ///< Then x is a radius.
    bool adds = false;
    bool isRigid = false;         ///< It holds an interface, whose holes keep their distances.
    bool closesWithAnAid = false; ///< Its last line only joins the ends of a path, and may change as it must.
    double wall = 0;              ///< The thickness of a sheet or a shell that it draws, or 0.
    Frame part;                   ///< What the part covers. A side beyond that is no size of the feature.
                                  /// Whether a point of the Body lies on a face that the step is there to make.
    std::function<bool(const Vec3&)> makesFaceAt;
    /// Gives a size a row in the spreadsheet, and returns the expression for it.
    std::function<Linear(NamedSize::Kind, double value, const Vec3& direction)> name;
};

/// Takes away what freedom its relations have left a sketch, as a designer would: first what it shares with earlier
/// steps, then the sizes of each loop, and then its place. Its faces become stations for the steps after it.
void dimension(Sketch& sketch, const SketchSetting& setting, Stations& stations);

} // namespace cognate::history
