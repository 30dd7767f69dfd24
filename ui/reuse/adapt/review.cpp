#include "ui/reuse/adapt/review.h"

#include "core/library/model_lookup.h"
#include "ui/settings.h"

#include <QSettings>
#include <QThreadStorage>

namespace cognate::ui {
namespace {

Review::Subject subjectIn(const Library& library, const QString& file, const Progress& progress)
{
    progress.report({.current = file});
    try {
        Analysis analysis = analysisOfFile(library, file, workerOfThisThread(), progress);
        if (analysis.info.kind == ModelKind::Mesh)
            throw Error(Review::tr(
                "A mesh has no faces to take sizes from or give them to. Use a STEP, IGES, BREP or FreeCAD file."));
        return {std::make_shared<Mesh>(std::move(analysis.mesh)),
                layoutOf(std::move(analysis.graph), std::move(analysis.tree))};
    } catch (const Error& error) {
        throw Error(file + '\n' + error.message());
    }
}

} // namespace

Worker& workerOfThisThread()
{
    static QThreadStorage<Worker*> workers;
    if (!workers.hasLocalData())
        workers.setLocalData(new Worker);
    return *workers.localData();
}

void Review::open(const QString& query, const QString& candidate)
{
    discard();
    m_history = History<AdaptationRequest>({.query = query, .candidate = candidate});
    m_job.start(
        [path = m_library, query, candidate](const Progress& progress) {
            const Library library(path);
            Subjects subjects{.candidate = subjectIn(library, candidate, progress)};
            subjects.camera = overviewCamera(*subjects.candidate.mesh);
            if (query.isEmpty())
                subjects.dimensions = workerOfThisThread().run(ListDimensions{candidate}, progress);
            else
                subjects.query = subjectIn(library, query, progress);
            return subjects;
        },
        [this](Subjects subjects) {
            m_subjects = std::make_shared<Subjects>(std::move(subjects));
            Q_EMIT opened();
            refresh();
        });
}

void Review::edit(const std::function<void(AdaptationRequest&)>& change)
{
    AdaptationRequest next = request();
    change(next);
    m_history.push(std::move(next));
    refresh();
}

void Review::undo()
{
    m_history.undo();
    refresh();
}

void Review::redo()
{
    m_history.redo();
    refresh();
}

void Review::refresh()
{
    m_job.cancel();
    m_current = request().query.isEmpty() && request().settings.empty();
    if (m_current) {
        m_report = {};
        m_preview.reset();
    } else {
        m_job.start(
            [request = request(), last = m_report](const Progress& progress) -> AdaptationOutcome {
                try {
                    return workerOfThisThread().run(Adapt{.request = request, .wantsMesh = true}, progress);
                } catch (const Error& error) { // The table stays, so that the value at fault can be typed again.
                    AdaptationOutcome refused{last};
                    refused.report.refusal = error.message();
                    return refused;
                }
            },
            [this](AdaptationOutcome outcome) {
                m_report = std::move(outcome.report);
                m_preview = outcome.mesh.faces.empty() ? nullptr : std::make_shared<Mesh>(std::move(outcome.mesh));
                m_current = true;
                Q_EMIT changed();
            });
    }
    Q_EMIT changed();
}

void Review::discard()
{
    m_job.cancel();
    m_history = History<AdaptationRequest>();
    m_subjects.reset();
    m_report = {};
    m_preview.reset();
    m_current = false;
}

void Review::apply(const QString& output, bool acceptDifference)
{
    const Adapt task{.request = request(),
                     .output = output,
                     .wantsMesh = isNamedAsFreeCad(output),
                     .acceptsDifference = acceptDifference,
                     .freeCad = {.program = QSettings().value(freeCadSetting).toString()}};
    m_job.start(
        [task](const Progress& progress) {
            AdaptationOutcome outcome = workerOfThisThread().run(task, progress);
            if (!outcome.report.refusal.isEmpty())
                throw Error(outcome.report.refusal);
            return outcome;
        },
        [this, output](AdaptationOutcome outcome) {
            if (outcome.written) {
                Q_EMIT written(output, {outcome.documentNotes.begin(), outcome.documentNotes.end()});
                return;
            }
            m_preview = std::make_shared<Mesh>(std::move(outcome.mesh));
            Q_EMIT changed();
            Q_EMIT differed(output, outcome.difference);
        });
}

} // namespace cognate::ui
