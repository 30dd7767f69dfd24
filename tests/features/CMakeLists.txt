add_library(feature_cases STATIC)
cognate_configure(feature_cases)
cognate_sources(feature_cases
    block_cases.cpp
    cases.cpp
    formed_cases.cpp
    moulded_cases.cpp
    purpose_cases.cpp
    round_cases.cpp)
target_link_libraries(feature_cases PUBLIC cognate_samples)

cognate_test(recognition_test feature_cases)
cognate_test(naming_test feature_cases)
cognate_test(corrections_test feature_cases)
