#include "core/io/step/step_triangles.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/io/limits.h"
#include "core/io/step/step_structure.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct TriangleText {
    Q_DECLARE_TR_FUNCTIONS(StepReader)
};

Error damagedTriangles()
{
    return Error(
        TriangleText::tr("The file is damaged: its triangles refer to points that it lacks. Export it again."));
}

template <class T>
const T& itemAt(const std::vector<T>& items, const StepValue& countedFromOne)
{
    const double index = countedFromOne.number();
    if (index < 1 || index > sizeOf(items))
        throw damagedTriangles();
    return items[static_cast<size_t>(index) - 1];
}

bool isExactBody(const StepValue& item)
{
    return !item.type().startsWith("TESSELLATED") &&
           (item.type().contains("BREP") || item.type().endsWith("SURFACE_MODEL") ||
            !item.as("MANIFOLD_SOLID_BREP").isEmpty());
}

/// Gathers the triangles of each shape representation, and follows its uses up to the roots of the assembly to place
/// them. Users' data hangs on the order of the triangles: by representation, then by use, then as the file lists them.
class TriangleCollector {
public:
    enum class Wanted : std::uint8_t { All, WithoutExactFaces };

    TriangleCollector(QByteArrayView text, Wanted wanted) : m_records(text), m_structure(m_records), m_wanted(wanted) {}

    std::vector<TessellatedShape> collect()
    {
        std::vector<TessellatedShape> shapes;
        for (const int representation : m_structure.representations()) {
            if (isAlternative(representation))
                continue;
            TessellatedShape shape{.bodies = bodiesOf(representation)};
            if (!shape.bodies.empty() && place(shape, representation, {}, 0, 0))
                shapes.push_back(std::move(shape));
        }
        return shapes;
    }

private:
    /// Tells whether another representation has the same shape in exact faces, and those are read.
    [[nodiscard]] bool isAlternative(int representation) const
    {
        const auto hasExactBody = [&](int view) { return anyOf(m_structure.itemsOf(view), isExactBody); };
        return m_wanted == Wanted::WithoutExactFaces && !hasExactBody(representation) &&
               anyOf(m_structure.viewsOf(representation), hasExactBody);
    }

    /// A tessellated item may name the exact solid, shell or face that it stands for.
    [[nodiscard]] bool standsForExactItem(const StepValue& link) const
    {
        return m_wanted == Wanted::WithoutExactFaces && !m_records.at(link).isEmpty() &&
               !m_records.at(link).type().endsWith("SURFACE") && m_records.at(link).type() != "PLANE";
    }

    /// Each tessellated solid is a body. Shells and faces that follow each other make one, because they may close.
    std::vector<std::vector<Vec3>> bodiesOf(int representation)
    {
        std::vector<std::vector<Vec3>> bodies(1);
        for (const StepValue& item : m_structure.itemsOf(representation)) {
            const bool isSolid = item.type() == "TESSELLATED_SOLID";
            if (isSolid)
                bodies.emplace_back();
            if (!isSolid && item.type() != "TESSELLATED_SHELL")
                addFace(item, bodies.back());
            else if (!standsForExactItem(item[2]))
                for (const StepValue& face : item[1].items())
                    addFace(m_records.at(face), bodies.back());
            if (isSolid)
                bodies.emplace_back();
        }
        std::erase_if(bodies, [](const std::vector<Vec3>& corners) { return corners.empty(); });
        const double unit = bodies.empty() ? 1 : m_structure.millimetresPerUnit(representation);
        for (std::vector<Vec3>& corners : bodies)
            for (Vec3& corner : corners)
                corner = corner * unit;
        return bodies;
    }

