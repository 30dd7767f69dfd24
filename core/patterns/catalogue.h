#pragma once

#include "core/patterns/clustering.h"
#include "core/patterns/options.h"
#include "core/patterns/region_tree.h"

#include <QString>

#include <map>

namespace cognate {

/// A model of the library, as mining needs it.
struct MinedModel {
    QString file;
    QByteArray geometry; ///< The fingerprint by which the user's own data finds it again.
    FeatureTree tree;
    std::array<float, 3> size{}; ///< The sides of its box, the longest first.
    int design = -1; ///< Shared by its copies and revisions. If it is negative, the model is a design of its own.
};

/// A region in one of the library's models.
struct Instance {
    int model = 0;
    Region region;
    Indices fileFaces;
    RegionTree tree;
    bool hidden = false;        ///< Whether the user has hidden it.
    bool withinAnother = false; ///< Whether it was taken out of a candidate region for its purpose.
};

/// A set of regions whose trees match exactly.
struct RegionKind {
    Indices instances;
    int complexity = 0;
    int reusability = 0;
};

/// The persistent identity of a pattern: its sort, and the key of one of its regions. Regions with equal keys always
/// share a pattern, so an anchor finds its pattern again however the clustering changes.
struct Anchor {
    enum class Sort : std::uint8_t { Coarse, Fine, Own, Compound };

    Sort sort = Sort::Coarse;
    QByteArray key; ///< For a compound pattern, the anchors of its members.

    /// The short name by which users and scripts refer to it.
    [[nodiscard]] QString id() const;

    bool operator==(const Anchor&) const = default;
    bool operator<(const Anchor& other) const { return sort != other.sort ? sort < other.sort : key < other.key; }
};

const char* keyword(Anchor::Sort sort);

/// What users say about a pattern.
struct PatternNotes {
    QString name;
    QString functions;
    QString fields; ///< The fields of use.
    QString notes;
    bool hidden = false;

    bool operator==(const PatternNotes&) const = default;
};

struct Pattern {
    /// The first filter that a candidate fails.
    enum class Verdict : std::uint8_t { Kept, TooRare, TooCommon };

    Anchor anchor;
    QString title;     ///< A description generated from the central instance.
    Indices instances; ///< Sorted by context, then by file. Hidden ones are included.
    int central = 0;
    int frequency = 0;     ///< The number of instances that count. Hidden ones never do.
    int models = 0;        ///< The number of models that have it, or of designs if the options count those.
    double usefulness = 0; ///< Patterns are listed in falling order of this.
    double information = 0;
    Verdict verdict = Verdict::Kept;
    PatternNotes notes;
    std::vector<Pattern> parts; ///< The fine patterns of a coarse one, or the members of a compound one.

    [[nodiscard]] QString name() const { return notes.name.isEmpty() ? title : notes.name; }
    /// Whether it is listed by default: it passed the filters or the user named it, and the user did not hide it.
    [[nodiscard]] bool isListed() const
    {
        return !notes.hidden && (frequency > 0 || anchor.sort == Anchor::Sort::Compound) &&
               (verdict == Verdict::Kept || !notes.name.isEmpty());
    }
};

/// The merge tree of the clustering, continued past the spread at which patterns stop merging.
struct Dendrogram {
    std::vector<Indices> leaves; ///< The instances with each of the commonest distinct trees.
    std::vector<Merge> merges;
};

/// Why a region takes no part in patterns, if it does not.
enum class RegionVerdict : std::uint8_t { Kept, TooSimple, Unrecognised, Indefinite };

/// All that mining finds in a library.
struct Catalogue {
    MiningOptions options;
    std::vector<MinedModel> models;
    std::vector<Instance> instances;        ///< Every candidate region.
    std::map<QByteArray, RegionKind> kinds; ///< By exact key.
    std::vector<Pattern> patterns;          ///< Every candidate, the most useful first.
    Dendrogram dendrogram;
    int designs = 0; ///< The number of models, less the copies and revisions if the options count those once.

    [[nodiscard]] RegionVerdict verdictOn(const Instance& instance) const;
    /// The kinds, from the most reusable down.
    [[nodiscard]] std::vector<const RegionKind*> rankedKinds() const;
    /// A coarse, fine, own or compound pattern; null if there is none.
    [[nodiscard]] const Pattern* findPattern(const QString& id) const;
    /// The pattern's instances that are not hidden.
    [[nodiscard]] Indices shownInstances(const Pattern& pattern) const;
};

/// How many regions and candidate patterns each filter removed.
struct FilterCounts {
    int regions = 0;
    int tooSimple = 0;
    int unrecognised = 0;
    int indefinite = 0;
    int candidates = 0;
    int tooRare = 0;
    int tooCommon = 0;
};

FilterCounts countFiltered(const Catalogue& catalogue);

} // namespace cognate
