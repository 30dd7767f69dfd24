#pragma once

#include <QWidget>

namespace cognate::ui {

class FeatureBrowser;
class Session;

/// Puts a freeform feature on a part.
class PastePage : public QWidget {
    Q_OBJECT

public:
    explicit PastePage(Session& session);

    [[nodiscard]] FeatureBrowser& browser() const { return *m_browser; }

private:
    FeatureBrowser* m_browser;
};

} // namespace cognate::ui
