cognate_sources(cognate_core
    document.cpp
    document_model.cpp
    external_links.cpp
    scene.cpp
    stored_arrays.cpp
    xml_element.cpp)
