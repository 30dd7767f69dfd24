cognate_sources(cognate_core
    hole_layout.cpp
    hole_sites.cpp
    interface.cpp
    interface_finding.cpp
    interface_match.cpp
    interface_mining.cpp
    standard_interfaces.cpp)
