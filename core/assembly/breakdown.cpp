#include "core/assembly/breakdown.h"

#include "core/base/error.h"
#include "core/base/grouping.h"
#include "core/base/parallel.h"
#include "core/features/recognition.h"
#include "core/model/face_graph_builder.h"
#include "core/model/mass_properties.h"
#include "core/model/meshing.h"
#include "core/shape/comparison/mesh_measures.h"
#include "core/shape/comparison/sameness.h"

#include <QCoreApplication>

#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>

#include <map>
#include <mutex>
#include <unordered_map>

namespace cognate {
namespace {

/// The share by which a mesh's area may differ from the exact area. Triangles lose a little on curved faces; a larger
/// loss means that faces failed to mesh. Chosen by trial.
constexpr double meshAreaTolerance = 0.053;
/// A scale factor this near 1 differs from it only by rounding.
constexpr double unitScaleTolerance = 1e-9;

Placement placementOf(const gp_Trsf& map)
{
    const auto column = [&](int c) { return Vec3{map.Value(1, c), map.Value(2, c), map.Value(3, c)}; };
    return {.axes = {column(1), column(2), column(3)}, .shift = column(4)};
}

bool isWatertight(const TopoDS_Shape& solid)
{
    for (TopExp_Explorer shell(solid, TopAbs_SHELL); shell.More(); shell.Next())
        if (!BRep_Tool::IsClosed(shell.Current()))
            return false;
    return true;
}

bool isMeshedAllOver(const Breakdown::Solid& solid)
{
    return std::abs(measuresOf(solid.mesh).area / sumOf(solid.graph.faces, &Face::area) - 1) < meshAreaTolerance;
}

Breakdown::Solid analysedSolid(const TopoDS_Shape& shape, Meshing meshing, MassProperties& body)
{
    Breakdown::Solid solid{.graph = buildFaceGraph(shape)};
    solid.tree = recogniseFeatures(solid.graph);
    solid.centroid = solid.graph.centroid(indicesOf(solid.graph.faces));
    if (shape.ShapeType() == TopAbs_SOLID) {
        body = massPropertiesOf(shape);
        solid.volume = std::abs(body.volume);
        solid.sound = body.volume > 0 && isWatertight(shape);
        if (solid.volume > 0)
            solid.centroid = body.centroid;
    }
    if (meshing == Meshing::Do) {
        solid.mesh = buildMesh({.shape = shape}, solid.graph);
        solid.sound &= isMeshedAllOver(solid);
    }
    return solid;
}

/// Links each solid to the first one of the same shape and size. Volume and area rule out most pairs cheaply.
void findOriginals(std::vector<Breakdown::Solid>& solids)
{
    const auto areas = mapped(solids, [](const Breakdown::Solid& s) { return sumOf(s.graph.faces, &Face::area); });
    Indices originals;
    for (const int index : indicesOf(solids)) {
        Breakdown::Solid& solid = solids[index];
        solid.original = index;
        for (const int earlier : originals) {
            const Breakdown::Solid& other = solids[earlier];
            if (!sameSize(solid.volume, other.volume) || !sameSize(areas[index], areas[earlier]))
                continue;
            const auto pose = exactPose({solid.graph, solid.tree, solid.mesh}, {other.graph, other.tree, other.mesh});
            if (pose && pose->scale == 1) {
                solid.original = earlier;
                solid.fromOriginal = *pose;
                break;
            }
        }
        if (solid.original == index)
            originals.push_back(index);
    }
}

class Dismantler {
public:
    explicit Dismantler(const Model& model)
        : m_model(model), m_faces(fileFacesOf(model.shape)), m_taken(m_faces.Extent())
    {
        m_result.fileFaceCount = m_faces.Extent();
        for (TopExp_Explorer solid(m_model.shape, TopAbs_SOLID); solid.More(); solid.Next())
            addUse(solid.Current());
        addLooseFaces();
        sortBy(m_result.uses, [](const Breakdown::Use& use) { return use.fileFaces.front(); });
        addGroups();
    }

    Breakdown analysed(Meshing meshing, const ReadyPartListener& listener) &&
    {
        m_result.solids.resize(m_shapes.Extent());
        std::vector<MassProperties> masses(m_shapes.Extent());
        const std::vector<Indices> batches = independentBatches();
        std::vector<std::vector<Placement>> poses(m_shapes.Extent());
        for (const Breakdown::Use& use : m_result.uses)
            poses[use.solid].push_back(use.pose);
        std::mutex telling;
        forEachInParallel(sizeOf(batches), [&](int batch) {
            for (const int solid : batches[batch]) {
                m_result.solids[solid] = analysedSolid(m_shapes(solid + 1), meshing, masses[solid]);
                if (const std::scoped_lock lock(telling); listener)
                    listener({m_result.solids[solid].mesh, poses[solid]}, m_shapes.Extent());
            }
        });
        for (const int solid : indicesOf(masses))
            if (const TopoDS_Shape& shape = m_shapes(solid + 1); shape.ShapeType() == TopAbs_SOLID)
                m_result.masses[{shape.TShape().get(), shape.Location().Transformation().ScaleFactor()}] =
                    masses[solid];
        findOriginals(m_result.solids);
        return std::move(m_result);
    }

