#include "ui/patterns/patterns_workspace.h"

#include "ui/common/controls.h"
#include "ui/common/empty_state.h"
#include "ui/patterns/dendrogram_view.h"
#include "ui/patterns/frequency_plot.h"
#include "ui/patterns/interface_page.h"
#include "ui/patterns/options_panel.h"
#include "ui/patterns/pattern_details.h"
#include "ui/patterns/pattern_export.h"
#include "ui/patterns/pattern_list.h"
#include "ui/patterns/region_list.h"

#include <QStackedWidget>
#include <QTabWidget>

namespace cognate::ui {
namespace {

QWidget* captioned(const QString& caption, QWidget* chart)
{
    QLabel* label = plainLabel(caption);
    label->setContentsMargins(8, 8, 8, 8);
    return stack({label, chart});
}

} // namespace

PatternsWorkspace::PatternsWorkspace(Session& session)
    : m_session(session), m_patterns(new PatternList(session)), m_interfaces(new InterfacePage(session)),
      m_regions(new RegionList(session)), m_dendrogram(new DendrogramView(session.patterns())),
      m_plot(new FrequencyPlot(session.patterns())), m_tabs(new QTabWidget), m_details(new PatternDetails(session)),
      m_detailPages(new QStackedWidget), m_export(new PatternExport(session)), m_filterCounts(plainLabel()),
      m_state(new EmptyState(newPanes()))
{
    fillWithStack(this, {m_state, m_export});
    connect(&session.patterns(), &PatternStore::catalogueChanged, this, &PatternsWorkspace::refresh);
    connect(&session.indexing().job(), &Job::runningChanged, this, &PatternsWorkspace::showEmptiness);
    connect(&session.patterns().job(), &Job::runningChanged, this, &PatternsWorkspace::showEmptiness);
    connect(m_tabs, &QTabWidget::currentChanged, this, &PatternsWorkspace::showDetails);
    connect(m_patterns, &PatternList::currentChanged, this, &PatternsWorkspace::showDetails);
    connect(m_regions, &RegionList::currentChanged, this, &PatternsWorkspace::showDetails);
    connect(m_dendrogram, &DendrogramView::patternChosen, m_patterns, &PatternList::reveal);
    connect(m_plot, &FrequencyPlot::patternChosen, m_patterns, &PatternList::reveal);
    refresh();
}

QWidget* PatternsWorkspace::newPanes()
{
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(m_patterns, tr("Patterns"));
    m_tabs->addTab(m_interfaces, tr("Interfaces"));
    m_tabs->addTab(m_regions, tr("Reusable regions"));
    m_tabs->addTab(captioned(tr("Regions that join left of the line form one pattern. Drag the line to the right for "
                                "fewer and looser patterns."),
                             m_dendrogram),
                   tr("Clustering"));
    m_tabs->addTab(captioned(tr("Filled dots are patterns. Hollow ones are candidates that are too rare or too common. "
                                "Click one to see it."),
                             m_plot),
                   tr("Frequency plot"));

    m_detailPages->addWidget(m_details);
    m_detailPages->addWidget(m_interfaces->details());

    QWidget* options = scrolling(new OptionsPanel(m_session.patterns()));
    options->hide();
    QAction* advanced =
        newAction(this, "advanced", tr("Advanced"), [options] { options->setVisible(options->isHidden()); });
    advanced->setCheckable(true);
    m_exportButton = menuButton(
        "export", tr("Export"),
        {newAction(this, {}, tr("As a web page…"), [this] { m_export->exportHtml(m_patterns->shownIds()); }),
         newAction(this, {}, tr("As JSON and STEP…"), [this] { m_export->exportJson(m_patterns->shownIds()); })});
    m_exportButton->setToolTip(tr("Export the patterns that the list shows"));
    m_filterCounts->setObjectName("filterCounts");
    m_filterCounts->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);

    return stack({row({m_filterCounts, m_exportButton, toolButton(advanced)}, 8),
                  splitter(Qt::Horizontal, {{m_tabs, 0}, {m_detailPages, 0}, {options, 1}})});
}

void PatternsWorkspace::reveal(const QString& patternId)
{
    m_tabs->setCurrentWidget(m_patterns);
    m_patterns->reveal(patternId);
}

void PatternsWorkspace::refresh()
{
    m_patterns->refresh();
    m_regions->refresh();
    m_dendrogram->refresh();
    m_plot->refresh();
    showFilterCounts();
    showEmptiness();
}

void PatternsWorkspace::showDetails()
{
    const bool onInterfaces = m_tabs->currentWidget() == m_interfaces;
    enableIf(m_exportButton, !onInterfaces && !m_patterns->shownIds().empty(),
             tr("Only patterns can be exported, and none is listed now."));
    m_detailPages->setCurrentWidget(onInterfaces ? m_interfaces->details() : m_details);
    if (m_tabs->currentWidget() == m_regions)
        m_details->showKind(m_regions->currentKind());
    else
        m_details->showPattern(m_patterns->currentId());
}

void PatternsWorkspace::showFilterCounts()
{
    const FilterCounts counts = countFiltered(*m_session.patterns().catalogue());
    m_filterCounts->setText(tr("Regions: %L1, less %L2 too simple, %L3 not recognised and %L4 of no definite shape.   "
                               "Candidate patterns: %L5, less %L6 too rare and %L7 too common.")
                                .arg(counts.regions)
                                .arg(counts.tooSimple)
                                .arg(counts.unrecognised)
                                .arg(counts.indefinite)
                                .arg(counts.candidates)
                                .arg(counts.tooRare)
                                .arg(counts.tooCommon));
}

void PatternsWorkspace::showEmptiness()
{
    if (!m_session.patterns().catalogue()->models.empty())
        m_state->showContent();
    else if (m_session.indexing().job().isRunning() || m_session.patterns().job().isRunning())
        m_state->showMessage(tr("Looking for patterns"), tr("They appear here when the library has been read."));
    else
        m_state->showMessage(tr("No patterns yet"),
                             tr("Add a folder in Library. What recurs among its parts appears here."));
}

} // namespace cognate::ui
