#include "core/io/text/scanner.h"

#include "core/io/text/text.h"
#include "core/model/numbers.h"

namespace gmst {
namespace {

/// The length of the blank that starts the text, or zero.
std::size_t blankLength(std::string_view text)
{
    if (static_cast<unsigned char>(text.front()) <= ' ') {
        return 1;
    }
    return text.starts_with("\xC2\xA0") ? 2 : 0;
}

} // namespace

Scanner::Scanner(std::string_view text, int firstLine, const Monitor& monitor)
    : text_(text), rest_(text), monitor_(monitor), line_(firstLine), wordLine_(firstLine),
      mayNeedStyle_(text.find(',') != std::string_view::npos)
{
}

bool Scanner::atEnd()
{
    while (!rest_.empty()) {
        const std::size_t skip =
            rest_.front() == '#' ? std::min(rest_.find('\n'), rest_.size()) : blankLength(rest_);
        if (skip == 0) {
            return false;
        }
        line_ += rest_.front() == '\n' ? 1 : 0;
        rest_.remove_prefix(skip);
    }
    return true;
}

bool Scanner::atLineEnd()
{
    return atEnd() || line_ != wordLine_;
}

std::string_view Scanner::word(std::string_view what)
{
    if (atEnd()) {
        fail("the data ends where " + std::string(what) + " should be");
    }
    constexpr int wordsPerReport = 1 << 16;
    if (++words_ % wordsPerReport == 0) {
        monitor_.report(1 - static_cast<double>(rest_.size()) / static_cast<double>(text_.size()));
    }
    std::size_t length = 1;
    while (length < rest_.size() && blankLength(rest_.substr(length)) == 0) {
        ++length;
    }
    const std::string_view found = rest_.substr(0, length);
    rest_.remove_prefix(length);
    wordLine_ = line_;
    return found;
}

double Scanner::number(std::string_view what)
{
    return numberIn(word(what), what);
}

double Scanner::numberIn(std::string_view text, std::string_view what)
{
    // Finding the decimal mark may take the whole text, so it waits for a number that needs it.
    if (mayNeedStyle_ && text.find_first_of(".,") != std::string_view::npos && looksNumeric(text)) {
        mayNeedStyle_ = false;
        for (Scanner ahead(text_, 1, monitor_); !style_.isKnown() && !ahead.atEnd();) {
            style_.learnFrom(ahead.word({}));
        }
    }
    return style_.read(text, wordLine_, what);
}

double Scanner::cost()
{
    const std::string_view text = word("a cost");
    if (meansInfinity(text)) {
        return infinity;
    }
    const double value = numberIn(text, "a cost");
    if (value < 0) {
        fail("the cost " + toText(value) + " is negative");
    }
    return value;
}

std::int64_t Scanner::integer(std::string_view what)
{
    const std::string_view text = word(what);
    const auto value = parseInteger(text);
    if (!value) {
        fail("found " + quote(text) + " where " + std::string(what)
             + " should be; it is not a whole number");
    }
    return *value;
}

} // namespace gmst
