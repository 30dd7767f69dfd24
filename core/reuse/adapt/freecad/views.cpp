#include "core/reuse/adapt/freecad/views.h"

#include <QSet>
#include <QXmlStreamWriter>

namespace cognate {

QByteArray viewsFor(const FreeCadDocument& document)
{
    QSet<QString> visible;
    for (const auto& [name, object] : document.objects) {
        if (object.visible && !object.isOwned && object.role != ObjectRole::Auxiliary)
            visible << name;
        for (const QString& tip : object.links("Tip")) // A body is drawn through its last feature.
            visible << tip;
    }
    for (const DocumentObject* result : document.results())
        visible << result->name;
    QByteArray text;
    QXmlStreamWriter xml(&text);
    const auto open = [&](const char* name, const std::vector<std::pair<const char*, QString>>& attributes) {
        xml.writeStartElement(name);
        for (const auto& [attribute, value] : attributes)
            xml.writeAttribute(attribute, value);
    };
    xml.writeStartDocument();
    open("Document", {{"SchemaVersion", "1"}});
    open("ViewProviderData", {{"Count", QString::number(document.order.size())}});
    for (const QString& name : document.order) {
        open("ViewProvider", {{"name", name}, {"expanded", "0"}});
        open("Properties", {{"Count", "1"}});
        open("Property", {{"name", "Visibility"}, {"type", "App::PropertyBool"}});
        open("Bool", {{"value", visible.contains(name) ? "true" : "false"}});
        for (int level = 0; level < 4; ++level)
            xml.writeEndElement();
    }
    xml.writeEndElement();
    open("Camera", {{"settings", ""}});
    xml.writeEndDocument();
    return text;
}

} // namespace cognate
