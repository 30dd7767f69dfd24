#include "core/base/grouping.h"
#include "core/base/least_squares.h"
#include "core/shape/code/form_digits.h"
#include "core/shape/comparison/frames.h"

namespace cognate {
namespace {

/// A flat part is arched or dished if curved faces other than its walls have this share of the area. Opitz describes
/// such shapes only in words, so this and the shares below were chosen by trial.
constexpr double archedShare = 0.47;
/// A long part has a curved axis if tori have this share of its area.
constexpr double torusShare = 0.23;
/// A part counts as freeform if freeform faces have this share of its area.
constexpr double freeformShare = 0.23;
/// A wall belongs to a flat part's outline if it spans this share of the thickness.
constexpr double fullWallHeight = 0.73;
/// A face belongs to a long part's constant section if it spans this share of the length.
constexpr double fullLength = 0.87;
/// A section is a rectangle with a cut if the blank's sides keep this share of the area.
constexpr double cutBarSideShare = 0.67;
/// A block is a housing if a pocket takes this share of the blank's volume.
constexpr double housingCavityShare = 0.37;
/// A housing is box-like if the blank's sides keep this share of the area.
constexpr double boxHousingSideShare = 0.33;
/// A block is a cuboid with cuts if the blank's sides keep this share of the area.
constexpr double cutCuboidSideShare = 0.73;
/// A block has a mounting face if the blank's sides keep this share of the area.
constexpr double mountingFaceShare = 0.07;
/// A main bore's diameter exceeds this share of the blank's width.
constexpr double mainBorePerWidth = 0.273;
/// A main bore's diameter also exceeds this share of the blank's length.
constexpr double mainBorePerLength = 0.107;
/// By Opitz, a part is long if its length is over this many times its width.
constexpr double longPartRatio = 3;
/// By Opitz, any other part is flat if its length is at least this many times its thickness.
constexpr double flatPartRatio = 4;

/// The box that a workpiece is cut from, with its longest edge first.
struct Blank {
    const Workpiece& piece;
    Frame axes;
    std::array<Interval, 3> ranges;

    [[nodiscard]] double edge(int rank) const { return ranges.at(rank).length(); }
    [[nodiscard]] double volume() const { return edge(0) * edge(1) * edge(2); }

