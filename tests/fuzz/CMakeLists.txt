foreach(extension gtsp csv gmst gtp clu json)
    add_executable(fuzz_${extension} reader_fuzzer.cpp)
    target_compile_definitions(fuzz_${extension} PRIVATE GMST_FUZZED_EXTENSION="${extension}")
    target_link_libraries(fuzz_${extension} PRIVATE gmst_io -fsanitize=fuzzer)
endforeach()

add_executable(fuzz_lesson lesson_fuzzer.cpp)
target_link_libraries(fuzz_lesson PRIVATE gmst_ui -fsanitize=fuzzer)
