#pragma once

#include <QByteArray>
#include <QStringList>

#include <memory>
#include <vector>

struct zip;

namespace cognate {

/// The members of a zip file. Their names are only ever keys, and never become paths.
class ZipArchive {
public:
    /// Throws an Error, as do the methods, if the archive is damaged.
    explicit ZipArchive(QByteArray bytes);

    [[nodiscard]] QStringList names() const;
    [[nodiscard]] bool has(const QString& name) const;
    /// Returns nothing if there is no such member. All that is read counts toward the limit on unpacked size.
    [[nodiscard]] QByteArray read(const QString& name) const;

private:
    QByteArray m_bytes;
    std::shared_ptr<zip> m_zip;
    mutable qint64 m_unpacked = 0;
};

using ZipMembers = std::vector<std::pair<QString, QByteArray>>;

/// Returns a zip file with the members in the order given.
QByteArray zipped(const ZipMembers& members);

} // namespace cognate
