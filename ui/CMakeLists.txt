find_package(GIF 5 REQUIRED)

gmst_sources(sources background canvas canvas/tools chart diagram dialogs document drawing dual experiments export lessons panels
    run scene widgets window words workspace)
add_library(gmst_ui STATIC ${sources})
gmst_use_moc(gmst_ui)
target_link_libraries(gmst_ui PUBLIC gmst_io Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg GIF::GIF)
target_precompile_headers(gmst_ui PRIVATE <QtWidgets> <future> <map> <set> <variant>)

file(GLOB_RECURSE built_in CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/samples/*.gmst
    ${PROJECT_SOURCE_DIR}/resources/*.lesson ${PROJECT_SOURCE_DIR}/resources/*.svg ${PROJECT_SOURCE_DIR}/resources/*.qss)
qt_add_resources(gmst_ui built_in PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${built_in})
