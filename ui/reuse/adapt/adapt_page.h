#pragma once

#include "ui/reuse/adapt/review_page.h"

namespace cognate::ui {

class CandidateStrip;
class QuickShapeForm;

/// A found part in the sizes of a query, with the corresponding faces of the two in one colour.
class AdaptPage : public ReviewPage {
    Q_OBJECT

public:
    explicit AdaptPage(Session& session);

    void adapt(const QString& query, const QStringList& candidates, int chosen);

private:
    void showStart() override;
    void showSubjects() override;
    void showReview() override;
    void chooseFiles();
    void pairWith(int candidateFace);
    void showQuery();

    QAction* m_chooseFiles;
    QAction* m_alternative;
    QAction* m_unpair;
    QuickShapeForm* m_form;
    CandidateStrip* m_strip;
    QLabel* m_queryTitle;
    Viewer* m_queryView;
    std::shared_ptr<const Mesh> m_laidQuery;
    std::optional<Placement> m_laidBy;
    std::optional<int> m_queryFace; ///< It waits for the user to click its partner.
};

} // namespace cognate::ui
