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
    std::optional<QStringList> within; ///< The files of an earlier search.

    bool operator==(const AssemblyFilters&) const = default;
};

/// A search for assemblies, as a plain value that can be kept and run again.
struct AssemblyQuery {
    QString file;       ///< Empty if the query is the sketch.
    Indices components; ///< Those of the file that are picked; none for all of it.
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

/// The query with a preset's criteria, weights and ranking. Whether it ignores fasteners stays.
AssemblyQuery withPreset(AssemblyQuery query, AssemblyPreset preset);
/// The one whose criteria it has, if any.
std::optional<AssemblyPreset> presetOf(const AssemblyQuery& query);

/// The form in which saved queries are stored.
QJsonObject assemblyQueryToJson(const AssemblyQuery& query);
/// Throws an Error if it is damaged.
AssemblyQuery assemblyQueryFromJson(const QJsonObject& json);

} // namespace cognate
