#include "core/features/description.h"

#include "core/features/standards.h"

#include <QCoreApplication>
#include <QLocale>
#include <QStringList>

namespace cognate {
namespace {

struct FeatureText {
    Q_DECLARE_TR_FUNCTIONS(Feature)
};

/// A shorter length would be shown as 0, because lengths are given to a hundredth of a millimetre.
constexpr double leastShownLength = 0.005;

/// Whole phrases, so that a translation can make its words agree.
struct Noun {
    QString one;
    QString many;
};

QString sweptName(const Feature& bar)
{
    if (bar.sizes.circleDiameter > 0)
        return FeatureText::tr("coil");
    if (bar.profile == Profile::Hexagonal)
        return FeatureText::tr("bent hexagon bar");
    return bar.profile == Profile::Annular ? FeatureText::tr("bent tube") : FeatureText::tr("bent bar");
}

Noun styleNoun(const Feature& feature)
{
    const bool cut = feature.isCut();
    switch (feature.style) {
    case Style::Plain: break;
    case Style::Block: return {FeatureText::tr("block")};
    case Style::Plate: return {FeatureText::tr("plate")};
    case Style::Cylinder: return {FeatureText::tr("cylinder")};
    case Style::Extruded:
        return {feature.profile == Profile::Hexagonal ? FeatureText::tr("hexagon prism")
                                                      : FeatureText::tr("extruded outline")};
    case Style::Revolved: return {FeatureText::tr("revolved outline")};
    case Style::Ball: return {FeatureText::tr("ball")};
    case Style::Sheet: return {FeatureText::tr("sheet metal")};
    case Style::Shell: return {FeatureText::tr("shell")};
    case Style::Swept: return {sweptName(feature)};
    case Style::Counterbore: return {FeatureText::tr("counterbored hole"), FeatureText::tr("counterbored holes")};
    case Style::Countersink: return {FeatureText::tr("countersunk hole"), FeatureText::tr("countersunk holes")};
    case Style::Stepped:
        return cut ? Noun{FeatureText::tr("stepped hole"), FeatureText::tr("stepped holes")}
                   : Noun{FeatureText::tr("stepped boss"), FeatureText::tr("stepped bosses")};
    case Style::Rib: return {FeatureText::tr("rib"), FeatureText::tr("ribs")};
    case Style::Gusset: return {FeatureText::tr("gusset"), FeatureText::tr("gussets")};
    case Style::Teardrop: return {FeatureText::tr("teardrop hole"), FeatureText::tr("teardrop holes")};
    case Style::DBore: return {FeatureText::tr("D-bore"), FeatureText::tr("D-bores")};
    case Style::ScrewBoss: return {FeatureText::tr("screw boss"), FeatureText::tr("screw bosses")};
    case Style::Lip: return {FeatureText::tr("lip"), FeatureText::tr("lips")};
    case Style::SnapHook: return {FeatureText::tr("snap hook"), FeatureText::tr("snap hooks")};
    case Style::Dome: return {FeatureText::tr("dome"), FeatureText::tr("domes")};
    case Style::Loft: return {FeatureText::tr("lofted boss"), FeatureText::tr("lofted bosses")};
    case Style::Flange: return {FeatureText::tr("flange"), FeatureText::tr("flanges")};
    case Style::Hem: return {FeatureText::tr("hem"), FeatureText::tr("hems")};
    case Style::Formed: return {FeatureText::tr("formed feature"), FeatureText::tr("formed features")};
    case Style::Bend: return {FeatureText::tr("bend"), FeatureText::tr("bends")};
    case Style::FullRound: return {FeatureText::tr("full round"), FeatureText::tr("full rounds")};
    case Style::Channel: return {FeatureText::tr("curved channel"), FeatureText::tr("curved channels")};
    case Style::Relief: return {FeatureText::tr("bend relief"), FeatureText::tr("bend reliefs")};
    case Style::NutTrap: return {FeatureText::tr("nut trap"), FeatureText::tr("nut traps")};
    case Style::Bevel: return {FeatureText::tr("bevel"), FeatureText::tr("bevels")};
    case Style::Contour:
        return feature.isRound() ? Noun{FeatureText::tr("revolved cut"), FeatureText::tr("revolved cuts")}
                                 : Noun{FeatureText::tr("profile cut"), FeatureText::tr("profile cuts")};
    case Style::Groove: return {FeatureText::tr("ring groove"), FeatureText::tr("ring grooves")};
    case Style::Keyway: return {FeatureText::tr("keyway"), FeatureText::tr("keyways")};
    case Style::Flat: return {FeatureText::tr("flat"), FeatureText::tr("flats")};
    case Style::Cavity: return {FeatureText::tr("sealed cavity"), FeatureText::tr("sealed cavities")};
    case Style::Thread:
        return cut ? Noun{FeatureText::tr("threaded hole"), FeatureText::tr("threaded holes")}
                   : Noun{FeatureText::tr("thread"), FeatureText::tr("threads")};
    case Style::Ridges: return {FeatureText::tr("ring ridges")};
    case Style::Teeth: return {cut ? FeatureText::tr("internal teeth") : FeatureText::tr("teeth")};
    case Style::Knurl: return {FeatureText::tr("knurl"), FeatureText::tr("knurls")};
    case Style::Lettering: return {cut ? FeatureText::tr("engraved lettering") : FeatureText::tr("raised lettering")};
    }
    return {};
}

Noun bossNoun(Profile profile)
{
    switch (profile) {
    case Profile::Circular: return {FeatureText::tr("round boss"), FeatureText::tr("round bosses")};
    case Profile::Rectangular: return {FeatureText::tr("rectangular boss"), FeatureText::tr("rectangular bosses")};
    case Profile::Hexagonal: return {FeatureText::tr("hexagon boss"), FeatureText::tr("hexagon bosses")};
    case Profile::RoundEnded: return {FeatureText::tr("lug"), FeatureText::tr("lugs")};
    default: return {FeatureText::tr("boss"), FeatureText::tr("bosses")};
    }
}

Noun pocketNoun(Profile profile)
{
    switch (profile) {
    case Profile::Rectangular: return {FeatureText::tr("rectangular pocket"), FeatureText::tr("rectangular pockets")};
    case Profile::Triangular: return {FeatureText::tr("triangular pocket"), FeatureText::tr("triangular pockets")};
    case Profile::Hexagonal: return {FeatureText::tr("hexagon pocket"), FeatureText::tr("hexagon pockets")};
    case Profile::Obround: return {FeatureText::tr("oblong pocket"), FeatureText::tr("oblong pockets")};
    case Profile::Annular: return {FeatureText::tr("face groove"), FeatureText::tr("face grooves")};
    default: return {FeatureText::tr("pocket"), FeatureText::tr("pockets")};
    }
}

Noun passageNoun(Profile profile)
{
    switch (profile) {
    case Profile::Rectangular: return {FeatureText::tr("rectangular opening"), FeatureText::tr("rectangular openings")};
    case Profile::Triangular: return {FeatureText::tr("triangular opening"), FeatureText::tr("triangular openings")};
    case Profile::Hexagonal: return {FeatureText::tr("hexagon opening"), FeatureText::tr("hexagon openings")};
    case Profile::Obround: return {FeatureText::tr("oblong hole"), FeatureText::tr("oblong holes")};
    default: return {FeatureText::tr("opening"), FeatureText::tr("openings")};
    }
}

Noun slotNoun(const Feature& slot)
{
    switch (slot.profile) {
    case Profile::Triangular: return {FeatureText::tr("V-slot"), FeatureText::tr("V-slots")};
    case Profile::Circular: return {FeatureText::tr("round slot"), FeatureText::tr("round slots")};
    case Profile::RoundEnded: return {FeatureText::tr("round-ended slot"), FeatureText::tr("round-ended slots")};
    case Profile::RoundBottomed:
        return {FeatureText::tr("round-bottomed slot"), FeatureText::tr("round-bottomed slots")};
    default:
        return slot.through ? Noun{FeatureText::tr("slot"), FeatureText::tr("slots")}
                            : Noun{FeatureText::tr("blind slot"), FeatureText::tr("blind slots")};
    }
}

Noun notchNoun(const Feature& notch)
{
    switch (notch.profile) {
    case Profile::Annular: return {FeatureText::tr("turned step"), FeatureText::tr("turned steps")};
    case Profile::Slanted: return {FeatureText::tr("slanted step"), FeatureText::tr("slanted steps")};
    case Profile::TwoSided: return {FeatureText::tr("two-sided step"), FeatureText::tr("two-sided steps")};
    case Profile::Circular: return {FeatureText::tr("round notch"), FeatureText::tr("round notches")};
    default:
        return notch.through ? Noun{FeatureText::tr("step"), FeatureText::tr("steps")}
                             : Noun{FeatureText::tr("notch"), FeatureText::tr("notches")};
    }
}

Noun nounOf(const Feature& feature)
{
    if (feature.style != Style::Plain)
        return styleNoun(feature);
    switch (feature.type) {
    case FeatureType::Primary: return {FeatureText::tr("body")};
    case FeatureType::Boss: return bossNoun(feature.profile);
    case FeatureType::Hole:
        return feature.through ? Noun{FeatureText::tr("through hole"), FeatureText::tr("through holes")}
                               : Noun{FeatureText::tr("blind hole"), FeatureText::tr("blind holes")};
    case FeatureType::Pocket: return feature.through ? passageNoun(feature.profile) : pocketNoun(feature.profile);
    case FeatureType::Slot: return slotNoun(feature);
    case FeatureType::Notch: return notchNoun(feature);
    case FeatureType::Fillet: return {FeatureText::tr("fillet")};
    case FeatureType::Chamfer: return {FeatureText::tr("chamfer")};
    case FeatureType::Other: break;
    }
    return {FeatureText::tr("unrecognised faces")};
}

QString timesList(const std::vector<double>& lengths)
{
    QStringList parts;
    for (const double length : lengths)
        if (length >= leastShownLength)
            parts << formatLength(length);
    return parts.join(" × ");
}

QString angleText(double radians)
{
    return QLocale().toString(std::round(radians / degrees(1) * 10) / 10) + "°";
}

QString mainSizes(const Feature& feature)
{
    const Sizes& sizes = feature.sizes;
    if (feature.type == FeatureType::Other || feature.style == Style::Lettering)
        return {};
    switch (feature.style) {
    case Style::Sheet:
    case Style::Shell:
        if (sizes.thickness == 0)
            break;
        return FeatureText::tr("%1, %2 thick")
            .arg(timesList({sizes.length, sizes.width, sizes.depth}), formatLength(sizes.thickness));
    case Style::Swept:
        if (sizes.circleDiameter > 0)
            return FeatureText::tr("Ø%1, wire Ø%2")
                .arg(timesList({sizes.circleDiameter + sizes.diameter, sizes.depth}), formatLength(sizes.diameter));
        return (sizes.diameter > 0 ? "Ø" : "") +
               timesList({sizes.diameter, sizes.width, sizes.thickness, sizes.length});
    case Style::Bend: return FeatureText::tr("%1 R%2").arg(angleText(sizes.angle), formatLength(sizes.radius));
    case Style::NutTrap:
        if (sizes.acrossFlats == 0)
            break;
        return timesList({sizes.acrossFlats, feature.through ? 0 : sizes.depth});
    default: break;
    }
    if (sizes.radius > 0)
        return FeatureText::tr("R%1").arg(formatLength(sizes.radius));
    const bool closedThrough =
        feature.through && (feature.type == FeatureType::Hole || feature.type == FeatureType::Pocket);
    const double depth = closedThrough ? 0 : sizes.depth;
    if (sizes.diameter == 0)
        return timesList({feature.profile == Profile::Hexagonal ? 0 : sizes.length, sizes.width, depth});
    if (sizes.outerDiameter > 0)
        return QString("Ø%1 / Ø%2").arg(formatLength(sizes.diameter), formatLength(sizes.outerDiameter));
    const double second = feature.style == Style::Thread   ? sizes.pitch
                          : feature.style == Style::Groove ? sizes.width
                                                           : depth;
    return "Ø" + timesList({sizes.diameter, second});
}

QString layoutName(Layout layout)
{
    switch (layout) {
    case Layout::Line: return FeatureText::tr("In a line");
    case Layout::Grid: return FeatureText::tr("In a grid");
    case Layout::Circle: return FeatureText::tr("On a circle");
    case Layout::Mirror: return FeatureText::tr("Mirrored");
    case Layout::None: break;
    }
    return FeatureText::tr("Irregular");
}

} // namespace

QString capitalised(QString text)
{
    if (!text.isEmpty())
        text[0] = text[0].toUpper();
    return text;
}

QString describe(const Feature& feature)
{
    const QString noun = feature.name.isEmpty() ? nounOf(feature).one : feature.name;
    QString text = feature.name.isEmpty() ? capitalised(noun) : noun;
    if (feature.form == Form::Array)
        text = QString::number(feature.count) + (feature.style == Style::Teeth ? " " : " × ") + noun;
    text = (text + ' ' + mainSizes(feature)).trimmed();
    const auto standard = standardOf(feature);
    return standard ? FeatureText::tr("%1 (%2)").arg(text, standardName(*standard)) : text;
}

QString describeSome(const Features& features, const Indices& some)
{
    constexpr int mostNamed = 5;
    QStringList labels;
    Features kinds;
    for (const int index : some) {
        Feature single = features[index];
        single.form = Form::Basic;
        if (const qsizetype known = labels.indexOf(describe(single)); known >= 0) {
            kinds[known].form = Form::Array;
            kinds[known].count += single.count;
        } else if (labels.size() <= mostNamed) {
            labels << describe(single);
            kinds.push_back(features[index]);
        }
    }
    for (const int kind : indicesOf(kinds))
        labels[kind] = kind < mostNamed ? describe(kinds[kind]) : "…";
    return labels.join(" · ");
}

QString kindName(const Feature& feature)
{
    const Noun noun = nounOf(feature);
    return feature.form == Form::Array && !noun.many.isEmpty() ? noun.many : noun.one;
}

QString standardName(const Standard& standard)
{
    return std::array{FeatureText::tr("%1 clearance"),   FeatureText::tr("%1 counterbore"),
                      FeatureText::tr("%1 countersink"), FeatureText::tr("%1 nut"),
                      FeatureText::tr("%1 thread"),      FeatureText::tr("%1 bearing")}
        .at(static_cast<size_t>(standard.kind))
        .arg(standard.size);
}

QString typeName(FeatureType type)
{
    return std::array{FeatureText::tr("Primary shape"), FeatureText::tr("Boss"),    FeatureText::tr("Hole"),
                      FeatureText::tr("Pocket"),        FeatureText::tr("Slot"),    FeatureText::tr("Notch"),
                      FeatureText::tr("Fillet"),        FeatureText::tr("Chamfer"), FeatureText::tr("Other")}
        .at(static_cast<size_t>(type));
}

QString contextName(Context context)
{
    return std::array{FeatureText::tr("On a flat face"), FeatureText::tr("On a curved face"),
                      FeatureText::tr("Across several faces")}
        .at(static_cast<size_t>(context));
}

QString relationName(RelationKind kind)
{
    return std::array{FeatureText::tr("Touches"), FeatureText::tr("Intersects"), FeatureText::tr("Aligned with")}.at(
        static_cast<size_t>(kind));
}

std::vector<std::pair<QString, double Sizes::*>> lengthsOf(const Feature& feature)
{
    return {{FeatureText::tr("Diameter"), &Sizes::diameter},
            {FeatureText::tr("Outer diameter"), &Sizes::outerDiameter},
            {FeatureText::tr("Radius"), &Sizes::radius},
            {FeatureText::tr("Length"), &Sizes::length},
            {FeatureText::tr("Width"), &Sizes::width},
            {feature.isCut() ? FeatureText::tr("Depth") : FeatureText::tr("Height"), &Sizes::depth},
            {FeatureText::tr("Counterbore depth"), &Sizes::counterboreDepth},
            {FeatureText::tr("Across flats"), &Sizes::acrossFlats},
            {FeatureText::tr("Thickness"), &Sizes::thickness},
            {FeatureText::tr("Pitch"), &Sizes::pitch},
            {FeatureText::tr("Pitch across"), &Sizes::pitchAcross},
            {FeatureText::tr("Circle diameter"), &Sizes::circleDiameter}};
}

std::vector<Property> propertiesOf(const Feature& feature)
{
    std::vector<Property> properties{{FeatureText::tr("Type"), typeName(feature.type)}};
    const Sizes& sizes = feature.sizes;
    for (const auto& [label, size] : lengthsOf(feature))
        if (sizes.*size >= leastShownLength)
            properties.push_back({label, lengthText(sizes.*size)});
    if (sizes.angle > 0)
        properties.push_back({FeatureText::tr("Angle"), angleText(sizes.angle)});
    if (sizes.draft > 0)
        properties.push_back({FeatureText::tr("Draft"), angleText(sizes.draft)});
    if (const auto standard = standardOf(feature))
        properties.push_back({FeatureText::tr("Standard"), standardName(*standard)});
    if (feature.isCut())
        properties.push_back(
            {FeatureText::tr("End"), feature.through ? FeatureText::tr("Through") : FeatureText::tr("Blind")});
    if (feature.form == Form::Array) {
        properties.push_back({FeatureText::tr("Count"), QLocale().toString(feature.count)});
        properties.push_back({FeatureText::tr("Layout"), layoutName(feature.layout)});
    }
    return properties;
}

} // namespace cognate
