#pragma once

#include "core/picture/renderer.h"
#include "ui/reuse/adapt/review.h"
#include "ui/viewer/overlay.h"

#include <QWidget>

class QLabel;

namespace cognate::ui {

class ChangeList;
class DimensionTable;
class EmptyState;
class FeaturePanel;
class ReviewBar;
class Session;
class Viewer;

/// What adapting and resizing share: the part beside its preview, the dimensions, the edits of a feature, the list of
/// changes, Apply and Discard.
class ReviewPage : public QWidget {
    Q_OBJECT

protected:
    explicit ReviewPage(Session& session);

    /// Puts the page together around a subclass's own parts. Any of them may be null.
    void build(QWidget* above, QWidget* firstPane, const QString& partTitle, const QList<QAction*>& tools);
    void open(const QString& query, const QString& candidate);
    /// Asks first if the present part has edits that are not written.
    void leaveFor(const std::function<void()>& goOn);
    static QWidget* pane(QLabel* title, Viewer* viewer);

    virtual void showStart() = 0;
    /// The files have been read, and there is a review.
    virtual void showSubjects() {}
    virtual void showReview() = 0;

    /// Shows the part with a subclass's colours and marks, and adds those of the selection and the locks.
    void showPart(FaceColours colours, Overlay overlay);
    /// Picks the feature to edit, by one of its file faces.
    void selectFace(std::optional<int> fileFace);
    [[nodiscard]] std::optional<int> selectedFace() const { return m_selected; }
    void setHint(const QString& text);

    [[nodiscard]] Session& session() const { return m_session; }
    [[nodiscard]] Review& review() { return m_review; }
    [[nodiscard]] Viewer& partView() const { return *m_partView; }
    [[nodiscard]] Viewer& previewView() const { return *m_previewView; }
    [[nodiscard]] DimensionTable& table() const { return *m_table; }
    [[nodiscard]] EmptyState& state() const { return *m_state; }

    void showState();

private:
    void connectTable();
    void apply(const QString& path, bool acceptDifference);
    void showSelection();
    void showVerdict();
    void offerToFree();
    void showFailure(const QString& message);

    Session& m_session;
    Review m_review;
    std::optional<int> m_selected;
    std::shared_ptr<const Mesh> m_shownPreview;

    QAction* m_parametric;
    QLabel* m_partTitle;
    QLabel* m_previewTitle;
    QLabel* m_hint;
    QString m_partTitleText;
    Viewer* m_partView;
    Viewer* m_previewView;
    DimensionTable* m_table;
    ChangeList* m_changes;
    FeaturePanel* m_feature;
    ReviewBar* m_bar;
    EmptyState* m_state = nullptr;
};

} // namespace cognate::ui
