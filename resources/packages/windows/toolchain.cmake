# A toolchain file for 64-bit Windows. The script `libraries` puts the compiler and the libraries
# in the folder that GMST_WINDOWS names.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR x86_64)
set(tools $ENV{GMST_WINDOWS}/tools)
set(CMAKE_C_COMPILER ${tools}/bin/x86_64-w64-mingw32-gcc)
set(CMAKE_CXX_COMPILER ${tools}/bin/x86_64-w64-mingw32-g++)
set(CMAKE_RC_COMPILER ${tools}/bin/x86_64-w64-mingw32-windres)
set(QT_HOST_PATH ${tools} CACHE PATH "")
set(CMAKE_FIND_ROOT_PATH $ENV{GMST_WINDOWS}/prefix)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
set(CMAKE_CROSSCOMPILING_EMULATOR wine)
# Without these, GCC 14 miscompiles Qt's QStandardItem::sortChildren at -Os, and the Prices panel
# crashes. It takes a call for one that cannot change a list's size.
set(CMAKE_CXX_FLAGS_INIT "-fno-ipa-icf -fno-strict-aliasing")
# So that the programs need no DLL but the system's.
set(CMAKE_EXE_LINKER_FLAGS_INIT -static)
