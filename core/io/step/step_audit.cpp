#include "core/io/step/step_audit.h"

#include "core/base/error.h"
#include "core/io/limits.h"

#include <QCoreApplication>

#include <Interface_Check.hxx>
#include <Interface_InterfaceModel.hxx>
#include <StepBasic_ProductDefinition.hxx>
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
std::vector<Handle(Entity)> entitiesOf(const Handle(Interface_InterfaceModel) & entities)
{
    std::vector<Handle(Entity)> found;
    for (int entity = 1; entity <= entities->NbEntities(); ++entity)
        if (const auto wanted = Handle(Entity)::DownCast(entities->Value(entity)))
            found.push_back(wanted);
    return found;
}

/// OpenCASCADE notes unresolved references only for the file as a whole, and harmless ones are common.
bool lacksPartOfItsShape(const Interface_InterfaceModel& entities)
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
    explicit AssemblyGauge(const XSControl_WorkSession& file)
    {
        for (const auto& use : entitiesOf<StepRepr_NextAssemblyUsageOccurrence>(file.Model()))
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

TopoDS_Shape shapeOf(const XSControl_WorkSession& file, const Handle(Standard_Transient) & entity)
{
    const Handle(Transfer_TransientProcess) transfer = file.TransferReader()->TransientProcess();
    return transfer ? TransferBRep::ShapeResult(transfer, entity) : TopoDS_Shape();
}

} // namespace

void requireSoundEntities(const XSControl_WorkSession& file)
{
    if (lacksPartOfItsShape(*file.Model()))
        throw Error(QCoreApplication::translate(
            "StepReader", "The file is damaged: some of its faces or edges are missing. Export it again."));
    AssemblyGauge(file).requireWithinLimits();
}

int droppedFacesOf(const Handle(Transfer_TransientProcess) & transfer)
{
    if (!transfer || !transfer->Model()) // The file had nothing to transfer.
        return 0;
    std::set<const void*> dropped;
    for (const auto& shell : entitiesOf<StepShape_ConnectedFaceSet>(transfer->Model()))
        for (int face = 1; face <= shell->NbCfsFaces(); ++face)
            if (TransferBRep::ShapeResult(transfer, shell->CfsFacesValue(face)).IsNull())
                dropped.insert(shell->CfsFacesValue(face).get());
    return static_cast<int>(dropped.size());
}

std::vector<NamedBody> namedBodiesOf(const XSControl_WorkSession& file)
{
    std::vector<NamedBody> bodies;
    const auto add = [&](const auto& entities) {
        for (const auto& body : entities)
            if (const TopoDS_Shape shape = shapeOf(file, body); !shape.IsNull() && body->Name())
                bodies.push_back({shape, QString::fromUtf8(body->Name()->ToCString())});
    };
    add(entitiesOf<StepShape_ManifoldSolidBrep>(file.Model()));
    add(entitiesOf<StepShape_ShellBasedSurfaceModel>(file.Model()));
    return bodies;
}

} // namespace cognate
