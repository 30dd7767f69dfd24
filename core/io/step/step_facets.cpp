#include "core/io/step/step_facets.h"

#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/io/faceted_shape.h"
#include "core/io/step/step_triangles.h"
#include "core/model/occ.h"

#include <BRep_Builder.hxx>
#include <TopoDS_Compound.hxx>
#include <gp_Ax3.hxx>

#include <optional>

namespace cognate {
namespace {

/// A file's triangles become faces up to this number. More would keep the analysis from its exact parts for minutes.
constexpr int mostFacetedTriangles = 20'000;

/// Damaged triangles must not cost the user the exact faces beside them, so they give nothing instead of an Error.
std::optional<std::vector<TessellatedShape>> soundShapesIn(QByteArrayView plainText)
{
    try {
        return shapesWithoutExactFaces(plainText);
    } catch (const Error& error) {
        qCDebug(logging::files) << "The triangles are left out:" << error.message();
        return std::nullopt;
    }
}

class FacetedProducts {
public:
    explicit FacetedProducts(Model& model) : m_model(model), m_exactFaces(fileFacesOf(model.shape).Extent())
    {
        BRep_Builder().MakeCompound(m_all);
        BRep_Builder().Add(m_all, model.shape);
        const auto isRoot = [](const Product& product) { return product.parent < 0; };
        if (countOf(model.products, isRoot) == 1 && model.products.front().isAssembly)
            m_parent = 0;
    }

    void add(const TessellatedShape& shape)
    {
        if (shape.instances.empty())
            m_model.omittedBodies += sizeOf(shape.bodies);
        std::vector<TopoDS_Shape> shared(shape.bodies.size());
        for (const auto& [product, placement] : shape.instances) {
            int faces = 0;
            for (const int body : indicesOf(shape.bodies)) {
                const TopoDS_Shape placed = placedBody(shape.bodies[body], placement, shared[body]);
                if (placed.IsNull()) {
                    ++m_model.omittedBodies;
                    continue;
                }
                BRep_Builder().Add(m_all, placed);
                faces += fileFacesOf(placed).Extent();
            }
            if (faces > 0)
                addProduct(product, faces);
        }
    }

private:
    /// Instances that keep the body's size and hand share its faces, so that it is analysed once.
    TopoDS_Shape placedBody(const std::vector<Vec3>& corners, const Placement& placement, TopoDS_Shape& shared)
    {
        if (placement.mirrors() || placement.scale != 1)
            return withinBudget(mapped(corners, placement));
        if (shared.IsNull())
            shared = withinBudget(corners);
        gp_Trsf motion;
        motion.SetDisplacement(gp_Ax3(),
                               {toPoint(placement.shift), toVector(placement.axes[2]), toVector(placement.axes[0])});
        return shared.IsNull() ? shared : shared.Moved(motion, false);
    }

    TopoDS_Shape withinBudget(const std::vector<Vec3>& corners)
    {
        const int triangles = sizeOf(corners) / 3;
        if (m_triangles + triangles > mostFacetedTriangles)
            return {};
        m_triangles += triangles;
        return facetedShapeOf(corners);
    }

    void addProduct(const QString& name, int faces)
    {
        m_model.productOfFace.resize(m_exactFaces + m_model.facetedFaces, -1);
        m_model.facetedFaces += faces;
        m_model.productOfFace.resize(m_exactFaces + m_model.facetedFaces, sizeOf(m_model.products));
        m_model.faceColours.resize(m_model.productOfFace.size());
        m_model.products.push_back({name, m_parent});
        m_model.kind = ModelKind::Assembly;
        m_model.shape = m_all;
    }

    Model& m_model;
    int m_exactFaces;
    TopoDS_Compound m_all;
    int m_parent = -1;
    int m_triangles = 0;
};

} // namespace

Model withTessellatedProducts(Model model, QByteArrayView plainText)
{
    const auto shapes = soundShapesIn(plainText);
    if (!shapes) {
        ++model.omittedBodies;
    } else if (!shapes->empty()) {
        FacetedProducts products(model);
        for (const TessellatedShape& shape : *shapes)
            products.add(shape);
    }
    return model;
}

int tessellatedBodyCount(QByteArrayView plainText)
{
    const auto shapes = soundShapesIn(plainText);
    const auto countIn = [](const TessellatedShape& shape) {
        return sizeOf(shape.bodies) * std::max(sizeOf(shape.instances), 1);
    };
    return shapes ? static_cast<int>(sumOf(*shapes, countIn)) : 1;
}

} // namespace cognate
