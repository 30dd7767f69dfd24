add_library(cognate_core STATIC)
cognate_configure(cognate_core)
target_compile_features(cognate_core PUBLIC cxx_std_20)

# No Qt Gui or Widgets here: the command line must run without a display, and would fail to link.
target_link_libraries(cognate_core
    PUBLIC Qt6::Core OpenCASCADE::Modelling
    PRIVATE Qt6::Sql Eigen3::Eigen Boost::headers PNG::PNG assimp::assimp PkgConfig::libzip ZLIB::ZLIB)
target_precompile_headers(cognate_core PRIVATE
    <QCoreApplication> <QFileInfo> <QJsonArray> <QJsonObject> <BRepAdaptor_Surface.hxx> <BRep_Tool.hxx>
    <algorithm> <functional> <map> <numeric> <optional> <set> <span> <vector>)

# A folder may include only those above it in this list.
add_subdirectory(base)
add_subdirectory(model)
add_subdirectory(io)
add_subdirectory(picture)
add_subdirectory(features)
add_subdirectory(interfaces)
add_subdirectory(patterns)
add_subdirectory(shape)
add_subdirectory(assembly)
add_subdirectory(reuse)
add_subdirectory(analysis)
add_subdirectory(worker)
add_subdirectory(library)
add_subdirectory(search)
add_subdirectory(upkeep)
add_subdirectory(api)
