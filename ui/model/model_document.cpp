#include "ui/model/model_document.h"

#include "core/library/model_lookup.h"
#include "core/library/up_axes.h"
#include "core/search/assemblies/assembly_store.h"

namespace cognate::ui {
namespace {

bool stillHolds(const QString& library, const ModelPlace& place, const Analysis& model)
{
    if ((place.fileFaces.empty() && place.components.empty()) || place.content.isEmpty() ||
        place.content == model.geometry)
        return true;
    const std::optional<Analysis> indexed = Library(library).analysis(place.content);
    return indexed && indexed->geometry == model.geometry;
}

} // namespace

ModelDocument::ModelDocument(QString library) : m_library(std::move(library)) {}

ModelDocument::State ModelDocument::load(const QString& libraryPath, const QString& file, const Progress& progress)
{
    progress.throwIfCancelled();
    progress.report({.current = file});
    const Library library(libraryPath);
    Worker worker({.previewsParts = true});
    const auto analysis = std::make_shared<const Analysis>(analysisOfFile(library, file, worker, progress));
    return {.analysis = analysis,
            .current = replayCorrections(*analysis, storedCorrections(library, analysis->geometry)),
            .outdated = sizeOf(outdatedCorrections(library, libraryPathOf(file), analysis->geometry)),
            .assembly = withUserClasses(library, analysis->assembly)};
}

void ModelDocument::open(const ModelPlace& place)
{
    m_file = place.file;
    m_job.start(
        [library = m_library, place](const Progress& progress) {
            State state = load(library, place.file, progress);
            // If the file has changed since it was indexed, its faces have other numbers.
            const ModelPlace found = stillHolds(library, place, *state.analysis) ? place : ModelPlace{place.file};
            const Camera camera = found.cameraIn(state.analysis->mesh, upOfFile(Library(library), place.file));
            return std::tuple(std::move(state), found, camera);
        },
        [this, before = std::exchange(m_state, {})](const std::tuple<State, ModelPlace, Camera>& loaded) {
            const auto& [state, found, camera] = loaded;
            m_state = state;
            // Going to another region of the same model must not cost the user their undo.
            if (before.analysis && before.analysis->geometry == analysis().geometry &&
                before.current.corrections == corrections())
                m_state.history = before.history;
            Q_EMIT opened(found, camera);
        });
    Q_EMIT closed();
}

ModelDocument::History ModelDocument::historyAfterEdit() const
{
    History history{.past = m_state.history.past};
    history.past.push_back(corrections());
    return history;
}

void ModelDocument::correct(const Correction& correction)
{
    change(
        [before = m_state.current, correction](const Analysis& model) {
            CorrectedTree after = before;
            after.tree = corrected(before.tree, model.graph, correction);
            after.corrections.push_back(correction);
            return after;
        },
        historyAfterEdit());
}

void ModelDocument::undo()
{
    History history = m_state.history;
    history.future.push_back(corrections());
    history.past.pop_back();
    restore(m_state.history.past.back(), history);
}

void ModelDocument::redo()
{
    History history = m_state.history;
    history.past.push_back(corrections());
    history.future.pop_back();
    restore(m_state.history.future.back(), history);
}

void ModelDocument::backToAutomatic()
{
    restore({}, historyAfterEdit());
}

void ModelDocument::restore(const Corrections& corrections, const History& history)
{
    change([corrections](const Analysis& model) { return replayCorrections(model, corrections); }, history);
}

void ModelDocument::change(const std::function<CorrectedTree(const Analysis&)>& edit, const History& history)
{
    m_job.commit(
        [library = m_library, file = m_file, model = m_state.analysis, edit](const Progress&) {
            CorrectedTree result = edit(*model);
            storeCorrections(Library(library), libraryPathOf(file), model->geometry, result.corrections);
            return result;
        },
        [this, model = m_state.analysis, history](CorrectedTree result) {
            Q_EMIT correctionsStored();
            if (model != m_state.analysis) // The user has gone on to another model.
                return;
            m_state.current = std::move(result);
            m_state.history = history;
            Q_EMIT treeChanged();
        });
}

void ModelDocument::dismissOutdated()
{
    m_state.outdated = 0;
    m_job.commit([library = m_library, file = m_file, geometry = analysis().geometry](
                     const Progress&) { dismissOutdatedCorrections(Library(library), libraryPathOf(file), geometry); },
                 [] {});
}

} // namespace cognate::ui
