// Makes sure that a regenerated document differs from its original only by the change.
//
// FreeCAD saves what it has understood of a document, and drops the rest without a word. So every object, extension and
// property of the original is looked up in the saved document. Shapes may differ. In an object that was recomputed,
// numbers, the names of referenced faces and values that an expression sets may differ too. Nothing may be missing. The
// one loss that can be mended is the state of a Python object whose add-on was not loaded, which is copied back.
//
// A newer FreeCAD also converts the document: it renames properties, renumbers choices and rewrites formulas. Those
// cannot be told from damage one by one, so there the comparison only demands that the objects, their links, their
// lengths and angles, the properties that users added and the number of formulas, constraints and cells all stay.

#include "core/reuse/adapt/freecad/preservation.h"

#include "core/base/collections.h"
#include "core/base/error.h"
#include "core/base/logging.h"
#include "core/io/fcstd/document.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <gp_Quaternion.hxx>

namespace cognate {
namespace {

struct PreservationText {
    Q_DECLARE_TR_FUNCTIONS(FreeCad)
};

/// Numbers agree within this, relative to their size or to 1. Old releases stored as few as six decimals.
constexpr double storedPrecision = 1e-6;

using ElementsByName = std::map<QString, const XmlElement*>;

ElementsByName childrenByName(const XmlElement& parent, const char* tag)
{
    ElementsByName found;
    for (const XmlElement& child : parent.children)
        if (child.name == QLatin1String(tag))
            found[child.text("name")] = &child;
    return found;
}

const XmlElement& elementNamed(const ElementsByName& elements, const QString& name)
{
    static const XmlElement missing;
    const auto found = elements.find(name);
    return found == elements.end() ? missing : *found->second;
}

/// A formula calls another document by the name that it has while it is open. FreeCAD takes that from the file's name
/// on each opening and rewrites the formula, so only the link to the file, which is stored beside it, can be compared.
QString withoutDocumentNames(QString formula)
{
    static const QRegularExpression name(R"((<<[^<>]*>>|\w+)#)", QRegularExpression::UseUnicodePropertiesOption);
    return formula.replace(name, "#");
}

/// Returns what tells an element from its siblings if they are saved in no fixed order, or else an empty text. That is
/// so for expressions, cells, the items of a map and the links of formulas to other files.
QString keyAmongSiblings(const XmlElement& element, const XmlElement& parent)
{
    QString key = parent.name == "XLinks" ? element.text("file") + element.text("name")
                                          : element.text("path") + element.text("address") + element.text("key");
    return key.replace('/', '|');
}

/// Returns all attributes within a property, each under a path such as "Cells[0]/Cell[B1]/content".
std::map<QString, QString> valuesIn(const XmlElement& parent, const QString& path = {})
{
    std::map<QString, QString> values;
    std::map<QString, int> counts;
    for (const XmlElement& child : parent.children) {
        if (child.name == "DocMap") // It only lists the names that other documents had while they were open.
            continue;
        const QString key = keyAmongSiblings(child, parent);
        const QString own =
            path + child.name + '[' + (key.isEmpty() ? QString::number(counts[child.name]++) : key) + "]/";
        for (const QXmlStreamAttribute& attribute : child.attributes) {
            const QString value = attribute.value().toString();
            const bool isFormula =
                attribute.name() == u"expression" || (attribute.name() == u"content" && value.startsWith('='));
            values[own + attribute.name().toString()] = isFormula ? withoutDocumentNames(value) : value;
        }
        values.merge(valuesIn(child, own));
    }
    return values;
}

/// Returns the names of the objects that a property links to.
QSet<QString> linksIn(const XmlElement& property)
{
    QSet<QString> names;
    for (const char* tag : {"Link", "LinkSub", "XLink"})
        for (const XmlElement* link : property.descendants(tag))
            names << link->text("value") + link->text("obj") + link->text("name");
    names.remove({});
    return names;
}

bool isSamePlacement(const XmlElement& first, const XmlElement& second)
{
    const gp_Trsf between = placementIn(first).Inverted() * placementIn(second);
    return between.TranslationPart().Modulus() < storedPrecision &&
           std::abs(between.GetRotation().GetRotationAngle()) < storedPrecision;
}

class DocumentComparison {
public:
    DocumentComparison(const ZipArchive& original, const ZipArchive& saved, const Recomputation& recomputation)
        : m_original(original), m_saved(saved), m_recomputation(recomputation), m_text(saved.read(documentMember)),
          m_before(parseXml(original.read(documentMember))), m_after(parseXml(m_text)),
          m_isConverted(releaseOf(m_after.text("ProgramVersion")) > releaseOf(m_before.text("ProgramVersion")))
    {
    }

