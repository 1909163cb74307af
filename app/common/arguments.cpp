#include "app/common/arguments.h"

#ifdef _WIN32
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>

#include <shellapi.h>

#include <new>
#endif

namespace gmst::cli {

#ifdef _WIN32

std::vector<std::string> argumentsOf(int /*argc*/, char** /*argv*/)
{
    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    if (wide == nullptr) {
        throw std::bad_alloc();
    }
    std::vector<std::string> arguments;
    for (int index = 1; index < count; ++index) {
        const auto convert = [&](char* bytes, int room) {
            return WideCharToMultiByte(CP_UTF8, 0, wide[index], lstrlenW(wide[index]), bytes, room,
                                       nullptr, nullptr);
        };
        const int size = convert(nullptr, 0);
        convert(arguments.emplace_back(size, '\0').data(), size);
    }
    LocalFree(wide);
    return arguments;
}

#else

std::vector<std::string> argumentsOf(int argc, char** argv)
{
    return {argv + (argc > 0 ? 1 : 0), argv + argc};
}

#endif

} // namespace gmst::cli
