#pragma once

#include "core/base/vec3.h"

#include <gp_Dir.hxx>
#include <gp_Pnt.hxx>
#include <gp_Vec.hxx>

namespace cognate {

/// Converts any of OpenCASCADE's points, vectors and directions.
template <class Xyz>
Vec3 toVec3(const Xyz& xyz)
{
    return {xyz.X(), xyz.Y(), xyz.Z()};
}

inline gp_Pnt toPoint(const Vec3& v)
{
    return {v.x, v.y, v.z};
}

inline gp_Vec toVector(const Vec3& v)
{
    return {v.x, v.y, v.z};
}

} // namespace cognate
