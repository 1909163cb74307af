find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(LibArchive REQUIRED)
find_package(rapidcheck CONFIG REQUIRED)

add_library(gmst_test_support STATIC support/archives.cpp support/browser.cpp support/fixtures.cpp support/programs.cpp
    support/sheet_solver.cpp)
target_link_libraries(gmst_test_support PUBLIC gmst_io Qt6::Test rapidcheck PRIVATE LibArchive::LibArchive)
target_compile_definitions(gmst_test_support PUBLIC
    GMST_SOURCE_DIR="${PROJECT_SOURCE_DIR}" GMST_PROGRAM_DIR="$<TARGET_FILE_DIR:gmst>")
target_precompile_headers(gmst_test_support PRIVATE <QtTest>)
if(UNIX)
    # The tests reuse that header, which works only if libraries and programs are compiled alike.
    target_compile_options(gmst_test_support PUBLIC -fPIC)
endif()

# A test program for each file in the folder and below it. A test is named by its path.
function(gmst_add_tests folder support)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*_test.cpp)
    if(WIN32)
        # These need a POSIX shell, its signals or its links.
        list(FILTER sources EXCLUDE REGEX "/(paths|output|manual)_test")
    endif()
    if(GMST_BATCH_TESTS)
        # One batch for clang-tidy, in which each file's main gets a name of its own.
        add_library(${folder}_tests OBJECT ${sources})
        gmst_use_moc(${folder}_tests)
        target_link_libraries(${folder}_tests PRIVATE ${support})
        target_compile_definitions(${folder}_tests PRIVATE main=GMST_TEST_FILE)
        set_target_properties(${folder}_tests PROPERTIES UNITY_BUILD_UNIQUE_ID GMST_TEST_FILE)
        return()
    endif()
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM name)
        cmake_path(REMOVE_EXTENSION source OUTPUT_VARIABLE test)
        add_executable(${name} ${source})
        set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
        gmst_use_moc(${name})
        target_link_libraries(${name} PRIVATE ${support})
        if(WIN32 AND folder STREQUAL ui)
            qt_import_plugins(${name} INCLUDE Qt6::QOffscreenIntegrationPlugin) # Qt may be static there.
        endif()
        target_precompile_headers(${name} REUSE_FROM ${support})
        add_test(NAME ${test} COMMAND ${name})
        set_tests_properties(${test} PROPERTIES TIMEOUT 900
            ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QTEST_FUNCTION_TIMEOUT=900000;QTEST_DISABLE_STACK_DUMP=1;RC_PARAMS=seed=1")
    endforeach()
endfunction()

foreach(folder core app)
    gmst_add_tests(${folder} gmst_test_support)
endforeach()

if(GMST_BUILD_EXPLORER)
    add_library(gmst_window_support STATIC support/window_fixture.cpp)
    gmst_use_moc(gmst_window_support)
    target_link_libraries(gmst_window_support PUBLIC gmst_test_support gmst_ui)
    target_precompile_headers(gmst_window_support PRIVATE <QtTest> <QtWidgets> <future>)
    gmst_add_tests(ui gmst_window_support)
endif()

if(GMST_BUILD_BENCHMARKS)
    add_subdirectory(bench)
endif()

# Another project's use of the library. It could not link a library built with sanitizers.
if(NOT CMAKE_CXX_FLAGS MATCHES "sanitize" AND NOT CMAKE_CROSSCOMPILING)
    set(prefix ${CMAKE_CURRENT_BINARY_DIR}/prefix)
    add_test(NAME package/install COMMAND ${CMAKE_COMMAND} --install ${PROJECT_BINARY_DIR} --prefix ${prefix})
    set_tests_properties(package/install PROPERTIES FIXTURES_SETUP installed)
    foreach(way find_package fetch_content)
        add_test(NAME package/${way} COMMAND ${CMAKE_CTEST_COMMAND}
            --build-and-test ${CMAKE_CURRENT_SOURCE_DIR}/example ${CMAKE_CURRENT_BINARY_DIR}/${way}
            --build-generator ${CMAKE_GENERATOR} --build-noclean
            --build-options -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON
                $<IF:$<STREQUAL:${way},find_package>,-DCMAKE_PREFIX_PATH=${prefix},-DGMST_SOURCE=${PROJECT_SOURCE_DIR}>
            --test-command example)
        set_tests_properties(package/${way} PROPERTIES FIXTURES_REQUIRED installed PASS_REGULAR_EXPRESSION "optimal 7")
    endforeach()
    add_test(NAME package/step_rule COMMAND ${CMAKE_CTEST_COMMAND}
        --build-and-test ${CMAKE_CURRENT_SOURCE_DIR}/example/step_rule ${CMAKE_CURRENT_BINARY_DIR}/step_rule
        --build-generator ${CMAKE_GENERATOR} --build-noclean --build-options -DCMAKE_PREFIX_PATH=${prefix}
        --test-command step_rule ${CMAKE_CURRENT_SOURCE_DIR}/example/step_rule/sixty.gtsp)
    set_tests_properties(package/step_rule PROPERTIES FIXTURES_REQUIRED installed
        PASS_REGULAR_EXPRESSION "iteration 200: heavy ball [0-9.]+, volume [0-9.]+.optima 876 and 876")
endif()
