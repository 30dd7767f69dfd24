#pragma once

#include "ui/common/card.h"
#include "ui/reuse/pieces/piece_job.h"

#include <QWidget>

class QCheckBox;

namespace cognate::ui {

class CardView;
class EmptyState;
class RegionSizeForm;
class Session;
class Workbench;

/// Puts a region, or one of a pattern's instances, on another part.
class RegionPage : public QWidget {
    Q_OBJECT

public:
    explicit RegionPage(Session& session);

    void offer(const std::vector<ModelPlace>& regions);

private:
    struct Candidate {
        Card card;
        std::optional<Context> context; ///< It is set only if the library knows the region.
    };

    [[nodiscard]] Candidate candidateOf(const ModelPlace& place, int index) const;
    void listCandidates();
    void lift(int candidate, bool asked, const pieces::RegionSizes& sizes = {});
    void followWorkbench();

    Session& m_session;
    std::vector<Candidate> m_candidates;
    std::optional<Context> m_context; ///< The context of the target face, by which the candidates are sorted.
    bool m_chosenByUser = false;
    CardView* m_cards;
    QCheckBox* m_flipped;
    RegionSizeForm* m_sizes;
    Workbench* m_workbench;
    EmptyState* m_state;
    PieceJob m_lifting;
};

} // namespace cognate::ui
