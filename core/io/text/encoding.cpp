#include "core/io/text/encoding.h"

#include "core/io/text/text.h"
#include "core/model/limits.h"

#include <QStringConverter>

#include <cerrno>
#include <iconv.h>
#include <map>

namespace gmst {
namespace {

auto converterFrom(const std::string& name)
{
    // Files that go by these names are in Windows' code pages, which have more letters. Strict
    // Shift JIS would also turn a backslash into a yen sign.
    static const std::map<std::string, std::string> codePages{
        {"SHIFT_JIS", "CP932"}, {"SHIFT-JIS", "CP932"}, {"SJIS", "CP932"},
        {"GBK", "CP936"},       {"BIG5", "CP950"},
    };
    const auto page = codePages.find(upperCase(name));
    iconv_t converter =
        iconv_open("UTF-8", (page != codePages.end() ? page->second : name).c_str());
    const bool isOpen = reinterpret_cast<std::intptr_t>(converter) != -1;
    std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> owner(
        isOpen ? converter : nullptr, iconv_close);
    // After a slash, iconv takes orders such as to skip bad bytes.
    if (!isOpen || name.find('/') != std::string::npos) {
        throw Error("the encoding " + quote(name) + " is not known");
    }
    return owner;
}

/// At a byte that does not fit, the text ends in one that is not UTF-8.
QByteArray toUtf8(const QByteArray& bytes, const std::string& encoding, const Stop& stop)
{
    const auto converter = converterFrom(encoding);
    QByteArray text;
    text.reserve(std::min<qsizetype>(3 * bytes.size(), limits::fileBytes));
    QByteArray piece(1 << 16, Qt::Uninitialized);
    char* next = const_cast<char*>(bytes.constData());
    std::size_t left = bytes.size();
    for (bool isLast = false; !isLast;) {
        stop.check();
        // A last call without input gives a letter that was waiting for its accent.
        isLast = left == 0;
        char* end = piece.data();
        std::size_t room = piece.size();
        const bool fits =
            iconv(converter.get(), isLast ? nullptr : &next, &left, &end, &room) != SIZE_MAX
            || errno == E2BIG;
        if (text.size() + (end - piece.data()) > limits::fileBytes) {
            throw ParseError(0, "as UTF-8 it is beyond the limit of "
                                    + std::to_string(limits::fileBytes >> 20) + " MB for a file");
        }
        text.append(piece.data(), end - piece.data());
        // Windows gives the five bytes that its western code page leaves open their own numbers.
        if (!fits && upperCase(encoding) == "WINDOWS-1252") {
            text += QString::fromLatin1(next++, 1).toUtf8();
            --left;
            continue;
        }
        if (!fits && std::any_of(next, next + left, [](char byte) { return byte != 0; })) {
            text.append('\xFF');
        }
        isLast = isLast || !fits;
    }
    return text;
}

/// Line ends become "\n", and invisible marks go.
void tidy(QByteArray& text)
{
    constexpr std::array<std::pair<const char*, const char*>, 6> changes{{{"\r\r\n", "\n"},
                                                                          {"\r\n", "\n"},
                                                                          {"\r", "\n"},
                                                                          {"\x1A", " "},
                                                                          {"\uFEFF", ""},
                                                                          {"\u200B", ""}}};
    for (const auto& [from, to] : changes) {
        // Replacing would copy a shared text even if it found nothing.
        if (viewOf(text).find(from) != std::string_view::npos) {
            text.replace(from, to);
        }
    }
}

bool isText(std::string_view text)
{
    return text.find('\0') == std::string_view::npos && QByteArrayView(text).isValidUtf8();
}

int firstBadLine(QByteArray text)
{
    tidy(text);
    int line = 1;
    for (std::string_view rest = viewOf(text); isText(takeLine(rest)) && !rest.empty();) {
        ++line;
    }
    return line;
}

} // namespace

std::string_view viewOf(const QByteArray& bytes)
{
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

const std::vector<Encoding>& usualEncodings()
{
    static const std::vector<Encoding> encodings{
        {"windows-1252", "Western European"},
        {"windows-1250", "Central European"},
        {"windows-1251", "Cyrillic"},
        {"shift_jis", "Japanese"},
        {"gbk", "Simplified Chinese"},
        {"cp949", "Korean"},
        {"big5", "Traditional Chinese"},
        {"utf-16le", "Unicode in 16 bits"},
        {"windows-1253", "Greek"},
        {"windows-1254", "Turkish"},
        {"windows-1255", "Hebrew"},
        {"windows-1256", "Arabic"},
        {"windows-1257", "Baltic"},
        {"windows-874", "Thai"},
        {"macintosh", "Western European, old Mac"},
        {"cp850", "Western European, DOS"},
    };
    return encodings;
}

void checkEncoding(const std::string& name)
{
    converterFrom(name.empty() ? "UTF-8" : name);
}

QByteArray decodeText(QByteArray bytes, const std::string& encoding, const Stop& stop)
{
    checkEncoding(encoding);
    std::string name = encoding.empty() ? "UTF-8" : encoding;
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        name = QStringConverter::nameForEncoding(*marked);
    }
    if (upperCase(name) != "UTF-8") {
        bytes = toUtf8(bytes, name, stop);
    }
    // Zeros may fill the end of a text file.
    bytes.truncate(static_cast<qsizetype>(viewOf(bytes).find_last_not_of('\0')) + 1);
    if (!isText(viewOf(bytes))) {
        throw EncodingError(firstBadLine(std::move(bytes)), "this line is not " + name);
    }
    tidy(bytes);
    if (trimmed(viewOf(bytes)).empty()) {
        throw ParseError(0, "the file is empty");
    }
    return bytes;
}

} // namespace gmst
