#include "core/io/step/step_triangles.h"

#include "core/base/error.h"
#include "core/io/limits.h"
#include "core/io/step/step_records.h"

#include <QCoreApplication>

#include <gp_Ax3.hxx>
#include <gp_Trsf.hxx>

#include <set>

namespace cognate {
namespace {

class TriangleCollector {
public:
    explicit TriangleCollector(QByteArrayView text) : m_records(recordsOf(text))
    {
        for (const auto& [id, record] : m_records)
            if (const StepValue link = record.as("SHAPE_REPRESENTATION_RELATIONSHIP"); !link.isEmpty()) {
                const StepValue ends = record.type().isEmpty() ? record.as("REPRESENTATION_RELATIONSHIP") : link;
                const StepValue motion = record.as("REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION");
                if (!motion.isEmpty())
                    m_parents.emplace(ends[2].reference(), Parent{ends[3], at(motion[0])});
                else { // Two views of one shape, in either order.
                    m_twins.emplace(ends[2].reference(), ends[3].reference());
                    m_twins.emplace(ends[3].reference(), ends[2].reference());
                }
            }
    }

    std::vector<Mesh::Point> collect()
    {
        for (const auto& [id, record] : m_records)
            if (record.type() == "TESSELLATED_SHAPE_REPRESENTATION" || record.type() == "SHAPE_REPRESENTATION") {
                std::vector<Vec3> corners;
                for (const StepValue& item : record[1].items())
                    addItem(at(item), 0, corners);
                const double unit = millimetresPerUnit(record);
                for (Vec3& corner : corners)
                    corner = corner * unit;
                if (!corners.empty())
                    place(corners, id, {}, 0);
            }
        return m_corners;
    }

private:
    struct Parent {
        StepValue representation;
        StepValue transformation;
    };

    [[nodiscard]] StepValue at(const StepValue& reference) const
    {
        const auto found = m_records.find(reference.reference());
        return found == m_records.end() ? StepValue() : found->second;
    }

    static Vec3 vectorOf(const StepValue& list) { return {list[0].number(), list[1].number(), list[2].number()}; }

    /// 0 if it is no unit of length.
    [[nodiscard]] double millimetresOf(const StepValue& unit, int depth) const
    {
        requireNesting(depth);
        if (unit.as("LENGTH_UNIT").isEmpty())
            return 0;
        if (const StepValue converted = unit.as("CONVERSION_BASED_UNIT"); !converted.isEmpty()) {
            const StepValue measure = at(converted[1]);
            return measure[0][0].number() * millimetresOf(at(measure[1]), depth + 1);
        }
        const QByteArrayView prefix = unit.as("SI_UNIT")[0].text;
        return prefix == ".MICRO." ? 0.001 : prefix == ".MILLI." ? 1 : prefix == ".CENTI." ? 10 : 1000;
    }

    [[nodiscard]] double millimetresPerUnit(const StepValue& representation) const
    {
        for (const StepValue& unit : at(representation[2]).as("GLOBAL_UNIT_ASSIGNED_CONTEXT")[0].items())
            if (const double length = millimetresOf(at(unit), 0); length > 0)
                return length;
        return 1;
    }

    [[nodiscard]] gp_Ax3 frameOf(const StepValue& placement, const StepValue& representation) const
    {
        const Vec3 origin = vectorOf(at(placement[1])[1]) * millimetresPerUnit(representation);
        const Vec3 z = unit(vectorOf(at(placement[2])[1]));
        const Vec3 x = unit(vectorOf(at(placement[3])[1]));
        const gp_Dir axis = norm(z) > 0.5 ? gp_Dir(z.x, z.y, z.z) : gp::DZ();
        const gp_Dir reference = norm(x) > 0.5 ? gp_Dir(x.x, x.y, x.z) : gp::DX();
        const gp_Pnt point(origin.x, origin.y, origin.z);
        return axis.IsParallel(reference, 1e-6) ? gp_Ax3(point, axis) : gp_Ax3(point, axis, reference);
    }

