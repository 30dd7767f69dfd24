// Resolves a FreeCAD document into placed shapes, by the rules of App::Link.
//
// The walk starts at the visible objects and descends through links, arrays and groups. A link applies its placement,
// then its scale, then those of an array's element. It drops the linked object's own placement unless LinkTransform is
// set, and shows that object even if it is hidden. A link may name a path to a member of the object, such as
// "Frame.Bolt.", and every placement along the path applies. The walk gives up on links to single faces, on links whose
// target is gone and on objects of unknown types, and lists them as unread.

#include "core/io/fcstd/scene.h"

#include "core/base/collections.h"
#include "core/base/logging.h"
#include "core/io/fcstd/stored_arrays.h"
#include "core/io/limits.h"

#include <optional>
#include <set>

namespace cognate {
namespace {

AffineMap affineOf(const gp_Trsf& placement)
{
    return {placement.VectorialPart(), placement.TranslationPart()};
}

AffineMap scalingBy(const gp_XYZ& factors)
{
    return {{factors.X(), 0, 0, 0, factors.Y(), 0, 0, 0, factors.Z()}};
}

AffineMap scaleOfLink(const DocumentObject& link)
{
    const double uniform = link.value("Scale").number("value", 1);
    return scalingBy(link.properties.contains("ScaleVector") ? link.vector("ScaleVector")
                                                             : gp_XYZ(uniform, uniform, uniform));
}

/// The list is stored as binary digits with the first element last, and may leave out visible elements.
bool showsElement(const DocumentObject& owner, qsizetype index)
{
    const QStringView digits = owner.value("VisibilityList").attributes.value(QLatin1String("value"));
    return index >= digits.size() || digits[digits.size() - 1 - index] != '0';
}

/// Returns the paths to sub-objects that a link property holds, such as "Frame.Bolt." or "Pad.Face3".
QStringList subPathsIn(const XmlElement& link)
{
    QStringList paths{link.text("sub")};
    for (const XmlElement* sub : link.descendants("Sub"))
        paths << sub->text("value");
    paths.removeAll(QString());
    return paths;
}

/// A step of a path names an object, or gives its label after a dollar sign.
bool isNamedBy(const DocumentObject& object, const QString& step)
{
    return step == object.name || step == '$' + object.label();
}

/// The paths, from the current object down, to the members that a link further up hides. Each step ends in a full stop.
class HiddenPaths {
public:
    void add(const QString& path) { m_paths << path; }

    /// Tells whether a path has led to the current object itself.
    [[nodiscard]] bool endsHere() const { return m_paths.contains(QString()); }

    /// Returns the paths that go on in a member, which has several possible names.
    [[nodiscard]] HiddenPaths within(const QStringList& names) const
    {
        HiddenPaths inner;
        for (const QString& path : m_paths)
            if (names.contains(path.section('.', 0, 0)))
                inner.add(path.section('.', 1));
        return inner;
    }

private:
    QStringList m_paths;
};

struct ArrayElement {
    AffineMap pose;
    QStringList names;
};

class SceneWalk {
public:
    explicit SceneWalk(const DocumentOpener& open) : m_open(open) {}

    Scene run(const DocumentFile& file) &&
    {
        const std::map<QString, gp_Trsf> frames = file.document.frames();
        for (const DocumentObject* result : file.document.results())
            place({&file, result, affineOf(frames.at(result->name) * result->placement())}, {}, 0);
        return std::move(m_scene);
    }

private:
    /// Links can multiply or go round in a circle, so each step of the walk counts toward the reading limits.
    void countStep(int depth)
    {
        requireNesting(depth);
        requireComponentCount(++m_steps);
    }

    void leaveOut(const DocumentObject& object, const char* reason)
    {
        if (!m_unread.insert(&object).second)
            return;
        qCDebug(logging::files) << object.label() << "of the type" << object.type << "is left out, because" << reason;
        m_scene.unread.push_back(object.label());
    }

