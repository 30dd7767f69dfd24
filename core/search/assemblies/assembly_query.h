#pragma once

#include "core/assembly/match/matching.h"

#include <QStringList>

namespace cognate {

/// Which assemblies may be results.
struct AssemblyFilters {
    static constexpr int many = 9999;

    QString folder;
    ArrangementCounts fewestPatterns{};
    ArrangementCounts mostPatterns{many, many, many, many};
    std::optional<QStringList> within; ///< If set, only these results of an earlier search count.

    bool operator==(const AssemblyFilters&) const = default;
};

/// A search for assemblies, as a plain value that can be kept and run again.
struct AssemblyQuery {
    QString file;       ///< Empty if `abstractQuery` is the query.
    Indices components; ///< The picked components; empty for the whole file.
    AbstractQuery abstractQuery;
    MatchCriteria criteria;
    AssemblyFilters filters;
    // These only order the results.
    MeasureWeights weights = defaultWeights;
    Extent ranking = Extent::Global;
    int top = 20;

    bool operator==(const AssemblyQuery&) const = default;
};

enum class AssemblyPreset : std::uint8_t { Similar, SameProduct, ContainsThis, SameMechanism };

inline constexpr std::array allAssemblyPresets{AssemblyPreset::Similar, AssemblyPreset::SameProduct,
                                               AssemblyPreset::ContainsThis, AssemblyPreset::SameMechanism};

const char* keyword(AssemblyPreset preset);
QString nameOf(AssemblyPreset preset);

/// Returns the query with a preset's criteria, weights and ranking. The choice to ignore fasteners is kept.
AssemblyQuery withPreset(AssemblyQuery query, AssemblyPreset preset);
/// Returns the preset whose criteria the query has, if any.
std::optional<AssemblyPreset> presetOf(const AssemblyQuery& query);

/// The form in which saved queries are stored.
QJsonObject assemblyQueryToJson(const AssemblyQuery& query);
/// Reads a saved query. Throws an Error if the JSON is damaged.
AssemblyQuery assemblyQueryFromJson(const QJsonObject& json);

} // namespace cognate
