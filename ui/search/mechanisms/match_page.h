#pragma once

#include "core/picture/camera.h"
#include "ui/search/mechanisms/assembly_answer.h"
#include "ui/session/session.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTreeWidget;

namespace cognate::ui {

class EmptyState;
class NodeDiagram;
class RadarChart;
class Viewer;

/// The query beside one result, each matched pair in a colour of its own and the rest transparent. The cameras are
/// linked. Below are the pairs, the measures, and the result's other matches.
class MatchPage : public QWidget {
    Q_OBJECT

public:
    explicit MatchPage(Session& session);

    void compare(const AssemblyAnswer& answer, int result);

Q_SIGNALS:
    void closed();

protected:
    void hideEvent(QHideEvent* event) override;

private:
    /// A result, laid so that one of its matches lies on the query.
    struct Shown {
        int result = -1;
        int match = 0;
        Assembly target;
        std::shared_ptr<const Mesh> mesh;
        Camera camera;
    };

    static Shown layOut(const Library& library, const AssemblyAnswer& answer, int result, int match);
    QWidget* newPanes();
    [[nodiscard]] const AssemblyMatch& match() const;
    [[nodiscard]] ModelPlace placeOfResult() const;
    void goTo(int result, int match);
    void showMatch();
    void listMatch();
    void recolour();
    void pickPair(int component, bool inQuery);

    Session& m_session;
    AssemblyAnswer m_answer;
    int m_wanted = 0;
    Shown m_shown;

    QAction* m_previous;
    QAction* m_next;
    QAction* m_seeInside;
    QLabel* m_caption;
    QLabel* m_queryName;
    QLabel* m_resultName;
    QLabel* m_verdict;
    Viewer* m_left;
    NodeDiagram* m_abstractQuery;
    Viewer* m_right;
    QComboBox* m_matches;
    QTreeWidget* m_pairs;
    RadarChart* m_radar;
    EmptyState* m_state;
    Job m_job;
};

} // namespace cognate::ui
