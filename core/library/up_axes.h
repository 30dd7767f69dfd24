#pragma once

#include "core/library/library.h"

#include <map>

namespace cognate {

/// The axis that points up in a folder's files. `Automatic` shows each model from its most telling side.
enum class UpAxis : std::uint8_t { Automatic, Z, Y };

inline constexpr std::array allUpAxes{UpAxis::Automatic, UpAxis::Z, UpAxis::Y};

const char* keyword(UpAxis axis);
/// Throws an Error for any other word.
UpAxis upAxisFromKeyword(const QString& word);

/// What users have chosen for folders. A choice also holds in the subfolders that have none of their own.
class UpAxes {
public:
    UpAxes() = default;
    explicit UpAxes(const Library& library);

    /// Both take a path as the library knows it, of a file or a folder.
    [[nodiscard]] UpAxis at(const QString& path) const;
    /// It is zero for `Automatic`.
    [[nodiscard]] Vec3 directionAt(const QString& path) const;

    bool operator==(const UpAxes&) const = default;

private:
    std::map<QString, UpAxis> m_chosen;
};

void storeUpAxis(const Library& library, const QString& folder, UpAxis axis);

/// The direction that points up in any file, or zero.
Vec3 upOfFile(const Library& library, const QString& file);

} // namespace cognate
