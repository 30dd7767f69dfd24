#pragma once

#include "core/reuse/adapt/layout.h"
#include "core/reuse/history/step.h"

namespace cognate::history {

/// Names each step after the features that it makes. No two get the same name.
std::vector<QString> labelsOf(const Steps& steps, const PartLayout& part);

/// The labels of the features that hold some faces of the graph, on one line.
QString featuresOn(const PartLayout& part, const Indices& faces);

} // namespace cognate::history
