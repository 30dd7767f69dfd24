#include "ui/search/searcher.h"

#include "core/base/error.h"
#include "core/library/up_axes.h"
#include "core/search/search_store.h"

namespace cognate::ui {

Searcher::Searcher(QString library, std::shared_ptr<IndexCache> index)
    : m_library(std::move(library)), m_index(std::move(index))
{
}

void Searcher::ask(const Query& query)
{
    m_job.start([this, query](const Progress& progress) { return answerTo(query, progress); },
                [this](const Answer& answer) { Q_EMIT answered(answer); });
}

void Searcher::prepare()
{
    m_preparing.start([this](const Progress& progress) { m_index->current(Library(m_library), progress); }, [] {});
}

void Searcher::keepDigits(const QByteArray& geometry, const TechnologyCode& digits)
{
    m_job.commit(
        [this, geometry, digits](const Progress&) {
            storeDigits(Library(m_library), geometry, digits);
            m_index->invalidate();
        },
        [] {});
}

Answer Searcher::answerTo(const Query& query, const Progress& progress)
{
    progress.throwIfCancelled();
    Answer answer{.query = query};
    try {
        const Library library(m_library);
        if (!query.file.isEmpty()) {
            answer.subject = std::make_shared<Analysis>(
                withUserData(library, *m_shapes.shapeOf(library, query.file, progress), query.component));
            answer.up = upOfFile(library, query.file);
            answer.setDigits = storedDigits(library, answer.subject->geometry);
        }
        Query wider = query;
        wider.top += 2; // One may be the query's own file, and one tells whether there are more.
        answer.results = search(library, *m_index->current(library, progress), wider, answer.subject.get(), progress);
    } catch (const Error& error) {
        answer.refusal = error.message();
    }
    const QString own = query.file.isEmpty() ? QString() : libraryPathOf(query.file);
    std::erase_if(answer.results, [&](const SearchResult& result) {
        const bool isSubject =
            result.component < 0 ? query.component < 0 : answer.subject && result.geometry == answer.subject->geometry;
        const bool isPick = query.by == Query::By::Faces &&
                            anyOf(result.fileFaces, [&](int face) { return contains(query.faces, face); });
        return result.entry.path == own && (isSubject || isPick);
    });
    answer.hasMore = sizeOf(answer.results) > query.top;
    if (answer.hasMore)
        answer.results.resize(query.top);
    return answer;
}

} // namespace cognate::ui
