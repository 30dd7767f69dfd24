#pragma once

#include <QString>

#include <array>
#include <tuple>
#include <vector>

namespace cognate {

/// The encoding of names that a file stores neither in UTF-8 nor in its format's escapes.
enum class TextEncoding : std::uint8_t { Guessed, Gbk, Big5, ShiftJis, EucKr, Windows1250, Windows1251, Windows1252 };

inline constexpr std::array allTextEncodings{
    TextEncoding::Guessed, TextEncoding::Gbk,         TextEncoding::Big5,        TextEncoding::ShiftJis,
    TextEncoding::EucKr,   TextEncoding::Windows1250, TextEncoding::Windows1251, TextEncoding::Windows1252};

/// Returns the word for commands and for storage, such as "auto", "big5" or "windows-1251".
const char* keyword(TextEncoding encoding);
/// Accepts any letter case. Throws an Error that lists the keywords.
TextEncoding textEncodingFromKeyword(const QString& word);
/// Returns the translated name for the window, such as "Korean (EUC-KR)".
QString titleOf(TextEncoding encoding);

/// The user's choice of an encoding for the files in a folder and in its subfolders.
struct FolderEncoding {
    QString folder; ///< The path is absolute.
    TextEncoding encoding = TextEncoding::Guessed;

    static auto fields(auto& self) { return std::tie(self.folder, self.encoding); }
};

/// The choices that hold in this process, for any thread. A worker takes them from its parent with each task.
std::vector<FolderEncoding> folderEncodings();
void setFolderEncodings(std::vector<FolderEncoding> encodings);

/// Returns the choice for the innermost folder that holds the file, or TextEncoding::Guessed if there is none.
TextEncoding encodingOfFile(const QString& path);

} // namespace cognate
