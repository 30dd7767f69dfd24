#include "core/io/fcstd/xml_element.h"

#include "core/base/error.h"
#include "core/io/limits.h"

#include <QCoreApplication>
#include <QXmlStreamReader>

#include <cmath>

namespace cognate {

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
    return valid && std::abs(value) < 1e12 ? value : fallback;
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

XmlElement parseXml(const QByteArray& text)
{
    std::vector<XmlElement> open(1);
    QXmlStreamReader reader(text);
    while (!reader.atEnd()) {
        const QXmlStreamReader::TokenType token = reader.readNext();
        if (token == QXmlStreamReader::DTD) {
            reader.raiseError();
        } else if (token == QXmlStreamReader::StartElement) {
            requireNesting(static_cast<int>(open.size()));
            open.push_back({reader.name().toString(), reader.attributes()});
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

} // namespace cognate