    void place(const Occurrence& at, HiddenPaths hidden, int depth)
    {
        countStep(depth);
        const DocumentObject& object = *at.object;
        if (hidden.endsHere())
            return;
        const QString hidingMark = "!hide";
        for (const QString& path : subPathsIn(object.value("ColoredElements")))
            if (path.endsWith('.' + hidingMark))
                hidden.add(path.chopped(hidingMark.size()));
        switch (object.role) {
        case ObjectRole::Shape:
        case ObjectRole::Mesh:
            if (std::isnormal(at.pose.linear.Determinant()))
                m_scene.occurrences.push_back(at);
            else
                leaveOut(object, "a link scales it to nothing");
            break;
        case ObjectRole::Link: placeLink(at, hidden, depth); break;
        case ObjectRole::LinkGroup: hideElements(object, elementPathsOf(at), hidden); [[fallthrough]];
        case ObjectRole::Container:
        case ObjectRole::Folder: placeMembers(at, hidden, depth); break;
        case ObjectRole::Auxiliary: break;
        case ObjectRole::Unknown: leaveOut(object, "it stores no shape or mesh"); break;
        }
    }

    static QStringList memberNamesOf(const DocumentObject& group)
    {
        if (group.role == ObjectRole::LinkGroup)
            return group.links("ElementList");
        QStringList names = group.links("Group");
        names.removeDuplicates(); // FreeCAD lists a member again for each other member that it was added with.
        return names;
    }

    static Occurrence memberAt(const Occurrence& group, const DocumentObject& member)
    {
        const AffineMap scale = group.object->role == ObjectRole::LinkGroup ? scaleOfLink(*group.object) : AffineMap();
        return {group.file, &member, group.pose * scale * affineOf(member.placement())};
    }

    /// Only in a container does a member's own visibility count. A container also lists the contents of its folders as
    /// its own members, so the folders are passed over.
    void placeMembers(const Occurrence& group, const HiddenPaths& hidden, int depth)
    {
        for (const QString& name : memberNamesOf(*group.object))
            if (const DocumentObject* member = group.file->document.find(name);
                member != nullptr && (group.object->role != ObjectRole::Container ||
                                      (member->visible && !member->isOwned && member->role != ObjectRole::Folder)))
                place(memberAt(group, *member), hidden.within({name, '$' + member->label()}), depth + 1);
    }

    /// Adds the paths to all that lies in a folder, depth first.
    void listFolder(const FreeCadDocument& document, const QString& name, const QString& path, QStringList& paths,
                    int depth)
    {
        countStep(depth);
        if (const DocumentObject* folder = document.find(name); folder != nullptr && folder->role == ObjectRole::Folder)
            for (const QString& member : folder->links("Group")) {
                paths << path + member + '.';
                listFolder(document, member, path + member + '.', paths, depth + 1);
            }
    }

    static void hideElements(const DocumentObject& owner, const QStringList& paths, HiddenPaths& hidden)
    {
        for (const int index : indicesOf(paths))
            if (!showsElement(owner, index))
                hidden.add(paths[index]);
    }

    /// The visibility list of a link group has its elements first, and then the contents of the folders among them.
    QStringList elementPathsOf(const Occurrence& group)
    {
        const QStringList names = memberNamesOf(*group.object);
        QStringList paths;
        for (const QString& name : names)
            paths << name + '.';
        for (const QString& name : names)
            listFolder(group.file->document, name, name + '.', paths, 0);
        return paths;
    }

    void placeLink(const Occurrence& link, HiddenPaths hidden, int depth)
    {
        const std::optional<Occurrence> target = targetOf(link, depth);
        if (!target) {
            leaveOut(*link.object, "its target is gone, or is only a face or an edge");
            return;
        }
        const auto placeTarget = [&](const AffineMap& element, const HiddenPaths& within) {
            place({target->file, target->object, link.pose * scaleOfLink(*link.object) * element * target->pose},
                  within, depth + 1);
        };
        if (target->object->role == ObjectRole::Folder) {
            QStringList paths;
            listFolder(target->file->document, target->object->name, {}, paths, depth);
            hideElements(*link.object, paths, hidden);
            placeTarget({}, hidden);
            return;
        }
        const std::vector<ArrayElement>& elements = elementsOf(link);
        if (elements.empty())
            placeTarget({}, hidden);
        for (const int index : indicesOf(elements))
            if (showsElement(*link.object, index))
                placeTarget(elements[index].pose, hidden.within(elements[index].names));
            else
                countStep(depth);
    }

