#include "core/io/text_encoding.h"

#include "core/base/error.h"
#include "core/base/language.h"

#include <QCoreApplication>
#include <QDir>

#include <mutex>

namespace cognate {
namespace {

struct EncodingText {
    Q_DECLARE_TR_FUNCTIONS(TextEncoding)
};

std::mutex encodingsMutex;
std::vector<FolderEncoding> currentEncodings;

} // namespace

const char* keyword(TextEncoding encoding)
{
    constexpr std::array keywords{"auto",   "gbk",          "big5",         "shift-jis",
                                  "euc-kr", "windows-1250", "windows-1251", "windows-1252"};
    static_assert(keywords.size() == allTextEncodings.size());
    return keywords.at(static_cast<size_t>(encoding));
}

TextEncoding textEncodingFromKeyword(const QString& word)
{
    QStringList known;
    for (const TextEncoding encoding : allTextEncodings) {
        if (word.compare(keyword(encoding), Qt::CaseInsensitive) == 0)
            return encoding;
        known << keyword(encoding);
    }
    throw Error(EncodingText::tr("\"%1\" is not a known encoding. Use one of: %2.").arg(word, commaList(known)));
}

QString titleOf(TextEncoding encoding)
{
    switch (encoding) {
    case TextEncoding::Guessed: break;
    case TextEncoding::Gbk: return EncodingText::tr("Chinese (GBK)");
    case TextEncoding::Big5: return EncodingText::tr("Traditional Chinese (Big5)");
    case TextEncoding::ShiftJis: return EncodingText::tr("Japanese (Shift-JIS)");
    case TextEncoding::EucKr: return EncodingText::tr("Korean (EUC-KR)");
    case TextEncoding::Windows1250: return EncodingText::tr("Central European (Windows-1250)");
    case TextEncoding::Windows1251: return EncodingText::tr("Cyrillic (Windows-1251)");
    case TextEncoding::Windows1252: return EncodingText::tr("Western European (Windows-1252)");
    }
    return EncodingText::tr("Detect automatically");
}

std::vector<FolderEncoding> folderEncodings()
{
    const std::scoped_lock lock(encodingsMutex);
    return currentEncodings;
}

void setFolderEncodings(std::vector<FolderEncoding> encodings)
{
    const std::scoped_lock lock(encodingsMutex);
    currentEncodings = std::move(encodings);
}

TextEncoding encodingOfFile(const QString& path)
{
    FolderEncoding innermost;
    const QFileInfo file(path);
    for (const FolderEncoding& choice : folderEncodings()) {
        const QString start = choice.folder.endsWith('/') ? choice.folder : choice.folder + '/';
        if (choice.folder.size() > innermost.folder.size() &&
            (QDir::cleanPath(file.absoluteFilePath()).startsWith(start) || file.canonicalFilePath().startsWith(start)))
            innermost = choice;
    }
    return innermost.encoding;
}

} // namespace cognate
