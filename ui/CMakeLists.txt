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
    add-folder advanced apply assembly back code cognate colour delete duplicates edit export eye fit folder forward
    flip freeform  hide history  library lock measure model patterns place redo refresh remove-folder resize reuse saved search
    section undo view warning)
list(TRANSFORM icons REPLACE "(.+)" "${PROJECT_SOURCE_DIR}/resources/icons/\\1.svg")
qt_add_resources(cognate_ui icons PREFIX /icons BASE ${PROJECT_SOURCE_DIR}/resources/icons FILES ${icons})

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

cognate_sources(cognate_ui
    about.cpp
    background_status.cpp
    library_menu.cpp
    main_window.cpp
    navigation_bar.cpp
    settings.cpp
    startup.cpp
    workspaces.cpp)
