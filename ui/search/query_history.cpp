#include "ui/search/query_history.h"

namespace cognate::ui {

void QueryHistory::step(int by)
{
    m_position += canStep(by) ? by : 0;
    m_refining = false;
}

void QueryHistory::visit(const AnyQuery& query)
{
    m_refining = false;
    if (!isEmpty() && query == current())
        return;
    m_queries.resize(++m_position);
    m_queries.push_back(query);
}

void QueryHistory::refine(const AnyQuery& query)
{
    if (query == current())
        return;
    if (m_refining)
        m_queries[m_position] = query;
    else
        visit(query);
    m_refining = true;
}

} // namespace cognate::ui
