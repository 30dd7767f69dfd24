#include "core/base/file_path.h"
#include "core/base/language.h"
#include "ui/main_window.h"
#include "ui/startup.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>

#include <clocale>
#include <iostream>

namespace {

struct Program {
    Q_DECLARE_TR_FUNCTIONS(Program)
};

struct Request {
    QString library;
    QString fileOrFolder;
};

void introduce()
{
    QCoreApplication::setOrganizationName("cognate");
    QCoreApplication::setApplicationName("cognate");
    QCoreApplication::setApplicationVersion(COGNATE_VERSION);
    cognate::setLanguage({});
}

/// Exits on --help, --version or a mistake. None of them needs a display.
Request parseArguments(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    introduce();
    QCommandLineParser parser;
    parser.setApplicationDescription(
        Program::tr("Browse the features, reusable regions and design patterns of your CAD "
                    "files. For scripts, use cognate-cli."));
    parser.addOption({{"h", "help"}, Program::tr("Show this help.")});
    parser.addVersionOption();
    parser.addOption({"library", Program::tr("Use this library, creating it if need be, instead of your own."), "LIB",
                      cognate::defaultLibraryPath()});
    parser.addPositionalArgument("path", Program::tr("A CAD file to open, or a folder to add to the library."),
                                 "[FILE or FOLDER]");
    parser.process(cognate::programArguments(argc, argv));
    if (parser.isSet("help"))
        parser.showHelp();
    if (parser.positionalArguments().size() > 1) {
        std::cerr << Program::tr("cognate: Name one file or folder at most.").toStdString() << '\n';
        std::exit(2);
    }
    // A script that names a folder or a library must get the same library every time.
    const bool isPlainStart = !parser.isSet("library") && parser.positionalArguments().isEmpty();
    return {isPlainStart ? cognate::ui::MainWindow::lastLibrary() : parser.value("library"),
            parser.positionalArguments().value(0)};
}

/// Qt aborts when it finds no display, after advice that is meant for programmers.
void explainMissingDisplay(QtMsgType type, const QMessageLogContext& /*context*/, const QString& /*message*/)
{
    if (type != QtFatalMsg)
        return;
    std::cerr << Program::tr(
                     "cognate: No window can be opened on the display \"%1\". Cognate needs X11, or XWayland on a "
                     "Wayland desktop. Without a display, use cognate-cli.")
                     .arg(qEnvironmentVariable("DISPLAY"))
                     .toStdString()
              << '\n';
    std::_Exit(1);
}

} // namespace

int main(int argc, char** argv)
{
    const Request request = parseArguments(argc, argv);

    cognate::ui::chooseDisplay();
    const QtMessageHandler usualHandler = qInstallMessageHandler(explainMissingDisplay);
    const QApplication application(argc, argv);
    qInstallMessageHandler(usualHandler);
    std::setlocale(LC_NUMERIC, "C"); // Qt has just taken the user's locale, whose decimal comma would end up in STEP.
    introduce();
    QApplication::setApplicationDisplayName("Cognate");

    QApplication::setDesktopFileName("cognate");
    if (!cognate::ui::hasOpenGl()) {
        const QString problem =
            Program::tr("This display offers no OpenGL, which the 3D view needs. Install your graphics driver or Mesa "
                        "(libgl1-mesa-dri), or enable GLX in your remote desktop. cognate-cli works without it.");
        std::cerr << problem.toStdString() << '\n';
        QMessageBox::critical(nullptr, "Cognate", problem);
        return 1;
    }

    cognate::ui::MainWindow window(request.library);
    window.show();
    if (!request.fileOrFolder.isEmpty())
        window.open(request.fileOrFolder);
    return QApplication::exec();
}
