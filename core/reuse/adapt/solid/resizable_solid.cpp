#include "core/reuse/adapt/solid/resizable_solid.h"

#include "core/base/error.h"
#include "core/model/face_graph_builder.h"
#include "core/model/model.h"
#include "core/model/occ.h"
#include "core/reuse/adapt/solid/crossings.h"
#include "core/reuse/adapt/solid/rebuild.h"
#include "core/reuse/adapt/solid/solver.h"
#include "core/reuse/verification.h"

#include <QCoreApplication>

#include <BRepBndLib.hxx>
#include <Bnd_Box.hxx>
#include <TopExp_Explorer.hxx>

namespace cognate {
namespace {

struct ResizingText {
    Q_DECLARE_TR_FUNCTIONS(Resizing)
};

constexpr double measuringTolerance = 0.005; ///< Millimetres or degrees.

QString facesOfRule(const PartLayout& part, const Rule& rule)
{
    return nameFaces(mapped(rule.faces, [&](int face) { return part.tree.piecesOfFace[face].front(); }));
}

Error conflictIn(const Equations& equations, const Solution& solution, const Demands& demands)
{
    const Indices firm =
        filtered(indicesOf(equations.rules), [&](int rule) { return equations.rules[rule].price == price::never; });
    const auto breachOf = [&](int rule) { return std::abs(solution.breaches[rule]); };
    const double worst = breachOf(maxBy(firm, breachOf));
    Indices strained = filtered(firm, [&](int rule) { return breachOf(rule) >= 0.02 * worst; });
    sortBy(strained, [&](int rule) { return std::pair(equations.rules[rule].motive, -breachOf(rule)); });
    const auto has = [&](Motive motive) {
        return anyOf(strained, [&](int rule) { return equations.rules[rule].motive == motive; });
    };

    const Rule& first = equations.rules[strained.front()];
    const QString faces = facesOfRule(equations.part, first);
    if (first.motive == Motive::Size) {
        QStringList ids;
        for (const int rule : strained)
            if (equations.rules[rule].motive == Motive::Size)
                ids << demands.heldSizes[equations.rules[rule].wish].id;
        ids.sort();
        return Error((has(Motive::Regularity)
                          ? ResizingText::tr("The outline is regular, so another overall size (%1) would have to "
                                             "change as well. Free or set it.")
                          : ResizingText::tr("Another overall size (%1) would have to change as well. Free or set it."))
                         .arg(ids.join(", ")));
    }
    switch (first.motive) {
    case Motive::Lock:
        return Error(ResizingText::tr("The feature with %1 is locked, and would have to change.").arg(faces));
    case Motive::Regularity:
        return Error(ResizingText::tr("The regular outline with %1 would be distorted.").arg(faces));
    case Motive::Radius:
        return Error(ResizingText::tr("The radius of face %1 (radius.%1) would have to change as well. Free or set it.")
                         .arg(equations.part.tree.piecesOfFace[first.faces[0]].front() + 1));
    default: break;
    }
    const Indices named = filtered(strained, [&](int rule) {
        return equations.rules[rule].motive == Motive::Shape && equations.rules[rule].faces != std::array{0, 0};
    });
    if (named.empty())
        return Error(ResizingText::tr("The values contradict each other."));
    return Error(ResizingText::tr("It would turn or bend %1, or contradicts another value.")
                     .arg(facesOfRule(equations.part, equations.rules[named.front()])));
}

/// The lengths that have no room left, the worst first.
Indices collapsedLengths(const Equations& equations, const Solution& solution, Motive motive)
{
    Indices lengths = filtered(indicesOf(equations.rules), [&](int rule) {
        const Rule& own = equations.rules[rule];
        return own.motive == motive && own.room > 0 &&
               own.room + solution.breaches[rule] < std::min(0.02 * own.room, 0.01);
    });
    sortBy(lengths, [&](int rule) { return solution.breaches[rule] / equations.rules[rule].room; });
    return lengths;
}

/// The rules leave open where the whole lies. Along each of its own directions it keeps its middle if the file's origin
/// is there, or else the end that is nearer to the origin.
void keepInPlace(const Equations& equations, Motion& motion)
{
    const Indices points = indicesOf(equations.scaffold.points);
    Vec3 drift;
    for (const Vec3& axis : equations.part.frame) {
        const int low = maxBy(points, [&](int point) { return -dot(equations.points[point], axis); });
        const int high = maxBy(points, [&](int point) { return dot(equations.points[point], axis); });
        const double middle = dot(equations.points[low] + equations.points[high], axis) / 2;
        const double share = std::abs(middle) < tolerance::length ? 0.5 : static_cast<double>(middle < 0);
        drift += axis * std::lerp(dot(motion.points[low], axis), dot(motion.points[high], axis), share);
    }
    for (Motion::OfFace& face : motion.faces)
        face.shift += -drift;
    for (Vec3& shift : motion.points)
        shift += -drift;
}

void measureAgain(const ResizedSolid& result, const PartLayout& part, const Demands& demands)
{
    const auto require = [](const Dimension& dimension, double wanted, double found) {
        if (std::abs(found - wanted) > measuringTolerance)
            throw Error(ResizingText::tr("%1 would come out as %2 instead of %3.")
                            .arg(dimension.label.isEmpty() ? dimension.id : '"' + dimension.label + '"',
                                 formatValue(dimension.type, found), formatValue(dimension.type, wanted)));
    };
    const bool sized = !demands.heldSizes.empty() || anyOf(result.dimensions, std::mem_fn(&Dimension::isOverallSize));
    const Vec3 sizes = sized ? exactSizesOf(result.shape) : Vec3{};
    for (const Dimension& size : demands.heldSizes)
        require(size, size.value, dot(sizes, size.direction));
    for (const int index : indicesOf(demands.wishes)) {
        const Wish& wish = demands.wishes[index];
        const double change = measure(result.dimensions[index], result.graph) - measure(wish.dimension, part.graph);
        // A sketch may give an angle as its supplement, which changes the other way.
        const double found =
            wish.dimension.type == DimensionType::Angle && wish.dimension.source != DimensionSource::Inferred
                ? wish.dimension.value + std::copysign(change, wish.change())
                : wish.dimension.value + change;
        require(wish.dimension, wish.value,
                wish.dimension.isOverallSize() ? dot(sizes, wish.dimension.direction) : found);
    }
}

} // namespace

ResizableSolid::ResizableSolid(const TopoDS_Shape& shape, const PartLayout& part) : m_part(part)
{
    if (TopExp_Explorer solid(shape, TopAbs_SOLID); solid.More())
        m_solid = solid.Current();
    if (m_solid.IsNull() || fileFacesOf(m_solid).Extent() != sizeOf(part.graph.fileFaces))
        throw Error(
            ResizingText::tr("Only a single closed solid can be given new sizes. Export the one part on its own."));
    m_scaffold = scaffoldOf(m_solid, part);
}

/// A refusal, with what another attempt should hold on to.
struct ResizableSolid::Trouble : Error {
    Trouble(const QString& message, std::vector<Rule> lessons) : Error(message), remedies(std::move(lessons)) {}

