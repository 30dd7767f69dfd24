#pragma once

#include <QString>

namespace cognate::test {

/// A plate with a round boss that has a bore and four blind holes. The sizes grow with `size`, which starts at 0.
void writeBearingPlate(const QString& path, int size, const QString& productName = {});

/// Four each of "bearing-N", "open-pocket-N" and "blind-pocket-N". The two kinds of pocket differ only in whether the
/// holes in their floors go through, so a wide spread makes one pattern of them.
void writeThreeFamilies(const QString& folder);

} // namespace cognate::test
