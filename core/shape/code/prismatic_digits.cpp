#include "core/base/grouping.h"
#include "core/base/least_squares.h"
#include "core/shape/code/form_digits.h"
#include "core/shape/comparison/frames.h"

namespace cognate {
namespace {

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

/// The smallest of the boxes that are square to the faces.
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

int placesOf(const Workpiece& piece, const Indices& faces)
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
    if (shareOf(piece, [&](int face) { return !piece.surface(face).isPlane() && !piece.runsAlong(face, up); }) > 0.47)
        return shareOf(piece, SurfaceKind::Freeform) > 0.23 ? 8 : 7;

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
    std::erase_if(walls,
                  [&](int face) { return !piece.runsAlong(face, up) || blank.spanOf(face, 2) < 0.73 * blank.edge(2); });
    if (anyOf(walls, [&](int face) { return piece.surface(face).kind == SurfaceKind::Freeform; }))
        return 4;
    if (anyOf(walls, [&](int face) { return !piece.surface(face).isPlane(); }))
        return 3;
    return walls.size() > 3 ? 2 : std::min(placesOf(piece, walls), 2);
}

int longShapeDigit(const Blank& blank)
{
    const Workpiece& piece = blank.piece;
    const Indices deviations = deviationsFrom(blank);
    const auto runsThrough = [&](int face) {
        return piece.runsAlong(face, blank.axes[0]) && blank.spanOf(face, 0) > 0.87 * blank.edge(0);
    };
    if (deviations.empty())
        return 0;
    if (allOf(deviations, runsThrough))
        return deviations.size() <= 3 && placesOf(piece, deviations) == 1 &&
                       shareOf(piece, [&](int face) { return blank.isSide(face); }) > 0.67
                   ? 1
                   : 2;
    if (shareOf(piece, SurfaceKind::Torus) > 0.23)
        return 6;
    if (piece.isFormed())
        return 7;
    const Indices slanted = filtered(deviations, [&](int face) { return !blank.isSquare(face); });
    return 3 + std::min(placesOf(piece, slanted), 2);
}

int blockShapeDigit(const Blank& blank, bool hasMainBore)
{
    const Workpiece& piece = blank.piece;
    const double onSides = shareOf(piece, [&](int face) { return blank.isSide(face); });
    if (anyOf(piece.features, [&](const Feature& feature) {
            return feature.type == FeatureType::Pocket && feature.boxVolume > 0.37 * blank.volume();
        }))
        return onSides > 0.33 ? 6 : 7;
    const Indices deviations = deviationsFrom(blank);
    if (deviations.empty())
        return 0;
    if (onSides > 0.73)
        return 1;
    if (allOf(deviations, [&](int face) { return blank.isSquare(face); }))
        return 2;
    return hasMainBore && onSides > 0.07 ? 3 : 5;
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
    if (shareOf(piece, SurfaceKind::Freeform) > 0.23)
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
    const double leastBore = std::max(0.273 * blank.edge(1), 0.107 * blank.edge(0));
    Features bores;
    Features holes;
    for (const Feature& feature : piece.features)
        if (feature.type == FeatureType::Hole)
            (feature.sizes.diameter > leastBore ? bores : holes).push_back(feature);

    FormDigits form{.bores = mainBoresDigit(piece, bores),
                    .milling = prismaticMillingDigit(piece),
                    .holes = smallHolesDigit(piece, holes),
                    .size = blank.edge(0)};
    if (exceeds(blank.edge(0), 3 * blank.edge(1))) {
        form.partClass = 7;
        form.shape = longShapeDigit(blank);
    } else if (exceeds(4 * blank.edge(2), blank.edge(0))) {
        form.partClass = 8;
        form.shape = blockShapeDigit(blank, !bores.empty());
    } else {
        form.partClass = 6;
        form.shape = flatShapeDigit(blank);
    }
    return form;
}

} // namespace cognate
