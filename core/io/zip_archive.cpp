#include "core/io/zip_archive.h"

#include "core/base/error.h"
#include "core/io/limits.h"

#include <QCoreApplication>

#include <zip.h>

namespace cognate {
namespace {

Error damagedArchive()
{
    return Error(QCoreApplication::translate("ZipArchive",
                                             "The compressed file is damaged or cut short. Save or copy it again."));
}

} // namespace

ZipArchive::ZipArchive(QByteArray bytes) : m_bytes(std::move(bytes))
{
    zip_source_t* source = zip_source_buffer_create(m_bytes.constData(), m_bytes.size(), 0, nullptr);
    zip_t* opened = source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (opened == nullptr) {
        zip_source_free(source);
        throw damagedArchive();
    }
    m_zip = {opened, zip_discard};
}

QStringList ZipArchive::names() const
{
    QStringList all;
    for (zip_int64_t member = 0; member < zip_get_num_entries(m_zip.get(), 0); ++member)
        all << QString::fromUtf8(zip_get_name(m_zip.get(), member, 0));
    return all;
}

bool ZipArchive::has(const QString& name) const
{
    return zip_name_locate(m_zip.get(), name.toUtf8().constData(), 0) >= 0;
}

QByteArray ZipArchive::read(const QString& name) const
{
    zip_stat_t stated{};
    if (zip_stat(m_zip.get(), name.toUtf8().constData(), 0, &stated) != 0)
        return {};
    constexpr zip_uint64_t beyondAnyLimit = 1ULL << 50; // A larger stated size could make the sum overflow.
    m_unpacked += static_cast<qint64>(std::min(stated.size, beyondAnyLimit));
    requireUnpackedSize(m_unpacked);
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> member(zip_fopen_index(m_zip.get(), stated.index, 0),
                                                                   zip_fclose);
    // Asking for a byte too many tests the checksum, and shows a size that was understated.
    QByteArray content(static_cast<qsizetype>(stated.size) + 1, Qt::Uninitialized);
    if (!member || zip_fread(member.get(), content.data(), content.size()) != content.size() - 1)
        throw damagedArchive();
    content.chop(1);
    return content;
}

QByteArray zipped(const ZipMembers& members)
{
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> buffer(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    zip_t* archive = zip_open_from_source(buffer.get(), ZIP_TRUNCATE, nullptr);
    zip_source_keep(buffer.get());
    for (const auto& [name, content] : members)
        zip_file_add(archive, name.toUtf8().constData(),
                     zip_source_buffer(archive, content.constData(), content.size(), 0),
                     ZIP_FL_ENC_UTF_8 | ZIP_FL_OVERWRITE);
    zip_stat_t stated{};
    if (zip_close(archive) != 0 || zip_source_stat(buffer.get(), &stated) != 0 || zip_source_open(buffer.get()) != 0)
        throw damagedArchive();
    QByteArray bytes(static_cast<qsizetype>(stated.size), Qt::Uninitialized);
    zip_source_read(buffer.get(), bytes.data(), stated.size);
    zip_source_close(buffer.get());
    return bytes;
}

} // namespace cognate
