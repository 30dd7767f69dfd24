#pragma once

#include <utility>
#include <vector>

namespace cognate::ui {

/// Undo as snapshots of what the user has asked for.
template <class State>
class History {
public:
    explicit History(State first = {}) : m_states{{std::move(first), newSerial()}} {}

    [[nodiscard]] const State& current() const { return m_states[m_position].first; }
    /// A number that no other state has, also in other histories of this kind. It is never 0.
    [[nodiscard]] int serial() const { return m_states[m_position].second; }
    [[nodiscard]] bool canUndo() const { return m_position > 0; }
    [[nodiscard]] bool canRedo() const { return m_position + 1 < m_states.size(); }

    void push(State state)
    {
        m_states.resize(++m_position);
        m_states.emplace_back(std::move(state), newSerial());
    }
    void undo() { m_position -= canUndo() ? 1 : 0; }
    void redo() { m_position += canRedo() ? 1 : 0; }

private:
    static int newSerial()
    {
        static int last = 0;
        return ++last;
    }

    std::vector<std::pair<State, int>> m_states;
    std::size_t m_position = 0;
};

} // namespace cognate::ui
