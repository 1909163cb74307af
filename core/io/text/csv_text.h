#pragma once

#include <string>
#include <string_view>

namespace gmst {

/// A user's text as a CSV cell. An apostrophe keeps a spreadsheet from running it as a formula.
std::string csvText(const std::string& text);
/// Takes that apostrophe off again.
std::string withoutFormulaGuard(std::string_view cell);

} // namespace gmst