    std::vector<Rule> remedies;
};

ResizedSolid ResizableSolid::resized(const Demands& demands) const
{
    constexpr int attempts = 3;
    QString firstRefusal;
    for (const bool tilting : {false, true}) {
        Equations equations(m_part, m_scaffold);
        if (tilting && !letSlantsTilt(equations, demands))
            break;
        const EndPoints ends = addDemands(equations, demands);
        addShapeRules(equations);
        addSizeHabits(equations);
        addClearanceHabits(equations);
        addRelations(equations, demands);
        for (int round = 0; round < attempts; ++round)
            try {
                ResizedSolid result = attempt(equations, demands, ends);
                result.tilted = tilting;
                return result;
            } catch (const Error& error) {
                firstRefusal = firstRefusal.isEmpty() ? error.message() : firstRefusal;
                const auto* trouble = dynamic_cast<const Trouble*>(&error);
                if (trouble == nullptr || trouble->remedies.empty())
                    break;
                append(equations.rules, trouble->remedies);
            }
    }
    throw Error(firstRefusal);
}

ResizedSolid ResizableSolid::attempt(const Equations& equations, const Demands& demands, const EndPoints& ends) const
{
    Solution solution = solve(equations);
    if (!solution.consistent)
        throw conflictIn(equations, solution, demands);
    // A clearance may also vanish because a feature has moved past an edge, so it only explains a fault.
    const Indices walls = collapsedLengths(equations, solution, Motive::Habit);
    const Indices edges = collapsedLengths(equations, solution, Motive::Edge);
    std::vector<Rule> remedies;
    for (const Indices* lengths : {&walls, &edges})
        for (const int rule : *lengths)
            remedies.push_back({equations.rules[rule].quantity, price::detail, Motive::Habit});
    const auto refusal = [&](const QString& fault) {
        // The way out must not be to change a detail that has kept its size so far.
        for (const int rule : remedies.empty() ? Indices() : indicesOf(equations.rules))
            if (const Rule& own = equations.rules[rule];
                own.motive == Motive::Edge && own.price > price::detail && sameLength(solution.breaches[rule], 0))
                remedies.push_back({own.quantity, price::detail, Motive::Habit});
        return Trouble(walls.empty() ? fault
                                     : ResizingText::tr("The wall or gap between %1 would collapse.")
                                           .arg(facesOfRule(m_part, equations.rules[walls.front()])),
                       remedies);
    };
    if (!edges.empty())
        throw refusal(ResizingText::tr("The edge of %1 would collapse.")
                          .arg(facesOfRule(m_part, equations.rules[edges.front()])));

    Motion& motion = solution.motion;
    keepInPlace(equations, motion);
    ResizedSolid result;
    try {
        result.shape = rebuild(m_solid, m_part, m_scaffold, motion);
    } catch (const Error& error) {
        throw refusal(error.message());
    }
    if (const QString fault = invalidityOf(result.shape); !fault.isEmpty()) {
        if (!invalidityOf(m_solid).isEmpty())
            throw Error(ResizingText::tr("The part is not a valid solid to begin with. Repair it in its CAD system."));
        throw refusal(fault);
    }
    result.graph = buildFaceGraph(result.shape);
    if (const Indices crossing = crossingFaces(m_solid, result.shape, result.graph, m_part, m_scaffold, motion);
        !crossing.empty()) {
        const auto cornerNear = [&](int fileFace, int other) {
            const Vec3 middle = m_part.graph.fileFaces[other].centroid;
            return maxBy(m_scaffold.pointsOfFace(m_part.graph.fileFaces[fileFace].merged),
                         [&](int point) { return -distance(equations.points[point], middle); });
        };
        for (const Vec3& axis : m_part.frame)
            remedies.push_back({equations.between(cornerNear(crossing.front(), crossing.back()),
                                                  cornerNear(crossing.back(), crossing.front()), axis),
                                price::detail, Motive::Habit});
        throw refusal(ResizingText::tr("The result would pass through itself at %1.").arg(nameFaces(crossing)));
    }

    for (const int wish : indicesOf(demands.wishes)) {
        Dimension& now = result.dimensions.emplace_back(demands.wishes[wish].dimension);
        now.value = demands.wishes[wish].value;
        if (now.type == DimensionType::Distance) {
            now.from.point += motion.points[ends[wish][0]];
            now.to.point += motion.points[ends[wish][1]];
        }
    }
    measureAgain(result, m_part, demands);
    result.lostSymmetry = anyOf(indicesOf(equations.rules), [&](int rule) {
        const Motive motive = equations.rules[rule].motive;
        return (motive == Motive::Symmetry || motive == Motive::Regularity) && !sameLength(solution.breaches[rule], 0);
    });
    return result;
}

Vec3 exactSizesOf(const TopoDS_Shape& shape)
{
    Bnd_Box box;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next())
        BRepBndLib::AddOptimal(face.Current(), box, false, false);
    box.SetGap(0);
    return box.IsVoid() ? Vec3{} : toVec3(box.CornerMax()) - toVec3(box.CornerMin());
}

} // namespace cognate
