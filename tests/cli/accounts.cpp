#include "tests/cli/accounts.h"

#include <QFile>
#include <QProcess>

#include <grp.h>
#include <sys/stat.h>
#include <unistd.h>

namespace cognate::tests {

Accounts::Accounts()
{
    setMode(m_home / ".", 0777);
    // The build may lie in a folder that other users cannot enter.
    setMode(putFile(m_home / "cognate-cli", contentOf(cliProgram())), 0755);
}

bool Accounts::areReal()
{
    return geteuid() == 0;
}

uint Accounts::idOf(int user)
{
    constexpr uint firstUnusedId = 61'000;
    return firstUnusedId + user;
}

QString Accounts::dataFolderOf(int user) const
{
    return m_home / QString::number(user);
}

Outcome Accounts::run(int user, const QStringList& arguments) const
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("XDG_DATA_HOME", dataFolderOf(user));
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(m_home / ".");
    process.setChildProcessModifier([id = idOf(user)] {
        umask(022);
        if (areReal() && (setgroups(0, nullptr) != 0 || setgid(id) != 0 || setuid(id) != 0))
            std::abort();
    });
    process.start(m_home / "cognate-cli", arguments);
    if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit)
        throw std::runtime_error("cognate-cli failed: " + process.errorString().toStdString());
    return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
}

void setMode(const QString& path, uint mode)
{
    if (chmod(QFile::encodeName(path).constData(), mode) != 0)
        throw std::runtime_error("Cannot set the permissions of " + path.toStdString());
}

} // namespace cognate::tests
