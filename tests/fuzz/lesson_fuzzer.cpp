#include "ui/lessons/lesson.h"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    try {
        gmst::ui::readLesson({reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)},
                             "input.lesson");
    } catch (const gmst::Error&) {
        return 0;
    }
    return 0;
}
