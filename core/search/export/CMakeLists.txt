cognate_sources(cognate_core
    html_catalogue.cpp
    json_export.cpp
    model_export.cpp
    results_csv.cpp)
