#pragma once

#include "core/base/fault.h"

#include <algorithm>
#include <functional>
#include <numeric>
#include <type_traits>
#include <vector>

namespace cognate {

/// Positions in some list: of faces, of features, of regions.
using Indices = std::vector<int>;

template <class Range>
int sizeOf(const Range& range)
{
    return static_cast<int>(std::size(range));
}

/// Returns the indices 0, 1, … of all items of `range`.
template <class Range>
Indices indicesOf(const Range& range)
{
    Indices all(std::size(range));
    std::iota(all.begin(), all.end(), 0);
    return all;
}

template <class Range, class Value>
bool contains(const Range& range, const Value& value)
{
    return std::find(std::begin(range), std::end(range), value) != std::end(range);
}

template <class Range, class Test>
bool anyOf(const Range& range, Test test)
{
    return std::any_of(std::begin(range), std::end(range), test);
}

template <class Range, class Test>
bool allOf(const Range& range, Test test)
{
    return std::all_of(std::begin(range), std::end(range), test);
}

template <class Range, class Test>
int countOf(const Range& range, Test test)
{
    return static_cast<int>(std::count_if(std::begin(range), std::end(range), test));
}

template <class Range, class Measure>
double sumOf(const Range& range, Measure measure)
{
    double sum = 0;
    for (const auto& item : range)
        sum += std::invoke(measure, item);
    return sum;
}

/// Returns the item with the largest measure, or the first of them in a tie. The range must not be empty.
template <class Range, class Measure>
auto maxBy(const Range& range, Measure measure)
{
    COGNATE_REQUIRE(std::begin(range) != std::end(range));
    return *std::max_element(std::begin(range), std::end(range), [&](const auto& a, const auto& b) {
        return std::invoke(measure, a) < std::invoke(measure, b);
    });
}

/// Sorts in ascending order of the key. The sort is stable, so that ties come out the same in every run.
template <class Item, class Key>
void sortBy(std::vector<Item>& items, Key key)
{
    std::stable_sort(items.begin(), items.end(),
                     [&](const Item& a, const Item& b) { return std::invoke(key, a) < std::invoke(key, b); });
}

template <class Item, class Test>
std::vector<Item> filtered(const std::vector<Item>& items, Test test)
{
    std::vector<Item> kept;
    std::copy_if(items.begin(), items.end(), std::back_inserter(kept), test);
    return kept;
}

template <class Range, class Function>
auto mapped(const Range& range, Function function)
{
    std::vector<std::decay_t<std::invoke_result_t<Function, decltype(*std::begin(range))>>> results;
    results.reserve(std::size(range));
    for (const auto& item : range)
        results.push_back(std::invoke(function, item));
    return results;
}

template <class Item>
void append(std::vector<Item>& items, const std::vector<Item>& more)
{
    items.insert(items.end(), more.begin(), more.end());
}

template <class Item>
std::vector<Item> sortedUnique(std::vector<Item> items)
{
    std::sort(items.begin(), items.end());
    items.erase(std::unique(items.begin(), items.end()), items.end());
    return items;
}

} // namespace cognate
