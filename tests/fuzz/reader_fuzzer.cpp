#include "tests/fuzz/targets.h"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    gmst::test::feedReader({reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)},
                           GMST_FUZZED_EXTENSION);
    return 0;
}
