#pragma once

#include "app/cli/arguments.h"
#include "app/cli/output.h"

namespace cognate::cli {

enum class Exit : std::uint8_t { Done = 0, WrongUsage = 1, Refused = 2 };

struct Command {
    QString name;
    QString operands; ///< As the usage line shows them.
    QString summary;
    QList<QCommandLineOption> options;
    QStringList examples; ///< Each without the program's name.
    /// Throws an Error to refuse, or a UsageError.
    Exit (*run)(const Arguments&, const Output&) = nullptr;
};

/// Runs `work` on each operand. A refused file costs one line, and the others still run.
Exit forEachFile(const Arguments& arguments, const Output& out,
                 const std::function<void(const QString&, Worker&)>& work);

Command infoCommand();
Command featuresCommand();
Command pictureCommand();
Command measureCommand();
Command convertCommand();

Command indexCommand();
Command listCommand();
Command foldersCommand();
Command samplesCommand();

Command regionsCommand();
Command patternsCommand();
Command interfacesCommand();
Command exportCommand();

Command searchCommand();
Command duplicatesCommand();
Command familiesCommand();
Command markCommand();
Command compareCommand();
Command codeCommand();

Command correctCommand();
Command curateCommand();

Command editCommand();
Command rebuildCommand();
Command submitCommand();

std::vector<Command> upkeepCommands();
std::vector<Command> adaptationCommands();
std::vector<Command> assemblyCommands();
std::vector<Command> pieceCommands();

} // namespace cognate::cli
