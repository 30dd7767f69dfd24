#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace cognate::ui {

class Notice;

/// Writes patterns out of the library. As a widget it is the export's progress and its outcome.
class PatternExport : public QWidget {
    Q_OBJECT

public:
    explicit PatternExport(Session& session);

    /// Each export first asks the user where to write.
    void exportHtml(const QStringList& patternIds);
    void exportJson(const QStringList& patternIds);

private:
    /// Runs on the job's thread, and tells the outcome.
    using Writer = std::function<QString(const Library&, const Catalogue&, const std::vector<const Pattern*>&,
                                         const QString& path, const Progress&)>;

    [[nodiscard]] std::function<void(const QString&)> writing(const QStringList& patternIds, const Writer& write);

    Session& m_session;
    Notice* m_outcome;
    Job m_job;
};

} // namespace cognate::ui
