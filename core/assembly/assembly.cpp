#include "core/assembly/assembly.h"

namespace cognate {

bool isFastener(ComponentClass kind)
{
    return kind == ComponentClass::Screw || kind == ComponentClass::Nut || kind == ComponentClass::CClip;
}

ArrangementCounts Assembly::arrangementCounts() const
{
    ArrangementCounts counts{};
    for (const Arrangement& arrangement : arrangements)
        ++counts.at(static_cast<size_t>(arrangement.type));
    return counts;
}

Indices Assembly::arrangementOfComponents() const
{
    Indices of(components.size(), -1);
    for (const int arrangement : indicesOf(arrangements))
        for (const int component : arrangements[arrangement].components)
            of[component] = arrangement;
    return of;
}

std::vector<Indices> Assembly::usesOfDefinitions() const
{
    std::vector<Indices> uses(definitions.size());
    for (const int component : indicesOf(components))
        uses[components[component].definition].push_back(component);
    return uses;
}

Indices Assembly::fileFacesOf(const Indices& some) const
{
    Indices faces;
    for (const int component : some)
        append(faces, components[component].fileFaces);
    return sortedUnique(std::move(faces));
}

} // namespace cognate
