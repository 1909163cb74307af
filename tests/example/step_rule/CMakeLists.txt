cmake_minimum_required(VERSION 3.25)
project(step_rule CXX)

find_package(gmst 1 REQUIRED COMPONENTS io)
add_executable(step_rule step_rule.cpp)
target_link_libraries(step_rule PRIVATE gmst::io)
