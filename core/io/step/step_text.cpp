#include "core/io/step/step_text.h"

#include "core/base/error.h"
#include "core/io/legacy_text.h"
#include "core/io/limits.h"

#include <QCoreApplication>

#include <vector>

namespace cognate {
namespace {

constexpr QByteArrayView firstKeyword = "ISO-10303-21";
constexpr QByteArrayView lastKeyword = "END-ISO-10303-21";

bool isBlank(char c)
{
    return static_cast<uchar>(c) <= ' ';
}

class StepCleaner {
public:
    explicit StepCleaner(QByteArrayView text) : m_text(text) { m_plain.reserve(text.size()); }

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
                    m_plain += '\n';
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
            if (c == '\'') { // Escaped, so that from here on every apostrophe begins or ends a string.
                m_at += rest().startsWith('\'') ? 1 : 0;
                if (m_plain.endsWith(R"(\S\)"))
                    m_plain.replace(m_plain.size() - 3, 3, R"(\X\A7)");
                else
                    m_plain += R"(\X\27)";
            } else if (c != '\n' && c != '\r' && c != '\0') {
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
        QStringList names = decodeNames(raw);
        QByteArray decoded;
        qsizetype copied = 0;
        for (const auto& [start, end] : m_rawStrings) {
            decoded.append(QByteArrayView(m_plain).sliced(copied, start - copied)).append(names.takeFirst().toUtf8());
            copied = end;
        }
        return decoded.append(QByteArrayView(m_plain).sliced(copied));
    }

    QByteArrayView m_text;
    qsizetype m_at = 0;
    QByteArray m_plain;
    std::vector<std::pair<qsizetype, qsizetype>> m_rawStrings; ///< Those with bytes above ASCII, in `m_plain`.
};

} // namespace

QByteArray plainStepText(QByteArrayView text)
{
    return StepCleaner(text).clean();
}

} // namespace cognate
