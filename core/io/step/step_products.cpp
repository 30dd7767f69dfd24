#include "core/io/step/step_products.h"

#include "core/base/collections.h"

#include <QRegularExpression>
#include <QStringList>

#include <BRep_Builder.hxx>
#include <TDataStd_Name.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <XCAFPrs.hxx>
#include <XCAFPrs_IndexedDataMapOfShapeStyle.hxx>

#include <map>
#include <set>

namespace cognate {
namespace {

/// Returns an empty text for what exporters and OpenCASCADE put where the author gave no name.
QString meantName(const QString& name)
{
    static const QStringList placeholders{"COMPOUND", "SOLID", "SHELL", "ASSEMBLY", "NONE"};
    const QString trimmed = name.trimmed();
    return trimmed.startsWith("Open CASCADE STEP translator") || placeholders.contains(trimmed) ? QString() : trimmed;
}

/// Whether a body is called what CAD systems call one by themselves: by a number, or after its last feature.
bool isAutomatic(const QString& bodyName)
{
    static const QRegularExpression automatic(
        R"(^(Body|Solid|Imported|(Boss-|Cut-)?(Extrude|Revolve|Sweep)|Fillet|Chamfer|Mirror|Combine|Split|LPattern|CirPattern) ?\d+\b)");
    return automatic.match(bodyName).hasMatch();
}

QString nameOf(const TDF_Label& label)
{
    Handle(TDataStd_Name) attribute;
    if (!label.FindAttribute(TDataStd_Name::GetID(), attribute))
        return {};
    return meantName(QString::fromUtf16(attribute->Get().ToExtString(), attribute->Get().Length()));
}

/// Whether the components of a product are only its own shapes: none is named, and one has no faces.
bool isOnePart(const TDF_LabelSequence& components)
{
    bool hasDatums = false;
    for (const TDF_Label& component : components) {
        TDF_Label referred = component;
        XCAFDoc_ShapeTool::GetReferredShape(component, referred);
        if (!nameOf(referred).isEmpty() || XCAFDoc_ShapeTool::IsAssembly(referred))
            return false;
        hasDatums |= !TopExp_Explorer(XCAFDoc_ShapeTool::GetShape(referred), TopAbs_FACE).More();
    }
    return hasDatums;
}

/// Walks the product structure into a model whose shape is set.
class ProductWalk {
public:
    ProductWalk(Model& model, const std::vector<NamedBody>& bodies) : m_model(model), m_faces(fileFacesOf(model.shape))
    {
        model.productOfFace.assign(m_faces.Extent(), -1);
        for (const int body : indicesOf(bodies))
            if (const QString name = meantName(bodies[body].name); !name.isEmpty())
                for (TopExp_Explorer face(bodies[body].shape, TopAbs_FACE); face.More(); face.Next())
                    m_bodyOfFace[face.Current().TShape().get()] = {body, name};
    }

