cmake_minimum_required(VERSION 3.25)
project(example CXX)

if(GMST_SOURCE)
    include(FetchContent)
    FetchContent_Declare(gmst SOURCE_DIR ${GMST_SOURCE})
    FetchContent_MakeAvailable(gmst)
else()
    find_package(gmst 1 REQUIRED)
endif()

add_executable(example example.cpp)
target_link_libraries(example PRIVATE gmst::solver)
