#pragma once

namespace cognate {

/// Makes OpenCASCADE's STEP reader heal with the same tools as ever, but spares it the work that can be done more
/// cheaply or not at all. Several threads may then heal at once, each its own shapes.
void installHealing();

} // namespace cognate
