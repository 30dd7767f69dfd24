#pragma once

#include "core/model/placement.h"

#include <iterator>
#include <memory>
#include <vector>

namespace cognate {

/// A list of the vertices, points or triangles of a mesh. Its copies share the items, and a copy can show them in
/// another place. So a part that occurs a thousand times holds its triangles once. Items are read by value.
///
/// `Mover` is a function object that takes an item and a Placement, and returns the item as it is there.
template <class Item, class Mover>
class PlacedList {
public:
    // NOLINTBEGIN(readability-identifier-naming): the standard library asks for these names.
    using value_type = Item;

    class Iterator {
    public:
        using iterator_category = std::forward_iterator_tag;
        using value_type = Item;
        using difference_type = std::ptrdiff_t;
        using pointer = void;
        using reference = Item;
        // NOLINTEND(readability-identifier-naming)

        Iterator() = default;
        Iterator(const PlacedList& list, size_t index) : m_list(&list), m_index(index) {}

        Item operator*() const { return (*m_list)[m_index]; }
        Iterator& operator++()
        {
            ++m_index;
            return *this;
        }
        Iterator operator++(int) { return {*m_list, m_index++}; }
        bool operator==(const Iterator& other) const { return m_index == other.m_index; }

    private:
        const PlacedList* m_list = nullptr;
        size_t m_index = 0;
    };

    PlacedList() = default;
    // NOLINTNEXTLINE(google-explicit-constructor): it stands in for a vector.
    PlacedList(std::vector<Item> items)
        : m_items(items.empty() ? nullptr : std::make_shared<std::vector<Item>>(std::move(items)))
    {
    }
    PlacedList(std::initializer_list<Item> items) : PlacedList(std::vector<Item>(items)) {}

    [[nodiscard]] size_t size() const { return m_items ? m_items->size() : 0; }
    [[nodiscard]] bool empty() const { return size() == 0; }
    [[nodiscard]] Iterator begin() const { return {*this, 0}; }
    [[nodiscard]] Iterator end() const { return {*this, size()}; }
    [[nodiscard]] Item front() const { return (*this)[0]; }
    [[nodiscard]] Item back() const { return (*this)[size() - 1]; }
    [[nodiscard]] Item operator[](size_t index) const
    {
        const Item& item = (*m_items)[index];
        return m_placement ? Mover()(item, *m_placement) : item;
    }

    void add(const Item& item)
    {
        if (m_placement || m_items.use_count() != 1) {
            m_items = std::make_shared<std::vector<Item>>(begin(), end());
            m_placement = nullptr;
        }
        m_items->push_back(item);
    }

    /// Returns a list that shows these items in another place. It costs no memory, and a little time for each reading.
    [[nodiscard]] PlacedList seenAt(const std::shared_ptr<const Placement>& placement) const
    {
        PlacedList seen = m_placement ? PlacedList(std::vector<Item>(begin(), end())) : *this;
        seen.m_placement = placement;
        return seen;
    }

    /// Returns a list with items of its own, which have been moved once and for all.
    [[nodiscard]] PlacedList movedTo(const Placement& placement) const
    {
        std::vector<Item> moved;
        moved.reserve(size());
        for (const Item& item : *this)
            moved.push_back(Mover()(item, placement));
        return moved;
    }

    [[nodiscard]] bool sharesItemsWith(const PlacedList& other) const { return m_items && m_items == other.m_items; }

private:
    std::shared_ptr<std::vector<Item>> m_items;
    std::shared_ptr<const Placement> m_placement;
};

} // namespace cognate
