#pragma once

#include "core/library/library.h"

#include <QHash>

namespace cognate {

/// What users say of a file among its family. They are in the order in which results are listed.
enum class Mark : std::uint8_t { Preferred, None, Obsolete };

const char* keyword(Mark mark);
/// Throws an Error for any other word.
Mark markFromKeyword(const QString& word);
/// The word on screen. It is empty for no mark.
QString nameOf(Mark mark);

/// The marked files, by their paths in the library.
class Marks {
public:
    Marks() = default;
    /// A mark belongs to a path, because exact copies must be told apart, and so it outlasts a change of the file. If
    /// the library no longer has that path, the mark goes to the unmarked files of the geometry that it was given to.
    explicit Marks(const Library& library);

    [[nodiscard]] Mark of(const QString& path) const { return m_marks.value(path, Mark::None); }
    [[nodiscard]] bool isEmpty() const { return m_marks.isEmpty(); }

    bool operator==(const Marks&) const = default;

private:
    QHash<QString, Mark> m_marks;
};

/// Throws an Error if the library has no model at that path.
void storeMark(const Library& library, const QString& path, Mark mark);

} // namespace cognate
