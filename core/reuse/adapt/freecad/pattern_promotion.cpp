// Promotes the patterns of a FreeCAD document.
//
// A pattern repeats faces that an earlier feature has made. Those are found on the solid, as the start of a run of
// equal surfaces with the pattern's own step. Each copy then gets an implied dimension, so that a chain can reach it.

#include "core/model/occ.h"
#include "core/model/placement.h"
#include "core/reuse/adapt/freecad/parameters.h"

namespace cognate {
namespace {

/// Since FreeCAD 1.0 a pattern may be given by its step instead of its whole length or angle. This is that mode.
constexpr int byStep = 1;

class PatternPromoter {
public:
    PatternPromoter(const FreeCadDocument& document, const DocumentObject& pattern, const gp_Trsf& frame,
                    const PartLayout& part, Parametrics& found)
        : m_document(document), m_pattern(pattern), m_frame(frame), m_part(part), m_found(found),
          m_count(pattern.value("Occurrences").whole("value")), m_byStep(pattern.value("Mode").whole("value") == byStep)
    {
    }

    void promote()
    {
        if (m_count < 2)
            return;
        if (m_pattern.type == "PartDesign::LinearPattern")
            promoteLinear();
        else if (m_pattern.type == "PartDesign::PolarPattern")
            promotePolar();
    }

private:
    using Run = std::vector<const FaceGroup*>;

    /// The axis of the origin, of a sketch or of a datum that a property names. An edge of the solid is not read.
    [[nodiscard]] std::optional<Axis> linkedAxis(const QString& property) const
    {
        const DocumentObject* linked = m_document.find(m_pattern.links(property).value(0));
        if (linked == nullptr)
            return {};
        const QString element = m_pattern.value(property)["Sub"].text("value");
        const bool alongX = linked->type == "App::Line" || element == "H_Axis";
        if (!alongX && element != "V_Axis" && element != "N_Axis" && linked->type != "PartDesign::Line")
            return {};
        const gp_Trsf pose = m_frame * linked->placement();
        const gp_Dir own = alongX ? gp_Dir(1, 0, 0) : element == "V_Axis" ? gp_Dir(0, 1, 0) : gp_Dir(0, 0, 1);
        return Axis{toVec3(pose.TranslationPart()),
                    toVec3(own.Transformed(pose)) * (m_pattern.flag("Reversed") ? -1 : 1)};
    }

    [[nodiscard]] const FaceGroup* imageOf(const FaceGroup& group, const Placement& step) const
    {
        Surface image = group.surface;
        image.axis = {step(image.axis.origin), step.turn(image.axis.direction)};
        const auto found = std::ranges::find_if(m_part.faceGroups, [&](const FaceGroup& other) {
            return &other != &group && other.feature == group.feature && sameSurface(image, other.surface);
        });
        return found != m_part.faceGroups.end() ? &*found : nullptr;
    }

    /// Each face group that a step repeats as often as the pattern says, with its copies.
    [[nodiscard]] std::vector<Run> runsBy(const Placement& step) const
    {
        std::vector<Run> runs;
        for (const FaceGroup& group : m_part.faceGroups) {
            Run run{&group};
            while (sizeOf(run) < m_count && run.back() != nullptr)
                run.push_back(imageOf(*run.back(), step));
            if (run.back() != nullptr && (group.surface.isPlane() || group.surface.isCylinder()))
                runs.push_back(run);
        }
        return runs;
    }

    [[nodiscard]] DimensionEnd endOf(const FaceGroup& group) const
    {
        return endOn(m_part.graph, group.surface.isPlane() ? DimensionEnd::Kind::Face : DimensionEnd::Kind::Axis,
                     group.fileFaces, group.centroid);
    }

    void add(const QString& property, Dimension dimension)
    {
        m_found.addProperty(m_document, m_pattern, property, std::move(dimension));
    }

    void addCount(const std::vector<Run>& runs)
    {
        add("Occurrences", {.type = DimensionType::Count,
                            .value = static_cast<double>(m_count),
                            .from = runs.empty() ? DimensionEnd() : endOf(*runs.front().front()),
                            .feature = runs.empty() ? noFeature : runs.front().front()->feature,
                            .role = DimensionRole::Count});
    }

    /// What sets the radius of a face sets that of its copies too.
    void shareRadii(const std::vector<Run>& runs)
    {
        for (PromotedDimension& own : m_found.dimensions)
            for (Indices& faces = own.dimension.from.fileFaces; const Run& run : runs)
                if (own.dimension.type == DimensionType::Radius && contains(faces, run.front()->fileFaces.front()))
                    for (const FaceGroup* copy : run)
                        append(faces, filtered(copy->fileFaces, [&](int face) { return !contains(faces, face); }));
    }

