#pragma once

#include "ui/reuse/pieces/piece_job.h"

#include <QStackedWidget>

class QLabel;
class QLineEdit;

namespace cognate::ui {

class CardView;
class Notice;
class Session;
class Viewer;

/// A part in a 3D view or, until one is chosen, the library's parts to choose from.
class PartPane : public QWidget {
    Q_OBJECT

public:
    /// `tool` goes in the row above the view.
    PartPane(Session& session, const QString& invitation, bool takesPoints, QWidget* tool = nullptr);

    /// `losses` tells what opening another part would lose, which the user is then asked about.
    void setGuard(std::function<QStringList()> losses) { m_losses = std::move(losses); }
    void open(const QString& file);
    void turnTo(const Indices& fileFaces);

    [[nodiscard]] const QString& file() const { return m_file; }
    /// Null until a file is open.
    [[nodiscard]] const std::shared_ptr<const pieces::OpenedFile>& part() const { return m_part; }
    [[nodiscard]] std::shared_ptr<const Mesh> mesh() const { return {m_part, &m_part->mesh}; }
    [[nodiscard]] Viewer& viewer() const { return *m_viewer; }

Q_SIGNALS:
    void opened();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void read(const QString& file);
    void listParts();
    void browse(bool takesPoints);

    Session& m_session;
    std::function<QStringList()> m_losses = [] { return QStringList(); };
    QString m_file;
    std::shared_ptr<const pieces::OpenedFile> m_part;
    QLineEdit* m_filter;
    CardView* m_cards;
    QLabel* m_name;
    Viewer* m_viewer;
    Notice* m_notice;
    QStackedWidget* m_pages;
    QAction* m_back;
    PieceJob m_reading;
    Job m_aiming;
};

} // namespace cognate::ui
