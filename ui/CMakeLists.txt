find_package(GIF 5 REQUIRED)

gmst_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
list(FILTER sources EXCLUDE REGEX /plot_picture.cpp$) # One of the two is chosen below.
add_library(gmst_ui STATIC ${sources})
gmst_use_moc(gmst_ui)
target_link_libraries(gmst_ui PUBLIC gmst_io Qt6::Widgets PRIVATE Qt6::Svg GIF::GIF)
target_precompile_headers(gmst_ui PRIVATE <QtWidgets> <future> <map> <set> <variant>)

if(GMST_USE_QT_CHARTS)
    target_sources(gmst_ui PRIVATE chart/qt_charts/plot_picture.cpp)
    target_link_libraries(gmst_ui PUBLIC Qt6::Charts)
    # The other picture is compiled all the same, so that it cannot rot unnoticed.
    add_library(gmst_painted_plots OBJECT chart/painted/plot_picture.cpp)
    target_link_libraries(gmst_painted_plots PRIVATE gmst_io Qt6::Widgets)
else()
    target_sources(gmst_ui PRIVATE chart/painted/plot_picture.cpp)
    target_compile_definitions(gmst_ui PUBLIC GMST_WITHOUT_QT_CHARTS)
endif()

file(GLOB_RECURSE built_in CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/samples/*.gmst
    ${PROJECT_SOURCE_DIR}/resources/*.lesson ${PROJECT_SOURCE_DIR}/resources/*.svg ${PROJECT_SOURCE_DIR}/resources/*.qss
    ${PROJECT_SOURCE_DIR}/resources/fonts/*.otf ${PROJECT_SOURCE_DIR}/resources/web/*
    ${PROJECT_SOURCE_DIR}/resources/land/*.gz)
qt_add_resources(gmst_ui built_in PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${built_in})

file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/docs/*.md
    ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(gmst_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
