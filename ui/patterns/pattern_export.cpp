#include "ui/patterns/pattern_export.h"

#include "core/search/export/html_catalogue.h"
#include "core/search/export/json_export.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/notice.h"
#include "ui/common/progress_strip.h"

namespace cognate::ui {

PatternExport::PatternExport(Session& session) : m_session(session), m_outcome(new Notice)
{
    fillWithStack(this, {m_outcome, new ProgressStrip(m_job, tr("Exporting"))});
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    session.unfinishedWork().watch(m_job, tr("Patterns are still being exported, and that would stop."));
    connect(&m_job, &Job::failed, m_outcome, &Notice::tell);
}

void PatternExport::exportHtml(const QStringList& patternIds)
{
    const auto write = [](const Library& library, const Catalogue& catalogue, const auto& patterns, const QString& path,
                          const Progress& progress) {
        exportAsHtml(library, catalogue, patterns, path, progress);
        return tr("%n pattern(s) written to %1.", nullptr, sizeOf(patterns)).arg(path);
    };
    chooseNewFile(this, tr("Export as a web page"), tr("Web pages (*.html)"), "patterns.html", IfPresent::AskToReplace,
                  writing(patternIds, write));
}

void PatternExport::exportJson(const QStringList& patternIds)
{
    const auto write = [](const Library& library, const Catalogue& catalogue, const auto& patterns,
                          const QString& folder, const Progress& progress) {
        const ExportReport report = exportAsJson(library, catalogue, patterns, folder, {}, progress);
        QStringList lines{tr("%n pattern(s) written to %1.", nullptr, report.patterns).arg(folder) + ' ' +
                          tr("%n instance(s) saved as STEP.", nullptr, report.instances)};
        if (!report.skipped.empty())
            lines << tr("%n instance(s) left out, such as:", nullptr, sizeOf(report.skipped))
                  << report.skipped.mid(0, 3);
        return lines.join('\n');
    };
    chooseFolder(this, tr("Export as JSON and STEP into a folder"), writing(patternIds, write));
}

std::function<void(const QString&)> PatternExport::writing(const QStringList& patternIds, const Writer& write)
{
    return [this, patternIds, write, catalogue = m_session.patterns().catalogue()](const QString& path) {
        m_outcome->hide();
        m_job.append(
            [=, library = m_session.library()](const Progress& progress) {
                const auto patterns = mapped(patternIds, [&](const QString& id) { return catalogue->findPattern(id); });
                return write(Library(library), *catalogue, patterns, path, progress);
            },
            [this](const QString& outcome) { m_outcome->tell(outcome); });
    };
}

} // namespace cognate::ui
