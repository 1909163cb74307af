find_package(LibArchive REQUIRED)
add_library(gmst_fuzz_support OBJECT ../support/archives.cpp)
target_link_libraries(gmst_fuzz_support PUBLIC gmst_io LibArchive::LibArchive -fsanitize=fuzzer)

foreach(kind gtsp vrp gtsp-text csv matrix geojson xlsx sheet gz gmst gtp clu json proof)
    add_executable(fuzz_${kind} reader_fuzzer.cpp)
    target_compile_definitions(fuzz_${kind} PRIVATE GMST_FUZZED_EXTENSION="${kind}")
    target_link_libraries(fuzz_${kind} PRIVATE gmst_fuzz_support)
endforeach()

add_executable(fuzz_lesson lesson_fuzzer.cpp)
target_link_libraries(fuzz_lesson PRIVATE gmst_ui -fsanitize=fuzzer)
