#pragma once

#include "tests/cli/command_line.h"
#include "tests/support/scratch.h"

namespace cognate::tests {

/// Runs the command line as any of several users, each with a data folder of its own. Only root can really change the
/// user. For anyone else they are all the same account.
class Accounts {
public:
    Accounts();

    [[nodiscard]] static bool areReal();
    /// Users count from 0.
    [[nodiscard]] static uint idOf(int user);

    [[nodiscard]] QString dataFolderOf(int user) const;
    [[nodiscard]] Outcome run(int user, const QStringList& arguments) const;

private:
    Scratch m_home;
};

/// Sets a file's permissions, in chmod's octal form.
void setMode(const QString& path, uint mode);

} // namespace cognate::tests
