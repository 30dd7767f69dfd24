add_library(cognate_ui STATIC)
cognate_configure(cognate_ui)
set_target_properties(cognate_ui PROPERTIES AUTOMOC ON)
target_link_libraries(cognate_ui
    PUBLIC cognate_core Qt6::Widgets Qt6::OpenGLWidgets
    PRIVATE cognate_samples Qt6::Svg OpenCASCADE::Display)
target_precompile_headers(cognate_ui PRIVATE
    <QAction> <QApplication> <QBoxLayout> <QFileInfo> <QLabel> <QListView> <QMenu> <QMouseEvent> <QPainter>
    <QPushButton> <QThreadPool> <QTimer> <QTreeWidget> <algorithm> <functional> <map> <optional> <set> <vector>)

set(icons
    add-folder advanced apply assembly back code cognate colour delete duplicates edit export eye family filter fit
    flip folder forward freeform gallery hide history library lock measure model obsolete patterns place preferred redo
    refresh remove-folder resize reuse saved search section table undo view warning)
list(TRANSFORM icons REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/resources/icons/\\1.svg")
qt_add_resources(cognate_ui icons PREFIX /icons BASE ${PROJECT_SOURCE_DIR}/resources/icons FILES ${icons})

# The manual is compiled in, because a system may be set up to leave out the documents of its packages.
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(cognate_ui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR}
    FILES ${manual} ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/CONTRIBUTING.md ${PROJECT_SOURCE_DIR}/LICENSE)

# A folder may include only those above it in this list, and no workspace includes another.
add_subdirectory(session)
add_subdirectory(common)
add_subdirectory(viewer)
add_subdirectory(assembly)
add_subdirectory(library)
add_subdirectory(model)
add_subdirectory(patterns)
add_subdirectory(search)
add_subdirectory(reuse)
add_subdirectory(help)

cognate_sources(cognate_ui
    background_status.cpp
    library_menu.cpp
    main_window.cpp
    navigation_bar.cpp
    settings.cpp
    startup.cpp
    workspaces.cpp)
