#pragma once

#include "core/io/fcstd/xml_element.h"
#include "core/io/zip_archive.h"

#include <gp_Trsf.hxx>

#include <map>

namespace cognate {

/// An object of a FreeCAD document.
struct DocumentObject {
    QString name;
    QString type; ///< Such as "PartDesign::Pad".
    std::map<QString, XmlElement> properties;
    bool visible = true;

    /// The element within a property that holds its value.
    [[nodiscard]] const XmlElement& value(const QString& property) const;
    [[nodiscard]] double number(const QString& property) const { return value(property).number("value"); }
    [[nodiscard]] bool flag(const QString& property) const { return value(property).text("value") == "true"; }
    [[nodiscard]] QString label() const;
    [[nodiscard]] gp_Trsf placement() const;
    /// The names of the objects that a property points to.
    [[nodiscard]] QStringList links(const QString& property) const;
    /// Those that it is built from or holds.
    [[nodiscard]] QStringList ingredients() const;
    /// The expression that sets a value such as "Length" or "Constraints[3]", or none.
    [[nodiscard]] QString formulaOf(const QString& path) const;
};

/// The objects of an FCStd file as plain data. Nothing in it is ever run.
struct FreeCadDocument {
    QString label;
    std::map<QString, DocumentObject> objects; ///< By name.
    QStringList order;
    bool hasViews = false; ///< It was saved with a window, so `visible` can be trusted.

    /// Null if there is none.
    [[nodiscard]] const DocumentObject* find(const QString& name) const;

    /// What a user sees on opening it: bodies, links and other shapes, but not the steps that led to them.
    [[nodiscard]] std::vector<const DocumentObject*> results() const;

    /// For each object that goes into a result, the frame in which its own placement is given.
    [[nodiscard]] std::map<QString, gp_Trsf> frames() const;
};

/// Throws an Error.
FreeCadDocument parseDocument(const ZipArchive& archive);

/// From the attributes Px to Q3.
gp_Trsf placementIn(const XmlElement& element);

/// By its content. False also if the file cannot be read.
bool isFreeCadFile(const QString& path);

} // namespace cognate
