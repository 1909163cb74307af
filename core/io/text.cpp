#include "core/io/text.h"

#include "core/io/project.h"

#include <QString>
#include <QStringDecoder>

namespace gmst {
namespace {

/// Qt has no such decoder. It is Latin-1 but for the bytes 0x80 to 0x9F.
QString fromWindows1252(const QByteArray& bytes)
{
    constexpr std::u16string_view high =
        u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";
    QString text = QString::fromLatin1(bytes);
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

QByteArray toUtf8(const QByteArray& bytes)
{
    if (const auto encoding = wideEncoding(bytes)) {
        return QString(QStringDecoder(*encoding)(bytes)).toUtf8();
    }
    const QByteArray body = bytes.startsWith("\xEF\xBB\xBF") ? bytes.mid(3) : bytes;
    return body.isValidUtf8() ? body : fromWindows1252(body).toUtf8();
}

/// In one pass, because the text may be large: line ends become "\n", and invisible marks go.
std::string tidied(std::string_view text)
{
    constexpr std::array<std::pair<std::string_view, std::string_view>, 6> replacements{
        {{"\r\r\n", "\n"},
         {"\r\n", "\n"},
         {"\r", "\n"},
         {"\x1A", " "},
         {"\xEF\xBB\xBF", ""},
         {"\xE2\x80\x8B", ""}}};
    const auto mayStartOne = [](char byte) {
        return byte == '\r' || byte == '\x1A' || byte == '\xEF' || byte == '\xE2';
    };
    std::string result;
    result.reserve(text.size());
    while (!text.empty()) {
        const auto* found = std::ranges::find_if(
            replacements, [&](const auto& each) { return text.starts_with(each.first); });
        const std::size_t length =
            found != replacements.end()
                ? found->first.size()
                : std::find_if(text.begin() + 1, text.end(), mayStartOne) - text.begin();
        result += found != replacements.end() ? found->second : text.substr(0, length);
        text.remove_prefix(length);
    }
    return result;
}

} // namespace

std::string decodeText(const QByteArray& bytes)
{
    QByteArray text = toUtf8(bytes);
    while (text.endsWith('\0')) {
        text.chop(1);
    }
    if (text.contains('\0')) {
        throw ParseError(0,
                         text.startsWith("PK")
                             ? "this is a workbook or an archive, not text; save the sheet as CSV"
                             : "this is not a text file");
    }
    std::string result = tidied({text.constData(), static_cast<std::size_t>(text.size())});
    if (trimmed(result).empty()) {
        throw ParseError(0, "the file is empty");
    }
    return result;
}

std::string_view trimmed(std::string_view text)
{
    constexpr std::array<std::string_view, 7> blanks{" ",  "\t",       "\n",          "\f",
                                                     "\v", "\xC2\xA0", "\xE2\x80\xAF"};
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view blank : blanks) {
            text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
            text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
        }
    }
    return text;
}

std::string upperCase(std::string_view text)
{
    std::string result(text);
    for (char& letter : result) {
        letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    }
    return result;
}

std::string quote(std::string_view text)
{
    constexpr int longest = 40;
    const QString whole =
        QString::fromStdString(std::string(text.substr(0, std::size_t{4} * longest)));
    return '"' + oneLine(whole.left(longest).toStdString())
           + (whole.size() > longest ? "...\"" : "\"");
}

std::string oneLine(std::string text)
{
    std::ranges::replace_if(
        text, [](char letter) { return static_cast<unsigned char>(letter) < ' '; }, ' ');
    return text;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator)
{
    std::string result;
    for (const std::string& part : parts) {
        result += &part == parts.data() ? "" : separator;
        result += part;
    }
    return result;
}

std::string_view takeLine(std::string_view& text)
{
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    return line;
}

} // namespace gmst
