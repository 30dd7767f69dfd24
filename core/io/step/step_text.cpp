// Brings STEP text into the one form that the other readers here expect.
//
// Line breaks are dropped first. One pass then copies the statements without comments and blanks, joins the DATA
// sections, and notes which strings have bytes beyond ASCII. Those are decoded together at the end, because all the
// names of a file are better evidence for its encoding than one. Entities and their numbers stay as they are. The pass
// gives up on a text without its last keyword, and on one that takes entities from other files.

#include "core/io/step/step_text.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/io/legacy_text.h"
#include "core/io/limits.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <vector>

namespace cognate {
namespace {

constexpr QByteArrayView firstKeyword = "ISO-10303-21";
constexpr QByteArrayView lastKeyword = "END-ISO-10303-21";

bool isBlank(char c)
{
    return static_cast<uchar>(c) <= ' ';
}

/// ISO 10303-21 gives line breaks no meaning. They may fall anywhere, also within a keyword or a string.
QByteArray withoutLineBreaks(QByteArrayView text)
{
    QByteArray joined(text.size(), Qt::Uninitialized);
    const char* end =
        std::copy_if(text.begin(), text.end(), joined.data(), [](char c) { return c != '\n' && c != '\r'; });
    joined.truncate(end - joined.constData());
    return joined;
}

/// Takes text without line breaks.
class StepCleaner {
public:
    StepCleaner(QByteArrayView text, TextEncoding encoding) : m_text(text), m_encoding(encoding)
    {
        m_plain.reserve(text.size());
    }

    QByteArray clean()
    {
        skipToFirstKeyword();
        int depth = 0;
        int deepest = 0;
        while (m_at < m_text.size()) {
            const char c = m_text[m_at];
            if (c == '\'') {
                copyString();
            } else if (c == '/' && rest().startsWith("/*")) {
                skipComment();
            } else if (c == 'E' && rest().startsWith(lastKeyword)) {
                return withStringsDecoded().append(lastKeyword).append(";\n");
            } else {
                ++m_at;
                if (!isBlank(c))
                    m_plain += c;
                if (c == '(' && ++depth > deepest)
                    requireNesting(deepest = depth);
                else if (c == ')' && depth > 0)
                    --depth;
                else if (c == ';') {
                    endStatement();
                    depth = 0;
                }
            }
        }
        throw Error(QCoreApplication::translate("StepReader",
                                                "The file is cut short: its end is missing. Export or copy it again."));
    }

private:
    [[nodiscard]] QByteArrayView rest() const { return m_text.sliced(m_at); }

    void skipToFirstKeyword()
    {
        while (m_at < m_text.size() && !rest().startsWith(firstKeyword))
            if (rest().startsWith("/*"))
                skipComment();
            else
                ++m_at;
    }

    /// The standard's later editions allow named DATA sections, several of them, and sections of anchors and references
    /// before them. OpenCASCADE knows none of these. Entity numbers are unique in a file, so the data can be joined.
    void endStatement()
    {
        constexpr QByteArrayView sectionEnd = "ENDSEC;\n";
        m_plain += '\n';
        const QByteArrayView statement = QByteArrayView(m_plain).sliced(m_statementStart);
        if (statement == "DATA;\n" || statement.startsWith("DATA(")) {
            dropFrom(m_statementStart);
            if (m_hasData && m_plain.endsWith(sectionEnd)) {
                qCDebug(logging::files) << "A further DATA section is joined to the first";
                m_plain.chop(sectionEnd.size());
            } else {
                m_plain += "DATA;\n";
            }
            m_hasData = true;
        } else if (statement == "REFERENCE;\n" && !rest().trimmed().startsWith("ENDSEC")) {
            throw Error(QCoreApplication::translate("StepReader",
                                                    "The file takes entities from other files through a REFERENCE "
                                                    "section, which cannot be read. Export it again as one file."));
        } else if (statement == "ANCHOR;\n" || statement == "REFERENCE;\n") {
            dropFrom(m_statementStart);
            const qsizetype end = m_text.indexOf("ENDSEC", m_at);
            const qsizetype last = end < 0 ? -1 : m_text.indexOf(';', end);
            m_at = last < 0 ? m_text.size() : last + 1;
        }
        m_statementStart = m_plain.size();
    }

    void dropFrom(qsizetype start)
    {
        m_plain.truncate(start);
        while (!m_rawStrings.empty() && m_rawStrings.back().first >= start)
            m_rawStrings.pop_back();
    }

    void skipComment()
    {
        const qsizetype end = m_text.indexOf("*/", m_at + 2);
        m_at = end < 0 ? m_text.size() : end + 2;
    }

    /// Some exporters do not double an apostrophe, so one ends a string only where a value can end.
    [[nodiscard]] bool isAtEndOfValue() const
    {
        qsizetype next = m_at;
        while (next < m_text.size() && isBlank(m_text[next]))
            ++next;
        const QByteArrayView after = m_text.sliced(next);
        return after.startsWith(',') || after.startsWith(')') || after.startsWith("/*");
    }

    void copyString()
    {
        m_plain += m_text[m_at++];
        const qsizetype start = m_plain.size();
        bool isAscii = true;
        while (m_at < m_text.size()) {
            const char c = m_text[m_at++];
            isAscii = isAscii && static_cast<uchar>(c) < 0x80;
            if (c == '\'' && !rest().startsWith('\'') && isAtEndOfValue())
                break;
            if (c == '\'') { // It is escaped, so that from here on every apostrophe begins or ends a string.
                m_at += rest().startsWith('\'') ? 1 : 0;
                if (m_plain.endsWith(R"(\S\)"))
                    m_plain.replace(m_plain.size() - 3, 3, R"(\X\A7)");
                else
                    m_plain += R"(\X\27)";
            } else if (c != '\0') {
                m_plain += c;
            }
        }
        if (!isAscii)
            m_rawStrings.emplace_back(start, m_plain.size());
        m_plain += '\'';
    }

    QByteArray withStringsDecoded()
    {
        if (m_rawStrings.empty())
            return std::move(m_plain);
        QByteArrayList raw;
        for (const auto& [start, end] : m_rawStrings)
            raw << m_plain.sliced(start, end - start);
        QStringList names = decodeNames(raw, m_encoding);
        QByteArray decoded;
        qsizetype copied = 0;
        for (const auto& [start, end] : m_rawStrings) {
            decoded.append(QByteArrayView(m_plain).sliced(copied, start - copied)).append(names.takeFirst().toUtf8());
            copied = end;
        }
        return decoded.append(QByteArrayView(m_plain).sliced(copied));
    }

    QByteArrayView m_text;
    TextEncoding m_encoding;
    qsizetype m_at = 0;
    QByteArray m_plain;
    qsizetype m_statementStart = 0; ///< This is a position in `m_plain`.
    bool m_hasData = false;
    /// These are the ranges in `m_plain` of the strings that have bytes beyond ASCII.
    std::vector<std::pair<qsizetype, qsizetype>> m_rawStrings;
};

} // namespace

QByteArray plainStepText(QByteArrayView text, TextEncoding encoding)
{
    return StepCleaner(withoutLineBreaks(text), encoding).clean();
}

qsizetype startOfStep(QByteArrayView text)
{
    static const QRegularExpression start(R"(ISO-10303-21\s*(;|/\*))");
    return QString::fromLatin1(withoutLineBreaks(text)).indexOf(start);
}

} // namespace cognate
