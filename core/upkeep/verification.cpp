#include "core/upkeep/verification.h"

#include "core/base/error.h"
#include "core/upkeep/user_data.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct VerificationText {
    Q_DECLARE_TR_FUNCTIONS(Verification)
};

bool isWhole(const Library& library, const QString& hash)
{
    try {
        const std::optional<Analysis> analysis = library.analysis(hash);
        return analysis && !analysis->mesh.faces.empty() &&
               (analysis->info.kind == ModelKind::Mesh ||
                analysis->mesh.faces.size() == analysis->graph.fileFaces.size());
    } catch (const Error&) {
        return false;
    }
}

} // namespace

Verification verifyLibrary(const Library& library, const Progress& progress)
{
    const Database& database = library.database();
    Verification result;
    if (const QString verdict = database.value("PRAGMA integrity_check(1)").toString(); verdict != "ok") {
        result.faults << VerificationText::tr(
                             "The file is damaged (%1). Export your own data, and import it into a new "
                             "library; or restore a backup.")
                             .arg(verdict.simplified());
        return result;
    }
    const auto rows = database.rows("SELECT hash, min(path) FROM files WHERE error = '' AND version = ? GROUP BY hash",
                                    {analysisVersion});
    for (const Database::Row& row : rows) {
        progress.throwIfCancelled();
        progress.report({result.models++, sizeOf(rows), row[1].toString()});
        if (isWhole(library, row[0].toString()))
            continue;
        result.damagedContent << row[0].toString();
        result.faults << VerificationText::tr("What is stored of %1 is damaged. A repair reads the file again.")
                             .arg(row[1].toString());
    }
    result.faults << faultsInUserData(library);
    return result;
}

void dropDamagedModels(const Library& library, const Verification& verification)
{
    library.requireWritable();
    library.database().transaction([&] {
        for (const QString& hash : verification.damagedContent)
            library.database().run("DELETE FROM models WHERE hash = ?", {hash});
    });
}

} // namespace cognate
