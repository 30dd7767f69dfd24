#pragma once

#include <QXmlStreamAttributes>

#include <map>
#include <vector>

namespace cognate {

/// An element with its attributes and children. What is missing reads as empty, so lookups can be chained.
struct XmlElement {
    QString name;
    QXmlStreamAttributes attributes;
    std::vector<XmlElement> children;
    int position = -1; ///< The number of elements that start before it in the text.

    [[nodiscard]] const XmlElement& operator[](const char* child) const;
    [[nodiscard]] QString text(const char* attribute) const
    {
        return attributes.value(QLatin1String(attribute)).toString();
    }
    /// Returns a finite number, which is `fallback` if the attribute holds none.
    [[nodiscard]] double number(const char* attribute, double fallback = 0) const;
    [[nodiscard]] int whole(const char* attribute, int fallback = 0) const;
    /// Returns the values of an attribute here and at any depth below.
    [[nodiscard]] QStringList allOf(const char* attribute) const;
    /// Returns the elements of one name at any depth below.
    [[nodiscard]] std::vector<const XmlElement*> descendants(const char* tag) const;
    /// Returns its attributes, with one of them added or replaced.
    [[nodiscard]] QXmlStreamAttributes attributesWith(const char* attribute, const QString& value) const;
};

/// Returns the root element. Throws an Error if the text is damaged, declares entities, or nests beyond the limit.
XmlElement parseXml(const QByteArray& text);

/// New attributes for some elements, by XmlElement::position.
using XmlEdits = std::map<int, QXmlStreamAttributes>;

/// Rewrites some start tags of a UTF-8 text that parseXml() has accepted, and keeps every other byte. Writing the whole
/// tree again would not do, because FreeCAD's reader tells <a/> from <a></a>.
QByteArray editedXml(const QByteArray& text, const XmlEdits& edits);

} // namespace cognate
