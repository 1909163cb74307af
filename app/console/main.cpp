// gmst-explorer.com, for Windows alone. A terminal does not wait for a program with a window, and
// so would miss an export's messages and its exit code. But it takes NAME.com before NAME.exe. This
// console program runs gmst-explorer.exe on the same arguments and streams, and waits for it.

#include <windows.h>

#include <cstdio>
#include <string>

int main()
{
    constexpr DWORD longestPath = 32'768;
    std::wstring program(longestPath, L'\0');
    program.resize(GetModuleFileNameW(nullptr, program.data(), longestPath));
    program.replace(program.rfind(L'.'), std::wstring::npos, L".exe");

    STARTUPINFOW start{};
    start.cb = sizeof(start);
    start.dwFlags = STARTF_USESTDHANDLES;
    start.hStdInput = GetStdHandle(STD_INPUT_HANDLE);
    start.hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE);
    start.hStdError = GetStdHandle(STD_ERROR_HANDLE);
    std::wstring arguments = GetCommandLineW();
    PROCESS_INFORMATION process{};
    if (CreateProcessW(program.c_str(), arguments.data(), nullptr, nullptr, TRUE, 0, nullptr,
                       nullptr, &start, &process)
        == 0) {
        std::fputs("error: gmst-explorer.exe is not beside this program, or cannot be started\n",
                   stderr);
        return 1;
    }
    SetConsoleCtrlHandler(nullptr, TRUE); // Ctrl-C is for the explorer to answer.
    WaitForSingleObject(process.hProcess, INFINITE);
    DWORD exitCode = 1;
    GetExitCodeProcess(process.hProcess, &exitCode);
    return static_cast<int>(exitCode);
}
