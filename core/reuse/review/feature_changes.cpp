#include "core/reuse/review/feature_changes.h"

#include "core/base/least_squares.h"
#include "core/features/description.h"
#include "core/reuse/adapt/naming.h"
#include "core/reuse/intent/array_shape.h"
#include "core/reuse/intent/members.h"
#include "core/reuse/intent/sheet_skins.h"

#include <QCoreApplication>

namespace cognate {
namespace {

struct ChangeText {
    Q_DECLARE_TR_FUNCTIONS(Review)
};

/// Further phrases about one feature would say less than its picture does.
constexpr int mostPhrases = 4;
/// A nut trap that breaks out of the part still has this many flats. A teardrop or a D-bore has two at most.
constexpr int fewestFlats = 3;

QString fromTo(const QString& before, const QString& after)
{
    return before + " → " + after;
}

QString lengthsFromTo(double before, double after)
{
    return fromTo(formatLength(before), formatLength(after));
}

QString shiftText(const Vec3& shift)
{
    if (const QString axis = axisName(unit(shift)); !axis.isEmpty())
        return ChangeText::tr("moved by %1 along %2").arg(formatLength(shift.x + shift.y + shift.z), axis);
    return ChangeText::tr("moved by %1, %2, %3")
        .arg(formatLength(shift.x), formatLength(shift.y), formatLength(shift.z));
}

/// What some faces of a hole make at its ends, as a phrase.
QString seatPhrase(const PartLayout& part, const Indices& faces, const Vec3& axis)
{
    const auto surfaces = mapped(faces, [&](int face) { return part.surfaceAt(face); });
    Interval radii;
    for (const Surface& surface : filtered(surfaces, std::mem_fn(&Surface::isCylinder)))
        radii.add(surface.radius);
    const auto isSink = [&](int face) {
        const Surface& cone = part.surfaceAt(face);
        return cone.isCone() && anyOf(part.graph.faces[face].samples, [&](const Sample& sample) {
                   return cone.axis.distanceTo(sample.point) > radii.low + tolerance::concentric;
               });
    };
    if (countOf(surfaces, [&](const Surface& wall) {
            return wall.isPlane() && perpendicular(wall.axis.direction, axis);
        }) >= fewestFlats)
        return ChangeText::tr("now with a nut trap");
    if (radii.length() > tolerance::length)
        return ChangeText::tr("now counterbored");
    return anyOf(faces, isSink) ? ChangeText::tr("now countersunk") : ChangeText::tr("now plain");
}

class Reporter {
public:
    Reporter(const EditedPart& original, const EditedPart& result, const std::vector<MemberDifference>& differences,
             const std::vector<SkinPair>& skins, int feature)
        : m_before(original.layout), m_result(result), m_differences(differences), m_skins(skins), m_index(feature),
          m_feature(m_before.tree.features[feature]), m_members(m_before.membersOf(feature))
    {
    }

    [[nodiscard]] std::optional<FeatureChange> report(const Indices& asked) const
    {
        const Indices differing = filtered(m_members, [&](int member) { return m_differences[member].differs(); });
        const Indices copies = filtered(indicesOf(m_result.origins), [&](int piece) {
            const FaceOrigin& origin = m_result.origins[piece];
            return origin.copy > 0 && m_before.ownerOf(m_before.graph.fileFaces[origin.fileFace].merged) == m_index;
        });
        if (differing.empty() && copies.empty())
            return {};
        FeatureChange change{.feature = m_index, .name = describe(m_feature), .resultFaces = copies};
        for (const int member : differing) {
            const MemberDifference& own = m_differences[member];
            append(change.fileFaces, m_before.fileFacesOf(m_before.members[member].faces));
            const bool showsWhole = m_feature.parent != noFeature || own.movedFaces.empty();
            append(change.resultFaces, showsWhole ? own.resultFaces : own.movedFaces);
        }
        change.asked = anyOf(m_feature.faces, [&](int face) { return std::ranges::binary_search(asked, face); });
        change.onlyItsRun =
            copies.empty() && allOf(differing, [&](int member) { return hasOnlyRunOn(m_differences[member]); });
        change.text = phrases(differing).join(ChangeText::tr("; "));
        return change;
    }

private:
    [[nodiscard]] bool isOfSheet() const
    {
        return contains(std::array{Style::Sheet, Style::Shell, Style::Flange, Style::Hem}, m_feature.style);
    }

