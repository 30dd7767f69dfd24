#include "app/cli/encoding_arguments.h"

#include "core/library/library.h"

namespace cognate::cli {

QCommandLineOption encodingOption()
{
    QStringList words;
    for (const TextEncoding encoding : allTextEncodings)
        words << keyword(encoding);
    return {"encoding",
            QString("The encoding of the names in these folders' files, where the guess is wrong: %1.")
                .arg(words.join(", ")),
            "[FOLDER=]NAME"};
}

std::vector<FolderEncoding> encodingsFrom(const Arguments& arguments)
{
    std::vector<FolderEncoding> choices;
    for (const QString& text : arguments.texts("encoding")) {
        const QStringList folders = text.contains('=') ? QStringList{text.section('=', 0, -2)} : arguments.operands(0);
        if (folders.isEmpty())
            throw UsageError("--encoding needs the folders that it is for.");
        try {
            for (const QString& folder : folders)
                choices.push_back({libraryPathOf(folder), textEncodingFromKeyword(text.section('=', -1))});
        } catch (const Error& error) {
            throw UsageError(error.message());
        }
    }
    return choices;
}

} // namespace cognate::cli
