find_package(Boost 1.74 CONFIG REQUIRED)
find_package(FastFloat CONFIG REQUIRED)
find_package(hwy 1.0 CONFIG REQUIRED)
find_package(Threads REQUIRED)

gmst_sources(sources model solver)
add_library(gmst_solver STATIC ${sources})
add_library(gmst::solver ALIAS gmst_solver)
set_target_properties(gmst_solver PROPERTIES EXPORT_NAME solver)
target_compile_features(gmst_solver PUBLIC cxx_std_20)
target_compile_definitions(gmst_solver PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
target_include_directories(gmst_solver PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/gmst>)
target_link_libraries(gmst_solver PRIVATE $<BUILD_INTERFACE:Boost::headers>
    $<BUILD_INTERFACE:FastFloat::fast_float> hwy::hwy Threads::Threads)
# Highway includes each kernel's file once for each processor. Boost's compressed graph, for
# the shortest paths, hides a function that its disjoint sets need.
set_source_files_properties(solver/relaxation/arc_kernel.cpp solver/relaxation/kernel.cpp
    solver/relaxation/shortest_paths.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

if(GMST_BUILD_IO)
    # A libiconv beside the other libraries, as conda-forge's, goes before the C library's iconv:
    # its header hides that one, and it needs no modules from the system on which the program runs.
    find_library(GMST_LIBICONV iconv)
    if(GMST_LIBICONV)
        set(Iconv_IS_BUILT_IN OFF)
    endif()
    find_package(Iconv REQUIRED)
    find_package(LibArchive REQUIRED)
    find_package(nlohmann_json 3.11 CONFIG REQUIRED)
    find_package(ZLIB REQUIRED)
    gmst_sources(sources checker dual io experiment proof replay)
    add_library(gmst_io STATIC ${sources})
    add_library(gmst::io ALIAS gmst_io)
    # It includes windows.h, whose macros must not reach other files.
    set_source_files_properties(io/text/streams.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    set_target_properties(gmst_io PROPERTIES EXPORT_NAME io)
    target_compile_definitions(gmst_io PUBLIC GMST_VERSION="${PROJECT_VERSION}")
    target_link_libraries(gmst_io PUBLIC gmst::solver Qt6::Core
        PRIVATE $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
        Iconv::Iconv LibArchive::LibArchive ZLIB::ZLIB)
endif()
