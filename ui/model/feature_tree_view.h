#pragma once

#include "core/assembly/assembly.h"
#include "core/features/tree_lines.h"
#include "core/model/colour.h"

#include <QTreeWidget>

namespace cognate::ui {

class Selection;

/// The feature tree in a designer's words. It follows the selection, and sets it.
class FeatureTreeView : public QTreeWidget {
    Q_OBJECT

public:
    explicit FeatureTreeView(Selection& selection);

    /// The trees of an assembly are grouped by part.
    void showFeatures(const FeatureTree& tree, const Assembly& assembly);
    /// A swatch beside each feature, or none if there are no colours.
    void showColours(const std::vector<Colour>& colours);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void followSelection();
    void passSelectionOn();

    Selection& m_selection;
    std::vector<TreeLine> m_lines;
    std::vector<QTreeWidgetItem*> m_items; ///< By line.
    bool m_syncing = false;
};

} // namespace cognate::ui
