#pragma once

#include "ui/common/card_view.h"
#include "ui/session/session.h"

namespace cognate::ui {

/// Instances grouped by what they sit on, the hidden ones last. A click opens one in Model.
class InstanceGrid : public CardView {
    Q_OBJECT

public:
    explicit InstanceGrid(Session& session);

    /// The indices refer to the session's current catalogue.
    void showInstances(const Indices& instances);

private:
    static Card cardOf(const Catalogue& catalogue, int instance);
    void setSelectedHidden(bool hidden);
    void updateActions();

    Session& m_session;
    QAction* m_hide;
    QAction* m_unhide;
};

} // namespace cognate::ui