    PreservedDocument run() &&
    {
        const ElementsByName listedBefore = childrenByName(m_before["Objects"], "Object");
        const ElementsByName listedAfter = childrenByName(m_after["Objects"], "Object");
        const ElementsByName dataBefore = childrenByName(m_before["ObjectData"], "Object");
        const ElementsByName dataAfter = childrenByName(m_after["ObjectData"], "Object");
        for (const auto& [name, listed] : listedBefore)
            if (const QString type = listed->text("type"); !listedAfter.contains(name))
                throw Error(PreservationText::tr("FreeCAD would lose %1, because it lacks the workbench or add-on %2.")
                                .arg(labelOf(elementNamed(dataBefore, name)), type.section("::", 0, 0)));
        for (const auto& [name, listed] : listedAfter) {
            const XmlElement& before = elementNamed(dataBefore, name);
            const XmlElement& after = elementNamed(dataAfter, name);
            if (!m_isConverted && elementNamed(listedBefore, name).text("type") != listed->text("type"))
                throw alteration(after, listed->text("type"));
            compareExtensions(before, after);
            if (const QString addOn = compareProperties(before, after); !addOn.isEmpty())
                keepAddOnObject(addOn, before, elementNamed(listedBefore, name), *listed);
        }
        compareProperties(m_before, m_after);
        m_addOns.removeDuplicates();
        return {editedXml(m_text, m_edits), m_addOns};
    }

private:
    static QString labelOf(const XmlElement& owner)
    {
        const QString label =
            elementNamed(childrenByName(owner["Properties"], "Property"), "Label")["String"].text("value");
        return label.isEmpty() ? owner.text("name") : label;
    }

    static Error alteration(const XmlElement& owner, const QString& part)
    {
        return Error(PreservationText::tr("FreeCAD would lose or alter \"%1\" of %2, which is no part of the change.")
                         .arg(part, labelOf(owner)));
    }

    void compareExtensions(const XmlElement& before, const XmlElement& after) const
    {
        const QStringList kept = after["Extensions"].allOf("type");
        for (const XmlElement& extension : before["Extensions"].children)
            if (!m_isConverted && !kept.contains(extension.text("type")))
                throw alteration(before, extension.text("type"));
    }

    /// Without its add-on an object cannot be recomputed. That does no harm if it does not depend on the change. If it
    /// does, but has no shape and nothing is computed from it, it can wait until the user opens the document.
    void keepAddOnObject(const QString& addOn, const XmlElement& data, const XmlElement& listedBefore,
                         const XmlElement& listedAfter)
    {
        const QString name = data.text("name");
        const bool isAffected = m_recomputation.affected.contains(name);
        const bool hasGeometry = !data.descendants("Part").empty() || !data.descendants("Mesh").empty();
        if (isAffected && (hasGeometry || m_recomputation.used.contains(name)))
            throw Error(PreservationText::tr("%1 depends on the change, and only the add-on %2 can recompute it. Make "
                                             "the change in FreeCAD.")
                            .arg(labelOf(data), addOn));
        if (isAffected)
            m_addOns << addOn;
        if (isAffected || listedBefore.whole("Touched") != 0)
            m_edits[listedAfter.position] = listedAfter.attributesWith("Touched", "1");
    }

    /// Compares the properties of an object or of the document. Returns the missing add-on that computes it, if any.
    QString compareProperties(const XmlElement& before, const XmlElement& after)
    {
        const ElementsByName properties = childrenByName(after["Properties"], "Property");
        QString addOn;
        for (const auto& [name, old] : childrenByName(before["Properties"], "Property")) {
            const XmlElement& now = elementNamed(properties, name);
            const XmlElement& python = (*old)["Python"];
            if (const QString module = python.text("module"); !module.isEmpty() && !now["Python"].name.isEmpty()) {
                if (now["Python"].text("module").isEmpty()) {
                    m_edits[now["Python"].position] = python.attributes;
                    if (name == "Proxy") // Other Python values are only data, and take no part in recomputing.
                        addOn = module.section('.', 0, module.startsWith("freecad.") ? 1 : 0);
                }
            } else if (&before == &m_before && name == "Label") { // FreeCAD names a document after its file.
                m_edits[now["String"].position] = (*old)["String"].attributes;
            } else if (!isKept(*old, now, after)) {
                throw alteration(before, name);
            }
        }
        return addOn;
    }

