#include "core/assembly/vocabulary.h"

#include "core/base/error.h"
#include "core/base/language.h"
#include "core/features/description.h"

#include <QCoreApplication>

#include <map>

namespace cognate {
namespace {

struct AssemblyText {
    Q_DECLARE_TR_FUNCTIONS(Assembly)
};

template <class Enum>
std::vector<Enum> firstValues(int count)
{
    return mapped(indicesOf(Indices(count)), [](int value) { return static_cast<Enum>(value); });
}

QString nameOfMeeting(ContactKind kind)
{
    return kind == ContactKind::Curve   ? AssemblyText::tr("Line contact")
           : kind == ContactKind::Point ? AssemblyText::tr("Point contact")
                                        : AssemblyText::tr("Unsolved");
}

} // namespace

const char* keyword(ComponentClass kind)
{
    constexpr std::array<const char*, componentClassCount> words{
        "bearing", "bearing-part", "c-clip", "cube-like", "cylinder-like", "gear",       "key",          "linkage-arm",
        "nut",     "screw",        "shaft",  "spacer",    "sphere-like",   "torus-like", "miscellaneous"};
    return words.at(static_cast<size_t>(kind));
}

const char* keyword(Variety variety)
{
    return std::array{"",         "ball-bearing", "linear-bearing", "housed-bearing", "washer",     "spring-washer",
                      "standoff", "set-screw",    "t-nut",          "insert",         "pulley",     "rack",
                      "spring",   "pin",          "profile",        "plate",          "sheet-metal"}
        .at(static_cast<size_t>(variety));
}

const char* keyword(ContactKind kind)
{
    return std::array{"surface", "curve", "point", "mixed", "unsolved"}.at(static_cast<size_t>(kind));
}

const char* keyword(ArrangementType type)
{
    return std::array{"linear", "circular-rotation", "circular-translation", "reflection"}.at(
        static_cast<size_t>(type));
}

std::vector<ComponentClass> allComponentClasses()
{
    return firstValues<ComponentClass>(componentClassCount);
}

std::vector<ArrangementType> allArrangementTypes()
{
    return firstValues<ArrangementType>(arrangementTypeCount);
}

ComponentClass componentClassFromKeyword(const QString& word)
{
    QStringList words;
    for (const ComponentClass kind : allComponentClasses()) {
        if (word == keyword(kind))
            return kind;
        words << keyword(kind);
    }
    throw Error(AssemblyText::tr("\"%1\" is not a class of part. Use one of: %2.").arg(word, commaList(words)));
}

QString nameOf(ComponentClass kind)
{
    return std::array{
        AssemblyText::tr("Bearing"), AssemblyText::tr("Bearing part"), AssemblyText::tr("Circlip"),
        AssemblyText::tr("Block"),   AssemblyText::tr("Pin or rod"),   AssemblyText::tr("Gear"),
        AssemblyText::tr("Key"),     AssemblyText::tr("Link"),         AssemblyText::tr("Nut"),
        AssemblyText::tr("Screw"),   AssemblyText::tr("Shaft"),        AssemblyText::tr("Spacer or washer"),
        AssemblyText::tr("Ball"),    AssemblyText::tr("O-ring"),       AssemblyText::tr("Other part")}
        .at(static_cast<size_t>(kind));
}

QString kindNameOf(const Component& component)
{
    return std::array{nameOf(component.kind),
                      AssemblyText::tr("Ball bearing"),
                      AssemblyText::tr("Linear bearing"),
                      AssemblyText::tr("Bearing in a housing"),
                      AssemblyText::tr("Washer"),
                      AssemblyText::tr("Spring washer"),
                      AssemblyText::tr("Standoff"),
                      AssemblyText::tr("Set screw"),
                      AssemblyText::tr("T-nut"),
                      AssemblyText::tr("Threaded insert"),
                      AssemblyText::tr("Pulley"),
                      AssemblyText::tr("Rack"),
                      AssemblyText::tr("Spring"),
                      AssemblyText::tr("Pin"),
                      AssemblyText::tr("Structural profile"),
                      AssemblyText::tr("Plate"),
                      AssemblyText::tr("Sheet-metal part")}
        .at(static_cast<size_t>(component.variety));
}

QString nameOf(ArrangementType type)
{
    return std::array{AssemblyText::tr("Row"), AssemblyText::tr("Circle"), AssemblyText::tr("Circle, not turned"),
                      AssemblyText::tr("Mirrored pair")}
        .at(static_cast<size_t>(type));
}

QString nameOfFreedom(int translations, int rotations)
{
    const std::map<std::pair<int, int>, QString> names{
        {{0, 0}, AssemblyText::tr("Fixed")},        {{0, 1}, AssemblyText::tr("Turns")},
        {{1, 0}, AssemblyText::tr("Slides")},       {{1, 1}, AssemblyText::tr("Turns and slides")},
        {{2, 1}, AssemblyText::tr("Face to face")}, {{0, 3}, AssemblyText::tr("Ball joint")}};
    const auto name = names.find({translations, rotations});
    return name != names.end() ? name->second
                               : AssemblyText::tr("Slides: %1, turns: %2").arg(translations).arg(rotations);
}

QString nameOf(const Joint& joint)
{
    QString name = joint.freedom.known ? nameOfFreedom(joint.freedom.translations, joint.freedom.rotations)
                                       : nameOfMeeting(joint.kind);
    if (const Gearing& gears = joint.gearing; gears.travel > 0)
        name = AssemblyText::tr("Rack and pinion, %1 a turn").arg(formatLength(gears.travel));
    else if (gears.exists())
        name = AssemblyText::tr("Gears %1 : %2").arg(gears.teeth[0]).arg(gears.teeth[1]);
    return joint.hasClearance() ? AssemblyText::tr("%1, with clearance").arg(name) : name;
}

QString nameOf(const Contact& contact)
{
    if (contact.kind == ContactKind::Unsolved)
        return AssemblyText::tr("The parts overlap");
    if (contact.gap > 0)
        return contact.kind != ContactKind::Surface ? AssemblyText::tr("Backlash of %1").arg(formatLength(contact.gap))
               : contact.surface.isCylinder()
                   ? AssemblyText::tr("Clearance of %1 at Ø%2")
                         .arg(formatLength(contact.gap), formatLength(2 * contact.surface.radius))
                   : AssemblyText::tr("Gap of %1").arg(formatLength(contact.gap));
    if (contact.kind != ContactKind::Surface)
        return nameOfMeeting(contact.kind);
    if (contact.interferes && contact.surface.isCylinder())
        return AssemblyText::tr("Thread or press fit Ø%1").arg(formatLength(2 * contact.surface.radius));
    return std::array{
        AssemblyText::tr("Flat faces"),   AssemblyText::tr("Fit Ø%1").arg(formatLength(2 * contact.surface.radius)),
        AssemblyText::tr("Conical seat"), AssemblyText::tr("Spherical seat"),
        AssemblyText::tr("Round groove"), AssemblyText::tr("Freeform faces")}
        .at(static_cast<size_t>(contact.surface.kind));
}

QString nameOf(const Component& component)
{
    return component.name.isEmpty() ? kindNameOf(component) : component.name;
}

QString describe(const Interference& interference)
{
    const auto& [length, width, depth] = interference.size;
    return AssemblyText::tr("About %1, within %2")
        .arg(volumeText(interference.volume), extentText(length, width, depth));
}

QString describe(const Arrangement& arrangement)
{
    const int count = sizeOf(arrangement.components);
    if (arrangement.type == ArrangementType::Linear)
        return AssemblyText::tr("%1 in a row, %2 apart").arg(count).arg(formatLength(arrangement.step));
    if (arrangement.type == ArrangementType::Reflection)
        return AssemblyText::tr("Mirrored pair, %1 apart").arg(formatLength(arrangement.step));
    return AssemblyText::tr("%1 on a circle Ø%2, %3° apart")
        .arg(count)
        .arg(formatLength(2 * arrangement.radius), formatNumber(arrangement.angle / degrees(1)));
}

} // namespace cognate