    /// How the thickness of a sheet or a shell has changed at this member, or an empty text.
    [[nodiscard]] QString thicknessPhrase(int member) const
    {
        for (const auto& [outer, inner] : m_skins) {
            const Indices a = m_result.imagesOf(m_before.tree.piecesOfFace[outer]);
            const Indices b = m_result.imagesOf(m_before.tree.piecesOfFace[inner]);
            if (m_before.memberOfFace[outer] != member || !m_before.surfaceAt(outer).isPlane() || a.empty() ||
                b.empty())
                continue;
            const double before = -m_before.surfaceAt(outer).heightOf(m_before.surfaceAt(inner).axis.origin);
            const double after = -surfaceOf(m_result.layout.graph, a.front())
                                      .heightOf(surfaceOf(m_result.layout.graph, b.front()).axis.origin);
            if (!sameLength(before, after))
                return ChangeText::tr("thickness %1").arg(lengthsFromTo(before, after));
        }
        return {};
    }

    [[nodiscard]] bool hasOnlyRunOn(const MemberDifference& own) const
    {
        const bool runs =
            m_feature.isBlend() || (m_feature.through && m_feature.isCut() && !own.resized[1] && !own.resized[2]);
        return runs && !own.removed && !own.reshaped && !own.hasMoved() && own.met.empty();
    }

    [[nodiscard]] QStringList phrases(const Indices& differing) const
    {
        const int count = sizeOf(m_members);
        const int countNow = sizeOf(m_result.layout.membersOf(m_index));
        if (countNow == 0)
            return {ChangeText::tr("removed")};
        QStringList all;
        if (count != countNow)
            all << (m_feature.isBlend() ? ChangeText::tr("number of edges %1") : ChangeText::tr("count %1"))
                       .arg(fromTo(QString::number(count), QString::number(countNow)));
        const bool laidOutAnew = addLayoutPhrases(all);
        std::vector<std::pair<QString, int>> counted;
        for (const int member : differing)
            for (const QString& phrase : memberPhrases(member, laidOutAnew)) {
                const auto known = std::ranges::find(counted, phrase, &std::pair<QString, int>::first);
                ++(known != counted.end() ? *known : counted.emplace_back(phrase, 0)).second;
            }
        for (const auto& [phrase, times] : counted)
            all << (times == count || m_feature.isBlend()
                        ? phrase
                        : ChangeText::tr("%1 of %2: %3").arg(times).arg(count).arg(phrase));
        if (all.isEmpty())
            all << ChangeText::tr("another shape");
        if (all.size() > mostPhrases)
            all = all.first(mostPhrases) << "…";
        return all;
    }

    /// Tells how an array is laid out anew. Returns whether that says where all its members are, so that their single
    /// moves need no mention.
    bool addLayoutPhrases(QStringList& phrases) const
    {
        if (m_feature.form != Form::Array || m_feature.isBlend())
            return false;
        const ArrayShape before = arrayShapeOf(m_before, m_index);
        const ArrayShape after = arrayShapeOf(m_result.layout, m_index);
        const bool isRecounted = before.members.size() != after.members.size();
        const bool isCircle = before.kind == ArrayShape::Kind::Circle && after.kind == before.kind &&
                              (after.runs.empty() || isRecounted) && before.isFullCircle() && after.isFullCircle();
        QStringList all;
        if (isCircle && !sameLength(before.diameter, after.diameter))
            all << ChangeText::tr("circle Ø%1").arg(lengthsFromTo(before.diameter, after.diameter));
        for (const ArrayShape::Run& run :
             after.runs.size() == before.runs.size() ? before.runs : std::vector<ArrayShape::Run>())
            for (const ArrayShape::Run& now : after.runs)
                if (parallel(run.direction, now.direction) && run.pitch() > 0 && now.pitch() > 0 &&
                    !sameLength(run.pitch(), now.pitch()))
                    all << ChangeText::tr("pitch %1").arg(lengthsFromTo(run.pitch(), now.pitch()));
        if (all.isEmpty() && !(isCircle && isRecounted))
            return false;
        // An array that has a member where it was has grown from there. Any other has moved as its middle has.
        const Vec3 shift = meanOf(after.centres) - meanOf(before.centres);
        const auto hasStayed = [&](int member) {
            return !m_differences[member].removed && !m_differences[member].hasMoved();
        };
        const Vec3 lateral = across(shift, axisOf(m_before, m_before.members[m_members.front()]).direction);
        const bool isResized = anyOf(m_members, [&](int member) { return m_differences[member].resized[0]; });
        if (const Vec3 told = isResized ? lateral : shift;
            norm(told) > tolerance::concentric && !anyOf(m_members, hasStayed))
            all << shiftText(told);
        all.removeDuplicates();
        phrases << all;
        return true;
    }

