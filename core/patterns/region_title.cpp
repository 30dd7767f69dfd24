#include "core/patterns/region_title.h"

#include "core/base/language.h"
#include "core/features/description.h"

#include <QCoreApplication>
#include <QStringList>

namespace cognate {
namespace {

struct TitleText {
    Q_DECLARE_TR_FUNCTIONS(RegionTitle)
};

QString nameOf(const RegionNode& node, bool several)
{
    return kindName({.type = node.type,
                     .form = several ? Form::Array : node.form,
                     .profile = node.profile,
                     .style = node.style,
                     .through = node.through});
}

QString listOf(RegionTree nodes)
{
    constexpr int mostNamed = 3;
    sortBy(nodes,
           [](const RegionNode& node) { return std::pair(node.type == FeatureType::Other, -sortKey(node.boxVolume)); });
    QStringList names;
    for (const RegionNode& node : nodes)
        names << nameOf(node, countOf(nodes, [&](const RegionNode& other) {
                                  return nameOf(other, true) == nameOf(node, true);
                              }) > 1);
    names.removeDuplicates();
    if (names.size() > mostNamed)
        return TitleText::tr("%1 and more").arg(commaList(names.first(mostNamed)));
    return listOfAll(names);
}

RegionTree levelUnder(const RegionTree& nodes)
{
    RegionTree children;
    for (const RegionNode& node : nodes)
        append(children, node.children);
    return children;
}

bool isAligned(const RegionNode& node)
{
    return node.relations.at(static_cast<size_t>(RelationKind::Aligned)) > 0;
}

/// Describes the nodes and the two levels under them in words.
QString phraseOf(const RegionTree& nodes)
{
    QString phrase = listOf(nodes);
    const RegionTree second = levelUnder(nodes);
    const RegionTree third = levelUnder(second);
    if (!second.empty())
        phrase = TitleText::tr("%1 with %2").arg(phrase, listOf(second));
    if (!third.empty())
        phrase = TitleText::tr("%1, then %2").arg(phrase, listOf(third));
    return phrase;
}

} // namespace

QString regionTitle(const RegionTree& tree)
{
    const auto inCircle = [](const RegionNode& node) { return isAligned(node) && node.form == Form::Array; };
    const RegionTree circles = filtered(tree, inCircle);
    const RegionTree hubs = filtered(tree, std::not_fn(inCircle));
    if (hubs.empty() || circles.empty())
        return capitalised(phraseOf(tree));
    const QString form =
        levelUnder(hubs).empty() ? TitleText::tr("%1 in a circle of %2") : TitleText::tr("%1, in a circle of %2");
    return capitalised(form.arg(phraseOf(hubs), phraseOf(circles)));
}

} // namespace cognate
