#pragma once

#include "core/interfaces/interface_mining.h"
#include "ui/session/session.h"

#include <QWidget>

class QLabel;

namespace cognate::ui {

class CardView;
class EmptyState;

/// The interfaces that several parts share, as dimensioned sketches. They are mined when the page is shown.
class InterfacePage : public QWidget {
    Q_OBJECT

public:
    explicit InterfacePage(Session& session);

    /// The parts with the selected interface, as a pane for the caller to place.
    [[nodiscard]] QWidget* details() const;

protected:
    void showEvent(QShowEvent* event) override;

private:
    void mine();
    void showInterfaces(const std::vector<SharedInterface>& interfaces);
    void showSelected();
    [[nodiscard]] const SharedInterface* selected() const;

    Session& m_session;
    std::vector<SharedInterface> m_interfaces;
    std::optional<std::vector<LibraryEntry>> m_mined; ///< The files that were mined last, or are being mined.
    bool m_awaited = false;
    QAction* m_mineAgain;
    CardView* m_cards;
    EmptyState* m_state;
    QLabel* m_title;
    QLabel* m_sizes;
    CardView* m_instances;
    EmptyState* m_details;
    Job m_job;
};

} // namespace cognate::ui