    /// Passes over an item that has no triangles, such as an edge.
    void addFace(const StepValue& face, std::vector<Vec3>& corners)
    {
        if (!face.type().contains("TRIANGULATED_"))
            return;
        if (face.type().contains("BEZIER"))
            throw Error(TriangleText::tr("The file has curved triangles, which cannot be read. Export it again with "
                                         "exact faces or with flat triangles."));
        // The fields end in a choice of points and a list of triangles, or else in lists of strips and of fans.
        constexpr size_t fewestOtherFields = 5;
        const std::vector<StepValue> fields = face.items();
        const size_t lists = face.type().startsWith("COMPLEX_") ? 2 : 1;
        if (fields.size() < lists + fewestOtherFields)
            throw damagedTriangles();
        if (face.type().endsWith("_FACE") && standsForExactItem(fields[4]))
            return;
        const auto [known, isNew] = m_points.try_emplace(fields[1].reference());
        if (isNew)
            known->second =
                mapped(m_records.at(fields[1]).as("COORDINATES_LIST").fromEnd(1).items(), &StepValue::vector);
        const std::vector<Vec3>& points = known->second;
        const std::vector<StepValue> chosen = fields[fields.size() - lists - 1].items();
        const auto pointAt = [&](const StepValue& index) {
            return itemAt(points, chosen.empty() ? index : itemAt(chosen, index));
        };
        for (size_t list = 0; list < lists; ++list)
            for (const StepValue& run : fields[fields.size() - lists + list].items()) {
                // A triangle is a strip of three.
                const std::vector<Vec3> along = mapped(run.items(), pointAt);
                for (size_t last = 2; last < along.size(); ++last)
                    append(corners, list == 1       ? std::vector{along[0], along[last - 1], along[last]}
                                    : last % 2 == 0 ? std::vector{along[last - 2], along[last - 1], along[last]}
                                                    : std::vector{along[last - 1], along[last - 2], along[last]});
            }
        requireUnpackedSize(std::ssize(corners) * qint64{sizeof(Mesh::Point)});
    }

    /// Adds an instance wherever the representation is used. `product` is the nearest one on the way up, or 0. Returns
    /// false if the shape turns out only to be mapped into alternatives of exact shapes.
    bool place(TessellatedShape& shape, int representation, const Placement& placement, int product, int depth)
    {
        requireNesting(depth);
        if (product == 0 && isAlternative(representation)) {
            requireComponentCount(++m_placements);
            return false;
        }
        product = product != 0 ? product : m_structure.productOf(representation);
        const std::vector<StepStructure::Use> uses = m_structure.usesOf(representation);
        bool isWanted = uses.empty();
        for (const StepStructure::Use& use : uses)
            isWanted |= place(shape, use.parent, chained(use.placement, placement), product, depth + 1);
        if (uses.empty()) {
            requireComponentCount(++m_placements);
            for (const std::vector<Vec3>& corners : shape.bodies)
                requireUnpackedSize(m_placedBytes += std::ssize(corners) * qint64{sizeof(Mesh::Point)});
            if (product != 0 || m_wanted == Wanted::All)
                shape.instances.push_back({m_structure.nameOf(product), placement});
        }
        return isWanted;
    }

    StepRecords m_records;
    StepStructure m_structure;
    Wanted m_wanted;
    std::map<int, std::vector<Vec3>> m_points; ///< Faces may share a list of coordinates, which is parsed once.
    qint64 m_placements = 0;
    qint64 m_placedBytes = 0;
};

} // namespace

bool holdsOnlyTriangles(QByteArrayView plainText)
{
    return plainText.contains("TRIANGULATED_") && !plainText.contains("ADVANCED_FACE(") &&
           !plainText.contains("FACE_SURFACE(");
}

std::vector<Mesh::Point> trianglesInStep(QByteArrayView plainText)
{
    return placedCorners(TriangleCollector(plainText, TriangleCollector::Wanted::All).collect());
}

std::vector<Mesh::Point> placedCorners(const std::vector<TessellatedShape>& shapes)
{
    std::vector<Mesh::Point> corners;
    for (const TessellatedShape& shape : shapes)
        for (const TessellatedShape::Instance& instance : shape.instances)
            for (const std::vector<Vec3>& body : shape.bodies)
                for (const Vec3& corner : body) {
                    const Vec3 point = instance.placement(corner);
                    corners.push_back(
                        {static_cast<float>(point.x), static_cast<float>(point.y), static_cast<float>(point.z)});
                }
    return corners;
}

std::vector<TessellatedShape> shapesWithoutExactFaces(QByteArrayView plainText)
{
    if (!plainText.contains("TRIANGULATED_"))
        return {};
    std::vector shapes = TriangleCollector(plainText, TriangleCollector::Wanted::WithoutExactFaces).collect();
    qCDebug(logging::files) << "Tessellated shapes that have no exact faces:" << shapes.size();
    return shapes;
}

} // namespace cognate
