#include "core/io/text/archives.h"

#include "core/io/text/parse_error.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"

#include <QScopeGuard>

#include <archive.h>
#include <archive_entry.h>
#define ZLIB_CONST
#include <zlib.h>

namespace gmst {
namespace {

constexpr int unpackedPieceBytes = 1 << 16;

void checkUnpackedSize(std::int64_t bytes)
{
    if (bytes > limits::fileBytes) {
        throw ParseError(0, "unpacked, it is beyond the limit of "
                                + std::to_string(limits::fileBytes >> 20) + " MB for a file");
    }
}

void checkMemberCount(std::int64_t count)
{
    constexpr int mostMembers = 5000;
    if (count > mostMembers) {
        throw ParseError(0, "the archive is beyond the limit of " + counted(mostMembers, "member"));
    }
}

/// Uses zlib, because libarchive does not compare gzip's checksum.
QByteArray inflated(const QByteArray& bytes, const Monitor& monitor)
{
    constexpr int withGzipHeader = 16 + MAX_WBITS;
    z_stream stream{};
    if (inflateInit2(&stream, withGzipHeader) != Z_OK) {
        throw std::bad_alloc();
    }
    const auto release = qScopeGuard([&] { inflateEnd(&stream); });
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.constData());
    stream.avail_in = static_cast<uInt>(bytes.size());
    QByteArray whole;
    QByteArray piece(unpackedPieceBytes, Qt::Uninitialized);
    while (true) {
        monitor.report(1 - stream.avail_in / static_cast<double>(bytes.size()));
        stream.next_out = reinterpret_cast<Bytef*>(piece.data());
        stream.avail_out = unpackedPieceBytes;
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END) {
            throw ParseError(0, std::string("the gzip data is damaged: ")
                                    + (stream.msg != nullptr ? stream.msg : "it ends too soon"));
        }
        const qsizetype length = unpackedPieceBytes - stream.avail_out;
        checkUnpackedSize(whole.size() + length);
        whole.append(piece.constData(), length);
        if (status == Z_STREAM_END) {
            // Packed files may be strung together, zeros may fill the last block, and a
            // transfer may add a line end.
            const auto isPadding = [](Bytef byte) { return byte <= ' '; };
            if (std::all_of(stream.next_in, stream.next_in + stream.avail_in, isPadding)) {
                whole.squeeze();
                return whole;
            }
            inflateReset(&stream);
        }
    }
}

} // namespace

bool isGzip(const QByteArray& bytes)
{
    return bytes.startsWith("\x1F\x8B");
}

QByteArray gunzipped(QByteArray bytes, const Monitor& monitor)
{
    constexpr int mostLayers = 2; // A web server may pack a packed file again.
    for (int layer = 0; isGzip(bytes); ++layer) {
        if (layer == mostLayers) {
            throw ParseError(0, "it is packed with gzip more than twice over; unpack it first");
        }
        checkUnpackedSize(bytes.size());
        bytes = inflated(bytes, monitor);
    }
    return bytes;
}

bool isZip(std::string_view bytes)
{
    return bytes.starts_with("PK\3\4");
}

std::map<std::string, QByteArray> unzipped(std::string_view bytes, const Monitor& monitor)
{
    const std::unique_ptr<archive, int (*)(archive*)> zip(archive_read_new(), archive_read_free);
    const auto check = [&](std::int64_t status) {
        if (status < 0) {
            const char* cause = archive_error_string(zip.get());
            throw ParseError(0, "this is a workbook or a zip archive that cannot be unpacked: "
                                    + oneLine(cause != nullptr ? cause : "it is damaged"));
        }
    };
    // libarchive takes the directory at the end into memory unchecked, so its entries are counted
    // first. Reading from front to back is only for an archive that has lost its directory.
    checkMemberCount(QByteArrayView(bytes).count("PK\1\2"));
    check(archive_read_support_format_zip(zip.get()));
    check(archive_read_open_memory(zip.get(), bytes.data(), bytes.size()));
    std::map<std::string, QByteArray> members;
    std::int64_t total = 0;
    QByteArray piece(unpackedPieceBytes, Qt::Uninitialized);
    for (int count = 1;; ++count) {
        archive_entry* entry = nullptr;
        const int status = archive_read_next_header(zip.get(), &entry);
        if (status == ARCHIVE_EOF) {
            return members;
        }
        checkMemberCount(count);
        // libarchive warns of names that are not ASCII, which do no harm.
        check(status == ARCHIVE_WARN ? ARCHIVE_OK : status);
        checkUnpackedSize(total + std::min(archive_entry_size(entry), limits::fileBytes + 1));
        const char* path = archive_entry_pathname(entry);
        const std::string name = upperCase(path != nullptr ? path : "");
        total += std::ssize(name);
        QByteArray content;
        for (la_ssize_t length = 1; length > 0;) {
            monitor.stop.check();
            length = archive_read_data(zip.get(), piece.data(), unpackedPieceBytes);
            check(length);
            total += length;
            checkUnpackedSize(total);
            content.append(piece.constData(), length);
        }
        content.squeeze();
        members[name] = content;
    }
}

} // namespace gmst
