#pragma once

#include "core/base/collections.h"
#include "core/base/error.h"
#include "core/worker/worker.h"

#include <QCommandLineParser>

namespace cognate::cli {

/// The command line itself is wrong, whatever the files hold.
class UsageError : public Error {
public:
    using Error::Error;
};

/// A parsed command line, whose values are checked as they are asked for.
class Arguments {
public:
    explicit Arguments(const QCommandLineParser& parser) : m_parser(parser) {}

    [[nodiscard]] bool has(const QString& option) const { return m_parser.optionNames().contains(option); }
    [[nodiscard]] QString text(const QString& option) const { return m_parser.value(option); }
    [[nodiscard]] QStringList texts(const QString& option) const { return m_parser.values(option); }
    [[nodiscard]] QString requiredText(const QString& option) const;
    [[nodiscard]] QString choice(const QString& option, const QStringList& words) const; ///< The first is the default.
    [[nodiscard]] double number(const QString& option, double fallback, double least, double most) const;
    [[nodiscard]] double length(const QString& option, double fallback, double least = 0) const; ///< In millimetres.
    [[nodiscard]] int whole(const QString& option, int fallback, int least, int most = 1'000'000'000) const;
    /// Parses face ids such as "3-6,9", and returns them as file faces in rising order.
    [[nodiscard]] Indices faces(const QString& option) const;
    [[nodiscard]] QStringList operands(int fewest, int most = 1'000'000'000) const;
    void requireNoOperands() const { std::ignore = operands(0, 0); }

    [[nodiscard]] QString libraryPath() const;
    /// Puts the limits and the unit into effect for this process.
    void applySettings() const;

private:
    const QCommandLineParser& m_parser;
};

QCommandLineOption libraryOption();
QList<QCommandLineOption> limitOptions();

/// Runs `work`, and puts the file's name before any refusal.
template <class Work>
auto aboutFile(const QString& file, Work work)
{
    try {
        return work();
    } catch (const Error& error) {
        throw Error(file + ": " + error.message());
    }
}

} // namespace cognate::cli
