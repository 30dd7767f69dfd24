#pragma once

#include <QByteArray>

#include <gp_Trsf.hxx>

#include <vector>

/// The binary members of an FCStd archive. Each function throws an Error if its member is damaged or cut short.
namespace cognate {

std::vector<gp_Trsf> storedPlacements(const QByteArray& member);

std::vector<gp_XYZ> storedVectors(const QByteArray& member);

/// Returns the corners of a mesh's triangles, three by three, without the mesh's placement.
std::vector<gp_XYZ> storedTriangles(const QByteArray& member);

} // namespace cognate
