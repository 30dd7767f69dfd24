#pragma once

#include "core/io/text_encoding.h"
#include "core/library/library.h"

namespace cognate {

/// Returns the encodings of names that were set for folders.
std::vector<FolderEncoding> storedEncodings(const Library& library);

/// Sets a folder's encoding. Its files are then behind, and the next index reads them again.
void storeEncoding(const Library& library, const FolderEncoding& choice);

/// Makes the readers of this process use the library's encodings. Opening a library does so too.
void applyEncodings(const Library& library);

/// Returns what FileRecord::encoding is for a file that is read now.
QString encodingToRecord(const QString& path);

/// Returns the encoding that holds for the files of a folder, which may be that of a folder above it.
TextEncoding encodingInFolder(const QString& folder);

} // namespace cognate
