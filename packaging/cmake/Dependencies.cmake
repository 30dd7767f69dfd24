include(${CMAKE_CURRENT_LIST_DIR}/CoreDependencies.cmake)
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets OpenGLWidgets Svg Test LinguistTools)

add_library(OpenCASCADE::Display INTERFACE IMPORTED)
target_link_libraries(OpenCASCADE::Display INTERFACE OpenCASCADE::Modelling TKService TKV3d TKOpenGl)
