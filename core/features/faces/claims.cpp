#include "core/features/faces/claims.h"

namespace cognate {

Indices Claims::freeFaces() const
{
    return filtered(m_faces, [this](int face) { return isFree(face); });
}

const Feature* Claims::ownerOf(int face) const
{
    const auto owner = m_owners.find(face);
    return owner == m_owners.end() ? nullptr : &m_features[owner->second];
}

void Claims::add(Feature feature)
{
    for (const int face : feature.faces)
        m_owners[face] = sizeOf(m_features);
    m_features.push_back(std::move(feature));
}

void Claims::addBeside(int owned, int face)
{
    const int feature = m_owners.at(owned);
    m_owners[face] = feature;
    m_features[feature].faces.push_back(face);
}

} // namespace cognate
