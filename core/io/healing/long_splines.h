#pragma once

class ShapeFix_Edge;

namespace cognate {

/// Gives a healing tool a quicker way to find an edge's curve in the parameters of a long spline face, such as the
/// flank of a modelled thread. Such an edge often runs a hair outside the spline's border. OpenCASCADE then loses its
/// way at every point and searches the whole surface, which can take most of the time of reading a part.
void followLongSplines(ShapeFix_Edge& tool);

} // namespace cognate
