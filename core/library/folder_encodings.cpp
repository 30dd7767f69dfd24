#include "core/library/folder_encodings.h"

#include <mutex>

namespace cognate {

std::vector<FolderEncoding> storedEncodings(const Library& library)
{
    std::vector<FolderEncoding> choices;
    for (const Database::Row& row :
         library.database().rows("SELECT path, encoding FROM folder_encodings ORDER BY path"))
        for (const TextEncoding encoding : allTextEncodings) // An unknown word must not keep the library from opening.
            if (row[1].toString() == keyword(encoding))
                choices.push_back({row[0].toString(), encoding});
    return choices;
}

void storeEncoding(const Library& library, const FolderEncoding& choice)
{
    library.requireWritable();
    library.database().run("INSERT OR REPLACE INTO folder_encodings VALUES (?, ?)",
                           {choice.folder, keyword(choice.encoding)});
    applyEncodings(library);
}

void applyEncodings(const Library& library)
{
    // Without the lock, a thread that has read the old choices could apply them after another has applied the new.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    setFolderEncodings(storedEncodings(library));
}

QString encodingToRecord(const QString& path)
{
    const TextEncoding encoding = encodingOfFile(path);
    return encoding == TextEncoding::Guessed ? QString() : keyword(encoding);
}

TextEncoding encodingInFolder(const QString& folder)
{
    return encodingOfFile(folder + "/any file");
}

} // namespace cognate
