#include "core/library/user_tables.h"

namespace cognate {

const std::vector<UserTable>& userTables()
{
    static const std::vector<UserTable> tables{
        {"folders", {"path"}, {}, UserTable::Keeper::Owner},
        {"folder_encodings", {"path"}, {"encoding"}, UserTable::Keeper::Owner},
        {"tolerances", {"name"}, {"millimetres"}, UserTable::Keeper::Owner},
        {"corrections", {"geometry"}, {"steps"}},
        {"corrected_files", {"path", "geometry"}},
        {"pattern_notes", {"sort", "anchor"}, {"name", "functions", "fields", "notes", "hidden"}},
        {"pattern_ties", {"sort", "anchor"}, {"instances", "tree", "version", "aligned"}},
        {"hidden_instances", {"geometry", "faces"}},
        {"marks", {"path"}, {"mark", "geometry"}},
        {"up_axes", {"path"}, {"axis"}},
        {"codes", {"geometry"}, {"digits"}},
        {"saved_queries", {"name"}, {"query"}},
        {"part_classes", {"geometry"}, {"class"}},
        {"assembly_queries", {"name"}, {"query"}},
        {"freeform_features", {"name"}, {"feature"}}};
    return tables;
}

} // namespace cognate
