#pragma once

#include "core/features/description.h"

#include <QTreeWidget>

namespace cognate::ui {

class ModelDocument;
class Selection;

/// The sizes and relations of the selected feature, or the figures of the model while nothing is selected.
class PropertiesPanel : public QTreeWidget {
    Q_OBJECT

public:
    PropertiesPanel(const ModelDocument& document, const Selection& selection);

private:
    void showProperties(const std::vector<Property>& properties);

    static std::vector<Property> ofModel(const ModelDocument& document);
    static std::vector<Property> ofFeature(const Features& features, const Feature& feature);
    static std::vector<Property> ofSelection(const ModelDocument& document, const Selection& selection);
};

} // namespace cognate::ui
