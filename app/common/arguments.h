#pragma once

#include <string>
#include <vector>

namespace gmst::cli {

/// The arguments after the program's name. On Windows, where `argv` is in a code page that lacks
/// most letters, they are fetched anew as UTF-8. Elsewhere they are the bytes that were given.
std::vector<std::string> argumentsOf(int argc, char** argv);

} // namespace gmst::cli
