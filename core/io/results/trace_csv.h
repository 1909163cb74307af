#pragma once

#include "core/model/record.h"

// A run as CSV, a row for each record. A figure that is not finite leaves its cell empty.
namespace gmst {

std::string traceHeader();
std::string traceRow(const Figures& figures);

} // namespace gmst
