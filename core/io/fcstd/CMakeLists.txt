cognate_sources(cognate_core
    document.cpp
    document_model.cpp
    xml_element.cpp)