    [[nodiscard]] bool isKept(const XmlElement& old, const XmlElement& now, const XmlElement& owner) const
    {
        // FreeCAD sets the first two on saving, and derives the third from AttacherType on opening.
        static const QStringList bookkeeping{"LastModifiedDate", "LastModifiedBy", "AttacherEngine"};
        const QString name = old.text("name");
        if (bookkeeping.contains(name) || old.text("type") == "Part::PropertyPartShape")
            return true;
        const bool wasAddedByUser = old.attributes.hasAttribute("group");
        if (m_isConverted && !wasAddedByUser)
            return survivesConversion(old, now, owner);
        if (now.name.isEmpty()) // Nothing is lost with one of FreeCAD's own links that leads nowhere.
            return !wasAddedByUser && old.text("type").startsWith("App::PropertyLink") && linksIn(old).isEmpty();
        if (const QString file = old["FileIncluded"].text("file"); !file.isEmpty() && !isRecomputed(owner))
            return m_original.read(file) == m_saved.read(now["FileIncluded"].text("file"));
        return hasSameValue(old, now, owner);
    }

    [[nodiscard]] bool survivesConversion(const XmlElement& old, const XmlElement& now, const XmlElement& owner) const
    {
        static const QStringList plainValues{"Float", "PropertyPlacement", "PropertyVector"};
        for (const char* entry : {"Cell", "Constrain", "Expression", "Geometry"})
            if (now.descendants(entry).size() < old.descendants(entry).size())
                return false;
        // A link may have moved to another property, as from Support to AttachmentSupport in FreeCAD 1.0.
        if (!linksIn(now.name.isEmpty() ? owner : now).contains(linksIn(old)))
            return false;
        const bool isPlain = !old.children.empty() && !now.children.empty() &&
                             plainValues.contains(old.children.front().name) &&
                             old.children.front().name == now.children.front().name;
        return !(isPlain || old.text("name") == "Label") || hasSameValue(old, now, owner);
    }

    [[nodiscard]] bool isRecomputed(const XmlElement& owner) const
    {
        return m_recomputation.recomputed.contains(owner.text("name")) ||
               m_recomputation.affected.contains(owner.text("name"));
    }

    static bool isSetByExpression(const XmlElement& owner, const QString& property)
    {
        return anyOf(owner.descendants("Expression"), [&](const XmlElement* binding) {
            return binding->text("path") == property || binding->text("path") == '.' + property;
        });
    }

    [[nodiscard]] bool hasSameValue(const XmlElement& old, const XmlElement& now, const XmlElement& owner) const
    {
        const bool recomputed = isRecomputed(owner);
        if (recomputed && isSetByExpression(owner, old.text("name")))
            return true;
        if (!old["PropertyPlacement"].name.isEmpty()) // One rotation can be written in two ways.
            return recomputed || isSamePlacement(old["PropertyPlacement"], now["PropertyPlacement"]);
        const std::map<QString, QString> values = valuesIn(now);
        for (const auto& [path, value] : valuesIn(old)) {
            const auto kept = values.find(path);
            if (!mayDiffer(path, owner) && (kept == values.end() || !agree(value, kept->second, recomputed))) {
                qCDebug(logging::files) << "FreeCAD altered" << owner.text("name") << old.text("name") << path;
                return false;
            }
        }
        return true;
    }

    [[nodiscard]] bool mayDiffer(const QString& path, const XmlElement& owner) const
    {
        const QString attribute = path.section('/', -1);
        const QString element = path.section('/', -2, -2);
        // Members of the archive are named anew on each saving, and an external link notes when its file was saved.
        if (element.startsWith("XLink[") ? attribute == "stamp" : attribute == "file")
            return true;
        // These name the faces and edges of another shape, and follow them when it changes.
        static const QStringList faceNames{"sub", "shadow", "shadowed", "mapped", "Ref", "ref"};
        if (faceNames.contains(attribute) || element.startsWith("Sub["))
            return isRecomputed(owner) || attribute.startsWith("shadow");
        return attribute == "content" &&
               m_recomputation.cells.contains(owner.text("name") + '.' + element.section('[', 1).chopped(1));
    }

    static bool agree(const QString& old, const QString& now, bool recomputed)
    {
        bool wasNumber = false;
        bool isNumber = false;
        const double first = old.toDouble(&wasNumber);
        const double second = now.toDouble(&isNumber);
        if (wasNumber && isNumber && old != now)
            return recomputed || std::abs(first - second) <= storedPrecision * std::max(1.0, std::abs(first));
        return old == now;
    }

    const ZipArchive& m_original;
    const ZipArchive& m_saved;
    const Recomputation& m_recomputation;
    QByteArray m_text;
    XmlElement m_before;
    XmlElement m_after;
    bool m_isConverted;
    XmlEdits m_edits;
    QStringList m_addOns;
};

} // namespace

PreservedDocument preserved(const ZipArchive& original, const ZipArchive& saved, const Recomputation& recomputation)
{
    return DocumentComparison(original, saved, recomputation).run();
}

} // namespace cognate
