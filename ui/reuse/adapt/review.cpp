#include "ui/reuse/adapt/review.h"

#include "core/library/model_lookup.h"
#include "core/library/up_axes.h"
#include "core/search/library_mining.h"
#include "core/search/search_index.h"
#include "ui/session/pattern_store.h"
#include "ui/session/thread_worker.h"
#include "ui/settings.h"

#include <QSettings>

namespace cognate::ui {
namespace {

/// The view leaves room for the labels of the overall sizes, and for a part that grows.
constexpr double roomAroundTheBox = 1.25;

/// The lines of the overall sizes run along the part's box, whose corners can lie far outside the part.
Camera cameraOnTheBoxOf(const Mesh& mesh, const Vec3& up)
{
    Camera camera = overviewCamera(mesh, up);
    camera.centre = {};
    camera.width = camera.height = 0;
    for (const Vec3& axis : Placement().axes) {
        const Interval side = mesh.extent(axis);
        camera.centre += axis * side.middle();
        camera.width += roomAroundTheBox * side.length() * std::abs(dot(axis, camera.right()));
        camera.height += roomAroundTheBox * side.length() * std::abs(dot(axis, camera.up));
    }
    return camera;
}

Review::Subject subjectIn(const Library& library, const QString& file, const Progress& progress)
{
    progress.report({.current = file});
    try {
        Analysis analysis = analysisOfFile(library, file, workerOfThisThread(), progress);
        if (analysis.info.kind == ModelKind::Mesh)
            throw Error(Review::tr(
                "A mesh has no faces to take sizes from or give them to. Use a STEP, IGES, BREP or FreeCAD file."));
        analysis = withUserData(library, std::move(analysis));
        return {std::make_shared<Mesh>(std::move(analysis.mesh)),
                layoutOf(std::move(analysis.graph), std::move(analysis.tree))};
    } catch (const Error& error) {
        throw Error(file + '\n' + error.message());
    }
}

} // namespace

std::vector<HoleLayout> recurringLayoutsIn(const Library& library, const Progress& progress)
{
    return sizeOf(library.files()) > largeLibrary ? std::vector<HoleLayout>() : recurringLayouts(library, progress);
}

void Review::open(const QString& query, const QString& candidate)
{
    discard();
    m_history = History<AdaptationRequest>({.query = query, .candidate = candidate});
    m_job.start(
        [path = m_library, query, candidate](const Progress& progress) {
            const Library library(path);
            Subjects subjects{.candidate = subjectIn(library, candidate, progress)};
            subjects.camera = cameraOnTheBoxOf(*subjects.candidate.mesh, upOfFile(library, candidate));
            subjects.recurring = recurringLayoutsIn(library, progress);
            PartDimensions listed = workerOfThisThread().run(
                ListDimensions{candidate, subjects.candidate.layout.tree, subjects.recurring}, progress);
            subjects.dimensions = std::move(listed.dimensions);
            subjects.holeGroups = std::move(listed.holeGroups);
            if (!query.isEmpty())
                subjects.query = subjectIn(library, query, progress);
            return subjects;
        },
        [this](Subjects subjects) {
            m_subjects = std::make_shared<Subjects>(std::move(subjects));
            Q_EMIT opened();
            refresh();
        });
}

const HoleGroups& Review::holeGroups() const
{
    return m_report.holeGroups.empty() ? m_subjects->holeGroups : m_report.holeGroups;
}

Adapt Review::task() const
{
    Adapt task{.request = request(), .wantsMesh = true, .tree = m_subjects->candidate.layout.tree};
    task.request.recurring = m_subjects->recurring;
    return task;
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
    const AdaptationRequest& asked = request();
    m_current = asked.query.isEmpty() && asked.settings.empty() && asked.edits.empty() && asked.freed.empty() &&
                asked.kept.empty();
    if (m_current) {
        m_report = {};
        m_preview.reset();
    } else {
        m_job.start(
            [task = task(), last = m_report](const Progress& progress) -> AdaptationOutcome {
                try {
                    return workerOfThisThread().run(task, progress);
                } catch (const Error& error) { // The table stays, so that the value at fault can be typed again.
                    AdaptationOutcome refused{last};
                    refused.report.refusal = error.message();
                    refused.report.features.clear();
                    refused.report.toFree.clear();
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
    Adapt writing = task();
    writing.output = output;
    writing.wantsMesh = isNamedAsFreeCad(output);
    writing.acceptsDifference = acceptDifference;
    writing.freeCad = {.program = QSettings().value(freeCadSetting).toString()};
    m_job.start(
        [writing](const Progress& progress) {
            AdaptationOutcome outcome = workerOfThisThread().run(writing, progress);
            if (!outcome.report.refusal.isEmpty())
                throw Error(outcome.report.refusal);
            return outcome;
        },
        [this, output](AdaptationOutcome outcome) {
            if (!outcome.mesh.faces.empty()) {
                m_report = std::move(outcome.report);
                m_preview = std::make_shared<Mesh>(std::move(outcome.mesh));
                Q_EMIT changed();
            }
            if (outcome.written)
                Q_EMIT written(output, {outcome.documentNotes.begin(), outcome.documentNotes.end()});
            else
                Q_EMIT differed(output, outcome.difference);
        });
}

} // namespace cognate::ui
