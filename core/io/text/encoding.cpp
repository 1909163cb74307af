#include "core/io/text/encoding.h"

#include "core/io/text/parse_error.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"

#include <QString>
#include <QStringDecoder>
#include <QStringEncoder>

namespace gmst {
namespace {

constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
constexpr std::string_view zeroWidthSpace = "\xE2\x80\x8B";

std::string_view viewOf(const QByteArray& bytes)
{
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

/// Qt has no such decoder. It is Latin-1 but for the bytes 0x80 to 0x9F.
QString asWindows1252(QString text)
{
    constexpr std::u16string_view high =
        u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    for (QChar& letter : text) {
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xA0) {
            letter = high[letter.unicode() - 0x80];
        }
    }
    return text;
}

/// Without a byte-order mark, UTF-16 shows by the zero half of each ASCII letter.
std::optional<QStringConverter::Encoding> wideEncoding(const QByteArray& bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    }
    const qsizetype sampled = std::min<qsizetype>(bytes.size(), 2000);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype index = 0; index < sampled; ++index) {
        zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
    }
    if (4 * std::abs(zeros[0] - zeros[1]) > sampled) {
        return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
    }
    return std::nullopt;
}

/// In pieces, so that a large file is held twice at most.
QByteArray toUtf8(const QByteArray& bytes, std::optional<QStringConverter::Encoding> wide,
                  const Stop& stop)
{
    constexpr qsizetype pieceBytes = 1 << 14; // Larger ones take fresh pages each time.
    QStringDecoder decoder(wide.value_or(QStringConverter::Latin1));
    QStringEncoder encoder(QStringConverter::Utf8);
    QByteArray text;
    text.reserve(std::min<qsizetype>(3 * bytes.size(), limits::fileBytes));
    for (qsizetype start = 0; start < bytes.size(); start += pieceBytes) {
        stop.check();
        const QString letters = decoder(bytes.mid(start, pieceBytes));
        const QByteArray piece = encoder(wide ? letters : asWindows1252(letters));
        if (text.size() + piece.size() > limits::fileBytes) {
            throw ParseError(0, "as UTF-8 it is beyond the limit of "
                                    + std::to_string(limits::fileBytes >> 20) + " MB for a file");
        }
        text += piece;
    }
    return text;
}

/// Zeros may fill the end of a text file, and stand nowhere else.
void dropPadding(QByteArray& text)
{
    const std::size_t end = viewOf(text).find('\0');
    if (end == std::string_view::npos) {
        return;
    }
    if (viewOf(text).find_first_not_of('\0', end) != std::string_view::npos) {
        throw ParseError(0, "this is not a text file");
    }
    text.truncate(static_cast<qsizetype>(end));
}

/// Line ends become "\n", and invisible marks go. In place, because the text may be large.
void tidy(QByteArray& text)
{
    char* kept = text.data();
    for (std::string_view rest = viewOf(text); !rest.empty();) {
        const char first = rest.front();
        const auto follows = [&](std::size_t place, char byte) {
            return place < rest.size() && rest[place] == byte;
        };
        std::size_t length = 1;
        if (first == '\r') {
            length = follows(1, '\n') ? 2 : (follows(1, '\r') && follows(2, '\n') ? 3 : 1);
            *kept++ = '\n';
        } else if ((first == '\xEF' && rest.starts_with(byteOrderMark))
                   || (first == '\xE2' && rest.starts_with(zeroWidthSpace))) {
            length = 3;
        } else {
            *kept++ = first == '\x1A' ? ' ' : first;
        }
        rest.remove_prefix(length);
    }
    text.truncate(kept - text.constData());
}

} // namespace

std::string_view Decoded::text() const
{
    return viewOf(utf8);
}

Decoded decodeText(QByteArray bytes, const Stop& stop)
{
    const auto wide = wideEncoding(bytes);
    if (wide) {
        bytes = toUtf8(bytes, wide, stop);
    }
    dropPadding(bytes);
    const bool guessed = !wide && !bytes.isValidUtf8();
    if (guessed) {
        bytes.remove(0, viewOf(bytes).starts_with(byteOrderMark) ? std::ssize(byteOrderMark) : 0);
        bytes = toUtf8(bytes, std::nullopt, stop);
    }
    tidy(bytes);
    if (trimmed(viewOf(bytes)).empty()) {
        throw ParseError(0, "the file is empty");
    }
    return {bytes, guessed};
}

} // namespace gmst
