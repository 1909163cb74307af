find_package(CLI11 2.1 CONFIG REQUIRED)

gmst_sources(sources common)
add_library(gmst_options STATIC ${sources})
target_link_libraries(gmst_options PUBLIC gmst_io CLI11::CLI11)
# It includes windows.h, whose macros must not reach other files.
set_source_files_properties(common/arguments.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

if(GMST_BUILD_CLI)
    gmst_sources(sources cli)
    add_executable(gmst ${sources})
    target_link_libraries(gmst PRIVATE gmst_options)
    install(TARGETS gmst COMPONENT programs)
endif()

if(GMST_BUILD_EXPLORER)
    gmst_sources(sources explorer)
    add_executable(gmst-explorer ${sources})
    target_link_libraries(gmst-explorer PRIVATE gmst_options gmst_ui)
    install(TARGETS gmst-explorer COMPONENT programs)
endif()
