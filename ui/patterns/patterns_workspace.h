#pragma once

#include "ui/session/session.h"

#include <QWidget>

class QLabel;
class QStackedWidget;
class QTabWidget;
class QToolButton;

namespace cognate::ui {

class DendrogramView;
class EmptyState;
class FrequencyPlot;
class InterfacePage;
class PatternDetails;
class PatternExport;
class PatternList;
class RegionList;

/// The library's patterns, interfaces and regions, beside the instances of the chosen one.
class PatternsWorkspace : public QWidget {
    Q_OBJECT

public:
    explicit PatternsWorkspace(Session& session);

    void reveal(const QString& patternId);

private:
    QWidget* newPanes();
    void refresh();
    void showDetails();
    void showFilterCounts();
    void showEmptiness();

    Session& m_session;
    PatternList* m_patterns;
    InterfacePage* m_interfaces;
    RegionList* m_regions;
    DendrogramView* m_dendrogram;
    FrequencyPlot* m_plot;
    QTabWidget* m_tabs;
    PatternDetails* m_details;
    QStackedWidget* m_detailPages;
    PatternExport* m_export;
    QToolButton* m_exportButton = nullptr;
    QLabel* m_filterCounts;
    EmptyState* m_state;
};

} // namespace cognate::ui
