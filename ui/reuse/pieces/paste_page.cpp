#include "ui/reuse/pieces/paste_page.h"

#include "ui/common/controls.h"
#include "ui/reuse/pieces/feature_browser.h"
#include "ui/reuse/pieces/workbench.h"

namespace cognate::ui {
namespace {

Placeable placeableOf(const QString& key, const pieces::HeightField& relief)
{
    return {.key = key,
            .shape = meshOf(pieces::gridOver(relief.width, relief.length, 2)),
            .size = relief.size(),
            .place = [relief](const pieces::Destination& destination, double gain, const Progress& progress) {
                return PieceJob::worker().paste(relief, gain, destination, progress);
            }};
}

} // namespace

PastePage::PastePage(Session& session) : m_browser(new FeatureBrowser(session))
{
    auto* workbench = new Workbench(session, PieceKind::Freeform, m_browser);
    fillWithStack(this, {workbench});
    connect(m_browser, &FeatureBrowser::chosen, this,
            [workbench](const QString& key, const pieces::FreeformFeature& feature) {
                workbench->setPiece(std::make_shared<const Placeable>(placeableOf(key, feature.relief)));
            });
    connect(workbench, &Workbench::changed, this, [this, workbench] {
        const std::shared_ptr<const Placeable>& piece = workbench->placing().piece;
        m_browser->select(piece ? piece->key : QString());
    });
}

} // namespace cognate::ui
