#include "tests/features/cases.h"

namespace cognate::cases {
namespace {

Shape cutBlock(const Shapes& tools)
{
    return minus(box({}, {60, 40, 30}), tools);
}

/// Ten deep from the top of the block.
Shape sunk(const std::vector<Vec3>& outline)
{
    return prism(mapped(outline, [](const Vec3& p) { return Vec3{p.x, p.y, 20}; }), {0, 0, 11});
}

std::vector<Case> closedCuts()
{
    return {
        {"pocket",
         [] {
             return cutBlock({box({10, 10, 20}, {20, 15, 11})});
         },
         "Block 60 × 40 × 30 {Rectangular pocket 20 × 15 × 10}"},
        {"passage",
         [] {
             return cutBlock({box({10, 10, -1}, {20, 15, 40})});
         },
         "Block 60 × 40 × 30 {Rectangular opening 20 × 15}"},
        {"hexagon pocket",
         [] {
             return cutBlock({sunk(ring({30, 20, 0}, 20, 6))});
         },
         "Block 60 × 40 × 30 {Hexagon pocket 17.32 × 10}"},
        {"triangular pocket",
         [] {
             return cutBlock({sunk(ring({30, 20, 0}, 20, 3))});
         },
         "Block 60 × 40 × 30 {Triangular pocket 17.32 × 15 × 10}"},
        {"oblong hole",
         [] {
             return cutBlock({obround({20, 20, -1}, {40, 20, -1}, 8, 40)});
         },
         "Block 60 × 40 × 30 {Oblong hole 28 × 8}"},
        {"face groove",
         [] {
             return cutBlock({minus(cylinder({30, 20, 27}, 24, 4), {cylinder({30, 20, 26}, 18, 6)})});
         },
         "Block 60 × 40 × 30 {Face groove Ø18 / Ø24}"},
        {"cross-shaped window is one opening",
         [] {
             return cutBlock({plus(box({15, 17, -1}, {30, 6, 40}), {box({27, 10, -1}, {6, 20, 40})})});
         },
         "Block 60 × 40 × 30 {Opening 30 × 20}"},
        {"sealed cavity",
         [] {
             return cutBlock({box({10, 10, 10}, {8, 6, 4})});
         },
         "Block 60 × 40 × 30 {Sealed cavity 8 × 6 × 4}"},
    };
}

std::vector<Case> openCuts()
{
    return {
        {"slot",
         [] {
             return cutBlock({box({20, -1, 20}, {12, 50, 11})});
         },
         "Block 60 × 40 × 30 {Slot 40 × 12 × 10}"},
        {"blind slot",
         [] {
             return cutBlock({box({20, -1, 20}, {12, 26, 11})});
         },
         "Block 60 × 40 × 30 {Blind slot 25 × 12 × 10}"},
        {"V-slot",
         [] {
             return cutBlock({prism({{20, -1, 30}, {32, -1, 30}, {26, -1, 20}}, {0, 50, 0})});
         },
         "Block 60 × 40 × 30 {V-slot 40 × 12 × 10}"},
        {"sharp V-slot",
         [] {
             return cutBlock({prism({{20, -1, 30}, {22, -1, 30}, {21, -1, 20}}, {0, 50, 0})});
         },
         "Block 60 × 40 × 30 {V-slot 40 × 2 × 10}"},
        {"round slot",
         [] {
             return cutBlock({cylinder({30, -1, 30}, 12, 50, alongY)});
         },
         "Block 60 × 40 × 30 {Round slot R6}"},
        {"round-ended slot",
         [] {
             return cutBlock({obround({30, -10, 20}, {30, 15, 20}, 10, 11)});
         },
         "Block 60 × 40 × 30 {Round-ended slot 20 × 10 × 10}"},
        {"round-bottomed slot",
         [] {
             return cutBlock({obround({20, 0, 20}, {40, 0, 20}, 10, 11)});
         },
         "Block 60 × 40 × 30 {Round-bottomed slot 30 × 5 × 10}"},
        {"T-slot with a sloping floor",
         [] {
             return cutBlock({prism({{27, -1, 31},
                                     {27, -1, 27},
                                     {22, -1, 27},
                                     {27, -1, 20},
                                     {33, -1, 20},
                                     {38, -1, 27},
                                     {33, -1, 27},
                                     {33, -1, 31}},
                                    {0, 50, 0})});
         },
         "Block 60 × 40 × 30 {Slot 40 × 16 × 10}"},
        {"step",
         [] {
             return cutBlock({box({45, -1, 20}, {20, 50, 11})});
         },
         "Block 60 × 40 × 30 {Step 40 × 15 × 10}"},
        {"corner notch",
         [] {
             return cutBlock({box({45, 22, 20}, {20, 20, 11})});
         },
         "Block 60 × 40 × 30 {Notch 18 × 15 × 10}"},
        {"triangular notch",
         [] {
             return cutBlock({sunk({{0, 0, 0}, {15, 0, 0}, {0, 20, 0}})});
         },
         "Block 60 × 40 × 30 {Notch 20 × 15 × 10}"},
        {"round notch",
         [] {
             return cutBlock({cylinder({0, 0, 20}, 24, 11)});
         },
         "Block 60 × 40 × 30 {Round notch R12}"},
        {"slanted step",
         [] {
             return cutBlock({sunk({{0, 0, 0}, {5, 0, 0}, {35, 40, 0}, {0, 40, 0}})});
         },
         "Block 60 × 40 × 30 {Slanted step 40 × 35 × 10}"},
        {"two-sided step",
         [] {
             return cutBlock({sunk({{0, 0, 0}, {20, 0, 0}, {5, 20, 0}, {20, 40, 0}, {0, 40, 0}})});
         },
         "Block 60 × 40 × 30 {Two-sided step 40 × 20 × 10}"},
        {"large chamfer",
         [] {
             return cutBlock({prism({{48, -1, 30}, {60, -1, 30}, {60, -1, 18}}, {0, 50, 0})});
         },
         "Block 60 × 40 × 30 {Chamfer 12}"},
        {"slot cut in two by a deeper one",
         [] {
             return cutBlock({box({-1, 15, 24}, {70, 8, 7}), box({24, -1, 14}, {12, 50, 17})});
         },
         "Block 60 × 40 × 30 {Slot 40 × 12 × 16, Slot 60 × 8 × 6}"},
        {"passage crossed by a slot",
         [] {
             return cutBlock({prism(ring({30, 20, -1}, 20, 6), {0, 0, 40}), box({-1, 18, 20}, {70, 4, 11})});
         },
         "Block 60 × 40 × 30 {Hexagon opening 17.32, Slot 60 × 4 × 10}"},
    };
}

std::vector<Case> primaryShapes()
{
    return {
        {"angle",
         [] {
             return minus(box({}, {40, 60, 30}), {box({4, -1, 4}, {40, 70, 30})});
         },
         "Extruded outline 40 × 30 × 60"},
        {"channel",
         [] {
             return minus(box({}, {40, 60, 30}), {box({3, -1, 3}, {34, 70, 30})});
         },
         "Extruded outline 40 × 30 × 60"},
        {"open housing",
         [] {
             return cutBlock({box({2, 2, 2}, {56, 36, 30})});
         },
         "Block 60 × 40 × 30 {Rectangular pocket 56 × 36 × 28}"},
        {"plate under a tall boss",
         [] {
             return plus(plate(), {box({30, 15, 8}, {20, 18, 40})});
         },
         "Plate 80 × 50 × 8 {Rectangular boss 20 × 18 × 40}"},
        {"disc that is flush with the end of an arm",
         [] {
             return plus(prism({{0, 15, 0}, {0, -15, 0}, {170, -8, 0}, {170, 8, 0}}, {0, 0, 5}),
                         {cylinder({}, 36, 10)});
         },
         "Plate 188 × 36 × 5 {Round boss Ø36 × 5}"},
        {"hexagon bar with a mitred end",
         [] {
             return minus(prism(ring({}, 20, 6), {0, 0, 60}),
                          {prism({{-10, -20, 60}, {10, -20, 40}, {10, -20, 70}, {-10, -20, 70}}, {0, 40, 0})});
         },
         "Hexagon prism 17.32 × 60"},
    };
}

} // namespace

std::vector<Case> blockCases()
{
    std::vector<Case> all = closedCuts();
    append(all, openCuts());
    append(all, primaryShapes());
    return all;
}

} // namespace cognate::cases
