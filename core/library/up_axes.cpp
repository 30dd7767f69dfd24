#include "core/library/up_axes.h"

#include <QCoreApplication>

namespace cognate {

const char* keyword(UpAxis axis)
{
    return std::array{"automatic", "z", "y"}.at(static_cast<size_t>(axis));
}

UpAxis upAxisFromKeyword(const QString& word)
{
    for (const UpAxis axis : allUpAxes)
        if (word == keyword(axis))
            return axis;
    throw Error(QCoreApplication::translate("Library", "\"%1\" cannot point up. Use y, z or automatic.").arg(word));
}

UpAxes::UpAxes(const Library& library)
{
    for (const Database::Row& row : library.database().rows("SELECT path, axis FROM up_axes"))
        m_chosen[row[0].toString()] = upAxisFromKeyword(row[1].toString());
}

UpAxis UpAxes::at(const QString& path) const
{
    UpAxis found = UpAxis::Automatic;
    for (const auto& [folder, axis] : m_chosen) // A folder comes before its subfolders.
        if (path == folder || isInFolder(path, folder))
            found = axis;
    return found;
}

Vec3 UpAxes::directionAt(const QString& path) const
{
    return std::array{Vec3(), Vec3{0, 0, 1}, Vec3{0, 1, 0}}.at(static_cast<size_t>(at(path)));
}

void storeUpAxis(const Library& library, const QString& folder, UpAxis axis)
{
    library.database().run("INSERT OR REPLACE INTO up_axes VALUES (?, ?)", {folder, keyword(axis)});
}

Vec3 upOfFile(const Library& library, const QString& file)
{
    return UpAxes(library).directionAt(libraryPathOf(file));
}

} // namespace cognate
