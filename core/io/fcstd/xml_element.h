#pragma once

#include <QXmlStreamAttributes>

#include <vector>

namespace cognate {

/// An element with its attributes and children. What is missing reads as empty, so lookups can be chained.
struct XmlElement {
    QString name;
    QXmlStreamAttributes attributes;
    std::vector<XmlElement> children;

    [[nodiscard]] const XmlElement& operator[](const char* child) const;
    [[nodiscard]] QString text(const char* attribute) const
    {
        return attributes.value(QLatin1String(attribute)).toString();
    }
    /// Always finite.
    [[nodiscard]] double number(const char* attribute, double fallback = 0) const;
    [[nodiscard]] int whole(const char* attribute, int fallback = 0) const;
    /// The values of an attribute here and at any depth below.
    [[nodiscard]] QStringList allOf(const char* attribute) const;
};

/// The root element. Throws an Error if the text is damaged, declares entities, or nests beyond the limit.
XmlElement parseXml(const QByteArray& text);

} // namespace cognate
