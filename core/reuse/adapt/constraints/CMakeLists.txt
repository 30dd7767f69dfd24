cognate_sources(cognate_core
    constraint_solver.cpp
    constraint_system.cpp
    relation_constraints.cpp
    shape_constraints.cpp
    soft_clearance_constraints.cpp
    soft_size_constraints.cpp
    target_constraints.cpp)
