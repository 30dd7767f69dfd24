#include "core/search/export/json_export.h"

#include "core/base/error.h"
#include "core/features/feature_json.h"
#include "core/features/keywords.h"
#include "core/io/content_hash.h"
#include "core/io/output_file.h"
#include "core/worker/worker.h"

#include <QCoreApplication>
#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>

namespace cognate {
namespace {

QJsonArray phrasesOf(const QString& text)
{
    QJsonArray phrases;
    for (const QString& phrase : text.split(QRegularExpression("[,;\\n]")))
        if (!phrase.trimmed().isEmpty())
            phrases.append(phrase.trimmed());
    return phrases;
}

QJsonArray relationsOf(const FeatureTree& tree, const Region& region)
{
    QJsonArray relations;
    const auto add = [&](const char* kind, int from, int to) {
        relations.append(QJsonObject{{"kind", kind}, {"from", from + 1}, {"to", to + 1}});
    };
    for (const int feature : region.features) {
        if (!contains(region.roots, feature))
            add("dependent", feature, tree.features[feature].parent);
        for (const Relation& relation : tree.features[feature].relations)
            if (relation.feature > feature && contains(region.features, relation.feature))
                add(keyword(relation.kind), feature, relation.feature);
    }
    return relations;
}

/// Keeps the letters and digits, in lower case and joined by single hyphens, so that no text can lead out of the
/// folder.
QString fileWords(const QString& text)
{
    constexpr int mostLetters = 36; // Two such texts in Chinese still fit the 255 bytes of a file's name.
    static const QRegularExpression word(R"([\p{L}\p{N}]+)");
    QStringList words;
    for (const QRegularExpressionMatch& match : word.globalMatch(text.toLower().left(mostLetters)))
        words << match.captured();
    return words.join('-');
}

class JsonExport {
public:
    JsonExport(const Catalogue& catalogue, const std::vector<const Pattern*>& patterns, const QString& folder)
        : m_catalogue(catalogue), m_patterns(patterns), m_folder(QDir(folder).absolutePath())
    {
        std::map<QString, int> uses;
        for (const Pattern* pattern : patterns)
            for (const int instance : catalogue.shownInstances(*pattern))
                if (!m_stepFiles.contains(instance)) {
                    const int model = catalogue.instances[instance].model;
                    const QString stem = fileWords(pattern->name()) + "--" +
                                         fileWords(QFileInfo(catalogue.models[model].file).completeBaseName());
                    const int use = ++uses[stem];
                    m_stepFiles[instance] = "instances/" + stem + (use > 1 ? QString("--%1").arg(use) : "") + ".step";
                    m_instancesOfModel[model].push_back(instance);
                }
    }

    ExportReport write(const Library& library, const WorkerOptions& options, const Progress& progress)
    {
        makeFolder(m_folder.filePath("instances"));
        ExportReport report{.patterns = sizeOf(m_patterns)};
        Worker worker(options);
        for (int done = 0; const auto& [model, instances] : m_instancesOfModel) {
            const QString& file = m_catalogue.models[model].file;
            progress.report({done++, sizeOf(m_instancesOfModel), file});
            const std::vector<QString> errors = writeInstances(library, worker, file, instances, progress);
            for (const int i : indicesOf(instances))
                if (!errors[i].isEmpty()) {
                    report.skipped << file + ": " + errors[i];
                    m_stepFiles.erase(instances[i]);
                }
        }
        report.instances = sizeOf(m_stepFiles);
        writeWholeFile(m_folder.filePath("patterns.json"), QJsonDocument(document()).toJson());
        return report;
    }

private:
    std::vector<QString> writeInstances(const Library& library, Worker& worker, const QString& file,
                                        const Indices& instances, const Progress& progress) const
    {
        try {
            // The stored face numbers are not valid for a file that has changed since it was indexed.
            if (library.database().value("SELECT hash FROM files WHERE path = ?", {file}) != hashOfFile(file))
                throw Error(QCoreApplication::translate("Export",
                                                        "The file has changed since it was indexed. Index it again."));
            return worker.writeExcerpts(
                file,
                mapped(
                    instances,
                    [&](int instance) {
                        const QString output = m_folder.filePath(m_stepFiles.at(instance));
                        return Excerpt{m_catalogue.instances[instance].fileFaces, QFileInfo(output).baseName(), output};
                    }),
                progress);
        } catch (const Error& error) {
            return mapped(instances, [&](int) { return error.message(); });
        }
    }

    [[nodiscard]] QJsonObject instanceJson(int index) const
    {
        const Instance& instance = m_catalogue.instances[index];
        const FeatureTree& tree = m_catalogue.models[instance.model].tree;
        QJsonArray features;
        for (const int feature : instance.region.features)
            features.append(featureJson(tree, feature));
        return {{"artifact", instance.model + 1},
                {"context", keyword(instance.region.context)},
                {"complexity", instance.region.complexity},
                {"faces", toIds(instance.fileFaces)},
                {"features", features},
                {"relations", relationsOf(tree, instance.region)},
                {"geometry", m_stepFiles.contains(index) ? QJsonValue(m_stepFiles.at(index)) : QJsonValue()}};
    }

    [[nodiscard]] QJsonObject patternJson(const Pattern& pattern) const
    {
        QJsonArray instances;
        for (const int instance : m_catalogue.shownInstances(pattern))
            instances.append(instanceJson(instance));
        QJsonArray members;
        if (pattern.anchor.sort == Anchor::Sort::Compound)
            for (const Pattern& member : pattern.parts)
                members.append(member.anchor.id());
        return {{"id", pattern.anchor.id()},
                {"name", pattern.name()},
                {"title", pattern.title},
                {"functions", phrasesOf(pattern.notes.functions)},
                {"fields", phrasesOf(pattern.notes.fields)},
                {"notes", pattern.notes.notes},
                {"frequency", pattern.frequency},
                {"information", pattern.information},
                {"members", members},
                {"instances", instances}};
    }

    [[nodiscard]] QJsonObject document() const
    {
        QJsonArray artifacts;
        for (const auto& entry : m_instancesOfModel)
            artifacts.append(QJsonObject{{"id", entry.first + 1}, {"file", m_catalogue.models[entry.first].file}});
        QJsonArray patterns;
        for (const Pattern* pattern : m_patterns)
            patterns.append(patternJson(*pattern));
        return {{"format", "cognate-patterns"}, {"version", 1}, {"artifacts", artifacts}, {"patterns", patterns}};
    }

    const Catalogue& m_catalogue;
    const std::vector<const Pattern*>& m_patterns;
    QDir m_folder;
    std::map<int, QString> m_stepFiles; ///< By instance.
    std::map<int, Indices> m_instancesOfModel;
};

} // namespace

ExportReport exportAsJson(const Library& library, const Catalogue& catalogue,
                          const std::vector<const Pattern*>& patterns, const QString& folder,
                          const WorkerOptions& options, const Progress& progress)
{
    return JsonExport(catalogue, patterns, folder).write(library, options, progress);
}

} // namespace cognate
