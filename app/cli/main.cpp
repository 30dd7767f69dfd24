#include "app/cli/command.h"
#include "core/base/file_path.h"
#include "core/base/language.h"
#include "core/worker/service.h"

#include <QCoreApplication>
#include <QLocale>

#include <clocale>

namespace cognate::cli {
namespace {

std::vector<Command> allCommands()
{
    std::vector<Command> all{infoCommand(),     featuresCommand(),   pictureCommand(),    indexCommand(),
                             listCommand(),     foldersCommand(),    samplesCommand(),    regionsCommand(),
                             patternsCommand(), interfacesCommand(), correctCommand(),    curateCommand(),
                             exportCommand(),   searchCommand(),     duplicatesCommand(), familiesCommand(),
                             markCommand(),     compareCommand(),    codeCommand()};
    append(all, assemblyCommands());
    append(all, adaptationCommands());
    all.push_back(rebuildCommand());
    append(all, pieceCommands());
    append(all, {measureCommand(), convertCommand()});
    append(all, upkeepCommands());
    all.push_back(submitCommand());
    return all;
}

void printExamples(const QStringList& examples, const Output& out)
{
    out.line();
    out.line("Examples:");
    for (const QString& example : examples)
        out.line("  cognate-cli " + example);
}

void printOverview()
{
    const Output out(false);
    out.line("Usage: cognate-cli COMMAND [ARGUMENTS] [--json]");
    out.line("Finds the features, reusable regions and design patterns in CAD files.");
    out.line();
    Table rows{{"Commands:", ""}};
    for (const Command& command : allCommands())
        rows.push_back({"  " + command.name, command.summary});
    out.table(rows);
    printExamples({"features bracket.step", "index ~/cad", "patterns", "patterns --help"}, out);
}

/// The manual page, in roff.
void printManual()
{
    const Output out(false);
    const auto text = [](QString words) { return "\\&" + words.replace('\\', "\\e").replace('-', "\\-"); };
    for (const char* line :
         {R"(.TH COGNATE-CLI 1 "" Cognate "User Commands")", ".SH NAME",
          "cognate-cli \\- index, search and reuse CAD files", ".SH SYNOPSIS", ".B cognate-cli", ".I COMMAND",
          R"([ARGUMENTS] [\-\-json] [\-\-units in])", ".SH EXIT STATUS",
          "0 when done, 1 for wrong usage, and 2 if an input was refused or the job could not be done.",
          ".SH COMMANDS"})
        out.line(line);
    for (const Command& command : allCommands()) {
        out.line(".SS " + text(command.name + ' ' + command.operands));
        out.line(text(command.summary));
        for (const QCommandLineOption& option : command.options) {
            out.line(".TP");
            out.line(".B " + text("--" + option.names().back() + ' ' + option.valueName()));
            out.line(text(option.description()));
        }
    }
    out.line(".SH SEE ALSO");
    out.line(".BR cognate (1)");
}

void printHelp(const Command& command, const QList<QCommandLineOption>& options)
{
    const Output out(false);
    out.line(QString("Usage: cognate-cli %1 %2 [OPTIONS]").arg(command.name, command.operands).simplified());
    out.line(command.summary);
    out.line();
    Table rows{{"Options:", ""}};
    for (const QCommandLineOption& option : options)
        rows.push_back({"  --" + option.names().back() + ' ' + option.valueName(), option.description()});
    out.table(rows);
    printExamples(command.examples, out);
}

Exit run(const Command& command, const QStringList& words)
{
    const QList<QCommandLineOption> options =
        command.options +
        QList<QCommandLineOption>{{"units", "Show sizes in mm or in (mm). Numbers in JSON stay millimetres.", "UNIT"},
                                  {"json", "Print one JSON object a line, for scripts."},
                                  {{"h", "help"}, "Show this help."}};
    QCommandLineParser parser;
    parser.addOptions(options);
    if (!parser.parse(words))
        throw UsageError(parser.errorText());
    if (parser.isSet("help")) {
        printHelp(command, options);
        return Exit::Done;
    }
    const Arguments arguments(parser);
    arguments.applySettings();
    return command.run(arguments, Output(parser.isSet("json")));
}

Exit dispatch(const QStringList& words)
{
    const QString name = words.value(0);
    if (name == "--version") {
        Output(false).line("cognate-cli " COGNATE_VERSION);
        return Exit::Done;
    }
    if (name == "--manual") {
        printManual();
        return Exit::Done;
    }
    if (QStringList{"", "--help", "-h", "help"}.contains(name)) {
        printOverview();
        return name.isEmpty() ? Exit::WrongUsage : Exit::Done;
    }

    const Output out(words.contains("--json"));
    const auto known = filtered(allCommands(), [&](const Command& command) { return command.name == name; });
    try {
        if (known.empty())
            throw UsageError(QString("\"%1\" is not a command.").arg(name));
        return run(known.front(), words);
    } catch (const UsageError& error) {
        out.refusal(error.message() + QString(" See \"cognate-cli %1--help\".").arg(known.empty() ? "" : name + ' '));
        return Exit::WrongUsage;
    } catch (const Cancelled&) {
        out.refusal("Cancelled.");
    } catch (const Error& error) {
        out.refusal(error.message());
    } catch (const std::exception& fault) {
        out.refusal(describeFault(fault));
    }
    return Exit::Refused;
}

} // namespace
} // namespace cognate::cli

int main(int argc, char* argv[])
{
    const QCoreApplication application(argc, argv);
    // Qt has just taken the C locale from the environment, and OpenCASCADE misreads numbers under a decimal comma.
    std::setlocale(LC_NUMERIC, "C");
    QLocale::setDefault(QLocale::c());
    cognate::setLanguage("en"); // Scripts must get the same everywhere.

    const QStringList words = cognate::programArguments(argc, argv).mid(1);
    if (words == QStringList{cognate::protocol::workerArgument})
        return cognate::serveAsWorker();
    return static_cast<int>(cognate::cli::dispatch(words));
}
