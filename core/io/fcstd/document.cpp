#include "core/io/fcstd/document.h"

#include "core/base/collections.h"
#include "core/base/file_path.h"
#include "core/base/logging.h"
#include "core/base/tolerances.h"
#include "core/io/limits.h"

#include <QFile>

#include <gp_Quaternion.hxx>

#include <deque>
#include <set>

namespace cognate {
namespace {

std::map<QString, XmlElement> propertiesIn(const XmlElement& owner)
{
    std::map<QString, XmlElement> properties;
    for (const XmlElement& property : owner["Properties"].children)
        if (!property.children.empty())
            properties[property.text("name")] = property.children.front();
    return properties;
}

bool isAuxiliary(const DocumentObject& object)
{
    static const QStringList types{"App::Annotation",
                                   "App::Line",
                                   "App::LocalCoordinateSystem",
                                   "App::Material",
                                   "App::Measure",
                                   "App::Origin",
                                   "App::Placement",
                                   "App::Plane",
                                   "App::Point",
                                   "App::TextDocument",
                                   "App::VarSet",
                                   "Assembly::Bom",
                                   "Drawing::",
                                   "Fem::Constraint",
                                   "Fem::FemSolver",
                                   "Image::",
                                   "Measure::",
                                   "Part::Datum",
                                   "Part::LocalCoordinateSystem",
                                   "Part::Part2D",
                                   "PartDesign::CoordinateSystem",
                                   "PartDesign::Plane",
                                   "PartDesign::Point",
                                   "Path::",
                                   "Sketcher::",
                                   "Spreadsheet::",
                                   "TechDraw::"};
    const auto isOfType = [&](const QString& start) { return object.type.startsWith(start); };
    // "PartDesign::LinearPattern" starts like the datum line.
    return object.type == "PartDesign::Line" || anyOf(types, isOfType);
}

/// FreeCAD's own workbenches make joints, annotations and analysis settings as Python objects without a shape.
bool isAuxiliaryPythonObject(const DocumentObject& object)
{
    static const QStringList packages{
        "CommandCreateSimulation", "CommandCreateView", "Draft", "JointObject", "draftobjects", "femobjects"};
    return packages.contains(object.value("Proxy").text("module").section('.', 0, 0));
}

/// Objects that are written in Python share a few types, and become links or containers through their extensions.
ObjectRole roleOf(const DocumentObject& object, const QStringList& extensions)
{
    const auto isA = [&](const char* start) {
        return object.type.startsWith(start) ||
               anyOf(extensions, [&](const QString& extension) { return extension.startsWith(start); });
    };
    const auto has = [&](const char* property) { return object.properties.contains(property); };
    if (object.type == "App::Part" || object.type.startsWith("Assembly::Assembly"))
        return ObjectRole::Container;
    if (isAuxiliary(object))
        return ObjectRole::Auxiliary;
    if (!object.value("Shape").text("file").isEmpty())
        return ObjectRole::Shape;
    if (isA("App::Link") && (has("LinkedObject") || has("Base")))
        return ObjectRole::Link;
    if (isA("App::Link") && has("ElementList"))
        return ObjectRole::LinkGroup;
    if (object.value("Mesh").name == "Mesh" && !object.value("Mesh").text("file").isEmpty())
        return ObjectRole::Mesh;
    if (has("Group"))
        return isA("App::GeoFeatureGroup") || isA("App::OriginGroup") ? ObjectRole::Container : ObjectRole::Folder;
    return isAuxiliaryPythonObject(object) ? ObjectRole::Auxiliary : ObjectRole::Unknown;
}

/// Returns the objects of some names, and all that lies in the folders among them.
std::set<DocumentObject*> withFolderContents(FreeCadDocument& document, QStringList names)
{
    std::set<DocumentObject*> found;
    while (!names.isEmpty())
        if (const auto object = document.objects.find(names.takeLast()); object != document.objects.end() &&
                                                                         found.insert(&object->second).second &&
                                                                         object->second.role == ObjectRole::Folder)
            names << object->second.links("Group");
    return found;
}

void markInputs(FreeCadDocument& document)
{
    QStringList consumed;
    QStringList owned;
    for (const auto& [name, object] : document.objects) {
        if (object.role == ObjectRole::Shape || object.role == ObjectRole::Link)
            consumed << object.inputs();
        if (object.type == "PartDesign::Body")
            owned << object.inputs();
        owned << object.links("ElementList") << object.links("LinkCopyOnChangeGroup");
    }
    for (const QString& name : consumed)
        if (const auto object = document.objects.find(name); object != document.objects.end())
            object->second.isConsumed = true;
    for (DocumentObject* object : withFolderContents(document, owned))
        object->isOwned = true;
}

/// It is FreeCAD's window that hides the inputs of a new shape, and the members of a folder that is being hidden. A
/// document that was saved without one still calls them visible.
void hideAsTheWindowWould(FreeCadDocument& document)
{
    QStringList hidden;
    for (const auto& [name, object] : document.objects)
        if (!object.visible || (object.isConsumed && object.role != ObjectRole::Folder))
            hidden << name;
    for (DocumentObject* object : withFolderContents(document, hidden))
        object->visible = false;
}

/// The containers of a document, by the names of their members.
class Containers {
public:
    explicit Containers(const FreeCadDocument& document)
    {
        for (const auto& [name, object] : document.objects)
            if (object.role == ObjectRole::Container)
                for (const QString& member : object.links("Group"))
                    m_ofMember[member] = &object;
    }