    [[nodiscard]] Model component(int index) const
    {
        if (index >= sizeOf(m_result.uses))
            throw Error(QCoreApplication::translate("Assembly", "There is no component %1: the file has %2.")
                            .arg(index + 1)
                            .arg(m_result.uses.size()));
        const Breakdown::Use& use = m_result.uses[index];
        Model part{.shape = m_placed.at(use.fileFaces.front()), .name = use.name, .units = m_model.units};
        if (!m_model.faceColours.empty())
            part.faceColours = mapped(use.fileFaces, [&](int face) { return m_model.faceColours[face]; });
        return part;
    }

private:
    /// Meshing writes into edges and vertices, so solids that share any go to one thread. The largest batch is first.
    [[nodiscard]] std::vector<Indices> independentBatches() const
    {
        std::unordered_map<const void*, int> owners;
        Indices corners(m_shapes.Extent());
        Pairs sharing;
        for (const int solid : indicesOf(corners))
            for (TopExp_Explorer vertex(m_shapes(solid + 1), TopAbs_VERTEX); vertex.More(); vertex.Next()) {
                ++corners[solid];
                if (const int owner = owners.try_emplace(vertex.Current().TShape().get(), solid).first->second;
                    owner != solid)
                    sharing.emplace_back(owner, solid);
            }
        std::vector<Indices> batches = connectedGroups(indicesOf(corners), sortedUnique(sharing));
        sortBy(batches, [&](const Indices& batch) { return -sumOf(batch, [&](int solid) { return corners[solid]; }); });
        return batches;
    }

    [[nodiscard]] int productOf(int fileFace) const
    {
        return m_model.productOfFace.empty() ? -1 : m_model.productOfFace[fileFace];
    }

    void addUse(const TopoDS_Shape& shape)
    {
        Breakdown::Use use;
        const TopTools_IndexedMapOfShape faces = fileFacesOf(shape);
        for (int face = 1; face <= faces.Extent(); ++face) {
            use.fileFaces.push_back(m_faces.FindIndex(faces(face)) - 1);
            m_taken[use.fileFaces.back()] = true;
        }
        if (use.fileFaces.empty())
            return;
        // A placement that scales makes another part.
        const gp_Trsf map = shape.Location().Transformation();
        const bool keepsSize = std::abs(std::abs(map.ScaleFactor()) - 1) < unitScaleTolerance;
        const TopoDS_Shape own = keepsSize ? shape.Located({}) : shape;
        use.solid = m_shapes.Add(own) - 1;
        m_placed[use.fileFaces.front()] = shape;
        if (keepsSize)
            use.pose = placementOf(map);
        m_result.uses.push_back(std::move(use));
    }

    void addLooseFaces()
    {
        std::map<int, std::vector<TopoDS_Shape>> byProduct;
        for (const int face : indicesOf(m_taken))
            if (!m_taken[face])
                byProduct[productOf(face)].push_back(m_faces(face + 1));

        const BRep_Builder builder;
        // Further instances of a part must get the same compound, so that it is analysed only once.
        std::map<std::vector<const void*>, TopoDS_Compound> bundles;
        for (const auto& [product, faces] : byProduct) {
            const TopLoc_Location place = faces.front().Location();
            const bool placedAsOne = allOf(faces, [&](const TopoDS_Shape& face) { return face.Location() == place; });
            TopoDS_Compound bundle;
            builder.MakeCompound(bundle);
            for (const TopoDS_Shape& face : faces)
                builder.Add(bundle, placedAsOne ? face.Located({}) : face);
            const auto key = mapped(faces, [](const TopoDS_Shape& face) -> const void* { return face.TShape().get(); });
            addUse(placedAsOne ? bundles.try_emplace(key, bundle).first->second.Located(place, false) : bundle);
        }
    }

    /// The group that stands for a product, which is made when it is first needed. A sole root is the assembly itself.
    int groupFor(int product)
    {
        if (product < 0 || (m_model.products[product].parent < 0 && m_rootCount == 1))
            return noGroup;
        if (!m_groupOf.contains(product)) {
            const int parent = groupFor(m_model.products[product].parent);
            m_groupOf[product] = sizeOf(m_result.groups);
            m_result.groups.push_back({m_model.products[product].name, parent});
        }
        return m_groupOf[product];
    }

    void addGroups()
    {
        m_rootCount = countOf(m_model.products, [](const Product& product) { return product.parent < 0; });
        std::map<int, int> bodies;
        for (const Breakdown::Use& use : m_result.uses)
            ++bodies[productOf(use.fileFaces.front())];
        std::map<int, int> numbered;
        for (Breakdown::Use& use : m_result.uses) {
            const int index = productOf(use.fileFaces.front());
            const Product product = index < 0 ? Product() : m_model.products[index];
            const bool isOneBody = bodies[index] == 1;
            use.group = groupFor(isOneBody ? product.parent : index);
            use.name = isOneBody || product.name.isEmpty() ? product.name
                                                           : QCoreApplication::translate("Assembly", "%1, body %2")
                                                                 .arg(product.name, QString::number(++numbered[index]));
        }
    }

    const Model& m_model;

    TopTools_IndexedMapOfShape m_faces;
    TopTools_IndexedMapOfShape m_shapes;
    std::map<int, TopoDS_Shape> m_placed; ///< The shape of each use, by its first file face.
    std::vector<bool> m_taken;
    std::map<int, int> m_groupOf;
    int m_rootCount = 0;
    Breakdown m_result;
};

} // namespace

bool hasSeveralParts(const Model& model)
{
    TopExp_Explorer solid(model.shape, TopAbs_SOLID);
    if (solid.More())
        solid.Next();
    return solid.More() || model.kind == ModelKind::Assembly;
}

Breakdown breakDown(const Model& model, Meshing meshing, const ReadyPartListener& listener)
{
    return Dismantler(model).analysed(meshing, listener);
}

Model componentOf(const Model& model, int component)
{
    return Dismantler(model).component(component);
}

} // namespace cognate
