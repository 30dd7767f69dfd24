find_package(Qt6 6.4 REQUIRED COMPONENTS Core Sql)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Boost 1.74 REQUIRED)
find_package(PNG REQUIRED)
find_package(ZLIB REQUIRED)
find_package(assimp 5.2 REQUIRED)
find_package(OpenCASCADE REQUIRED)
# Its CMake package insists on its command-line tools.
find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)

# OpenCASCADE's own targets carry no include directory.
if(NOT TARGET OpenCASCADE::Modelling)
    add_library(OpenCASCADE::Modelling INTERFACE IMPORTED)
    target_include_directories(OpenCASCADE::Modelling INTERFACE ${OpenCASCADE_INCLUDE_DIR})
    target_link_libraries(OpenCASCADE::Modelling INTERFACE
        TKernel TKMath TKG2d TKG3d TKGeomBase TKBRep TKGeomAlgo TKTopAlgo TKPrim TKBO TKFillet TKOffset TKShHealing
        TKMesh TKCDF TKLCAF TKXCAF TKXSBase TKSTEPBase TKSTEP TKXDESTEP TKIGES TKBool TKFeat)
endif()
