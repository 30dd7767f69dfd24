#include "ui/reuse/reuse_workspace.h"

#include "ui/reuse/pieces/piece_pages.h"

namespace cognate::ui {

ReuseWorkspace::ReuseWorkspace(Session& session)
{
    setDocumentMode(true);
    addPiecePages(*this, session);
}

void ReuseWorkspace::reveal(QWidget* page)
{
    setCurrentWidget(page);
    Q_EMIT wanted();
}

} // namespace cognate::ui
