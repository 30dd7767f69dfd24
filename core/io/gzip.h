#pragma once

#include <QByteArray>

namespace cognate {

/// Returns all members of a gzip file, joined. Throws an Error if it is damaged, or unpacks to more than the limit.
QByteArray gunzipped(const QByteArray& packed);

} // namespace cognate
