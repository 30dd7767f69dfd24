#include "core/io/fcstd/document.h"

#include "core/base/collections.h"

#include <QFile>
#include <QSet>

#include <gp_Quaternion.hxx>

#include <deque>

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

bool isContainer(const DocumentObject& object)
{
    return object.type == "App::Part" || object.type.startsWith("Assembly::Assembly");
}

bool hasOwnShape(const DocumentObject& object)
{
    const bool flat = object.type.contains("Sketch") || object.type.contains("Part2D");
    const bool datum =
        QStringList{"PartDesign::Plane", "PartDesign::Line", "PartDesign::Point", "PartDesign::CoordinateSystem"}
            .contains(object.type);
    return !flat && !datum &&
           (!object.value("Shape").text("file").isEmpty() || object.properties.contains("LinkedObject"));
}

} // namespace

gp_Trsf placementIn(const XmlElement& element)
{
    gp_Trsf placement;
    if (const gp_Quaternion turn(element.number("Q0"), element.number("Q1"), element.number("Q2"),
                                 element.number("Q3"));
        turn.Norm() > 1e-9)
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

QStringList DocumentObject::ingredients() const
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
    QSet<QString> inner; // A step of a body, or an element of an array of links.
    QSet<QString> consumed;
    QSet<QString> hidden;
    for (const auto& [name, object] : objects)
        for (const QString& ingredient : object.ingredients()) {
            if (object.type == "PartDesign::Body" || object.properties.contains("LinkedObject"))
                inner << ingredient;
            if (hasOwnShape(object))
                consumed << ingredient;
            if (isContainer(object) && !object.visible)
                hidden << ingredient;
        }
    const auto shapes =
        filtered(mapped(order, [this](const QString& name) { return find(name); }),
                 [&](const DocumentObject* object) { return hasOwnShape(*object) && !inner.contains(object->name); });
    const auto seen = filtered(
        shapes, [&](const DocumentObject* object) { return object->visible && !hidden.contains(object->name); });
    return hasViews && !seen.empty()
               ? seen
               : filtered(shapes, [&](const DocumentObject* object) { return !consumed.contains(object->name); });
}

std::map<QString, gp_Trsf> FreeCadDocument::frames() const
{
    std::map<QString, const DocumentObject*> containerOf;
    for (const auto& [name, object] : objects)
        if (isContainer(object))
            for (const QString& member : object.links("Group"))
                containerOf[member] = &object;

    std::map<QString, gp_Trsf> found;
    std::deque<const DocumentObject*> waiting;
    for (const DocumentObject* result : results()) {
        gp_Trsf& frame = found[result->name];
        QSet<QString> passed;
        for (QString inner = result->name; containerOf.contains(inner) && !passed.contains(inner);
             inner = containerOf[inner]->name) {
            passed << inner;
            frame.PreMultiply(containerOf[inner]->placement());
        }
        waiting.push_back(result);
    }
    for (; !waiting.empty(); waiting.pop_front()) {
        const DocumentObject& user = *waiting.front();
        // A feature's placement only repeats its sketch's.
        const bool isFeature = user.type.startsWith("PartDesign::") && user.type != "PartDesign::Body";
        const gp_Trsf frame = isFeature ? found[user.name] : found[user.name] * user.placement();
        for (const QString& name : user.ingredients())
            if (find(name) != nullptr && found.emplace(name, frame).second)
                waiting.push_back(find(name));
    }
    return found;
}

FreeCadDocument parseDocument(const ZipArchive& archive)
{
    const XmlElement root = parseXml(archive.read("Document.xml"));
    FreeCadDocument document{.label = propertiesIn(root)["Label"].text("value"),
                             .hasViews = archive.has("GuiDocument.xml")};
    for (const XmlElement& listed : root["Objects"].children)
        if (const QString name = listed.text("name");
            listed.name == "Object" && document.objects.emplace(name, DocumentObject{name, listed.text("type")}).second)
            document.order << name;
    for (const XmlElement& data : root["ObjectData"].children)
        if (const auto object = document.objects.find(data.text("name")); object != document.objects.end())
            object->second.properties = propertiesIn(data);
    if (document.hasViews) {
        const XmlElement views = parseXml(archive.read("GuiDocument.xml"));
        for (const XmlElement& view : views["ViewProviderData"].children)
            if (const auto object = document.objects.find(view.text("name")); object != document.objects.end())
                object->second.visible = propertiesIn(view)["Visibility"].text("value") != "false";
    }
    return document;
}

bool isFreeCadFile(const QString& path)
{
    // FreeCAD always writes this member first, and reads no file that differs.
    constexpr int nameOffset = 30;
    QFile file(path);
    const QByteArray head = file.open(QIODevice::ReadOnly) ? file.read(64) : QByteArray();
    return head.startsWith("PK") && head.mid(nameOffset).startsWith("Document.xml");
}

} // namespace cognate
