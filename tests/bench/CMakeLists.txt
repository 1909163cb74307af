find_package(benchmark CONFIG REQUIRED)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

add_executable(micro_bench micro_bench.cpp)
target_link_libraries(micro_bench PRIVATE gmst::solver benchmark::benchmark)
# So that the plain loop is what its name says.
target_compile_options(micro_bench PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-tree-vectorize>)

foreach(name read_bench solve_bench)
    add_executable(${name} ${name}.cpp)
    target_link_libraries(${name} PRIVATE gmst_test_support)
endforeach()

if(GMST_BUILD_EXPLORER)
    add_executable(window_bench window_bench.cpp)
    target_link_libraries(window_bench PRIVATE gmst_ui Qt6::Test)
endif()
