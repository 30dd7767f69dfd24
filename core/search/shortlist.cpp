#include "core/search/shortlist.h"

#include "core/base/parallel.h"

namespace cognate {
namespace {

/// This many models are read and matched in about a second, so a library of that size is searched whole.
constexpr int mostFilesReadWhole = 2000;
/// In a larger one, this many guesses are tried, and more if many results are wanted.
constexpr int fewestGuesses = 300;
constexpr int guessesPerResult = 2;
/// A thread rates this many files at a time, which takes a few milliseconds.
constexpr int filesPerBatch = 2000;

} // namespace

Shortlist::Shortlist(const Library& library, const SearchIndex& index, const PickMatcher& matcher, const Indices& files,
                     int top, const Progress& progress)
    : m_top(std::clamp(top, 0, sizeOf(index.descriptors()))),
      m_guessesLeft(sizeOf(files) <= mostFilesReadWhole ? sizeOf(files)
                                                        : std::max(fewestGuesses, guessesPerResult * m_top))
{
    const DigestImage digests(library, index, progress);
    std::vector<Prospect> prospects(files.size());
    forEachInParallel((sizeOf(files) + filesPerBatch - 1) / filesPerBatch, [&](int batch) {
        progress.throwIfCancelled();
        const int first = batch * filesPerBatch;
        const std::span some = std::span(files).subspan(first, std::min(filesPerBatch, sizeOf(files) - first));
        std::ranges::copy(matcher.prospectsOf(digests, some), prospects.begin() + first);
    });
    // The digests do not know a tree that a user has corrected, so anything may be found in it.
    for (const Database::Row& corrected : library.database().rows("SELECT geometry FROM corrections"))
        for (const int row : index.image().rowsWith(corrected[0].toByteArray()))
            if (const auto file = std::ranges::lower_bound(files, row); file != files.end() && *file == row)
                if (Prospect& prospect = prospects[file - files.begin()]; prospect.guess == 0)
                    prospect.ceiling = 1;
    std::vector<Candidate> candidates;
    for (const int place : indicesOf(files))
        if (prospects[place].ceiling > 0)
            candidates.push_back({prospects[place], files[place]});
    m_waiting = decltype(m_waiting)({}, std::move(candidates));
}

std::optional<int> Shortlist::next()
{
    for (; !m_waiting.empty() && m_top > 0; m_waiting.pop()) {
        const Candidate candidate = m_waiting.top();
        if (sizeOf(m_best) == m_top && m_best.top() >= candidate.prospect.ceiling)
            break;
        if (candidate.prospect.guess == 0 || m_guessesLeft-- > 0) {
            m_waiting.pop();
            ++m_handedOut;
            return candidate.file;
        }
    }
    return std::nullopt;
}

void Shortlist::noteResult(double similarity)
{
    m_best.push(similarity);
    if (sizeOf(m_best) > m_top)
        m_best.pop();
}

} // namespace cognate
