find_package(LibArchive REQUIRED)
add_library(gmst_fuzz_support OBJECT ../support/archives.cpp)
target_link_libraries(gmst_fuzz_support PUBLIC gmst_io LibArchive::LibArchive -fsanitize=fuzzer)

# `./dev fuzz` reads the same list. Only the lessons' fuzzer needs the window's code.
file(STRINGS kinds.txt kinds)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS kinds.txt)
list(REMOVE_ITEM kinds lesson)
foreach(kind IN LISTS kinds)
    add_executable(fuzz_${kind} reader_fuzzer.cpp)
    target_compile_definitions(fuzz_${kind} PRIVATE GMST_FUZZED_EXTENSION="${kind}")
    target_link_libraries(fuzz_${kind} PRIVATE gmst_fuzz_support)
endforeach()

add_executable(fuzz_lesson lesson_fuzzer.cpp)
target_link_libraries(fuzz_lesson PRIVATE gmst_ui -fsanitize=fuzzer)
