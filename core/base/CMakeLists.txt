cognate_sources(cognate_core
    archive.h
    assignment.cpp
    collections.h
    csv.cpp
    error.h
    fault.cpp
    file_path.cpp
    grouping.cpp
    language.cpp
    least_squares.cpp
    logging.cpp
    memory.cpp
    parallel.cpp
    progress.h
    tolerances.h
    units.cpp
    vec3.h)

# Only the report of a fault names the version, so that a new version does not rebuild the rest of the core.
set_source_files_properties(fault.cpp TARGET_DIRECTORY cognate_core
    PROPERTIES COMPILE_DEFINITIONS COGNATE_VERSION="${PROJECT_VERSION}" SKIP_PRECOMPILE_HEADERS ON)
