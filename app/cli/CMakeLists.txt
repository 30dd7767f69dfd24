add_executable(cognate-cli)
cognate_configure(cognate-cli)
cognate_sources(cognate-cli
    adapt_commands.cpp
    adaptation_report.cpp
    arguments.cpp
    command.cpp
    convert_command.cpp
    correct_command.cpp
    curate_command.cpp
    edit_arguments.cpp
    edit_command.cpp
    encoding_arguments.cpp
    family_commands.cpp
    filter_arguments.cpp
    interfaces_command.cpp
    library_commands.cpp
    main.cpp
    measure_command.cpp
    mining_arguments.cpp
    output.cpp
    part_commands.cpp
    part_report.cpp
    pattern_commands.cpp
    rebuild_command.cpp
    search_command.cpp
    shape_commands.cpp
    slurm.cpp
    submit_command.cpp
    terminal_progress.cpp
    tolerance_arguments.cpp
    upkeep_commands.cpp)
target_compile_definitions(cognate-cli PRIVATE COGNATE_VERSION="${PROJECT_VERSION}")
target_link_libraries(cognate-cli PRIVATE cognate_core cognate_samples cognate_translations)
qt_add_resources(cognate-cli slurm
    PREFIX /slurm BASE ${PROJECT_SOURCE_DIR}/packaging/slurm FILES ${PROJECT_SOURCE_DIR}/packaging/slurm/job)
# Reading STEP makes millions of small objects, and spends a sixth of its time in the C library's allocator. The
# sanitizers bring an allocator of their own.
if(NOT COGNATE_LIBFUZZER)
    find_library(TCMALLOC tcmalloc_minimal REQUIRED)
    target_link_libraries(cognate-cli PRIVATE ${TCMALLOC})
endif()
target_precompile_headers(cognate-cli PRIVATE <QCommandLineParser> <QJsonArray> <QJsonObject> <functional> <map>)

add_subdirectory(assembly)
add_subdirectory(pieces)
