#pragma once

#include "ui/reuse/adapt/review_page.h"

namespace cognate::ui {

/// New sizes without a query: click a dimension, or two faces, and type a value.
class ResizePage : public ReviewPage {
    Q_OBJECT

public:
    explicit ResizePage(Session& session);

    void resizeFile(const QString& file);

private:
    void showStart() override;
    void showReview() override;
    void pick(int fileFace);

    QAction* m_choose;
    QString m_trouble; ///< Why the last two faces gave no dimension.
};

} // namespace cognate::ui
