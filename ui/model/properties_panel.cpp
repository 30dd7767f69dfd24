#include "ui/model/properties_panel.h"

#include "core/shape/overall_size.h"
#include "ui/common/controls.h"
#include "ui/common/item_views.h"
#include "ui/common/model_kind_name.h"
#include "ui/model/model_document.h"
#include "ui/model/selection.h"

#include <QHeaderView>

namespace cognate::ui {

PropertiesPanel::PropertiesPanel(const ModelDocument& document, const Selection& selection)
{
    setObjectName("properties");
    setAccessibleName(tr("Properties"));
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setFrameShape(NoFrame);
    setSelectionMode(NoSelection);
    muteColumn(*this, 0);
    header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    connect(&selection, &Selection::changed, this, [this, &document, &selection] {
        showProperties(selection.faces().empty() ? ofModel(document) : ofSelection(document, selection));
    });
}

void PropertiesPanel::showProperties(const std::vector<Property>& properties)
{
    clear();
    for (const Property& property : filtered(properties, [](const Property& p) { return !p.value.isEmpty(); })) {
        auto* item = new QTreeWidgetItem(this, {' ' + property.label + "  ", property.value});
        item->setSizeHint(1, {0, fontMetrics().height() + 5});
        item->setToolTip(1, plainToolTip(property.value));
    }
}

std::vector<Property> PropertiesPanel::ofModel(const ModelDocument& document)
{
    const ModelInfo& info = document.analysis().info;
    const auto extent = [&](const Vec3& axis) {
        return trueExtent(document.analysis().mesh, document.analysis().graph, axis);
    };
    return {{tr("Product"), info.name},
            {tr("Kind"), modelKindName(info.kind)},
            {tr("Extent"), extentText(extent({1, 0, 0}), extent({0, 1, 0}), extent({0, 0, 1}))},
            {tr("Volume"), info.solids > 0 ? volumeText(info.volume) : QString()},
            {tr("Area"), areaText(info.area)},
            {tr("Solids"), document.isMesh() ? QString() : QLocale().toString(info.solids)},
            {tr("Faces"), document.isMesh() ? QString() : QLocale().toString(info.faces)},
            {tr("Unit in the file"), info.units}};
}

std::vector<Property> PropertiesPanel::ofFeature(const Features& features, const Feature& feature)
{
    std::vector<Property> properties = propertiesOf(feature);
    if (feature.parent != noFeature)
        properties.push_back({tr("Depends on"), describe(features[feature.parent])});
    for (const Relation& relation : feature.relations)
        properties.push_back({capitalised(relationName(relation.kind)), describe(features[relation.feature])});
    return properties;
}

std::vector<Property> PropertiesPanel::ofSelection(const ModelDocument& document, const Selection& selection)
{
    const Features& features = document.tree().features;
    std::vector<Property> properties =
        selection.features().size() == 1
            ? ofFeature(features, features[selection.features().front()])
            : std::vector<Property>{{tr("Features"), QLocale().toString(sizeOf(selection.features()))}};
    const double area =
        sumOf(selection.faces(), [&](int face) { return document.analysis().graph.fileFaces[face].area; });
    properties.push_back(
        {tr("Selected"), tr("%n face(s), %1", nullptr, sizeOf(selection.faces())).arg(areaText(area))});
    return properties;
}

} // namespace cognate::ui
