#pragma once

#include "core/library/search/query.h"

namespace cognate::ui {

/// The queries that were asked, to go back and forward in as a browser does.
class QueryHistory {
public:
    [[nodiscard]] bool isEmpty() const { return m_queries.empty(); }
    [[nodiscard]] Query current() const { return isEmpty() ? Query() : m_queries[m_position]; }
    /// By -1 for back, and 1 for forward.
    [[nodiscard]] bool canStep(int by) const { return m_position + by >= 0 && m_position + by < sizeOf(m_queries); }

    void step(int by);
    void visit(const Query& query);
    /// A run of small changes, such as the letters typed into a filter, is one step.
    void refine(const Query& query);

private:
    std::vector<Query> m_queries;
    int m_position = -1;
    bool m_refining = false;
};

} // namespace cognate::ui
