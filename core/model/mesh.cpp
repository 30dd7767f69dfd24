#include "core/model/mesh.h"

namespace cognate {

Interval Mesh::extent(const Vec3& direction, const Indices& some) const
{
    Interval range;
    for (const int face : some.empty() ? indicesOf(faces) : some)
        for (const Vertex& vertex : faces[face].vertices)
            range.add(dot(vertex.point(), direction));
    return range;
}

} // namespace cognate