    void addItem(const StepValue& item, int depth, std::vector<Vec3>& corners)
    {
        requireNesting(depth);
        if (item.type() == "TESSELLATED_SOLID" || item.type() == "TESSELLATED_SHELL") {
            for (const StepValue& face : item[1].items())
                if (at(face).type().contains("TRIANGULATED_"))
                    addItem(at(face), depth + 1, corners);
        } else if (item.type().contains("TRIANGULATED_")) {
            addFace(item, corners);
        }
    }

    void addFace(const StepValue& face, std::vector<Vec3>& corners)
    {
        const std::vector<StepValue> fields = face.items();
        const size_t lists = face.type().startsWith("COMPLEX_") ? 2 : 1;
        if (fields.size() < lists + 5)
            throw damagedTriangles();
        const auto [known, isNew] = m_points.try_emplace(fields[1].reference());
        if (isNew)
            known->second = mapped(at(fields[1])[2].items(), vectorOf);
        const std::vector<Vec3>& points = known->second;
        const std::vector<StepValue> chosen = fields[fields.size() - lists - 1].items();
        const auto pointAt = [&](const StepValue& index) {
            return itemAt(points, chosen.empty() ? index : itemAt(chosen, index));
        };
        for (size_t list = 0; list < lists; ++list)
            for (const StepValue& run : fields[fields.size() - lists + list].items()) {
                // A triangle is a strip of three. The second list holds fans.
                const std::vector<Vec3> along = mapped(run.items(), pointAt);
                for (size_t last = 2; last < along.size(); ++last)
                    append(corners, list == 1       ? std::vector{along[0], along[last - 1], along[last]}
                                    : last % 2 == 0 ? std::vector{along[last - 2], along[last - 1], along[last]}
                                                    : std::vector{along[last - 1], along[last - 2], along[last]});
            }
    }

    /// Adds the corners wherever the representation is used.
    void place(const std::vector<Vec3>& corners, int representation, const gp_Trsf& pose, int depth)
    {
        requireNesting(depth);
        std::set<int> views{representation};
        for (auto [twin, end] = m_twins.equal_range(representation); twin != end; ++twin)
            views.insert(twin->second);
        bool isUsed = false;
        for (const int view : views)
            for (auto [use, end] = m_parents.equal_range(view); use != end; ++use) {
                const auto& [parent, transformation] = use->second;
                const auto child = m_records.find(view);
                gp_Trsf motion;
                motion.SetDisplacement(
                    frameOf(at(transformation[2]), child == m_records.end() ? StepValue() : child->second),
                    frameOf(at(transformation[3]), at(parent)));
                place(corners, parent.reference(), motion * pose, depth + 1);
                isUsed = true;
            }
        if (isUsed)
            return;
        requireComponentCount(++m_placements);
        requireUnpackedSize((qint64{sizeOf(m_corners)} + sizeOf(corners)) * qint64{sizeof(Mesh::Point)});
        for (const Vec3& corner : corners) {
            const gp_Pnt point = gp_Pnt(corner.x, corner.y, corner.z).Transformed(pose);
            m_corners.push_back(
                {static_cast<float>(point.X()), static_cast<float>(point.Y()), static_cast<float>(point.Z())});
        }
    }

    static Error damagedTriangles()
    {
        return Error(QCoreApplication::translate(
            "StepReader", "The file is damaged: its triangles refer to points that it lacks. Export it again."));
    }

    template <class T>
    static const T& itemAt(const std::vector<T>& items, const StepValue& countedFromOne)
    {
        const double index = countedFromOne.number();
        if (index < 1 || index > sizeOf(items))
            throw damagedTriangles();
        return items[static_cast<size_t>(index) - 1];
    }

    std::map<int, StepValue> m_records;
    std::multimap<int, Parent> m_parents;
    std::multimap<int, int> m_twins;
    std::map<int, std::vector<Vec3>> m_points; ///< By list of coordinates, which faces may share.
    std::vector<Mesh::Point> m_corners;
    qint64 m_placements = 0;
};

} // namespace

bool holdsOnlyTriangles(QByteArrayView plainText)
{
    return !plainText.contains("=ADVANCED_FACE(") && !plainText.contains("=FACE_SURFACE(") &&
           plainText.contains("TRIANGULATED_");
}

std::vector<Mesh::Point> trianglesInStep(QByteArrayView plainText)
{
    return TriangleCollector(plainText).collect();
}

} // namespace cognate
