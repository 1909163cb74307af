find_package(Boost 1.74 CONFIG REQUIRED)

add_executable(trees trees.cpp)
target_link_libraries(trees PRIVATE Boost::headers)
add_executable(example ../example/example.cpp)
foreach(program trees example)
    target_link_libraries(${program} PRIVATE gmst::solver)
    set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
endforeach()
