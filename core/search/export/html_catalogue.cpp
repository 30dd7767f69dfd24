#include "core/search/export/html_catalogue.h"

#include "core/base/language.h"
#include "core/features/description.h"
#include "core/io/output_file.h"
#include "core/library/model_lookup.h"
#include "core/patterns/pattern_text.h"
#include "core/picture/renderer.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace cognate {
namespace {

struct HtmlText {
    Q_DECLARE_TR_FUNCTIONS(HtmlCatalogue)
};

/// A pattern gets about this many pictures. Its other instances are listed by file.
constexpr int mostPictures = 12;

constexpr const char* styleSheet = R"(
:root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif }
body { max-width: 72em; margin: 2em auto; padding: 0 1em }
section { border-top: 1px solid #8884; padding: .5em 0 1em }
h2 { margin-bottom: 0 } h3 { font-size: 1em; margin-bottom: 0 }
.figures, figcaption { opacity: .7 } figcaption { font-size: .8em; overflow-wrap: anywhere }
figure { display: inline-block; width: 168px; margin: .4em; vertical-align: top; text-align: center }
dt { font-weight: 600 } dd { margin: 0 0 .4em; white-space: pre-wrap }
)";

/// Wraps text in an HTML element, and escapes it so that it cannot become markup.
QString element(const QString& tag, const QString& text)
{
    return QString("<%1>%2</%3>\n").arg(tag, text.toHtmlEscaped(), tag.section(' ', 0, 0));
}

QString figureOf(const Library& library, const Catalogue& catalogue, const Instance& instance)
{
    const QString& file = catalogue.models[instance.model].file;
    QString picture;
    if (const std::optional<Mesh> mesh = meshOfFile(library, file);
        mesh && instance.fileFaces.back() < sizeOf(mesh->faces)) {
        const Image image =
            renderCloseUp(*mesh, instance.fileFaces, instance.region.approach, instance.region.repeats, 168, 140);
        picture = QString(R"(<img alt="" src="data:image/png;base64,%1">)")
                      .arg(QString::fromLatin1(encodePng(image).toBase64()));
    }
    return QString("<figure title=\"%1\">%2%3</figure>\n")
        .arg(file.toHtmlEscaped(), picture, element("figcaption", QFileInfo(file).fileName()));
}

QString notesOf(const Catalogue& catalogue, const Pattern& pattern)
{
    QString list;
    for (const auto& [label, text] :
         {std::pair{HtmlText::tr("Features"), pattern.notes.name.isEmpty() ? QString() : pattern.title},
          {HtmlText::tr("Sizes"), sizesText(catalogue, pattern)},
          {HtmlText::tr("Functions"), pattern.notes.functions},
          {HtmlText::tr("Fields of use"), pattern.notes.fields},
          {HtmlText::tr("Notes"), pattern.notes.notes}})
        if (!text.isEmpty())
            list += element("dt", label) + element("dd", text);
    return list.isEmpty() ? list : "<dl>" + list + "</dl>\n";
}

QString sectionOf(const Library& library, const Catalogue& catalogue, const Pattern& pattern)
{
    QString html = "<section>\n" + element("h2", pattern.name());
    html += element("p class=\"figures\"", HtmlText::tr("Instances: %1 · Parts: %2 · Information: %3 bits")
                                               .arg(pattern.frequency)
                                               .arg(pattern.models)
                                               .arg(pattern.information, 0, 'f', 1));
    html += notesOf(catalogue, pattern);

    const Indices shown = catalogue.shownInstances(pattern);
    QStringList others;
    for (const Context context : {Context::Flat, Context::Curved, Context::Several}) {
        const Indices group =
            filtered(shown, [&](int instance) { return catalogue.instances[instance].region.context == context; });
        if (!group.empty())
            html += element("h3", contextName(context));
        const int pictures = std::max(1, mostPictures * sizeOf(group) / std::max(sizeOf(shown), 1));
        for (const int i : indicesOf(group))
            if (const Instance& instance = catalogue.instances[group[i]]; i < pictures)
                html += figureOf(library, catalogue, instance);
            else
                others << QFileInfo(catalogue.models[instance.model].file).fileName();
    }
    others.removeDuplicates();
    if (!others.isEmpty())
        html += "<details>" + element("summary", HtmlText::tr("Also in these files")) +
                element("p", commaList(others)) + "</details>\n";
    return html + "</section>\n";
}

} // namespace

void exportAsHtml(const Library& library, const Catalogue& catalogue, const std::vector<const Pattern*>& patterns,
                  const QString& path, const Progress& progress)
{
    const QString title = HtmlText::tr("Design patterns");
    QString html = "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n" + element("title", title) + "<style>" + styleSheet +
                   "</style>\n" + element("h1", title);
    html += element(
        "p",
        HtmlText::tr("Patterns: %1 · Models in the library: %2").arg(patterns.size()).arg(catalogue.models.size()));
    for (const int index : indicesOf(patterns)) {
        progress.throwIfCancelled();
        progress.report({index, sizeOf(patterns), patterns[index]->name()});
        html += sectionOf(library, catalogue, *patterns[index]);
    }
    writeWholeFile(path, html.toUtf8());
}

} // namespace cognate
