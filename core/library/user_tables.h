#pragma once

#include <QByteArrayList>

#include <vector>

namespace cognate {

/// A table of data that indexing cannot rebuild. SQL statements take the names of such tables and their columns only
/// from here, never from an imported file.
struct UserTable {
    /// Tells whether the rows steer the indexing, so that an account that only reads the library has none of its own.
    enum class Keeper : std::uint8_t { Everyone, Owner };

    QByteArray name;
    QByteArrayList keys;
    QByteArrayList values;
    Keeper keeper = Keeper::Everyone;

    [[nodiscard]] QByteArrayList columns() const { return keys + values; }
    [[nodiscard]] QByteArray selection() const { return "SELECT " + columns().join(',') + " FROM " + name; }
};

const std::vector<UserTable>& userTables();

} // namespace cognate
