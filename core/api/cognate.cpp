#include "core/api/cognate.h"

#include "core/base/file_path.h"
#include "core/features/description.h"
#include "core/features/keywords.h"
#include "core/library/indexer.h"
#include "core/library/model_lookup.h"
#include "core/search/library_mining.h"
#include "core/search/search.h"

#include <QCoreApplication>

#include <clocale>

namespace cognate::api {
namespace {

QString textOf(const std::filesystem::path& path)
{
    return pathFromBytes(path.c_str());
}

std::filesystem::path pathOf(const QString& text)
{
    return bytesOfPath(text).toStdString();
}

std::vector<int> idsOf(const Indices& fileFaces)
{
    return mapped(fileFaces, [](int face) { return face + 1; });
}

/// Qt's SQLite driver needs a QCoreApplication, which a program without Qt does not have. Creating one changes the C
/// locale, so the program's locale is restored afterwards.
void requireApplication()
{
    if (QCoreApplication::instance() != nullptr)
        return;
    static int count = 1;
    static std::string name = "cognate";
    static std::array<char*, 2> words{name.data(), nullptr};
    const std::string locale = std::setlocale(LC_ALL, nullptr);
    new QCoreApplication(count, words.data());
    std::setlocale(LC_ALL, locale.c_str());
}

} // namespace

struct Library::State {
    cognate::Library store;
    WorkerOptions reading;
    Worker worker{reading};

    Analysis analysisOf(const std::filesystem::path& model)
    {
        try {
            return withUserData(store, analysisOfFile(store, textOf(model), worker));
        } catch (const Error& error) {
            throw Error(textOf(model) + ": " + error.message());
        }
    }
};

Library::Library(const std::filesystem::path& file, const std::filesystem::path& reader)
{
    requireApplication();
    // NOLINTNEXTLINE(modernize-make-unique): it cannot make an aggregate
    m_state.reset(
        new State{cognate::Library(textOf(file), cognate::Library::IfMissing::Create), {.program = textOf(reader)}});
}

Library::~Library() = default;

IndexReport Library::index(const std::filesystem::path& folder)
{
    const cognate::IndexReport report =
        indexFolders(m_state->store.database().path(), {textOf(folder)}, {.worker = m_state->reading});
    return {report.indexed, report.unchanged, report.removed, mapped(report.failed, [](const FileRecord& file) {
                return Failure{pathOf(file.path), file.error.toStdString()};
            })};
}

Part Library::read(const std::filesystem::path& model)
{
    const Analysis analysis = m_state->analysisOf(model);
    const FeatureTree& tree = analysis.tree;
    return {analysis.info.name.toStdString(), analysis.info.volume, analysis.info.area,
            mapped(indicesOf(tree.features), [&](int index) {
                const cognate::Feature& feature = tree.features[index];
                return Feature{feature.parent, keyword(feature.type), describe(feature).toStdString(),
                               idsOf(tree.fileFacesOf({index}))};
            })};
}

std::vector<Pattern> Library::patterns()
{
    const Catalogue catalogue = loadCatalogue(m_state->store, {});
    const auto instanceAt = [&](int index) {
        const cognate::Instance& instance = catalogue.instances[index];
        return Instance{pathOf(catalogue.models[instance.model].file), idsOf(instance.fileFaces)};
    };
    return mapped(filtered(catalogue.patterns, std::mem_fn(&cognate::Pattern::isListed)),
                  [&](const cognate::Pattern& pattern) {
                      return Pattern{pattern.anchor.id().toStdString(), pattern.name().toStdString(),
                                     mapped(catalogue.shownInstances(pattern), instanceAt)};
                  });
}

std::vector<Match> Library::findSimilar(const std::filesystem::path& model, int top)
{
    const Analysis subject = m_state->analysisOf(model);
    return mapped(search(m_state->store, loadSearchIndex(m_state->store), {.top = top}, &subject),
                  [](const SearchResult& result) {
                      return Match{pathOf(result.entry.path), result.similarity};
                  });
}

} // namespace cognate::api
