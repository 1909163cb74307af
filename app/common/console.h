#pragma once

namespace gmst::cli {

/// On Windows, makes the terminal show UTF-8 until the program ends. A program with a window first
/// joins the terminal that started it, if one did. Elsewhere it does nothing.
void setUpConsole();

} // namespace gmst::cli
