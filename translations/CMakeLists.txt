qt_add_translation(compiled cognate_en.ts cognate_fr.ts cognate_zh_CN.ts OPTIONS -silent)

add_library(cognate_translations OBJECT)
target_link_libraries(cognate_translations PRIVATE Qt6::Core)
qt_add_resources(cognate_translations translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

# English needs only the plural forms.
set(collect Qt6::lupdate -I . -locations none -no-obsolete app/window core resources ui)
add_custom_target(update-translations
    COMMAND ${collect} -pluralonly -ts translations/cognate_en.ts
    COMMAND ${collect} -ts translations/cognate_fr.ts translations/cognate_zh_CN.ts
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMENT "Collecting the texts to translate")
