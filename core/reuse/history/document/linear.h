#pragma once

#include <cmath>
#include <map>

namespace cognate::history {

/// A number, and how fast it changes with each of some others. Those are the unknowns of a sketch where it is an
/// equation, and the named sizes of a document where it is an expression.
struct Linear {
    double value = 0;
    std::map<int, double> rates;

    friend Linear operator+(Linear a, const Linear& b)
    {
        a.value += b.value;
        for (const auto& [other, rate] : b.rates)
            a.rates[other] += rate;
        std::erase_if(a.rates, [](const auto& entry) { return std::abs(entry.second) < noRate; });
        return a;
    }
    friend Linear operator*(Linear a, double factor)
    {
        a.value *= factor;
        for (auto& [other, rate] : a.rates)
            rate *= factor;
        return a + Linear();
    }
    friend Linear operator-(const Linear& a, const Linear& b) { return a + b * -1; }

    /// Another value that changes in the same way.
    [[nodiscard]] Linear movedTo(double other) const { return {other, rates}; }

    /// What is left of a rate when two equal ones cancel.
    static constexpr double noRate = 1e-7;
};

} // namespace cognate::history
