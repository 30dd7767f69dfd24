#include "core/io/step/step_records.h"

#include <algorithm>
#include <cmath>

namespace cognate {

QByteArrayView StepValue::type() const
{
    return text.first(std::max<qsizetype>(text.indexOf('('), 0));
}

std::vector<StepValue> StepValue::items() const
{
    std::vector<StepValue> found;
    int depth = 0;
    bool inString = false;
    qsizetype start = 0;
    const auto endItemAt = [&](qsizetype end, qsizetype next) {
        if (end > start)
            found.push_back({text.sliced(start, end - start)});
        start = next;
    };
    for (qsizetype at = 0; at < text.size(); ++at) {
        const char c = text[at];
        inString = inString != (c == '\'');
        if (inString)
            continue;
        if (c == '(' && ++depth == 1)
            start = at + 1;
        else if (depth == 1 && (c == ',' || c == ')'))
            endItemAt(at, at + 1);
        else if (depth == 2 && c == ')') // The parts of a complex entity have no commas between them.
            endItemAt(at + 1, at + 1);
        depth -= c == ')' ? 1 : 0;
    }
    return found;
}

StepValue StepValue::operator[](size_t index) const
{
    const std::vector<StepValue> all = items();
    return index < all.size() ? all[index] : StepValue();
}

StepValue StepValue::fromEnd(size_t count) const
{
    const std::vector<StepValue> all = items();
    return count >= 1 && count <= all.size() ? all[all.size() - count] : StepValue();
}

StepValue StepValue::as(QByteArrayView wanted) const
{
    if (!text.startsWith('('))
        return type() == wanted ? *this : StepValue();
    for (const StepValue& part : items())
        if (part.type() == wanted)
            return part;
    return {};
}

StepValue StepValue::inherited(QByteArrayView supertype) const
{
    return text.startsWith('(') ? as(supertype) : *this;
}

double StepValue::number() const
{
    const double value = text.toDouble();
    return std::isfinite(value) ? value : 0;
}

Vec3 StepValue::vector() const
{
    std::vector<StepValue> numbers = items();
    numbers.resize(3);
    return {numbers[0].number(), numbers[1].number(), numbers[2].number()};
}

QByteArrayView StepValue::string() const
{
    return text.size() >= 2 && text.startsWith('\'') ? text.sliced(1).chopped(1) : QByteArrayView();
}

int StepValue::reference() const
{
    return text.startsWith('#') ? text.sliced(1).toInt() : 0;
}

StepRecords::StepRecords(QByteArrayView plainText)
{
    for (qsizetype start = 0, end = 0; (end = plainText.indexOf('\n', start)) >= 0; start = end + 1) {
        const QByteArrayView line = plainText.sliced(start, end - start);
        if (const qsizetype equals = line.indexOf('='); line.startsWith('#') && equals > 0 && line.endsWith(';'))
            m_records.emplace_back(StepValue{line.first(equals)}.reference(),
                                   StepValue{line.sliced(equals + 1).chopped(1)});
    }
    constexpr auto numberOf = &std::pair<int, StepValue>::first;
    if (!std::ranges::is_sorted(m_records, {}, numberOf))
        std::ranges::stable_sort(m_records, {}, numberOf);
}

int StepRecords::placeOf(int number) const
{
    // Most exporters number their entities without gaps.
    const qint64 guess = m_records.empty() ? -1 : qint64{number} - m_records.front().first;
    if (guess >= 0 && guess < std::ssize(m_records) && m_records[guess].first == number)
        return static_cast<int>(guess);
    const auto found = std::ranges::lower_bound(m_records, number, {}, &std::pair<int, StepValue>::first);
    return found == m_records.end() || found->first != number ? -1 : static_cast<int>(found - m_records.begin());
}

StepValue StepRecords::at(int number) const
{
    const int place = placeOf(number);
    return place < 0 ? StepValue() : m_records[place].second;
}

} // namespace cognate
