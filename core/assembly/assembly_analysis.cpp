#include "core/assembly/assembly_analysis.h"

#include "core/assembly/arrangements.h"
#include "core/assembly/classes/context_classes.h"
#include "core/assembly/contact/joints.h"
#include "core/base/parallel.h"
#include "core/shape/comparison/face_matching.h"
#include "core/shape/comparison/face_poses.h"
#include "core/shape/comparison/sameness.h"
#include "core/shape/fingerprint.h"

#include <map>

namespace cognate {
namespace {

/// Keeps a part without area from causing a division by zero.
constexpr double tinyPartArea = 1e-30;

/// The ways in which a solid can be laid on itself.
class Symmetries {
public:
    explicit Symmetries(const Breakdown::Solid& solid)
        : m_graph(solid.graph), m_margin(marginOf({solid.graph, solid.tree, solid.mesh})),
          m_matcher(m_graph, m_graph, m_margin)
    {
    }

    [[nodiscard]] bool include(const Placement& map) const { return m_matcher.allMatch(map); }

    /// A mirror symmetry of the solid. There is none if it has a left and a right hand.
    const std::optional<Placement>& mirror()
    {
        if (!std::exchange(m_searched, true))
            anyFacePose(m_graph, m_graph, 1, true, m_margin, [&](const Placement& map) {
                if (include(map))
                    m_mirror = map;
                return m_mirror.has_value();
            });
        return m_mirror;
    }

private:
    const FaceGraph& m_graph;
    double m_margin;
    FaceFinder m_matcher;
    bool m_searched = false;
    std::optional<Placement> m_mirror;
};

PartDefinition definitionFrom(const Breakdown::Solid& solid)
{
    PartDefinition part{fingerprintOf(solid.graph), solid.volume, sumOf(solid.graph.faces, &Face::area), solid.sound,
                        describeShape(solid.mesh, solid.graph, solid.tree)};
    for (const Face& face : solid.graph.faces) {
        PartDefinition::SurfaceShare& share = part.surfaces.at(static_cast<size_t>(face.surface.kind));
        share.area += face.area / std::max(part.area, tinyPartArea);
        ++share.faces;
    }
    return part;
}

} // namespace

Assembly analyseAssembly(const Breakdown& breakdown, const ContactOptions& options)
{
    Assembly assembly{.groups = breakdown.groups};
    std::map<int, int> definitionOfSolid;
    Indices originals;
    std::vector<Symmetries> symmetries;
    for (const Breakdown::Use& use : breakdown.uses) {
        const Breakdown::Solid& solid = breakdown.solids[use.solid];
        const auto [known, isNew] = definitionOfSolid.try_emplace(solid.original, sizeOf(originals));
        const int definition = known->second;
        if (isNew) {
            originals.push_back(solid.original);
            symmetries.emplace_back(breakdown.solids[solid.original]);
        }
        Placement pose = use.pose * solid.fromOriginal;
        if (pose.mirrors() && symmetries[definition].mirror())
            pose = pose * *symmetries[definition].mirror();
        assembly.components.push_back({.name = use.name,
                                       .definition = definition,
                                       .group = use.group,
                                       .pose = pose,
                                       .centroid = use.pose(solid.centroid),
                                       .fileFaces = use.fileFaces});
    }

    assembly.definitions.resize(originals.size());
    std::vector<PartForm> forms(originals.size());
    forEachInParallel(sizeOf(originals), [&](int definition) {
        const Breakdown::Solid& original = breakdown.solids[originals[definition]];
        assembly.definitions[definition] = definitionFrom(original);
        forms[definition] = formOf(original, assembly.definitions[definition].descriptor);
    });

    const auto toothings = mapped(breakdown.solids, [&](const Breakdown::Solid& solid) {
        Toothing teeth = forms[definitionOfSolid.at(solid.original)].teeth;
        teeth.axis = {solid.fromOriginal(teeth.axis.origin), solid.fromOriginal.turn(teeth.axis.direction)};
        return teeth;
    });
    assembly.joints = findJoints(breakdown, options, toothings);
    const std::vector<Indices> uses = assembly.usesOfDefinitions();
    for (const int definition : indicesOf(uses)) {
        const auto isSymmetry = [&](const Placement& map) { return symmetries[definition].include(map); };
        append(assembly.arrangements,
               findArrangements(assembly.components, uses[definition], {isSymmetry, forms[definition].spinAxis()}));
    }
    sortBy(assembly.arrangements, [](const Arrangement& arrangement) { return -sizeOf(arrangement.components); });
    classifyComponents(assembly, forms);
    return assembly;
}

} // namespace cognate
