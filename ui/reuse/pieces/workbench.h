#pragma once

#include "ui/reuse/history.h"
#include "ui/reuse/pieces/piece_job.h"
#include "ui/reuse/pieces/placing.h"

#include <QWidget>

namespace cognate::ui {

class PartPane;
class ReviewBar;
class Session;
class SiteForm;
class WarningList;

/// A page on which a piece is put on a target: a click places it, the result follows every change, and Apply writes it.
class Workbench : public QWidget {
    Q_OBJECT

public:
    /// `shelf` is where the user chooses the piece.
    Workbench(Session& session, PieceKind kind, QWidget* shelf);

    /// `asked` is true if the user chose the piece, which makes a step to undo. Otherwise the last step is only
    /// amended.
    void setPiece(std::shared_ptr<const Placeable> piece, bool asked = true);
    /// Shows why there is no piece to place.
    void refuse(const QString& reason);

    [[nodiscard]] const Placing& placing() const { return m_history.current(); }
    /// What the chosen face is like, if there is one.
    [[nodiscard]] std::optional<Context> context() const;

Q_SIGNALS:
    void changed();

private:
    void change(const Placing& placing);
    void startAfresh();
    void moveTo(int shownFace, const Vec3& point);
    void snapTo(int index);
    void refresh();
    [[nodiscard]] QString nextStep() const;
    void showTarget();
    void showGhost(Colour colour);
    void showReview(pieces::PieceReview review);
    void showRefusal(const QString& message);
    void apply(const QString& output);

    PieceKind m_kind;
    History<Placing> m_history;
    /// For each face in view, the target's face that it comes from. It is empty while the target itself is shown.
    Indices m_origins;
    std::vector<pieces::Snap> m_snaps;
    PartPane* m_target;
    SiteForm* m_form;
    WarningList* m_warnings;
    ReviewBar* m_bar;
    QWidget* m_panes = nullptr;
    PieceJob m_preview;
    Job m_writing;
};

} // namespace cognate::ui
