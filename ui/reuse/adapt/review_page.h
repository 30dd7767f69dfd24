#pragma once

#include "ui/reuse/adapt/review.h"

#include <QWidget>

class QLabel;

namespace cognate::ui {

class ChangeTable;
class EmptyState;
class ReviewBar;
class Session;
class Viewer;

/// What adapting and resizing share: the part beside its preview, the table of changes, locks, Apply and Discard.
class ReviewPage : public QWidget {
    Q_OBJECT

protected:
    explicit ReviewPage(Session& session);

    /// Puts the page together around a subclass's own parts. Any of them may be null.
    void build(QWidget* above, QWidget* firstPane, const QString& partTitle, const QList<QAction*>& tools);
    void open(const QString& query, const QString& candidate);
    static QWidget* pane(QLabel* title, Viewer* viewer);

    virtual void showStart() = 0;
    /// The files have been read, and there is a review.
    virtual void showSubjects() {}
    virtual void showReview() = 0;

    /// Marks the selection and the locked features on the colours of the part or its preview.
    [[nodiscard]] std::vector<Colour> marked(std::vector<Colour> colours) const;
    /// The feature that the lock acts on, by one of its file faces.
    void selectFace(std::optional<int> fileFace);
    [[nodiscard]] std::optional<int> selectedFace() const { return m_selected; }
    void setHint(const QString& text);

    [[nodiscard]] Session& session() const { return m_session; }
    [[nodiscard]] Review& review() { return m_review; }
    [[nodiscard]] Viewer& partView() const { return *m_partView; }
    [[nodiscard]] Viewer& previewView() const { return *m_previewView; }
    [[nodiscard]] ChangeTable& table() const { return *m_table; }
    [[nodiscard]] EmptyState& state() const { return *m_state; }

    void showState();

private:
    [[nodiscard]] Indices facesOfSelectedFeature() const;
    void toggleLock();
    void showVerdict();
    void showFailure(const QString& message);

    Session& m_session;
    Review m_review;
    std::optional<int> m_selected;
    std::shared_ptr<const Mesh> m_shownPreview;

    QAction* m_lock;
    QAction* m_parametric;
    QLabel* m_partTitle;
    QLabel* m_previewTitle;
    QLabel* m_hint;
    QString m_partTitleText;
    Viewer* m_partView;
    Viewer* m_previewView;
    ChangeTable* m_table;
    ReviewBar* m_bar;
    EmptyState* m_state = nullptr;
};

} // namespace cognate::ui
