# The library is static, so a program that uses it links what it is built on.
include(${CMAKE_CURRENT_LIST_DIR}/CoreDependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/CognateTargets.cmake)