    [[nodiscard]] bool isAcross(int face, int rank) const
    {
        return piece.surface(face).isPlane() &&
               parallel(piece.surface(face).axis.direction, axes.at(rank), tolerance::draft);
    }
    [[nodiscard]] bool isSquare(int face) const { return isAcross(face, 0) || isAcross(face, 1) || isAcross(face, 2); }
    [[nodiscard]] bool isSide(int face) const
    {
        return anyOf(indicesOf(axes), [&](int rank) {
            const Interval at = piece.graph.extent({face}, axes.at(rank));
            return isAcross(face, rank) &&
                   (sameLength(at.low, ranges.at(rank).low) || sameLength(at.high, ranges.at(rank).high));
        });
    }
    [[nodiscard]] double spanOf(int face, int rank) const { return piece.graph.extent({face}, axes.at(rank)).length(); }
};

Frame principalFrame(const Workpiece& piece)
{
    const Vec3 centre = piece.graph.centroid(piece.faces);
    std::vector<Vec3> offsets;
    for (const int face : piece.faces)
        for (const Sample& sample : piece.graph.faces[face].samples)
            offsets.push_back(sample.point - centre);
    return principalDirections(offsets);
}

/// Returns the smallest of the bounding boxes that are aligned with the part's faces.
Blank blankOf(const Workpiece& piece)
{
    std::vector<Frame> frames = drawingFrames(piece.graph, piece.faces);
    if (frames.empty())
        frames.push_back(principalFrame(piece));
    const auto blanks = mapped(frames, [&](Frame axes) {
        const auto range = [&](const Vec3& axis) { return piece.graph.extent(piece.faces, axis); };
        std::stable_sort(axes.begin(), axes.end(), [&](const Vec3& a, const Vec3& b) {
            return sortKey(range(a).length()) > sortKey(range(b).length());
        });
        return Blank{piece, axes, {range(axes[0]), range(axes[1]), range(axes[2])}};
    });
    return maxBy(blanks, [](const Blank& blank) { return -sortKey(blank.volume()); });
}

/// The faces that set the overall shape apart from its box. Holes, pockets and blends are left to other digits.
Indices deviationsFrom(const Blank& blank)
{
    const Indices outline = blank.piece.facesOf([](const Feature& feature) {
        return feature.type != FeatureType::Hole && feature.type != FeatureType::Pocket && !feature.isBlend() &&
               feature.style != Style::Lettering;
    });
    return filtered(outline, [&](int face) { return !blank.isSide(face); });
}

int connectedPatchCount(const Workpiece& piece, const Indices& faces)
{
    const auto ends = [](const Join& join) { return std::pair(join.sides[0].face, join.sides[1].face); };
    return sizeOf(connectedGroups(faces, mapped(piece.graph.joins, ends)));
}

double shareOf(const Workpiece& piece, const std::function<bool(int)>& test)
{
    return piece.graph.area(filtered(piece.faces, test)) / piece.area;
}

double shareOf(const Workpiece& piece, SurfaceKind kind)
{
    return shareOf(piece, [&](int face) { return piece.surface(face).kind == kind; });
}

int flatShapeDigit(const Blank& blank)
{
    const Workpiece& piece = blank.piece;
    const Vec3& up = blank.axes[2];
    if (shareOf(piece, [&](int face) { return !piece.surface(face).isPlane() && !piece.runsAlong(face, up); }) >
        archedShare)
        return shareOf(piece, SurfaceKind::Freeform) > freeformShare ? 8 : 7;

    Indices walls = deviationsFrom(blank);
    const bool isRaised = piece.isFormed() || anyOf(piece.features, [](const Feature& feature) {
                              return feature.type == FeatureType::Boss && !feature.isTexture();
                          });
    if (isRaised) {
        const auto hasSideAcross = [&](int rank) {
            return countOf(piece.faces, [&](int face) { return blank.isAcross(face, rank) && blank.isSide(face); }) > 1;
        };
        return hasSideAcross(0) && hasSideAcross(1) ? 5 : 6;
    }
    append(walls, piece.facesOf([](const Feature& feature) { return feature.type == FeatureType::Chamfer; }));
    std::erase_if(walls, [&](int face) {
        return !piece.runsAlong(face, up) || blank.spanOf(face, 2) < fullWallHeight * blank.edge(2);
    });
    if (anyOf(walls, [&](int face) { return piece.surface(face).kind == SurfaceKind::Freeform; }))
        return 4;
    if (anyOf(walls, [&](int face) { return !piece.surface(face).isPlane(); }))
        return 3;
    return walls.size() > 3 ? 2 : std::min(connectedPatchCount(piece, walls), 2);
}

int longShapeDigit(const Blank& blank)
{
    const Workpiece& piece = blank.piece;
    const Indices deviations = deviationsFrom(blank);
    const auto runsThrough = [&](int face) {
        return piece.runsAlong(face, blank.axes[0]) && blank.spanOf(face, 0) > fullLength * blank.edge(0);
    };
    if (deviations.empty())
        return 0;
    if (allOf(deviations, runsThrough))
        return deviations.size() <= 3 && connectedPatchCount(piece, deviations) == 1 &&
                       shareOf(piece, [&](int face) { return blank.isSide(face); }) > cutBarSideShare
                   ? 1
                   : 2;
    if (shareOf(piece, SurfaceKind::Torus) > torusShare)
        return 6;
    if (piece.isFormed())
        return 7;
    const Indices slanted = filtered(deviations, [&](int face) { return !blank.isSquare(face); });
    return 3 + std::min(connectedPatchCount(piece, slanted), 2);
}

int blockShapeDigit(const Blank& blank, bool hasMainBore)
{
    const Workpiece& piece = blank.piece;
    const double onSides = shareOf(piece, [&](int face) { return blank.isSide(face); });
    if (anyOf(piece.features, [&](const Feature& feature) {
            return feature.type == FeatureType::Pocket && feature.boxVolume > housingCavityShare * blank.volume();
        }))
        return onSides > boxHousingSideShare ? 6 : 7;
    const Indices deviations = deviationsFrom(blank);
    if (deviations.empty())
        return 0;
    if (onSides > cutCuboidSideShare)
        return 1;
    if (allOf(deviations, [&](int face) { return blank.isSquare(face); }))
        return 2;
    return hasMainBore && onSides > mountingFaceShare ? 3 : 5;
}

int mainBoresDigit(const Workpiece& piece, const Features& bores)
{
    const int count = static_cast<int>(sumOf(bores, &Feature::count));
    if (anyOf(piece.features, [](const Feature& feature) {
            return feature.isCut() && feature.profile == Profile::Annular && feature.style != Style::Groove;
        }))
        return count > 0 ? 8 : 7;
    if (count == 0)
        return 0;
    if (drillingOf(bores).directions.size() > 1)
        return 6;

    const Feature& bore = bores.front();
    const auto isInLine = [&](const Feature& other) { return isCentredOn(other, bore.axis); };
    if (!allOf(bores, isInLine))
        return count == 2 ? 4 : 5;
    if (anyOf(piece.features, [&](const Feature& other) {
            return other.isCut() && (other.style == Style::Groove || other.isTexture()) && isInLine(other);
        }))
        return 3;
    const auto isStep = [&](const Feature& other) {
        return other.sizes.outerDiameter > 0 || !sameSize(other.sizes.diameter, bore.sizes.diameter);
    };
    return anyOf(bores, isStep) ? 2 : 1;
}

int prismaticMillingDigit(const Workpiece& piece)
{
    const auto has = [&](FeatureType type) {
        return anyOf(piece.features, [&](const Feature& f) { return f.type == type && f.profile != Profile::Annular; });
    };
    const Features steps = filtered(piece.features, [](const Feature& feature) {
        return (feature.type == FeatureType::Notch || (feature.type == FeatureType::Pocket && !feature.through)) &&
               !feature.isRound() && !feature.isTexture() && feature.style != Style::Flat;
    });
    const bool severalWays = anyOf(
        steps, [&](const Feature& step) { return !sameDirection(step.axis.direction, steps.front().axis.direction); });
    if (shareOf(piece, SurfaceKind::Freeform) > freeformShare)
        return 7;
    if (has(FeatureType::Slot))
        return severalWays ? 6 : 5;
    if (!steps.empty())
        return severalWays ? 4 : 3;
    if (piece.has(Style::Flat))
        return 2;
    return has(FeatureType::Chamfer) ? 1 : 0;
}

int smallHolesDigit(const Workpiece& piece, const Features& holes)
{
    if (piece.has(Style::Teeth))
        return holes.empty() ? 7 : 8;
    if (piece.isFormed())
        return holes.empty() ? 5 : 6;
    const Drilling drilling = drillingOf(holes);
    return std::min(sizeOf(drilling.directions), 2) + (drilling.patterned ? 2 : 0);
}

} // namespace

FormDigits prismaticDigits(const Workpiece& piece)
{
    const Blank blank = blankOf(piece);
    const double leastBore = std::max(mainBorePerWidth * blank.edge(1), mainBorePerLength * blank.edge(0));
    Features bores;
    Features holes;
    for (const Feature& feature : piece.features)
        if (feature.type == FeatureType::Hole)
            (feature.sizes.diameter > leastBore ? bores : holes).push_back(feature);

    FormDigits form{.bores = mainBoresDigit(piece, bores),
                    .milling = prismaticMillingDigit(piece),
                    .holes = smallHolesDigit(piece, holes),
                    .size = blank.edge(0)};
    if (exceeds(blank.edge(0), longPartRatio * blank.edge(1))) {
        form.partClass = 7;
        form.shape = longShapeDigit(blank);
    } else if (exceeds(flatPartRatio * blank.edge(2), blank.edge(0))) {
        form.partClass = 8;
        form.shape = blockShapeDigit(blank, !bores.empty());
    } else {
        form.partClass = 6;
        form.shape = flatShapeDigit(blank);
    }
    return form;
}

} // namespace cognate
