# A batch can hide a missing #include, which then breaks only the plain CMake build. This target
# checks each source file by itself. It is cheap, because it makes no code, and outside the core it
# parses the libraries' headers only once. There it finds missing includes of our own headers only.
find_package(CLI11 CONFIG REQUIRED)

# The test package/fetch_content builds the model and the solver without batches already, and
# app/console is for Windows alone.
gmst_sources(sources ${PROJECT_SOURCE_DIR}/core ${PROJECT_SOURCE_DIR}/ui ${PROJECT_SOURCE_DIR}/app)
list(FILTER sources EXCLUDE REGEX "/core/(model|solver)/|/app/console/")
set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -fsyntax-only)
gmst_sources(core_sources ${PROJECT_SOURCE_DIR}/core)
set_source_files_properties(${core_sources} PROPERTIES SKIP_PRECOMPILE_HEADERS ON)

add_library(gmst_unbatched OBJECT EXCLUDE_FROM_ALL ${sources})
set_target_properties(gmst_unbatched PROPERTIES DISABLE_PRECOMPILE_HEADERS OFF EXPORT_COMPILE_COMMANDS OFF)
target_include_directories(gmst_unbatched PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_definitions(gmst_unbatched PRIVATE GMST_VERSION="")
target_link_libraries(gmst_unbatched PRIVATE Qt6::Widgets Qt6::Svg Qt6::Charts CLI11::CLI11)
target_precompile_headers(gmst_unbatched PRIVATE
    <QtWidgets> <CLI/CLI.hpp> <future> <map> <ranges> <set> <span> <variant>)
