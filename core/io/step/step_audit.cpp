#include "core/io/step/step_audit.h"

#include "core/base/error.h"
#include "core/io/limits.h"

#include <QCoreApplication>

#include <Interface_Check.hxx>
#include <STEPControl_Reader.hxx>
#include <StepBasic_ProductDefinition.hxx>
#include <StepData_StepModel.hxx>
#include <StepRepr_NextAssemblyUsageOccurrence.hxx>
#include <StepShape_ConnectedFaceSet.hxx>
#include <StepShape_Face.hxx>
#include <StepShape_ManifoldSolidBrep.hxx>
#include <StepShape_ShellBasedSurfaceModel.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <map>
#include <set>

namespace cognate {
namespace {

template <class Entity>
std::vector<Handle(Entity)> entitiesOf(const STEPControl_Reader& reader)
{
    const Handle(StepData_StepModel) entities = reader.StepModel();
    std::vector<Handle(Entity)> found;
    for (int entity = 1; entity <= entities->NbEntities(); ++entity)
        if (const auto wanted = Handle(Entity)::DownCast(entities->Value(entity)))
            found.push_back(wanted);
    return found;
}

/// OpenCASCADE notes unresolved references only for the file as a whole, and harmless ones are common.
bool lacksPartOfItsShape(const StepData_StepModel& entities)
{
    if (!entities.GlobalCheck()->HasFailed())
        return false;
    for (int entity = 1; entity <= entities.NbEntities(); ++entity)
        if (entities.Value(entity)->IsKind(STANDARD_TYPE(StepShape_TopologicalRepresentationItem)) &&
            entities.Check(entity, true)->HasFailed())
            return true;
    return false;
}

/// Counts what an assembly would unfold to without unfolding it: a few lines of text can ask for billions of parts.
class AssemblyGauge {
public:
    explicit AssemblyGauge(const STEPControl_Reader& reader)
    {
        for (const auto& use : entitiesOf<StepRepr_NextAssemblyUsageOccurrence>(reader))
            if (use->RelatingProductDefinition() && use->RelatedProductDefinition())
                m_children[use->RelatingProductDefinition().get()].push_back(use->RelatedProductDefinition().get());
    }

    void requireWithinLimits()
    {
        for (const auto& assembly : m_children)
            sizeBelow(assembly.first, 0);
    }

private:
    struct Size {
        qint64 parts = 0;
        int levels = 0;
    };

    Size sizeBelow(const void* product, int depth)
    {
        requireNesting(depth); // This also ends a cycle.
        const auto children = m_children.find(product);
        if (children == m_children.end())
            return {1, 0};
        if (const auto known = m_sizes.find(product); known != m_sizes.end())
            return known->second;
        Size size;
        for (const void* child : children->second) {
            const Size below = sizeBelow(child, depth + 1);
            size = {size.parts + below.parts, std::max(size.levels, below.levels + 1)};
        }
        requireNesting(size.levels);
        requireComponentCount(size.parts);
        return m_sizes[product] = size;
    }

    std::map<const void*, std::vector<const void*>> m_children;
    std::map<const void*, Size> m_sizes;
};

TopoDS_Shape shapeOf(const STEPControl_Reader& reader, const Handle(Standard_Transient) & entity)
{
    const Handle(Transfer_TransientProcess) transfer = reader.WS()->TransferReader()->TransientProcess();
    return transfer ? TransferBRep::ShapeResult(transfer, entity) : TopoDS_Shape();
}

} // namespace

void requireSoundEntities(const STEPControl_Reader& reader)
{
    if (lacksPartOfItsShape(*reader.StepModel()))
        throw Error(QCoreApplication::translate(
            "StepReader", "The file is damaged: some of its faces or edges are missing. Export it again."));
    AssemblyGauge(reader).requireWithinLimits();
}

int droppedFacesOf(const STEPControl_Reader& reader)
{
    std::set<const void*> dropped;
    for (const auto& shell : entitiesOf<StepShape_ConnectedFaceSet>(reader))
        for (int face = 1; face <= shell->NbCfsFaces(); ++face)
            if (shapeOf(reader, shell->CfsFacesValue(face)).IsNull())
                dropped.insert(shell->CfsFacesValue(face).get());
    return static_cast<int>(dropped.size());
}

std::vector<NamedBody> namedBodiesOf(const STEPControl_Reader& reader)
{
    std::vector<NamedBody> bodies;
    const auto add = [&](const auto& entities) {
        for (const auto& body : entities)
            if (const TopoDS_Shape shape = shapeOf(reader, body); !shape.IsNull() && body->Name())
                bodies.push_back({shape, QString::fromUtf8(body->Name()->ToCString())});
    };
    add(entitiesOf<StepShape_ManifoldSolidBrep>(reader));
    add(entitiesOf<StepShape_ShellBasedSurfaceModel>(reader));
    return bodies;
}

} // namespace cognate
