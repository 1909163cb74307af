# CPack runs this on the staged files. It adds what Debian's policy asks of a package, and what a
# plain `cmake --install` has no use for.

set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)
set(doc ${share}/doc/${CPACK_PACKAGE_NAME})

# Not file(INSTALL), which would put CPack's DESTDIR before a path that has it already.
configure_file(${CMAKE_CURRENT_LIST_DIR}/copyright ${doc}/copyright COPYONLY NO_SOURCE_PERMISSIONS)
# These are compiled in, and their licences ask that their notices go with the binaries.
foreach(package libcli11-dev libfast-float-dev nlohmann-json3-dev)
    string(REGEX REPLACE "^lib|-dev$" "" name ${package})
    if(EXISTS /usr/share/doc/${package}/copyright)
        configure_file(/usr/share/doc/${package}/copyright ${doc}/copyright.${name} COPYONLY NO_SOURCE_PERMISSIONS)
    endif()
endforeach()
configure_file(${CMAKE_CURRENT_LIST_DIR}/../fonts/copyright ${doc}/copyright.inter COPYONLY NO_SOURCE_PERMISSIONS)

string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE ${doc}/changelog "${CPACK_PACKAGE_NAME} (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * Built from the source of version ${CPACK_PACKAGE_VERSION}. Its history lists the changes.

 -- ${CPACK_PACKAGE_CONTACT}  ${now}
")
file(CHMOD ${doc}/changelog PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)

file(GLOB pages ${share}/man/man1/*.1)
execute_process(COMMAND gzip -9n ${doc}/changelog ${pages} COMMAND_ERROR_IS_FATAL ANY)
