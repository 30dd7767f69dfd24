#include "core/io/gzip.h"

#include "core/base/error.h"
#include "core/io/limits.h"

#include <QCoreApplication>

#include <functional>
#include <memory>

#define ZLIB_CONST
#include <zlib.h>

namespace cognate {
namespace {

void inflateInPieces(QByteArrayView packed, const std::function<void(QByteArrayView)>& take)
{
    constexpr int gzipWindow = 16 + MAX_WBITS;
    constexpr qsizetype mostAtOnce = 1 << 30; // zlib counts in 32 bits.
    constexpr qsizetype pieceBytes = 1 << 18; // A piece of this size stays in the processor's cache.
    z_stream stream{};
    if (inflateInit2(&stream, gzipWindow) != Z_OK)
        throw std::bad_alloc();
    const std::unique_ptr<z_stream, int (*)(z_stream*)> ending(&stream, inflateEnd);
    QByteArray piece(pieceBytes, Qt::Uninitialized);
    for (;;) {
        const auto offered = static_cast<uInt>(std::min(packed.size(), mostAtOnce));
        stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
        stream.avail_in = offered;
        stream.next_out = reinterpret_cast<Bytef*>(piece.data());
        stream.avail_out = piece.size();
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            throw Error(QCoreApplication::translate(
                "ZipArchive", "The compressed file is damaged or cut short. Save or copy it again."));
        take(QByteArrayView(piece).chopped(stream.avail_out));
        packed = packed.sliced(offered - stream.avail_in);
        if (status == Z_STREAM_END && (!packed.startsWith("\x1F\x8B") || inflateReset(&stream) != Z_OK))
            return;
    }
}

} // namespace

QByteArray gunzipped(const QByteArray& packed)
{
    // The stated size cannot be trusted. Measuring first refuses an oversized file without holding any of it.
    qint64 size = 0;
    inflateInPieces(packed, [&](QByteArrayView piece) { requireUnpackedSize(size += piece.size()); });
    QByteArray content;
    content.reserve(size);
    inflateInPieces(packed, [&](QByteArrayView piece) { content.append(piece); });
    return content;
}

} // namespace cognate
