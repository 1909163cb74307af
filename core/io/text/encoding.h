#pragma once

#include "core/io/text/parse_error.h"
#include "core/model/stop.h"

#include <QByteArray>
#include <vector>

namespace gmst {

/// The bytes do not fit the encoding. The line is that of the first bad byte.
class EncodingError : public ParseError {
public:
    using ParseError::ParseError;
};

struct Encoding {
    const char* name;
    const char* title;
};

/// Those to offer for a file that is not UTF-8, the likeliest first. Every package knows them.
const std::vector<Encoding>& usualEncodings();
/// Throws an Error if iconv does not know the name.
void checkEncoding(const std::string& name);

std::string_view viewOf(const QByteArray& bytes);

/// A file's bytes as UTF-8 with "\n" line ends. They are in the encoding that a byte order mark
/// gives, else in the named one, else in UTF-8. Throws an EncodingError if they are not, and a
/// ParseError on a file that is empty or too large as UTF-8.
QByteArray decodeText(QByteArray bytes, const std::string& encoding = {}, const Stop& stop = {});

} // namespace gmst
