#pragma once

#include "core/search/assemblies/assembly_query.h"

#include <QWidget>

class QFormLayout;

namespace cognate::ui {

/// Every criterion, threshold, weight and limit of a search for assemblies.
class CriteriaForm : public QWidget {
    Q_OBJECT

public:
    CriteriaForm();

    void showQuery(const AssemblyQuery& query);

Q_SIGNALS:
    void edited(const cognate::AssemblyQuery& query);

protected:
    bool eventFilter(QObject* field, QEvent* event) override;

private:
    template <class Value>
    using Field = std::function<Value&(AssemblyQuery&)>;

    void addParts();
    void addLimits();
    QWidget* newSwitch(const QString& text, bool MatchCriteria::*field);
    QWidget* newPercentage(const QString& name, const Field<double>& field);
    QWidget* newCount(const QString& name, int most, const Field<int>& field);
    QWidget* newWeight(Measure measure);
    /// Passes the query on with one change.
    void change(const std::function<void(AssemblyQuery&)>& edit);

    AssemblyQuery m_query;
    QFormLayout* m_form;
    std::vector<std::function<void()>> m_refreshers;
};

} // namespace cognate::ui
