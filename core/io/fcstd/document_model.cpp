#include "core/io/fcstd/document_model.h"

#include "core/base/error.h"
#include "core/io/brep_reader.h"
#include "core/io/input_file.h"
#include "core/io/limits.h"

#include <QCoreApplication>
#include <QDataStream>
#include <QDir>

#include <BRep_Builder.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>
#include <gp_Quaternion.hxx>

namespace cognate {
namespace {

/// A count, and then for each a position and a quaternion.
std::vector<gp_Trsf> placementsIn(const QByteArray& list)
{
    QDataStream stream(list);
    stream.setByteOrder(QDataStream::LittleEndian);
    quint32 count = 0;
    stream >> count;
    std::vector<gp_Trsf> placements;
    for (std::array<double, 7> v{}; placements.size() < count && !stream.atEnd();) {
        for (double& value : v)
            stream >> value;
        gp_Trsf& placement = placements.emplace_back();
        placement.SetRotation(gp_Quaternion(v[3], v[4], v[5], v[6]).Normalized());
        placement.SetTranslationPart({v[0], v[1], v[2]});
    }
    return placements;
}

class Collector {
public:
    Model collect(const QString& path)
    {
        const File& file = open(path);
        std::map<QString, gp_Trsf> frames = file.document.frames();
        for (const DocumentObject* result : file.document.results())
            place(file, *result, frames[result->name] * result->placement(), 0);
        TopoDS_Compound all;
        const BRep_Builder builder;
        builder.MakeCompound(all);
        for (const TopoDS_Shape& part : m_parts)
            builder.Add(all, part);
        return {.shape = all,
                .kind = m_parts.size() > 1 ? ModelKind::Assembly : ModelKind::Part,
                .name = file.document.label,
                .units = "millimetre"};
    }

private:
    struct File {
        QDir folder;
        ZipArchive archive;
        FreeCadDocument document;
    };

    const File& open(const QString& path)
    {
        const QFileInfo info(path);
        if (!m_files.contains(info.canonicalFilePath())) {
            const ZipArchive archive(readFile(path));
            m_files.emplace(info.canonicalFilePath(), File{info.dir(), archive, parseDocument(archive)});
        }
        return m_files.at(info.canonicalFilePath());
    }

    /// `pose` takes the place of the object's own placement.
    void place(const File& file, const DocumentObject& object, const gp_Trsf& pose, int depth)
    {
        requireNesting(depth);
        requireComponentCount(++m_placements);
        if (object.properties.contains("LinkedObject")) {
            follow(file, object, pose, depth);
        } else if (const QString member = object.value("Shape").text("file");
                   !member.isEmpty() && object.type != "App::Part") {
            const auto [known, isNew] = m_shapes.try_emplace(&object);
            if (isNew)
                known->second = readBrep(file.archive.read(member));
            if (!known->second.IsNull() && TopExp_Explorer(known->second, TopAbs_FACE).More())
                m_parts.push_back(known->second.Located(pose));
        } else {
            for (const QString& name : object.links("Group"))
                if (const DocumentObject* inner = file.document.find(name); inner != nullptr && inner->visible)
                    place(file, *inner, pose * inner->placement(), depth + 1);
        }
    }

    void follow(const File& file, const DocumentObject& link, const gp_Trsf& pose, int depth)
    {
        const XmlElement& target = link.value("LinkedObject");
        const File* other = &file;
        if (const QString path = target.text("file"); !path.isEmpty()) {
            if (!isFreeCadFile(file.folder.filePath(path)))
                throw Error(QCoreApplication::translate(
                                "FreeCad",
                                "The document links to %1, which is missing or no FreeCAD document. Put it back there.")
                                .arg(path));
            other = &open(file.folder.filePath(path));
        }
        const DocumentObject* linked = other->document.find(target.text("name"));
        if (linked == nullptr)
            return;
        std::vector<gp_Trsf> elements;
        for (const QString& name : link.links("ElementList"))
            if (const DocumentObject* element = file.document.find(name))
                elements.push_back(element->placement());
        if (elements.empty() && link.number("ElementCount") > 0)
            elements = placementsIn(file.archive.read(link.value("PlacementList").text("file")));
        if (elements.empty())
            elements.emplace_back();
        for (const gp_Trsf& element : elements)
            place(*other, *linked, pose * element * (link.flag("LinkTransform") ? linked->placement() : gp_Trsf()),
                  depth + 1);
    }

    std::map<QString, File> m_files;
    std::map<const DocumentObject*, TopoDS_Shape> m_shapes;
    std::vector<TopoDS_Shape> m_parts;
    qint64 m_placements = 0;
};

} // namespace

Model readFreeCad(const QString& path)
{
    return Collector().collect(path);
}

} // namespace cognate
