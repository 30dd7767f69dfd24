#pragma once

#include <QStringList>

#include <vector>

namespace cognate {

/// Quotes a text, and keeps a spreadsheet from taking it for a formula.
QString csvText(QString text);

/// The cells must be numbers, plain words or the results of csvText(). The byte-order mark tells Excel the encoding.
QByteArray csvOf(const std::vector<QStringList>& rows);

} // namespace cognate
