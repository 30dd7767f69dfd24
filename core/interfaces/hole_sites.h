#pragma once

#include "core/model/face_graph.h"

namespace cognate {

/// A place where a screw, a pin or a shaft can go: the bores of one body about one axis.
struct HoleSite {
    Vec3 place;           ///< Where the axis meets the plane of its HoleView. Its z is 0.
    double diameter = 0;  ///< Of the narrowest bore.
    double widest = 0;    ///< Of the widest, which may be a counterbore or a seat.
    bool slotEnd = false; ///< Whether it goes only half way round, as the end of an adjusting slot does.
    Indices faces;        ///< Of the face graph.

    static auto fields(auto& self)
    {
        return std::tie(self.place, self.diameter, self.widest, self.slotEnd, self.faces);
    }
};

/// The parallel holes of one body, as a drawing shows them along their axes.
struct HoleView {
    int body = 0;
    Vec3 direction;
    std::vector<HoleSite> sites;

    [[nodiscard]] std::vector<Vec3> placesOf(const Indices& some) const;
    /// Returns the site in the middle of the given ones that is clearly wider than they are, or -1.
    [[nodiscard]] int openingAmid(const Indices& some) const;
    /// Returns the diameter of a site's widest bore if that lies inside the given holes, or else of its narrowest. It
    /// is 0 if even that lies around them, as the wall of a recess does.
    [[nodiscard]] double widthAmid(int site, const Indices& some) const;
    /// Returns the file faces of some sites, in rising order.
    [[nodiscard]] Indices fileFacesOf(const Indices& some, const FaceGraph& graph) const;

    static auto fields(auto& self) { return std::tie(self.body, self.direction, self.sites); }
};

/// Finds the holes of all bodies. It reads only the surfaces, so a hole is found whatever feature it was given to, and
/// also in a graph that has lost its samples.
std::vector<HoleView> holeViewsOf(const FaceGraph& graph);

} // namespace cognate