    /// Returns those that an object lies in, from the innermost outward.
    [[nodiscard]] std::vector<const DocumentObject*> around(const DocumentObject& object) const
    {
        std::vector<const DocumentObject*> chain;
        for (auto outer = m_ofMember.find(object.name); outer != m_ofMember.end();
             outer = m_ofMember.find(outer->second->name)) {
            chain.push_back(outer->second);
            requireNesting(sizeOf(chain));
        }
        return chain;
    }

private:
    std::map<QString, const DocumentObject*> m_ofMember;
};

} // namespace

gp_Trsf placementIn(const XmlElement& element)
{
    gp_Trsf placement;
    if (const gp_Quaternion turn(element.number("Q0"), element.number("Q1"), element.number("Q2"),
                                 element.number("Q3"));
        turn.Norm() > tolerance::roundoff)
        placement.SetRotation(turn.Normalized());
    placement.SetTranslationPart({element.number("Px"), element.number("Py"), element.number("Pz")});
    return placement;
}

const XmlElement& DocumentObject::value(const QString& property) const
{
    static const XmlElement missing;
    const auto found = properties.find(property);
    return found == properties.end() ? missing : found->second;
}

gp_XYZ DocumentObject::vector(const QString& property) const
{
    const XmlElement& held = value(property);
    return {held.number("valueX"), held.number("valueY"), held.number("valueZ")};
}

QString DocumentObject::label() const
{
    const QString given = value("Label").text("value");
    return given.isEmpty() ? name : given;
}

gp_Trsf DocumentObject::placement() const
{
    return placementIn(value("Placement"));
}

QStringList DocumentObject::links(const QString& property) const
{
    const XmlElement& held = value(property);
    if (held.name == "LinkList")
        return held.allOf("value");
    if (held.name == "LinkSubList")
        return held.allOf("obj");
    const QString one = held.name.startsWith("Link") ? held.text("value") : QString();
    return one.isEmpty() ? QStringList() : QStringList{one};
}

QStringList DocumentObject::inputs() const
{
    QStringList all;
    for (const char* property : {"Group", "Base", "BaseFeature", "Tool", "Shapes", "Links", "Profile", "Sketch",
                                 "Sections", "Source", "Originals", "ElementList"})
        all << links(property);
    return all;
}

QString DocumentObject::formulaOf(const QString& path) const
{
    for (const XmlElement& binding : value("ExpressionEngine").children)
        if (binding.text("path") == path || binding.text("path") == '.' + path)
            return binding.text("expression");
    return {};
}

const DocumentObject* FreeCadDocument::find(const QString& name) const
{
    const auto found = objects.find(name);
    return found == objects.end() ? nullptr : &found->second;
}

std::vector<const DocumentObject*> FreeCadDocument::results() const
{
    const Containers containers(*this);
    const auto isDrawn = [](const DocumentObject* object) {
        return !object->isOwned && object->role != ObjectRole::Container && object->role != ObjectRole::Folder &&
               object->role != ObjectRole::Auxiliary;
    };
    const auto isSeen = [&](const DocumentObject* object) {
        return object->visible &&
               allOf(containers.around(*object), [](const DocumentObject* outer) { return outer->visible; });
    };
    const auto isKnown = [](const DocumentObject* object) { return object->role != ObjectRole::Unknown; };
    const auto drawn = filtered(mapped(order, [this](const QString& name) { return find(name); }), isDrawn);
    const bool showsSomething = anyOf(filtered(drawn, isKnown), isSeen);
    if (!showsSomething)
        qCDebug(logging::files) << "The document shows nothing, so the shapes that nothing is built from are taken";
    return filtered(drawn, [&](const DocumentObject* object) {
        return isSeen(object) || (!showsSomething && isKnown(object) && !object->isConsumed);
    });
}

std::map<QString, gp_Trsf> FreeCadDocument::frames() const
{
    const Containers containers(*this);
    std::map<QString, gp_Trsf> found;
    std::deque<const DocumentObject*> waiting;
    for (const DocumentObject* result : results()) {
        gp_Trsf& frame = found[result->name];
        for (const DocumentObject* outer : containers.around(*result))
            frame.PreMultiply(outer->placement());
        waiting.push_back(result);
    }
    for (; !waiting.empty(); waiting.pop_front()) {
        const DocumentObject& user = *waiting.front();
        // A feature's placement only repeats its sketch's.
        const bool isFeature = user.type.startsWith("PartDesign::") && user.type != "PartDesign::Body";
        const gp_Trsf frame = isFeature ? found[user.name] : found[user.name] * user.placement();
        for (const QString& name : user.inputs())
            if (find(name) != nullptr && found.emplace(name, frame).second)
                waiting.push_back(find(name));
    }
    return found;
}

FreeCadDocument parseDocument(const ZipArchive& archive)
{
    const XmlElement root = parseXml(archive.read(documentMember));
    FreeCadDocument document{.label = propertiesIn(root)["Label"].text("value"),
                             .release = releaseOf(root.text("ProgramVersion")),
                             .hasViews = archive.has(viewsMember)};
    for (const XmlElement& listed : root["Objects"].children)
        if (const QString name = listed.text("name");
            listed.name == "Object" && document.objects.emplace(name, DocumentObject{name, listed.text("type")}).second)
            document.order << name;
    for (const XmlElement& data : root["ObjectData"].children)
        if (const auto found = document.objects.find(data.text("name")); found != document.objects.end()) {
            DocumentObject& object = found->second;
            object.properties = propertiesIn(data);
            object.role = roleOf(object, data["Extensions"].allOf("type"));
            object.visible = object.value("Visibility").text("value") != "false";
        }
    markInputs(document);
    if (!document.hasViews) {
        hideAsTheWindowWould(document);
        return document;
    }
    const XmlElement views = parseXml(archive.read(viewsMember));
    for (const XmlElement& view : views["ViewProviderData"].children)
        if (const auto object = document.objects.find(view.text("name")); object != document.objects.end())
            if (const QString shown = propertiesIn(view)["Visibility"].text("value"); !shown.isEmpty())
                object->second.visible = shown != "false";
    return document;
}

QVersionNumber releaseOf(const QString& version)
{
    const QVersionNumber full = QVersionNumber::fromString(version);
    return full.isNull() ? full : QVersionNumber(full.majorVersion(), full.minorVersion());
}

bool isFreeCadFile(const QString& path)
{
    // FreeCAD always writes this member first, and reads no file that differs.
    constexpr int nameOffset = 30; // This is the size of the fixed part of a zip member's header.
    const PathForQt forQt(path);
    QFile file(forQt.name());
    const QByteArray head =
        file.open(QIODevice::ReadOnly) ? file.read(nameOffset + QByteArrayView(documentMember).size()) : QByteArray();
    return head.startsWith("PK") && head.mid(nameOffset).startsWith(documentMember);
}

} // namespace cognate
