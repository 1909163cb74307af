#pragma once

#include "core/model/stop.h"

#include <QByteArray>
#include <string_view>

namespace gmst {

struct Decoded {
    QByteArray utf8;
    /// Whether it was read as Windows-1252. That is a guess, since files do not name their code
    /// page.
    bool guessed = false;

    std::string_view text() const;
};

/// A file's bytes as UTF-8 with "\n" line ends. Takes UTF-8, UTF-16, UTF-32 and Windows-1252, with
/// any line ends. Throws a ParseError on a file that is binary, empty or too large as UTF-8.
Decoded decodeText(QByteArray bytes, const Stop& stop = {});

} // namespace gmst
