#pragma once

#include <QString>

#include <stdexcept>

namespace cognate {

/// A refusal that the user can act on. The message is translated, and names the cause and the way out.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}

    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
};

} // namespace cognate
