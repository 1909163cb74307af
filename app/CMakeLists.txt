find_package(Boost 1.74 CONFIG REQUIRED)
find_package(CLI11 2.1 CONFIG REQUIRED)

gmst_sources(sources common)
add_library(gmst_options STATIC ${sources})
target_link_libraries(gmst_options PUBLIC gmst_io CLI11::CLI11 PRIVATE Boost::headers)
# It includes windows.h, whose macros must not reach other files.
set_source_files_properties(common/console.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# A program from the sources in a folder. On Windows it gets an icon, a version and a title.
function(gmst_add_program target folder title)
    gmst_sources(sources ${folder})
    add_executable(${target} ${sources})
    install(TARGETS ${target} RUNTIME COMPONENT programs BUNDLE DESTINATION . COMPONENT programs)
    if(WIN32)
        configure_file(${PROJECT_SOURCE_DIR}/resources/packages/windows/program.rc.in ${target}.rc @ONLY)
        target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${target}.rc)
    endif()
endfunction()

if(WIN32)
    enable_language(RC)
endif()

if(GMST_BUILD_CLI)
    gmst_add_program(gmst cli "GMST solver")
    target_link_libraries(gmst PRIVATE gmst_options)
endif()

if(GMST_BUILD_EXPLORER)
    set(CMAKE_MACOSX_BUNDLE ON)
    gmst_add_program(gmst-explorer explorer "GMST Explorer")
    target_link_libraries(gmst-explorer PRIVATE gmst_options gmst_ui)
    set_target_properties(gmst-explorer PROPERTIES WIN32_EXECUTABLE ON
        MACOSX_BUNDLE_INFO_PLIST ${PROJECT_SOURCE_DIR}/resources/packages/mac/Info.plist.in
        MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION})
    if(APPLE)
        set(icon ${PROJECT_SOURCE_DIR}/resources/icons/gmst-explorer.icns)
        target_sources(gmst-explorer PRIVATE ${icon})
        set_source_files_properties(${icon} PROPERTIES MACOSX_PACKAGE_LOCATION Resources)
    elseif(WIN32)
        gmst_add_program(gmst-explorer-console console "GMST Explorer in a terminal")
        set_target_properties(gmst-explorer-console PROPERTIES OUTPUT_NAME gmst-explorer SUFFIX .com)
    endif()
endif()
