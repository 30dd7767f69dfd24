#include "ui/search/result_cards.h"

#include "core/base/language.h"
#include "core/base/units.h"

#include <QCoreApplication>
#include <QDir>
#include <QLocale>

namespace cognate::ui {
namespace {

struct ResultText {
    Q_DECLARE_TR_FUNCTIONS(ResultText)
};

/// An aspect that is at least this similar is called alike.
constexpr double alikeFrom = 0.75;

/// Names the first two aspects. The reasons come with those that stand out most first.
QString firstAspects(const std::vector<Reason>& reasons)
{
    QStringList names;
    for (const Reason& reason : reasons)
        names << aspectName(reason.aspect).toLower();
    return commaList(names.mid(0, 2));
}

QStringList reasonsInWords(const std::vector<Reason>& reasons)
{
    const auto alike = filtered(reasons, [](const Reason& reason) { return reason.similarity >= alikeFrom; });
    auto unlike = filtered(reasons, [](const Reason& reason) { return reason.similarity < alikeFrom; });
    if (unlike.empty())
        return {ResultText::tr("Alike in every respect")};
    const QString likeness = alike.empty() ? ResultText::tr("Nearest in %1").arg(firstAspects({unlike.front()}))
                                           : ResultText::tr("Alike: %1").arg(firstAspects(alike));
    sortBy(unlike, &Reason::similarity);
    return {likeness, ResultText::tr("Differs: %1").arg(firstAspects(unlike))};
}

QStringList whyItMatched(const SearchResult& result, const Query& query)
{
    switch (query.by) {
    case Query::By::Part: return reasonsInWords(result.reasons);
    case Query::By::Faces:
    case Query::By::Description: return result.matched.split(" · ");
    case Query::By::Code: return {ResultText::tr("Code %1").arg(result.code.text())};
    }
    return {};
}

} // namespace

QString sizeText(const std::array<float, 3>& size)
{
    return extentText(size[0], size[1], size[2]);
}

QString percentText(double share)
{
    return ResultText::tr("%1%").arg(static_cast<int>(100 * share + 0.05));
}

Card cardOfEntry(const LibraryEntry& entry)
{
    const QFileInfo file(entry.path);
    // A mesh often lies beside the model that it was made from, under the same name.
    return {.key = entry.path,
            .title = entry.kind == ModelKind::Mesh ? file.fileName() : file.completeBaseName(),
            .details = {file.dir().dirName()},
            .toolTip = entry.path,
            .place = {entry.path, entry.hash.toLatin1()}};
}

Card cardOfResult(const SearchResult& result, const Query& query)
{
    Card card = cardOfEntry(result.entry);
    if (query.by == Query::By::Part || query.by == Query::By::Faces)
        card.badge = percentText(result.similarity);
    else if (query.tolerance > 0)
        card.badge = result.similarity == 1 ? ResultText::tr("Exact") : ResultText::tr("Near");
    // After a search by faces the sizes of the whole model would be taken for those of the match.
    card.details = whyItMatched(result, query);
    if (query.by != Query::By::Faces)
        card.details.prepend(sizeText(result.size));
    card.mark = result.mark;
    card.place.fileFaces = sortedUnique(result.fileFaces);
    if (result.component >= 0) {
        card.key += '#' + QString::number(result.component);
        card.details.insert(0, result.usedIn.size() > 1
                                   ? ResultText::tr("In %1 and %2 more").arg(card.title).arg(result.usedIn.size() - 1)
                                   : ResultText::tr("In %1").arg(card.title));
        card.title = result.entry.name.isEmpty() ? ResultText::tr("Unnamed part") : result.entry.name;
        if (result.fileFaces.empty())
            card.place.components = {result.component};
    }
    if (!result.matched.isEmpty())
        card.toolTip += '\n' + result.matched;
    if (!result.usedIn.isEmpty())
        card.toolTip += '\n' + ResultText::tr("Used in:") + "\n  " + result.usedIn.mid(0, 8).join("\n  ");
    for (const Reason& reason : result.reasons)
        card.toolTip += '\n' + ResultText::tr("%1: %2").arg(aspectName(reason.aspect), percentText(reason.similarity));
    card.toolTip += "\n\n" + (query.file.isEmpty() ? ResultText::tr("Click to open it.")
                                                   : ResultText::tr("Click to compare it with the query."));
    return card;
}

} // namespace cognate::ui
