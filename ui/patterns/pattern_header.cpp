#include "ui/patterns/pattern_header.h"

#include "core/patterns/pattern_text.h"
#include "core/patterns/region_title.h"
#include "ui/common/controls.h"
#include "ui/common/dialogs.h"
#include "ui/patterns/notes_dialog.h"
#include "ui/patterns/pattern_cards.h"

namespace cognate::ui {

PatternHeader::PatternHeader(PatternStore& patterns)
    : m_patterns(patterns), m_name(headingLabel({}, 1.35)), m_figures(plainLabel()), m_notes(plainLabel()),
      m_use(newAction(this, "place", tr("Use this pattern"), [this] { Q_EMIT useRequested(); })),
      m_describe(newAction(
          this, "edit", tr("Name and describe…"), [this] { describe(); }, Qt::Key_F2)),
      m_hide(newAction(this, "hide", tr("Hide pattern"), [this] { setPatternHidden(true); })),
      m_unhide(newAction(this, "eye", tr("Unhide pattern"), [this] { setPatternHidden(false); })),
      m_delete(newAction(this, "delete", tr("Delete pattern…"), [this] { remove(); })),
      m_make(newAction(this, "patterns", tr("Make a pattern of this"), [this] { m_patterns.create(m_pattern.anchor); }))
{
    m_name->setObjectName("patternName");
    m_notes->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QWidget* tools = row({toolButton(m_use), toolButton(m_describe), toolButton(m_hide), toolButton(m_unhide),
                          toolButton(m_delete), toolButton(m_make), nullptr});
    fillWithStack(this, {column({m_name, m_figures, m_notes, tools}, 10)});
    for (QAction* action : actions())
        action->setVisible(false);
}

void PatternHeader::showPattern(const Pattern& pattern)
{
    m_pattern = pattern;
    const Catalogue& catalogue = *m_patterns.catalogue();
    const auto labelled = [](const QString& form, const QString& text) {
        return text.isEmpty() ? text : form.arg(text);
    };
    const PatternNotes& notes = pattern.notes;
    showText(pattern.name(),
             {sizesText(catalogue, pattern),
              pattern.frequency == 0 ? frequencyText(pattern)
                                     : tr("%1. %2").arg(frequencyText(pattern), informationText(catalogue, pattern)),
              notes.name.isEmpty() ? verdictText(catalogue, pattern) : QString()},
             {labelled(tr("Features: %1"), notes.name.isEmpty() ? QString() : pattern.title),
              labelled(tr("Functions: %1"), notes.functions), labelled(tr("Fields of use: %1"), notes.fields),
              fontMetrics().elidedText(notes.notes.simplified(), Qt::ElideRight, 1600)});
    m_notes->setToolTip(notes.notes.isEmpty() ? QString() : plainToolTip(notes.notes));
    m_use->setVisible(pattern.frequency > 0);
    m_describe->setVisible(true);
    m_hide->setVisible(!notes.hidden);
    m_unhide->setVisible(notes.hidden);
    m_delete->setVisible(pattern.anchor.sort == Anchor::Sort::Own || pattern.anchor.sort == Anchor::Sort::Compound);
    m_make->setVisible(false);
}

void PatternHeader::showKind(const RegionKind& kind)
{
    const Catalogue& catalogue = *m_patterns.catalogue();
    const RegionTree& tree = catalogue.instances[kind.instances.front()].tree;
    m_pattern = {.anchor = ownAnchor(tree)};
    showText(regionTitle(tree),
             {tr("The library has it %n time(s).", nullptr, sizeOf(kind.instances)),
              tr("Complexity %1, reusability %2. A region is as reusable as it is complex, once it occurs %n time(s).",
                 nullptr, catalogue.options.minimumExactFrequency)
                  .arg(kind.complexity)
                  .arg(kind.reusability)},
             {});
    for (QAction* action : actions())
        action->setVisible(action == m_make || action == m_use);
}

void PatternHeader::showText(const QString& name, const QStringList& figures, const QStringList& notes)
{
    const auto showLines = [](QLabel* label, QStringList lines) {
        lines.removeAll(QString());
        label->setText(lines.join('\n'));
        label->setVisible(!lines.empty());
    };
    m_name->setText(name);
    showLines(m_figures, figures);
    showLines(m_notes, notes);
}

void PatternHeader::describe()
{
    auto* dialog = new NotesDialog(m_pattern, this);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog, anchor = m_pattern.anchor] { m_patterns.setNotes(anchor, dialog->notes()); });
    dialog->open();
}

void PatternHeader::setPatternHidden(bool hidden)
{
    PatternNotes notes = m_pattern.notes;
    notes.hidden = hidden;
    m_patterns.setNotes(m_pattern.anchor, notes);
}

void PatternHeader::remove()
{
    confirm(this,
            tr("Delete the pattern \"%1\" and its notes? Its instances stay in the library.").arg(m_pattern.name()),
            tr("Delete"), [this, anchor = m_pattern.anchor] { m_patterns.remove(anchor); });
}

} // namespace cognate::ui
