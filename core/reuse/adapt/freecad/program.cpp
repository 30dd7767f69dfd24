#include "core/reuse/adapt/freecad/program.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/io/fcstd/document.h"
#include "core/io/input_file.h"
#include "core/io/output_file.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QJsonDocument>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <csignal>
#include <glob.h>
#include <sys/prctl.h>

namespace cognate {
namespace {

struct ProgramText {
    Q_DECLARE_TR_FUNCTIONS(FreeCad)
};

QStringList pathsMatching(const char* pattern)
{
    glob_t found{};
    QStringList paths;
    if (glob(pattern, GLOB_BRACE | GLOB_TILDE, nullptr, &found) == 0)
        for (size_t index = 0; index < found.gl_pathc; ++index)
            paths << QFile::decodeName(found.gl_pathv[index]);
    globfree(&found);
    return paths;
}

QString namedProgram(const QString& chosen)
{
    return chosen.isEmpty() ? qEnvironmentVariable("COGNATE_FREECAD") : chosen;
}

/// Returns where distributions, conda, Flatpak and FreeCAD's own downloads put the program.
QStringList usualPrograms()
{
    const QStringList folders =
        qEnvironmentVariable("PATH").split(':', Qt::SkipEmptyParts) +
        pathsMatching("{/usr/lib,/usr/lib64,/usr/local,/opt,~/Applications}/[Ff]ree[Cc][Aa][Dd]*/{bin,usr/bin}") +
        pathsMatching("~/{.conda,.local/share/mamba,anaconda3,micromamba,miniconda3,miniforge3}/envs/*/bin");
    QStringList paths;
    for (const QString& folder : folders)
        for (const char* name : {"freecadcmd", "FreeCADCmd", "freecadcmd-daily"})
            paths << QDir(folder).absoluteFilePath(name);
    return paths + pathsMatching("{/opt,~/Applications,~/.local/bin,~/bin}/[Ff]ree[Cc][Aa][Dd]*.AppImage") +
           pathsMatching("{/var/lib,~/.local/share}/flatpak/exports/bin/org.freecad.FreeCAD");
}

/// Returns the last thing that a program said before it died, without the backtrace that FreeCAD prints after it.
QString lastComplaintIn(const QString& log)
{
    QString last;
    for (const QString& line : QString::fromUtf8(readFile(log)).split('\n'))
        if (!line.trimmed().isEmpty() && !line.startsWith('#'))
            last = line.trimmed();
    return last;
}

/// The full program, as in an AppImage, must be told to open no window. Debian's freecadcmd crashes on that option.
QStringList argumentsFor(const QString& program, const QString& script)
{
    const QString name = QFileInfo(program).fileName().toLower();
    return name.contains("freecad") && !name.contains("cmd") ? QStringList{"--console", script} : QStringList{script};
}

/// The scripts are the same for every document. What comes from files reaches them only as data.
QJsonObject runScript(const QString& program, const QString& name, QJsonObject job, const QDeadlineTimer& deadline,
                      int seconds)
{
    const QTemporaryDir scratch;
    const QString script = scratch.filePath("run_job.py");
    const QString verdict = scratch.filePath("verdict.json");
    const QString log = scratch.filePath("errors.txt");
    job["verdict"] = verdict;
    if (!name.isEmpty()) {
        job["script"] = scratch.filePath(name);
        writeWholeFile(scratch.filePath(name), readFile(":/freecad/" + name));
    }
    writeWholeFile(scratch.filePath("job.json"), QJsonDocument(job).toJson());
    writeWholeFile(script, readFile(":/freecad/run_job.py"));
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("COGNATE_JOB", scratch.filePath("job.json"));
    environment.insert("FREECAD_USER_HOME", scratch.path()); // The user's settings and add-ons stay out of it.

    QProcess freeCad;
    freeCad.setProcessEnvironment(environment);
    freeCad.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
    freeCad.setStandardInputFile(QProcess::nullDevice());
    freeCad.setStandardOutputFile(QProcess::nullDevice());
    freeCad.setStandardErrorFile(log);
    freeCad.start(program, argumentsFor(program, script));
    if (!freeCad.waitForFinished(static_cast<int>(deadline.remainingTime())) &&
        freeCad.state() != QProcess::NotRunning) {
        freeCad.kill();
        freeCad.waitForFinished();
        throw Error(ProgramText::tr("FreeCAD passed the time limit of %1 s.").arg(seconds));
    }
    // The exit status says nothing: it is 0 after any exception.
    QJsonObject outcome = QFile::exists(verdict) ? QJsonDocument::fromJson(readFile(verdict)).object() : QJsonObject();
    if (outcome.isEmpty()) {
        const QString complaint = QFile::exists(log) ? lastComplaintIn(log) : QString();
        throw Error(ProgramText::tr("FreeCAD (%1) stopped without a result.").arg(program) +
                    (complaint.isEmpty() ? complaint : ' ' + complaint));
    }
    return outcome;
}

QString programFor(const QVersionNumber& release, const FreeCadOptions& options, const QDeadlineTimer& deadline)
{
    const QString named = namedProgram(options.program);
    QString failure =
        named.isEmpty()
            ? ProgramText::tr(
                  "FreeCAD is not installed, so the document cannot be regenerated. Install freecad-python3.")
            : ProgramText::tr("FreeCAD is not installed as %1. Choose its program in the settings, or with --freecad.")
                  .arg(named);
    std::map<QVersionNumber, QString> installed;
    for (const QString& program : freeCadPrograms(named)) {
        if (installed.contains(release))
            break;
        try {
            const QVersionNumber own =
                releaseOf(runScript(program, {}, {}, deadline, options.seconds)["version"].toString());
            qCDebug(logging::files) << program << "is FreeCAD" << own.toString();
            installed.emplace(own, program);
        } catch (const Error& error) { // One broken installation must not hide the others.
            if (deadline.hasExpired())
                throw;
            failure = error.message();
        }
    }
    if (installed.empty())
        throw Error(failure);
    if (const auto fitting = installed.lower_bound(release); fitting != installed.end())
        return fitting->second;
    const auto& [newest, program] = *installed.rbegin();
    throw Error(ProgramText::tr("The document was saved by FreeCAD %1, and the older FreeCAD %2 (%3) would damage it. "
                                "Install FreeCAD %1 or newer, and choose it in the settings or with --freecad.")
                    .arg(release.toString(), newest.toString(), program));
}

} // namespace

QStringList freeCadPrograms(const QString& chosen)
{
    const QString named = namedProgram(chosen);
    const QStringList paths = named.isEmpty()
                                  ? usualPrograms()
                                  : QStringList{named.contains('/') ? named : QStandardPaths::findExecutable(named)};
    QStringList programs;
    QStringList targets;
    for (const QString& path : paths)
        if (const QFileInfo file(path);
            file.isFile() && file.isExecutable() && !targets.contains(file.canonicalFilePath())) {
            programs << file.absoluteFilePath();
            targets << file.canonicalFilePath();
        }
    return programs;
}

QJsonObject runInFreeCad(const QString& script, const QJsonObject& job, const QVersionNumber& release,
                         const FreeCadOptions& options)
{
    const QDeadlineTimer deadline{std::chrono::seconds(options.seconds)};
    return runScript(programFor(release, options, deadline), script, job, deadline, options.seconds);
}

} // namespace cognate
