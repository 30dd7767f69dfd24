#pragma once

#include "core/io/fcstd/xml_element.h"
#include "core/io/zip_archive.h"

#include <QVersionNumber>

#include <gp_Trsf.hxx>

#include <map>

namespace cognate {

/// The member of an FCStd archive that holds the objects and their properties.
constexpr const char* documentMember = "Document.xml";
/// The member that holds colours and visibility. FreeCAD writes it only when it runs with a window.
constexpr const char* viewsMember = "GuiDocument.xml";

/// What an object contributes to the 3D view.
enum class ObjectRole : std::uint8_t {
    Shape,     ///< It stores a shape, as a body or a primitive does.
    Mesh,      ///< It stores triangles.
    Link,      ///< It shows another object, once or as an array.
    LinkGroup, ///< It places other objects, and decides itself which of them are visible.
    Container, ///< It is a coordinate system for its members, as a Part or an Assembly is.
    Folder,    ///< It only sorts its members in the tree. FreeCAD calls it a group.
    Auxiliary, ///< It is no part of the product: a sketch, a datum, a spreadsheet, a drawing or a joint.
    Unknown,
};

/// An object of a FreeCAD document.
struct DocumentObject {
    QString name;
    QString type; ///< FreeCAD's class, such as "PartDesign::Pad".
    std::map<QString, XmlElement> properties;
    ObjectRole role = ObjectRole::Unknown;
    bool visible = true;
    bool isConsumed = false; ///< Another shape is built from it.
    bool isOwned = false;    ///< It appears only through its owner: a body, a link array or a link group.

    /// Returns the element within a property that holds its value.
    [[nodiscard]] const XmlElement& value(const QString& property) const;
    [[nodiscard]] double number(const QString& property) const { return value(property).number("value"); }
    [[nodiscard]] bool flag(const QString& property) const { return value(property).text("value") == "true"; }
    [[nodiscard]] gp_XYZ vector(const QString& property) const;
    [[nodiscard]] QString label() const;
    [[nodiscard]] gp_Trsf placement() const;
    /// Returns the names of the objects that a property points to.
    [[nodiscard]] QStringList links(const QString& property) const;
    /// Returns the names of the objects that it is built from or holds.
    [[nodiscard]] QStringList inputs() const;
    /// Returns the expression that sets a value such as "Length" or "Constraints[3]", or an empty text.
    [[nodiscard]] QString formulaOf(const QString& path) const;
};

/// The objects of an FCStd file as plain data. Nothing in it is ever run.
struct FreeCadDocument {
    QString label;
    QVersionNumber release;                    ///< The release of FreeCAD that saved it, or null if it does not say.
    std::map<QString, DocumentObject> objects; ///< The key is the object's name.
    QStringList order;
    bool hasViews = false; ///< It was saved with a window.

    /// Returns null if there is no such object.
    [[nodiscard]] const DocumentObject* find(const QString& name) const;

    /// Returns what a user sees on opening it: bodies, links and other shapes, but not the steps that led to them. If
    /// all of those are hidden, it returns the ones that nothing else is built from.
    [[nodiscard]] std::vector<const DocumentObject*> results() const;

    /// Returns, for each object that goes into a result, the frame in which its own placement is given.
    [[nodiscard]] std::map<QString, gp_Trsf> frames() const;
};

/// Throws an Error if the document is damaged.
FreeCadDocument parseDocument(const ZipArchive& archive);

/// Reads a position from the attributes Px, Py and Pz, and a quaternion from Q0 to Q3.
gp_Trsf placementIn(const XmlElement& element);

/// Returns the first two numbers of a version such as "1.0R39109 (Git)". The file format changes only with those.
QVersionNumber releaseOf(const QString& version);

/// Judges by the content, not by the name. Returns false also if the file cannot be read.
bool isFreeCadFile(const QString& path);

} // namespace cognate
