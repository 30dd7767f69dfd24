#include "ui/reuse/pieces/piece_pages.h"

#include "ui/reuse/pieces/feature_browser.h"
#include "ui/reuse/pieces/lift_page.h"
#include "ui/reuse/pieces/paste_page.h"
#include "ui/reuse/pieces/region_page.h"
#include "ui/reuse/reuse_workspace.h"
#include "ui/session/session.h"

namespace cognate::ui {

void addPiecePages(ReuseWorkspace& workspace, Session& session)
{
    auto* region = new RegionPage(session);
    auto* lift = new LiftPage(session);
    auto* paste = new PastePage(session);
    workspace.addTab(region, RegionPage::tr("Place a region"));
    workspace.addTab(lift, LiftPage::tr("Lift an embossing"));
    workspace.addTab(paste, PastePage::tr("Paste an embossing"));

    QObject::connect(&session, &Session::transplantRequested, region,
                     [&workspace, region](const std::vector<ModelPlace>& regions) {
                         region->offer(regions);
                         workspace.reveal(region);
                     });
    QObject::connect(&session, &Session::liftingRequested, lift, [&workspace, lift](const ModelPlace& place) {
        lift->open(place);
        workspace.reveal(lift);
    });
    QObject::connect(lift, &LiftPage::pasteRequested, paste,
                     [&workspace, paste](const pieces::FreeformFeature& feature) {
                         paste->browser().showLoose(feature);
                         workspace.reveal(paste);
                     });
    QObject::connect(lift, &LiftPage::searchRequested, paste,
                     [&workspace, paste](const pieces::FreeformFeature& feature) {
                         paste->browser().rankBy(feature);
                         workspace.reveal(paste);
                     });
}

} // namespace cognate::ui