    /// Returns none for a link that is no array. An expanded array has an object for each element, and a collapsed one
    /// keeps lists of placements and scales. Draft's arrays call the number of their elements Count.
    const std::vector<ArrayElement>& elementsOf(const Occurrence& array)
    {
        const DocumentObject& link = *array.object;
        const auto [known, isNew] = m_elements.try_emplace(&link);
        std::vector<ArrayElement>& elements = known->second;
        if (!isNew)
            return elements;
        for (const QString& name : link.links("ElementList"))
            if (const DocumentObject* element = array.file->document.find(name))
                elements.push_back({affineOf(element->placement()) * scaleOfLink(*element),
                                    {QString::number(elements.size()), name, '$' + element->label()}});
        const int count =
            link.value(link.properties.contains("ElementCount") ? "ElementCount" : "Count").whole("value");
        if (!elements.empty() || count <= 0)
            return elements;
        requireComponentCount(m_steps + count);
        const auto stored = [&](const char* property, auto parse) {
            const QString member = link.value(property).text("file");
            return member.isEmpty() ? decltype(parse({}))() : parse(array.file->archive.read(member));
        };
        std::vector<gp_Trsf> placements = stored("PlacementList", storedPlacements);
        std::vector<gp_XYZ> scales = stored("ScaleList", storedVectors);
        placements.resize(count);
        scales.resize(count, {1, 1, 1});
        for (const int index : indicesOf(placements))
            elements.push_back({affineOf(placements[index]) * scalingBy(scales[index]),
                                {QString::number(index), link.name + "_i" + QString::number(index)}});
        return elements;
    }

    /// Returns what a link shows, posed within the link. Draft's arrays call the linked object Base.
    std::optional<Occurrence> targetOf(const Occurrence& link, int depth)
    {
        const DocumentObject& object = *link.object;
        const XmlElement& address = object.value(object.properties.contains("LinkedObject") ? "LinkedObject" : "Base");
        const DocumentFile& file =
            address.text("file").isEmpty() ? *link.file : m_open(*link.file, address.text("file"));
        const DocumentObject* linked = file.document.find(address.text(address.name == "XLink" ? "name" : "value"));
        QStringList steps = subPathsIn(address).value(0).split('.');
        const bool namesFaceOrEdge = !steps.takeLast().isEmpty();
        if (linked == nullptr || namesFaceOrEdge)
            return {};
        std::optional<Occurrence> target =
            Occurrence{&file, linked, object.flag("LinkTransform") ? affineOf(linked->placement()) : AffineMap()};
        while (target && !steps.isEmpty())
            target = descend(*target, steps, depth + 1);
        return target;
    }

    /// Goes one level down from an object. It takes the first of `steps` off, unless the object is a plain link: the
    /// members of such a link are those of its target.
    std::optional<Occurrence> descend(const Occurrence& from, QStringList& steps, int depth)
    {
        countStep(depth);
        const FreeCadDocument& document = from.file->document;
        if (from.object->role != ObjectRole::Link) {
            const QString step = steps.takeFirst();
            const QStringList inputs = from.object->inputs();
            for (const int index : indicesOf(inputs))
                if (const DocumentObject* member = document.find(inputs[index]);
                    member != nullptr && (isNamedBy(*member, step) || step == QString::number(index)))
                    return memberAt(from, *member);
            return {};
        }
        std::optional<Occurrence> target = targetOf(from, depth);
        if (!target)
            return {};
        AffineMap pose = from.pose * scaleOfLink(*from.object);
        if (const std::vector<ArrayElement>& elements = elementsOf(from); !elements.empty()) {
            const QString step = steps.takeFirst();
            const auto element = std::find_if(elements.begin(), elements.end(),
                                              [&](const ArrayElement& one) { return one.names.contains(step); });
            if (element == elements.end())
                return {};
            pose = pose * element->pose;
        } else if (isNamedBy(*target->object, steps.front())) {
            steps.removeFirst();
        }
        target->pose = pose * target->pose;
        return target;
    }

    const DocumentOpener& m_open;
    Scene m_scene;
    std::set<const DocumentObject*> m_unread;
    std::map<const DocumentObject*, std::vector<ArrayElement>> m_elements;
    qint64 m_steps = 0;
};

} // namespace

Scene sceneOf(const DocumentFile& file, const DocumentOpener& open)
{
    return SceneWalk(open).run(file);
}

} // namespace cognate
