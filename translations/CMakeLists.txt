# English has a file too, which holds only the plural forms.
qt_add_translation(compiled cognate_en.ts OPTIONS -silent)

add_library(cognate_translations OBJECT)
target_link_libraries(cognate_translations PRIVATE Qt6::Core)
qt_add_resources(cognate_translations translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

add_custom_target(update-translations
    COMMAND Qt6::lupdate -I . -locations none -no-obsolete -pluralonly app core resources ui -ts translations/cognate_en.ts
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMENT "Collecting the texts that need plural forms")
