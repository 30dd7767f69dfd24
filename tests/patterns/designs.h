#pragma once

#include "core/patterns/catalogue.h"

#include <random>

/// Feature trees that are written down and not recognised, so that mining is tested on its own.
namespace cognate::tests {

struct Design;
using Designs = std::vector<Design>;

/// A feature with those that sit on it.
struct Design {
    Feature feature;
    Designs children;
};

// Each is round, basic and blind, has one face, and fills a box of 100 mm³.
Design hole(Designs children = {});
Design boss(Designs children = {});
Design pocket(Designs children = {});

/// The same with one field of its feature changed.
template <class Field>
Design with(Design design, Field Feature::*field, Field value)
{
    design.feature.*field = value;
    return design;
}

Design arrayOf(int count, Design member);
Design squared(Design design);

/// Up to three levels of mostly holes, bosses and pockets, with three features at least. Few come out equal.
Design randomDesign(std::mt19937& random);

/// A block that carries the designs. Faces are numbered from the block down, a design before its children.
MinedModel blockWith(const QString& file, const Designs& designs);

/// Adds equal blocks, whose files are called name-1, name-2 and so on.
void addBlocks(std::vector<MinedModel>& models, const QString& name, int copies, const Designs& designs);

/// Relates two features, which are given by their positions in the tree.
void relate(MinedModel& model, int a, int b, RelationKind kind);

} // namespace cognate::tests
