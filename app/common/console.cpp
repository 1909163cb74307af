#include "app/common/console.h"

#ifdef _WIN32
#include <windows.h>

#include <io.h>

#include <cstdio>
#include <cstdlib>
#include <iostream>
#endif

namespace gmst::cli {

#ifdef _WIN32

void setUpConsole()
{
    if (AttachConsole(ATTACH_PARENT_PROCESS) != 0) {
        for (FILE* stream : {stdout, stderr}) {
            // One that leads to a file or a pipe is open already.
            if (_fileno(stream) < 0 || _get_osfhandle(_fileno(stream)) < 0) {
                std::freopen("CONOUT$", "w", stream);
            }
        }
    }
    // Unbuffered, a terminal would get each byte of a letter by itself.
    for (FILE* stream : {stdout, stderr}) {
        std::setvbuf(stream, nullptr, _IOFBF, BUFSIZ);
    }
    if (_isatty(_fileno(stdout)) != 0) {
        std::cout << std::unitbuf;
    }
    // The code page belongs to the terminal, and would outlast the program. Of programs that are
    // joined by pipes only the last may change it, or one would put it back under another.
    static const UINT usual = GetConsoleOutputCP();
    const bool feedsPipe = GetFileType(GetStdHandle(STD_OUTPUT_HANDLE)) == FILE_TYPE_PIPE;
    if (usual != 0 && !feedsPipe && SetConsoleOutputCP(CP_UTF8) != 0) {
        std::atexit([] {
            std::fflush(nullptr);
            SetConsoleOutputCP(usual);
        });
    }
}

#else

void setUpConsole() {}

#endif

} // namespace gmst::cli
