#include "ui/reuse/adapt/resize_page.h"

#include "core/base/error.h"
#include "core/reuse/adapt/inference.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/common/empty_state.h"
#include "ui/reuse/adapt/dimension_table.h"
#include "ui/reuse/adapt/marks.h"
#include "ui/viewer/viewer.h"

namespace cognate::ui {

ResizePage::ResizePage(Session& session)
    : ReviewPage(session), m_choose(newAction(this, "folder", tr("Choose a part…"), [this] {
          chooseModel(this, tr("Resize or edit a part"), [this](const QString& file) { resizeFile(file); });
      }))
{
    build(nullptr, nullptr, "%1", {});
    ResizePage::showStart();
    connect(&partView(), &Viewer::faceClicked, this, &ResizePage::pick);
    connect(&partView(), &Viewer::backgroundClicked, this, [this] { selectFace({}); });
    connect(&partView(), &Viewer::labelClicked, this,
            [this](int row) { table().typeValueOf(table().rows()[row].target.dimension.id); });
}

void ResizePage::resizeFile(const QString& file)
{
    // Coming back to the part that is being edited must not start it afresh.
    if (file != review().request().candidate || !review().history().canUndo())
        leaveFor([this, file] { open({}, file); });
}

void ResizePage::showStart()
{
    state().showMessage(tr("Resize a part, and edit its features"),
                        tr("Only what you ask for changes, and the review lists all that follows from it. Choose a "
                           "file here, or Reuse ▸ Resize and edit in Model."),
                        {m_choose});
}

void ResizePage::pick(int fileFace, bool adding)
{
    m_trouble.clear();
    const std::optional<int> first = selectedFace();
    if (!first || !adding) {
        selectFace(fileFace);
        return;
    }
    try {
        const Dimension between = dimensionBetween(review().subjects()->candidate.layout, *first, fileFace);
        table().addOwn(between);
        selectFace({});
        table().typeValueOf(between.id);
    } catch (const Error& error) {
        m_trouble = *first == fileFace ? QString() : error.message();
        selectFace(*first == fileFace ? std::nullopt : std::optional(fileFace));
    }
}

void ResizePage::showReview()
{
    const Review::Subject& part = review().subjects()->candidate;
    const Change* selected = table().selected();
    const std::optional<int> face = selectedFace();
    Overlay overlay;
    for (const int index : indicesOf(table().rows())) {
        constexpr int mostLabels = 14;
        const Change& row = table().rows()[index];
        const Dimension& dimension = row.target.dimension;
        const bool atFace = face && contains(dimension.fileFaces(), *face) && overlay.labels.size() < mostLabels &&
                            dimension.role != DimensionRole::Position && dimension.type != DimensionType::Count;
        const bool isTyped = contains(mapped(review().request().settings, &Setting::id), dimension.id);
        if (&row == selected || isTyped || dimension.isOverallSize() || atFace)
            markDimension(overlay, dimension, *review().subjects(),
                          &row == selected ? palette::accents[4] : palette::accents[1], index);
    }
    showPart(highlighting(*part.mesh, table().selectedFaces()), std::move(overlay));
    const QString advice =
        face ? tr("Type a dimension of this feature, drag it, or Ctrl+click a second face to set what lies between the "
                  "two.")
             : tr("Click a dimension, in the view or in the table, and type its new value.");
    setHint(m_trouble.isEmpty() ? advice : m_trouble);
}

} // namespace cognate::ui