    /// Without a readable direction, the pattern runs away from the faces that the document has dimensioned.
    [[nodiscard]] std::optional<Vec3> directionOfRow(double step) const
    {
        if (const std::optional<Axis> linked = linkedAxis("Direction"))
            return linked->direction;
        for (const Vec3& axis : m_part.frame)
            for (const Vec3& direction : {axis, -axis})
                for (const Run& run : runsBy({.shift = direction * step}))
                    if (anyOf(m_found.dimensions, [&](const PromotedDimension& own) {
                            return contains(own.dimension.fileFaces(), run.front()->fileFaces.front()) &&
                                   !contains(own.dimension.fileFaces(), run.back()->fileFaces.front());
                        }))
                        return direction;
        return {};
    }

    void promoteLinear()
    {
        const QString property = m_byStep ? "Offset" : "Length";
        const double step = m_pattern.number(property) / (m_byStep ? 1 : m_count - 1);
        const std::optional<Vec3> direction = directionOfRow(step);
        const std::vector<Run> runs = direction ? runsBy({.shift = *direction * step}) : std::vector<Run>();
        addCount(runs);
        const auto toCopy = [&](const Run& run, int copy) {
            return Dimension{.value = step * copy,
                             .from = endOf(*run.front()),
                             .to = endOf(*run[copy]),
                             .direction = *direction,
                             .feature = run.front()->feature};
        };
        if (runs.empty()) {
            add(property, {.value = m_pattern.number(property)});
            return;
        }
        add(property, toCopy(runs.front(), m_byStep ? 1 : m_count - 1));
        const PromotedDimension whole = m_found.dimensions.back();
        for (const Run& run : runs)
            for (int copy = 1; copy < m_count; ++copy)
                m_found.imply(whole, toCopy(run, copy), step * copy / whole.dimension.value);
        shareRadii(runs);
    }

    /// The dimension that sets how far a hole is from the pattern's axis: a distance, or the radius of a circle that
    /// only serves for construction.
    [[nodiscard]] std::optional<PromotedDimension> radiusOfCircle(const Axis& axis, const FaceGroup& first) const
    {
        const Vec3 radial = axis.radialTo(first.surface.axis.origin);
        for (const PromotedDimension& own : m_found.dimensions) {
            const Dimension& one = own.dimension;
            const bool isIt =
                one.type == DimensionType::Radius
                    ? one.from.fileFaces.empty()
                    : parallel(one.direction, unit(radial)) && contains(one.fileFaces(), first.fileFaces.front());
            if (isIt && !own.isImplied && sameLength(one.value, norm(radial)))
                return own;
        }
        return {};
    }

    void promotePolar()
    {
        const QString property = m_byStep ? "Offset" : "Angle";
        const double angle = m_pattern.number(property);
        const double step = degrees(m_byStep ? angle : angle / (sameLength(angle, 360) ? m_count : m_count - 1));
        const std::optional<Axis> axis = linkedAxis("Axis");
        const std::vector<Run> runs = axis ? runsBy(turnAbout(*axis, step)) : std::vector<Run>();
        addCount(runs);
        add(property, {.type = DimensionType::Angle, .value = angle});
        for (const Run& run : runs) {
            if (!run.front()->surface.isCylinder() || !parallel(run.front()->surface.axis.direction, axis->direction))
                continue;
            const std::optional<PromotedDimension> radius = radiusOfCircle(*axis, *run.front());
            if (!radius)
                continue;
            const Triad square = m_part.triadOn(axis->direction);
            for (const FaceGroup* copy : run)
                for (const Vec3& line : {square[1], square[2]}) {
                    const double offset = dot(axis->radialTo(copy->surface.axis.origin), line);
                    if (!sameLength(offset, 0))
                        m_found.imply(*radius,
                                      {.value = std::abs(offset),
                                       .from = endAt(m_part, axis->origin, line),
                                       .to = endOf(*copy),
                                       .direction = offset < 0 ? -line : line},
                                      std::abs(offset) / radius->dimension.value);
                }
            break; // On a full circle every member starts a run, and they are all the same.
        }
        shareRadii(runs);
    }

    const FreeCadDocument& m_document;
    const DocumentObject& m_pattern;
    const gp_Trsf& m_frame;
    const PartLayout& m_part;
    Parametrics& m_found;
    int m_count;
    bool m_byStep;
};

} // namespace

void promotePattern(const FreeCadDocument& document, const DocumentObject& pattern, const gp_Trsf& frame,
                    const PartLayout& part, Parametrics& found)
{
    PatternPromoter(document, pattern, frame, part, found).promote();
    for (const QString& name : pattern.links("Transformations"))
        if (const DocumentObject* step = document.find(name))
            PatternPromoter(document, *step, frame, part, found).promote();
}

} // namespace cognate
