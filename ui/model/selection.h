#pragma once

#include "core/features/feature_tree.h"

#include <QObject>

namespace cognate::ui {

class ModelDocument;

/// What is selected in the open model: some file faces, and the features that hold them. Faces outlast a correction,
/// which renumbers the features.
class Selection : public QObject {
    Q_OBJECT

public:
    explicit Selection(const ModelDocument& document);

    /// The faces and the features are both in rising order.
    [[nodiscard]] const Indices& faces() const { return m_faces; }
    [[nodiscard]] const Indices& features() const { return m_features; }

    void setFaces(Indices fileFaces);
    void setFeatures(const Indices& features);
    /// A click picks all pieces of a face that the exporter has split. `adding` toggles them and keeps the rest.
    void pick(int fileFace, bool adding);

Q_SIGNALS:
    void changed();

private:
    const ModelDocument& m_document;
    Indices m_faces;
    Indices m_features;
};

} // namespace cognate::ui
