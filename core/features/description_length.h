#pragma once

#include "core/features/bases/base.h"

/// The evidence by which one reading of a body is chosen over another: the length of its description.
///
/// The unit is one free size, such as a segment of an irregular outline. A reading is short if it has few features, if
/// their profiles have names, and if they repeat. It is long where faces stay unexplained, and where a feature cannot
/// have been made as it is described. The costs were chosen by trial, on real parts beside their pictures and on parts
/// whose modelling histories are known.
namespace cognate {

namespace cost {
constexpr double segment = 1;            ///< A wall of an irregular outline.
constexpr double repeatedSegment = 0.53; ///< A wall that is equal to another of its outline.
constexpr double turnedSegment = 1.9;    ///< A face of a whole turned outline, which hides its steps and bores.
constexpr double freeFace = 2.3;         ///< A face of a feature that its sweep does not make.
constexpr double feature = 2.9;          ///< Any node, with its place and its main sizes.
constexpr double flat = 1.7;             ///< A flat on a shaft, which has one size and needs no place.
constexpr double repeat = 0.7;           ///< The layout of an array, however many members it has.

constexpr double block = -2.3; ///< Most parts start as one, so it wins where other readings are about as short.
constexpr double cylinder = 0.7;
constexpr double extrusion = 2.1;
constexpr double revolution = 0.7;
/// No other reading can say why the walls are of one thickness and the bends concentric, so a sheet earns this credit
/// in proportion to the area that its two sides cover.
constexpr double sheet = -43;
constexpr double shell = 4.7;
constexpr double bentBar = 1.3;
constexpr double namelessBody = 23;
constexpr double plateOutline = 0.61; ///< The share of its cost that the outline of a plate has: it is one sketch.
constexpr double thinOutline = 0.5;   ///< The same for a thin-walled section, which is a centre line with a thickness.
constexpr double thinSectionBonus = 2.3; ///< Angles and channels are stock, which nobody mills from a block.
constexpr double shortWall = 1.3;        ///< A wall of an extrusion that reaches only one of its caps.
constexpr double openEnd = 1.7;          ///< An extrusion with only one flat cap.

constexpr double loneFace = 2.3;        ///< A feature that has a single face to show for itself.
constexpr double unexplained = 5.3;     ///< A group of unrecognised faces.
constexpr double unexplainedFace = 2.7; ///< Each face of such a group.
constexpr double unexplainedArea = 53;  ///< The whole area of the body, if it were unexplained.
constexpr double impossible = 7.1;      ///< A feature that cannot be what it is called.
constexpr double doubtfulArea = 17.7;   ///< The same, if it were in features with little to show for themselves.
constexpr double misplaced = 3.1;       ///< A boss that lies inside the root, or a cut that lies outside it.
constexpr double juttingCorner = 0.71;  ///< A convex edge between two faces of an open cut.
constexpr double gutting =
    5.3; ///< An open cut that takes most of the root, where a designer would have built up the rest.
constexpr double rootShare = -4.7; ///< The whole area of the body, if the root had it.
constexpr double smallRoot = 5.3;  ///< Each factor of e by which the root's volume is off the body's.
} // namespace cost

/// The cost of the outline that some walls make. One with a name costs next to nothing.
double outlineCost(const BlendSuppressedGraph& unblended, const Indices& walls, Profile profile);

/// Measures the trees of one body.
class DescriptionLength {
public:
    /// `faces` are all the faces of the body.
    DescriptionLength(const FaceGraph& graph, const Indices& faces);

    /// The first of the `features` are those of the base.
    [[nodiscard]] double of(const Features& features, const Base& base, const BlendSuppressedGraph& unblended) const;

private:
    [[nodiscard]] double ofFeature(const Feature& feature, const BlendSuppressedGraph& unblended) const;
    [[nodiscard]] double ofRoot(const Feature& root, const BlendSuppressedGraph& unblended) const;

    double m_area;
    double m_volume;
    double m_size;
    double m_rootWeight; ///< On an intricate body the root must weigh more, or chance among its many features decides.
};

} // namespace cognate
