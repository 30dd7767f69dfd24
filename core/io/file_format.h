#pragma once

#include "core/io/zip_archive.h"

#include <QStringList>

#include <optional>

namespace cognate {

enum class FileFormat : std::uint8_t { Step, Iges, Brep, FreeCad, Stl, Obj, Ply, Off, Gltf, Glb };

constexpr bool isMeshFormat(FileFormat format)
{
    return format >= FileFormat::Stl;
}

/// A file as its reader wants it: unpacked, and with any text in single bytes and without a byte-order mark.
struct FileContent {
    FileFormat format = FileFormat::Step;
    QByteArray bytes;
    std::optional<ZipArchive> archive; ///< The zip file that it came from, which may hold its companions.
    QString member;                    ///< Its name in that archive.
};

/// Tells the format by the content. A binary STL that is cut short has no mark to go by, so `claimed` decides what
/// nothing else does. Throws an Error with the cause: OpenCASCADE reports every such fault alike, or not at all. Like
/// every error about a model file, it leaves naming the file to the caller.
FileContent recognise(QByteArray bytes, std::optional<FileFormat> claimed = {});

FileContent openModelFile(const QString& path);

/// Returns the format that a file's extension claims, also before a version number, ".gz" or ".zip".
std::optional<FileFormat> formatClaimedBy(const QString& path);

/// Returns the usual name of the format, for the log.
const char* keyword(FileFormat format);

/// Returns patterns such as "*.step" for the formats that can be read, in any letter case.
QStringList modelFilePatterns();

/// Tells whether a file in a folder is worth opening: it is named as CAD files are, or it has no extension and begins
/// as one. Native formats count, so that the user learns what to do about them.
bool mayHoldModel(const QString& path);

} // namespace cognate