    /// Returns the number of placed parts with faces at and below `use`.
    int add(const TDF_Label& use, int parent, const TopLoc_Location& within)
    {
        TDF_Label product = use;
        XCAFDoc_ShapeTool::GetReferredShape(use, product);
        TDF_LabelSequence components;
        // OpenCASCADE makes an assembly of a part that has datum geometry or further representations beside its solid.
        const bool isAssembly = XCAFDoc_ShapeTool::GetComponents(product, components) && !isOnePart(components);
        const int index = sizeOf(m_model.products);
        m_model.products.push_back({nameOf(product), parent, isAssembly});

        const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(use).Moved(within, false);
        if (!isAssembly)
            return claimFaces(shape, index) ? 1 : 0;
        int parts = 0;
        for (const TDF_Label& component : components)
            parts += add(component, index, shape.Location());
        // Some exporters name only the assembly of one that they wrap a part in.
        if (Product& last = m_model.products.back();
            components.Size() == 1 && last.parent == index && last.name.isEmpty())
            last.name = m_model.products[index].name;
        return parts;
    }

private:
    /// Assigns the faces to the part, or to its named bodies. Those take its place if it has no name itself. Tells
    /// whether it has faces.
    bool claimFaces(const TopoDS_Shape& shape, int part)
    {
        std::vector<Product>& products = m_model.products;
        const bool isNamed = !products[part].name.isEmpty();
        // Some exporters give all bodies one name, or number them. That says less than the name of their part.
        std::set<QString> names;
        for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next())
            if (const auto known = m_bodyOfFace.find(face.Current().TShape().get());
                known != m_bodyOfFace.end() && !isAutomatic(known->second.second))
                names.insert(known->second.second);
        std::map<int, int> productOfBody;
        for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next()) {
            int owner = part;
            if (const auto known = m_bodyOfFace.find(face.Current().TShape().get());
                (!isNamed || names.size() > 1) && known != m_bodyOfFace.end()) {
                const auto& [body, name] = known->second;
                owner = productOfBody.try_emplace(body, productOfBody.empty() && !isNamed ? part : sizeOf(products))
                            .first->second;
                products.resize(std::max(sizeOf(products), owner + 1), isNamed ? Product{{}, part} : products[part]);
                products[owner].name = name;
            }
            if (const int found = m_faces.FindIndex(face.Current()); found > 0)
                m_model.productOfFace[found - 1] = owner;
        }
        return TopExp_Explorer(shape, TopAbs_FACE).More();
    }

    Model& m_model;
    TopTools_IndexedMapOfShape m_faces;
    std::map<const void*, std::pair<int, QString>> m_bodyOfFace;
};

Colour toColour(const Quantity_Color& colour)
{
    double red = 0;
    double green = 0;
    double blue = 0;
    colour.Values(red, green, blue, Quantity_TOC_sRGB);
    const auto byte = [](double value) { return static_cast<std::uint8_t>(std::lround(value * 255)); };
    return {byte(red), byte(green), byte(blue), 255};
}

std::vector<Colour> faceColoursOf(const TDF_LabelSequence& roots, const TopoDS_Shape& shape)
{
    XCAFPrs_IndexedDataMapOfShapeStyle styles;
    for (const TDF_Label& root : roots)
        XCAFPrs::CollectStyleSettings(root, TopLoc_Location(), styles);

    const TopTools_IndexedMapOfShape faces = fileFacesOf(shape);
    std::vector<Colour> colours(faces.Extent());
    // Colours are applied from whole assemblies down to faces, so that the most specific colour wins.
    for (const auto type : {TopAbs_COMPOUND, TopAbs_COMPSOLID, TopAbs_SOLID, TopAbs_SHELL, TopAbs_FACE})
        for (int style = 1; style <= styles.Extent(); ++style) {
            if (styles.FindKey(style).ShapeType() != type || !styles(style).IsSetColorSurf())
                continue;
            for (TopExp_Explorer face(styles.FindKey(style), TopAbs_FACE); face.More(); face.Next())
                if (const int index = faces.FindIndex(face.Current()); index > 0)
                    colours[index - 1] = toColour(styles(style).GetColorSurf());
        }
    return colours;
}

} // namespace

Model modelOfProducts(const TDF_LabelSequence& roots, const std::vector<NamedBody>& bodies)
{
    Model model;
    TopoDS_Compound all;
    const BRep_Builder builder;
    builder.MakeCompound(all);
    for (const TDF_Label& root : roots) {
        if (const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(root); !shape.IsNull())
            builder.Add(all, shape);
        if (model.name.isEmpty())
            model.name = nameOf(root);
    }
    model.shape = all;

    ProductWalk walk(model, bodies);
    int parts = 0;
    for (const TDF_Label& root : roots)
        parts += walk.add(root, -1, {});
    model.kind = parts > 1 ? ModelKind::Assembly : ModelKind::Part;
    if (const Indices owners = sortedUnique(model.productOfFace);
        model.name.isEmpty() && owners.size() == 1 && owners.front() >= 0)
        model.name = model.products[owners.front()].name;
    model.faceColours = faceColoursOf(roots, model.shape);
    return model;
}

} // namespace cognate
