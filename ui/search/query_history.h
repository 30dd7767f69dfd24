#pragma once

#include "ui/search/any_query.h"

namespace cognate::ui {

/// The queries that were asked, to go back and forward in as a browser does.
class QueryHistory {
public:
    [[nodiscard]] bool isEmpty() const { return m_queries.empty(); }
    [[nodiscard]] AnyQuery current() const { return isEmpty() ? AnyQuery() : m_queries[m_position]; }
    /// `by` is -1 for back and 1 for forward.
    [[nodiscard]] bool canStep(int by) const { return m_position + by >= 0 && m_position + by < sizeOf(m_queries); }

    void step(int by);
    void visit(const AnyQuery& query);
    /// A run of small changes, such as the letters typed into a filter, is one step.
    void refine(const AnyQuery& query);
    /// Replaces the current query, which must exist.
    void replace(const AnyQuery& query) { m_queries[m_position] = query; }

private:
    std::vector<AnyQuery> m_queries;
    int m_position = -1;
    bool m_refining = false;
};

} // namespace cognate::ui
