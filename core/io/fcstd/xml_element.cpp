#include "core/io/fcstd/xml_element.h"

#include "core/base/collections.h"
#include "core/base/error.h"
#include "core/io/limits.h"

#include <QCoreApplication>
#include <QXmlStreamReader>

#include <cctype>
#include <cmath>

namespace cognate {
namespace {

/// No length, angle or scale in a sound document comes near this, and products of such numbers stay finite.
constexpr double largestXmlNumber = 1e12;

/// Returns the place of the '>' that ends the start tag at `start`. A quoted value may hold that character too.
qsizetype endOfStartTag(const QByteArray& text, qsizetype start)
{
    qsizetype at = start;
    for (char quote = 0; at < text.size() && (quote != 0 || text[at] != '>'); ++at)
        if (text[at] == quote)
            quote = 0;
        else if (quote == 0 && (text[at] == '"' || text[at] == '\''))
            quote = text[at];
    return at;
}

QByteArray attributeText(const QXmlStreamAttributes& attributes)
{
    QString text;
    for (const QXmlStreamAttribute& attribute : attributes) {
        QString value = attribute.value().toString().toHtmlEscaped();
        value.replace('\n', "&#10;").replace('\r', "&#13;").replace('\t', "&#9;");
        text += ' ' + attribute.qualifiedName().toString() + "=\"" + value + '"';
    }
    return text.toUtf8();
}

} // namespace

const XmlElement& XmlElement::operator[](const char* child) const
{
    static const XmlElement missing;
    for (const XmlElement& element : children)
        if (element.name == QLatin1String(child))
            return element;
    return missing;
}

double XmlElement::number(const char* attribute, double fallback) const
{
    bool valid = false;
    const double value = attributes.value(QLatin1String(attribute)).toDouble(&valid);
    return valid && std::abs(value) < largestXmlNumber ? value : fallback;
}

int XmlElement::whole(const char* attribute, int fallback) const
{
    bool valid = false;
    const int value = attributes.value(QLatin1String(attribute)).toInt(&valid);
    return valid ? value : fallback;
}

QStringList XmlElement::allOf(const char* attribute) const
{
    QStringList values;
    if (const QString own = text(attribute); !own.isEmpty())
        values << own;
    for (const XmlElement& child : children)
        values << child.allOf(attribute);
    return values;
}

std::vector<const XmlElement*> XmlElement::descendants(const char* tag) const
{
    std::vector<const XmlElement*> found;
    for (const XmlElement& child : children) {
        if (child.name == QLatin1String(tag))
            found.push_back(&child);
        append(found, child.descendants(tag));
    }
    return found;
}

QXmlStreamAttributes XmlElement::attributesWith(const char* attribute, const QString& value) const
{
    QXmlStreamAttributes changed = attributes;
    for (QXmlStreamAttribute& one : changed)
        if (one.qualifiedName() == QLatin1String(attribute))
            one = {attribute, value};
    if (!changed.hasAttribute(QLatin1String(attribute)))
        changed.append(attribute, value);
    return changed;
}

XmlElement parseXml(const QByteArray& text)
{
    std::vector<XmlElement> open(1);
    QXmlStreamReader reader(text);
    for (int position = 0; !reader.atEnd();) {
        const QXmlStreamReader::TokenType token = reader.readNext();
        if (token == QXmlStreamReader::DTD) {
            reader.raiseError();
        } else if (token == QXmlStreamReader::StartElement) {
            requireNesting(static_cast<int>(open.size()));
            open.push_back({reader.name().toString(), reader.attributes(), {}, position++});
        } else if (token == QXmlStreamReader::EndElement && open.size() > 1) {
            open[open.size() - 2].children.push_back(std::move(open.back()));
            open.pop_back();
        }
    }
    if (reader.hasError() || open.front().children.empty())
        throw Error(QCoreApplication::translate(
                        "FreeCad", "The FreeCAD document is damaged at line %1. Open it in FreeCAD and save it again.")
                        .arg(reader.lineNumber()));
    return std::move(open.front().children.front());
}

QByteArray editedXml(const QByteArray& text, const XmlEdits& edits)
{
    QByteArray edited;
    qsizetype copied = 0;
    int position = 0;
    for (qsizetype at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
        const QByteArrayView rest = QByteArrayView(text).sliced(at);
        if (rest.startsWith("<!") || rest.startsWith("<?")) {
            // Comments, character data and processing instructions may hold what looks like a tag.
            at = rest.startsWith("<!--") ? text.indexOf("-->", at + 4)
                                         : text.indexOf(rest.startsWith("<?") ? "?>" : "]]>", at);
            if (at < 0)
                break;
        } else if (const auto edit = rest.startsWith("</") ? edits.end() : edits.find(position++);
                   edit != edits.end()) {
            const qsizetype end = endOfStartTag(text, at);
            const qsizetype attributesEnd = text[end - 1] == '/' ? end - 1 : end;
            while (at < attributesEnd && std::isspace(static_cast<unsigned char>(text[at])) == 0)
                ++at;
            edited += text.sliced(copied, at - copied) + attributeText(edit->second);
            at = copied = attributesEnd;
        }
    }
    return edited + text.sliced(copied);
}

} // namespace cognate
