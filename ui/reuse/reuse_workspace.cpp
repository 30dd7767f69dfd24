#include "ui/reuse/reuse_workspace.h"

#include "ui/reuse/adapt/adapt_page.h"
#include "ui/reuse/adapt/resize_page.h"
#include "ui/reuse/pieces/piece_pages.h"
#include "ui/reuse/rebuild/history_page.h"
#include "ui/session/session.h"

namespace cognate::ui {

ReuseWorkspace::ReuseWorkspace(Session& session)
{
    setDocumentMode(true);
    auto* adapt = new AdaptPage(session);
    auto* resize = new ResizePage(session);
    addTab(adapt, tr("Adapt"));
    addTab(resize, tr("Resize and edit"));
    addPiecePages(*this, session);
    auto* history = new HistoryPage(session);
    addTab(history, tr("Make editable"));

    connect(&session, &Session::adaptationRequested, this,
            [this, adapt](const QString& query, const QStringList& results, int chosen) {
                adapt->adapt(query, results, chosen);
                reveal(adapt);
            });
    connect(&session, &Session::historyRequested, this, [this, history](const QString& file) {
        history->open(file);
        reveal(history);
    });
    connect(&session, &Session::resizingRequested, this, [this, resize](const QString& file) {
        resize->resizeFile(file);
        reveal(resize);
    });
}

void ReuseWorkspace::reveal(QWidget* page)
{
    setCurrentWidget(page);
    Q_EMIT wanted();
}

} // namespace cognate::ui
