#pragma once

#include "core/picture/renderer.h"
#include "core/reuse/review/feature_change.h"

#include <QTreeWidget>

namespace cognate::ui {

/// Every feature that a preview has changed, with what was not asked for set apart. Its headings are also the key to
/// the preview's colours.
class ChangeList : public QTreeWidget {
    Q_OBJECT

public:
    ChangeList();

    void showChanges(const FeatureChanges& changes);
    /// Returns null if no feature is selected.
    [[nodiscard]] const FeatureChange* selected() const;
    /// The colours of the preview's faces.
    [[nodiscard]] FaceColours coloursOf(const Mesh& preview) const;

private:
    FeatureChanges m_changes;
};

} // namespace cognate::ui
