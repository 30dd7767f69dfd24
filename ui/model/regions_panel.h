#pragma once

#include "ui/session/pattern_store.h"

#include <QWidget>

class QTreeWidget;

namespace cognate::ui {

class EmptyState;
class ModelDocument;
class Selection;

/// The open model's regions, the most reusable first, with what the library knows of each.
class RegionsPanel : public QWidget {
    Q_OBJECT

public:
    RegionsPanel(const ModelDocument& document, const Selection& selection, PatternStore& patterns);

    void addToMenu(QAction* action);
    void refresh();

Q_SIGNALS:
    void regionChosen(const cognate::Indices& fileFaces, const cognate::Vec3& approach);

private:
    struct Row {
        Region region;
        RegionTree tree;
        Indices fileFaces;
        int frequency = 0;
        int reusability = 0;
    };

    [[nodiscard]] std::vector<Row> rowsOfModel() const;
    [[nodiscard]] const Row* selectedRow() const;
    void followSelection();
    void passChoiceOn();
    void makePattern();

    const ModelDocument& m_document;
    const Selection& m_selection;
    PatternStore& m_patterns;
    std::vector<Row> m_rows;
    QTreeWidget* m_list;
    EmptyState* m_state;
    QAction* m_makePattern;
};

} // namespace cognate::ui