    [[nodiscard]] QStringList memberPhrases(int member, bool laidOutAnew) const
    {
        const MemberDifference& own = m_differences[member];
        QStringList all;
        if (own.removed)
            return all;
        const QString thickness = thicknessPhrase(member);
        if (!thickness.isEmpty())
            all << thickness;
        for (const auto& [before, after] : own.radii) {
            const bool byDiameter = before.isCylinder() && (m_feature.isRound() || m_feature.type == FeatureType::Hole);
            all << (byDiameter ? fromTo("Ø" + formatLength(2 * before.radius), "Ø" + formatLength(2 * after.radius))
                               : fromTo("R" + formatLength(before.radius), "R" + formatLength(after.radius)));
        }
        bool isOtherKind = false;
        if (m_feature.type == FeatureType::Hole && !m_feature.isTexture()) {
            const QString seat = seatPhrase(m_result.layout, m_result.layout.facesOf(own.resultFaces), own.axes[0]);
            isOtherKind = seat != seatPhrase(m_before, m_before.members[member].faces, own.axes[0]);
            if (isOtherKind)
                all << seat;
        }
        for (const int axis : {0, 1, 2})
            if (own.resized.at(axis) && ((own.radii.empty() && !isOtherKind) || (axis == 0 && !m_feature.isBlend())) &&
                (thickness.isEmpty() ||
                 !thickness.endsWith(lengthsFromTo(own.before.at(axis).length(), own.after.at(axis).length()))))
                all << lengthPhrase(own, axis);
        if (all.isEmpty() && own.reshaped && !(laidOutAnew && own.hasMoved()))
            all << (m_feature.parent == noFeature ? ChangeText::tr("faces moved") : ChangeText::tr("another shape"));
        if (own.hasMoved() && !laidOutAnew)
            all << shiftText(own.shift);
        for (const int face : own.met)
            all << ChangeText::tr("now meets %1").arg(nameFace(m_before, face));
        all.removeDuplicates();
        return all;
    }

    [[nodiscard]] QString lengthPhrase(const MemberDifference& own, int axis) const
    {
        const QString lengths = lengthsFromTo(own.before.at(axis).length(), own.after.at(axis).length());
        if (axis == 0 && m_feature.parent != noFeature && !m_feature.isBlend() && !isOfSheet())
            return (m_feature.isCut() ? ChangeText::tr("depth %1") : ChangeText::tr("height %1")).arg(lengths);
        const QString name = axisName(own.axes.at(axis));
        return name.isEmpty() ? ChangeText::tr("length %1").arg(lengths)
                              : ChangeText::tr("%1 along %2").arg(lengths, name);
    }

    const PartLayout& m_before;
    const EditedPart& m_result;
    const std::vector<MemberDifference>& m_differences;
    const std::vector<SkinPair>& m_skins;
    int m_index;
    const Feature& m_feature;
    Indices m_members;
};

} // namespace

FeatureChanges featureChangesOf(const EditedPart& original, const EditedPart& result,
                                const std::vector<MemberDifference>& differences, const Indices& asked)
{
    const std::vector<SkinPair> skins = skinPairsOf(original.layout);
    FeatureChanges changes;
    for (const int feature : indicesOf(original.layout.tree.features))
        if (std::optional<FeatureChange> change = Reporter(original, result, differences, skins, feature).report(asked))
            changes.push_back(std::move(*change));
    // A printed part has dozens of fillets, which would bury the holes among them.
    std::stable_partition(changes.begin(), changes.end(), [&](const FeatureChange& change) {
        return !original.layout.tree.features[change.feature].isBlend();
    });
    return changes;
}

} // namespace cognate
