#pragma once

#include <utility>
#include <vector>

namespace cognate::ui {

/// Undo as snapshots of what the user has asked for.
template <class State>
class History {
public:
    explicit History(State first = {}) : m_states{std::move(first)} {}

    [[nodiscard]] const State& current() const { return m_states[m_position]; }
    [[nodiscard]] bool canUndo() const { return m_position > 0; }
    [[nodiscard]] bool canRedo() const { return m_position + 1 < m_states.size(); }

    void push(State state)
    {
        m_states.resize(++m_position);
        m_states.push_back(std::move(state));
    }
    void undo() { m_position -= canUndo() ? 1 : 0; }
    void redo() { m_position += canRedo() ? 1 : 0; }

private:
    std::vector<State> m_states;
    std::size_t m_position = 0;
};

} // namespace cognate::ui
