#pragma once

#include "ui/search/mechanisms/assembly_answer.h"
#include "ui/session/job.h"

#include <QScrollArea>

class QButtonGroup;
class QCheckBox;
class QLabel;

namespace cognate::ui {

class CriteriaForm;
class AbstractQueryEditor;

/// Shows the query assembly or the abstract query, the presets, and behind "Advanced" all the criteria.
class AssemblyQueryPanel : public QScrollArea {
    Q_OBJECT

public:
    /// The actions are those that only a query with a file offers.
    explicit AssemblyQueryPanel(const QList<QAction*>& fileActions);

    void showQuery(const AssemblyQuery& query);
    /// Adds what is known only once the model has been read.
    void showSubject(const AssemblyAnswer& answer);

Q_SIGNALS:
    void edited(const cognate::AssemblyQuery& query);

private:
    QWidget* newPresets();
    static QString purposeOf(std::optional<AssemblyPreset> preset);

    AssemblyQuery m_query;
    std::pair<QByteArray, Indices> m_drawn; ///< The geometry and the components in the picture.
    QLabel* m_picture;
    QLabel* m_name;
    QLabel* m_facts;
    QWidget* m_subject;
    AbstractQueryEditor* m_abstractQuery;
    QButtonGroup* m_presets;
    QLabel* m_purpose;
    QWidget* m_choices;
    QCheckBox* m_withoutFasteners;
    CriteriaForm* m_criteria;
    Job m_drawing;
};

} // namespace cognate::ui
