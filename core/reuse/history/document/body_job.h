#pragma once

#include "core/reuse/history/named_size.h"
#include "core/reuse/history/rebuilding.h"

#include <QJsonObject>

namespace cognate::history {

/// A history in FreeCAD's terms, as build_body.py takes it.
struct BodyJob {
    QJsonObject json;
    std::vector<NamedSize> sizes;
};

/// `labels` has one for each step.
BodyJob bodyJobFor(const Rebuilt& rebuilt, const std::vector<QString>& labels);

} // namespace cognate::history
