#pragma once

#include <QByteArrayList>

#include <map>

namespace cognate::tests {

/// Parsers of the project's own, behind one entry. It may throw an Error, and must do nothing else that is wrong.
struct FuzzTarget {
    void (*parse)(const QByteArray&);
    QByteArrayList (*seeds)(); ///< Sound inputs, to be damaged.
};

const std::map<QByteArray, FuzzTarget>& fuzzTargets();

} // namespace cognate::tests
