#pragma once

#include "core/io/text/number_style.h"
#include "core/io/text/parse_error.h"
#include "core/model/stop.h"

namespace gmst {

/// Reads words and numbers that blanks separate, counting lines. "#" starts a comment.
/// Each `what` is like "a coordinate", and goes into the ParseError.
class Scanner {
public:
    Scanner(std::string_view text, int firstLine, const Monitor& monitor);

    /// Skips blanks and comments.
    bool atEnd();
    /// Whether nothing more stands on the line of the last word.
    bool atLineEnd();
    /// Of the last word.
    int line() const { return wordLine_; }

    std::string_view word(std::string_view what);
    double number(std::string_view what);
    /// A number that is not negative, or `infinity` for "inf", which is no edge.
    double cost();
    std::int64_t integer(std::string_view what);

    /// Throws a ParseError at the line of the last word.
    [[noreturn]] void fail(const std::string& cause) const { throw ParseError(wordLine_, cause); }

private:
    double numberIn(std::string_view text, std::string_view what);

    std::string_view text_;
    std::string_view rest_;
    const Monitor& monitor_;
    NumberStyle style_;
    int line_;
    int wordLine_;
    int words_ = 0;
    bool mayNeedStyle_;
};

} // namespace gmst
