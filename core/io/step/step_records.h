#pragma once

#include "core/base/vec3.h"

#include <QByteArrayView>

#include <vector>

namespace cognate {

/// A value in plain STEP text: an entity, a list, a reference, a number or a string. It only points into the text, and
/// is taken apart when asked. What is missing reads as empty, so lookups can be chained.
struct StepValue {
    QByteArrayView text;

    /// Returns the "TYPE" of "TYPE(...)". A complex entity has none.
    [[nodiscard]] QByteArrayView type() const;
    /// Returns the parameters of an entity, the items of a list, or the parts of a complex entity.
    [[nodiscard]] std::vector<StepValue> items() const;
    [[nodiscard]] StepValue operator[](size_t index) const;
    /// Counts the items backwards, with 1 for the last. An entity's own fields come last, whether it is written as a
    /// simple entity or as a part of a complex one.
    [[nodiscard]] StepValue fromEnd(size_t count) const;
    /// Returns the entity itself if it has that type, or else its part that has.
    [[nodiscard]] StepValue as(QByteArrayView wanted) const;
    /// Returns what begins with the fields of a root supertype: a simple entity itself, or that part of a complex one.
    [[nodiscard]] StepValue inherited(QByteArrayView supertype) const;
    /// Returns 0 for anything but a finite number.
    [[nodiscard]] double number() const;
    /// Reads a list of three numbers.
    [[nodiscard]] Vec3 vector() const;
    /// Returns what stands between the apostrophes, with its escapes.
    [[nodiscard]] QByteArrayView string() const;
    /// Returns the 12 of "#12", or 0.
    [[nodiscard]] int reference() const;
    [[nodiscard]] bool isEmpty() const { return text.isEmpty(); }
};

/// The entities of what plainStepText() gave, by number. They serve to read what OpenCASCADE does not.
class StepRecords {
public:
    /// The text must outlive this object.
    explicit StepRecords(QByteArrayView plainText);

    /// They are in the order of their numbers.
    [[nodiscard]] const std::vector<std::pair<int, StepValue>>& all() const { return m_records; }
    /// Returns where an entity is among all, or -1.
    [[nodiscard]] int placeOf(int number) const;
    [[nodiscard]] StepValue at(int number) const;
    [[nodiscard]] StepValue at(const StepValue& reference) const { return at(reference.reference()); }

private:
    std::vector<std::pair<int, StepValue>> m_records;
};

} // namespace cognate
