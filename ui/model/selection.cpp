#include "ui/model/selection.h"

#include "ui/model/model_document.h"

namespace cognate::ui {

Selection::Selection(const ModelDocument& document) : m_document(document) {}

void Selection::setFaces(Indices fileFaces)
{
    const Indices owners = m_document.tree().ownerOfFileFaces();
    m_faces = sortedUnique(std::move(fileFaces));
    m_features = sortedUnique(mapped(m_faces, [&](int face) { return owners[face]; }));
    Q_EMIT changed();
}

void Selection::setFeatures(const Indices& features)
{
    setFaces(m_document.tree().fileFacesOf(features));
}

void Selection::pick(int fileFace, bool adding)
{
    if (m_document.isMesh())
        return;
    const Indices& pieces = m_document.tree().piecesOfFace[m_document.analysis().graph.fileFaces[fileFace].merged];
    Indices faces = adding ? m_faces : Indices();
    if (std::erase_if(faces, [&](int face) { return contains(pieces, face); }) == 0)
        append(faces, pieces);
    setFaces(std::move(faces));
}

} // namespace cognate::ui
