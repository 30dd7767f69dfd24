#pragma once

#include <QJsonObject>
#include <QStringList>
#include <QVersionNumber>

namespace cognate {

/// Which FreeCAD regenerates a document, and how long it may take.
struct FreeCadOptions {
    QString program;   ///< A path or a command's name. If it is empty, the installed ones are looked for.
    int seconds = 120; ///< It is below a worker's own limit, so that the error can name FreeCAD as the cause.

    static auto fields(auto& self) { return std::tie(self.program, self.seconds); }
};

/// Returns the paths of the FreeCAD programs that may be used: the `chosen` one, or else the one that COGNATE_FREECAD
/// names, or else all that are found under the usual names and in the usual places. None of them is started.
QStringList freeCadPrograms(const QString& chosen = {});

/// Runs one of our scripts on a job in the oldest FreeCAD that is at least as new as `release`, and returns its
/// verdict. An older FreeCAD would silently drop what it does not know, and a newer one converts the document for good.
/// Throws an Error if there is no such FreeCAD, or if it crashes or passes the time limit.
QJsonObject runInFreeCad(const QString& script, const QJsonObject& job, const QVersionNumber& release,
                         const FreeCadOptions& options);

} // namespace cognate
