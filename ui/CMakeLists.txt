find_package(GIF 5 REQUIRED)

gmst_sources(sources background branches canvas canvas/tools chart courseware diagram dialogs document drawing dual experiments export
    help lessons panels run scene web widgets window words workspace)
add_library(gmst_ui STATIC ${sources})
gmst_use_moc(gmst_ui)
target_link_libraries(gmst_ui PUBLIC gmst_io Qt6::Widgets PRIVATE Qt6::Svg GIF::GIF)
target_precompile_headers(gmst_ui PRIVATE <QtWidgets> <future> <map> <set> <variant>)

file(GLOB_RECURSE built_in CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/samples/*.gmst
    ${PROJECT_SOURCE_DIR}/resources/*.lesson ${PROJECT_SOURCE_DIR}/resources/*.svg ${PROJECT_SOURCE_DIR}/resources/*.qss
    ${PROJECT_SOURCE_DIR}/resources/web/*)
qt_add_resources(gmst_ui built_in PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${built_in})

file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/docs/*.md
    ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(gmst_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
