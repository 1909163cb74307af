#pragma once

#include "core/io/reading/project.h"

// Excel workbooks. One sheet is chosen, and read like a text that was copied from it.
namespace gmst {

Evidence evidenceOfWorkbook(std::string_view bytes, const ReadOptions& options);
/// Throws a Question if several sheets hold numbers and the options name none.
Loaded readWorkbook(std::string_view bytes, const ReadOptions& options);

} // namespace gmst
