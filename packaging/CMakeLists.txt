include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# The programs and what the desktop needs. Icons, translations and scripts are compiled in, so any prefix will do.
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
install(TARGETS cognate)
install(TARGETS cognate-cli EXPORT Cognate)
install(FILES desktop/cognate.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES desktop/org.cognate.Cognate.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES desktop/cognate.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES ../resources/icons/cognate.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES desktop/completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME cognate-cli)
install(FILES ../LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/cognate RENAME copyright)
install(FILES ../README.md ../CONTRIBUTING.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/cognate)
install(DIRECTORY ../docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/cognate FILES_MATCHING PATTERN *.md PATTERN *.png)

add_custom_command(OUTPUT cognate.1.gz cognate-cli.1.gz changelog.gz
    COMMAND cognate-cli --manual | gzip -9n > cognate-cli.1.gz
    COMMAND gzip -9n < ${CMAKE_CURRENT_SOURCE_DIR}/desktop/cognate.1 > cognate.1.gz
    COMMAND gzip -9n < ${CMAKE_CURRENT_SOURCE_DIR}/debian/changelog > changelog.gz
    DEPENDS cognate-cli desktop/cognate.1 debian/changelog)
add_custom_target(manuals ALL DEPENDS cognate.1.gz cognate-cli.1.gz changelog.gz)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/cognate.1.gz ${CMAKE_CURRENT_BINARY_DIR}/cognate-cli.1.gz
    DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/changelog.gz DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/cognate)

# The core library, for find_package(Cognate).
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME development)
set(cmakeFolder ${CMAKE_INSTALL_LIBDIR}/cmake/Cognate)
set_target_properties(cognate_core PROPERTIES EXPORT_NAME core)
set_target_properties(cognate-cli PROPERTIES EXPORT_NAME cli)
get_target_property(resources cognate_core RESOURCE_TARGETS)
install(TARGETS cognate_core ${resources} EXPORT Cognate
    OBJECTS DESTINATION ${CMAKE_INSTALL_LIBDIR}/cognate INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES ../core/api/cognate.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/cognate)
install(EXPORT Cognate NAMESPACE Cognate:: DESTINATION ${cmakeFolder} FILE CognateTargets.cmake)
write_basic_package_version_file(CognateConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ../core/api/CognateConfig.cmake ../core/CoreDependencies.cmake
    ${CMAKE_CURRENT_BINARY_DIR}/CognateConfigVersion.cmake DESTINATION ${cmakeFolder})

# The Debian package holds the programs alone.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME cognate)
set(CPACK_PACKAGE_CONTACT "The Cognate contributors <cognate@example.org>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "find and reuse what a mechanical design team has already designed")
set(CPACK_PACKAGE_DESCRIPTION "Cognate reads folders of CAD files, recovers each part's feature tree, finds
the design patterns that recur, finds similar parts, regions and assemblies
from a click, and adapts a found model to new sizes.")
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};Cognate;programs;/")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded while running, and so is not found from the programs' links.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, qt6-qpa-plugins, libgl1-mesa-dri, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "freecad-python3, qt6-translations-l10n, fonts-droid-fallback, xdg-utils, xwayland")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS slurm-client)
include(CPack)
