# What is installed beside the two programs, and the Debian package.

include(CMakePackageConfigHelpers)
set(config_dir ${CMAKE_INSTALL_LIBDIR}/cmake/gmst)
write_basic_package_version_file(gmst-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS gmst_solver EXPORT gmst-targets COMPONENT library)
install(EXPORT gmst-targets NAMESPACE gmst:: DESTINATION ${config_dir} COMPONENT library)
install(FILES resources/gmst-config.cmake ${PROJECT_BINARY_DIR}/gmst-config-version.cmake
    DESTINATION ${config_dir} COMPONENT library)

# The installed headers are the library's public interface; the solver's insides are not.
install(DIRECTORY core/model DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/gmst/core COMPONENT library
    FILES_MATCHING PATTERN "*.h")
install(FILES core/solver/own_step_rule.h core/solver/solve.h core/solver/stepper.h
    DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/gmst/core/solver COMPONENT library)
if(GMST_BUILD_IO)
    install(TARGETS gmst_io EXPORT gmst-io-targets COMPONENT library)
    install(EXPORT gmst-io-targets NAMESPACE gmst:: DESTINATION ${config_dir} COMPONENT library)
    install(FILES core/io/load.h core/io/read_options.h
        DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/gmst/core/io COMPONENT library)
endif()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
set(data ${CMAKE_INSTALL_DATADIR})
if(GMST_BUILD_CLI)
    install(FILES resources/man/gmst.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
if(GMST_BUILD_EXPLORER)
    install(FILES resources/man/gmst-explorer.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES resources/gmst-explorer.desktop DESTINATION ${data}/applications)
    install(FILES resources/gmst-explorer.xml DESTINATION ${data}/mime/packages)
    install(FILES resources/icons/gmst-explorer.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
    install(DIRECTORY samples resources/lessons DESTINATION ${data}/gmst-explorer)
    install(DIRECTORY docs DESTINATION ${data}/doc/gmst-explorer)
    install(FILES README.md DESTINATION ${data}/doc/gmst-explorer)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME gmst-explorer)
set(CPACK_PACKAGE_CONTACT "Gmstexplorer maintainers <maintainers@users.noreply.gmstexplorer.example>")
set(CPACK_PACKAGE_DESCRIPTION "Shows a Lagrangian solver at work, step by step, and proves optimal trees.")
set(CPACK_PRE_BUILD_SCRIPTS ${PROJECT_SOURCE_DIR}/resources/debian/finish.cmake)
# Whatever the builder's umask is.
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, so no library names them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-stix")
# Exported SVGs and web pages ask their viewer for it.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS fonts-inter)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libhwy-dev, coinor-cbc")
include(CPack)
