#pragma once

#include <QByteArrayView>

#include <map>
#include <vector>

namespace cognate {

/// A value in plain STEP text: an entity, a list, a reference, a number or a string. It only points into the text, and
/// is taken apart when asked. What is missing reads as empty, so lookups can be chained.
struct StepValue {
    QByteArrayView text;

    /// Of "TYPE(...)". A complex entity has none.
    [[nodiscard]] QByteArrayView type() const;
    /// The parameters of an entity, the items of a list, or the parts of a complex entity.
    [[nodiscard]] std::vector<StepValue> items() const;
    [[nodiscard]] StepValue operator[](size_t index) const;
    /// The entity itself if it has that type, or else its part that has.
    [[nodiscard]] StepValue as(QByteArrayView wanted) const;
    /// Always finite.
    [[nodiscard]] double number() const;
    /// The 12 of "#12", or 0.
    [[nodiscard]] int reference() const;
    [[nodiscard]] bool isEmpty() const { return text.isEmpty(); }
};

/// The entities of what plainStepText() gave, by number. For what OpenCASCADE does not read.
std::map<int, StepValue> recordsOf(QByteArrayView plainText);

} // namespace cognate
