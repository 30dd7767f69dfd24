#include "core/library/tie_migration.h"

#include "core/base/logging.h"
#include "core/library/curation_store.h"
#include "core/library/released_trees.h"

namespace cognate {
namespace {

/// The old regions that one key stood for, from the best evidence to the weakest.
struct TieCandidates {
    std::vector<InstanceMark> withAlignment;
    std::vector<InstanceMark> withoutAlignment; ///< The paper's preset leaves the aligned relation out.
    std::vector<InstanceMark> corrected;
    int version = 0;
};

using CandidatesByAnchor = std::map<Anchor, TieCandidates>;

void offerRegion(const released::Region& region, const InstanceMark& mark, bool aligned, int version,
                 CandidatesByAnchor& wanted)
{
    for (const auto& [sort, key] : {std::pair{Anchor::Sort::Coarse, &region.coarse},
                                    {Anchor::Sort::Fine, &region.fine},
                                    {Anchor::Sort::Own, &region.exact}}) {
        if (const auto same = wanted.find({sort, key->text}); same != wanted.end()) {
            (aligned ? same->second.withAlignment : same->second.withoutAlignment).push_back(mark);
            same->second.version = version;
        } else if (region.corrected && aligned) {
            std::vector<TieCandidates*> fitting;
            for (auto& [anchor, candidates] : wanted)
                if (anchor.sort == sort && released::mayHaveBeen(*key, anchor.key))
                    fitting.push_back(&candidates);
            if (fitting.size() == 1)
                fitting.front()->corrected.push_back(mark);
        }
    }
}

} // namespace

void tieNotesToReleasedTrees(const Database& database)
{
    CandidatesByAnchor wanted;
    for (const auto& entry : storedNotes(database))
        for (const Anchor& anchor : membersOf(entry.first))
            wanted.try_emplace(anchor);
    if (wanted.empty())
        return;

    database.forEachRow(
        "SELECT tree, version, geometry, steps FROM models LEFT JOIN corrections USING (geometry)", {},
        [&](const Database::Row& row) {
            const int version = row[1].toInt();
            std::optional<released::Tree> tree = released::decodeTree(row[0].toByteArray(), version);
            if (!tree) {
                qCDebug(logging::files) << "The tree of" << row[2].toString() << "is damaged, and gives no ties";
                return;
            }
            released::replayCorrections(*tree, row[3].toByteArray());
            for (const bool aligned : {true, false})
                for (const released::Region& region : released::regionsOf(*tree, aligned))
                    offerRegion(region, {row[2].toByteArray(), region.fileFaces}, aligned, version, wanted);
        });

    for (const auto& [anchor, found] : wanted)
        if (!found.withAlignment.empty())
            storeTie(database, anchor, {anchor.key, sampleOf(found.withAlignment)}, found.version);
        else if (!found.withoutAlignment.empty())
            storeTie(database, anchor, {anchor.key, sampleOf(found.withoutAlignment), false}, found.version);
        else if (!found.corrected.empty())
            storeTie(database, anchor, {anchor.key, sampleOf(found.corrected)}, uncertainTieVersion);
        else
            qCDebug(logging::files) << "No region has the key" << anchor.key << "so its notes stay without a tie";
}

} // namespace cognate
