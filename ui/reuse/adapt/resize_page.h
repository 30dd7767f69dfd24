#pragma once

#include "ui/reuse/adapt/review_page.h"

namespace cognate::ui {

/// New sizes without a query, and edits of features: click a dimension and type a value, or click a feature.
class ResizePage : public ReviewPage {
    Q_OBJECT

public:
    explicit ResizePage(Session& session);

    void resizeFile(const QString& file);

private:
    void showStart() override;
    void showReview() override;
    void pick(int fileFace, bool adding);

    QAction* m_choose;
    QString m_trouble; ///< Why the last two faces gave no dimension.
};

} // namespace cognate::ui
