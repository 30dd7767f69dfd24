#include "ui/common/filter_bar.h"

#include "core/base/error.h"
#include "core/base/units.h"
#include "core/search/typed/feature_query.h"
#include "ui/common/controls.h"

#include <QComboBox>
#include <QDir>

namespace cognate::ui {
namespace {

/// Leaves alone what already means that size, such as "12." while it is being typed.
void showSizeLimit(QLineEdit& field, double size)
{
    if (parseLength(field.text()).value_or(0) != size)
        field.setText(size == 0 ? QString() : formatLength(size));
}

} // namespace

QComboBox* newFolderBox()
{
    auto* box = new QComboBox;
    box->setObjectName("folderFilter");
    box->setAccessibleName(FilterBar::tr("Folder"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(11);
    listFolders(*box, {});
    return box;
}

void listFolders(QComboBox& box, const LibraryContents& contents)
{
    box.clear();
    box.addItem(FilterBar::tr("All folders"), QString());
    for (const FolderState& folder : contents.folders) {
        box.addItem(QDir(folder.path).dirName(), folder.path);
        for (const auto& [subfolder, models] : folder.subfolders)
            if (QFileInfo(subfolder).path() == folder.path)
                box.addItem("    " + QDir(subfolder).dirName(), subfolder);
    }
}

void showFolder(QComboBox& box, const QString& folder)
{
    if (box.findData(folder) < 0) // A saved search may name any folder.
        box.addItem(QDir(folder).dirName(), folder);
    box.setCurrentIndex(box.findData(folder));
}

FilterBar::FilterBar(Purpose purpose)
    : m_text(searchField(purpose == Purpose::Gallery ? tr("Filter by file, subfolder or product name")
                                                     : tr("Filter by name"))),
      m_features(new QLineEdit), m_featureProblem(plainLabel()), m_folder(newFolderBox()), m_kind(new QComboBox),
      m_smallest(newSizeField("smallest", tr("from"), &SearchFilters::smallest)),
      m_largest(newSizeField("largest", tr("to"), &SearchFilters::largest)),
      m_within(newAction(this, "filter", tr("Within these results"),
                         [this] {
                             m_filters.within = m_within->isChecked() ? std::optional(m_results) : std::nullopt;
                             passOn();
                         })),
      m_clear(newAction(this, "delete", tr("Clear filters"), [this] { Q_EMIT edited({}); }))
{
    m_text->setObjectName(purpose == Purpose::Gallery ? "modelFilter" : "resultFilter");
    m_text->setMinimumWidth(100);
    m_kind->setObjectName("kindFilter");
    m_kind->setMinimumWidth(10 * fontMetrics().averageCharWidth());
    m_kind->setAccessibleName(tr("Kind"));
    m_kind->addItem(tr("All kinds"));
    m_kind->addItem(tr("Parts"), keyword(ModelKind::Part));
    m_kind->addItem(tr("Assemblies"), keyword(ModelKind::Assembly));
    m_kind->addItem(tr("Meshes"), keyword(ModelKind::Mesh));
    m_within->setCheckable(true);
    m_within->setToolTip(tr("Keep the next searches to the models that are listed now"));
    m_features->setObjectName("featureFilter");
    m_features->setAccessibleName(tr("Features"));
    m_features->setClearButtonEnabled(true);
    m_features->setPlaceholderText(tr("Features and sizes, such as: at least 4 M3 holes, sheet of 1.5, under 100 mm"));
    m_featureProblem->hide();
    QWidget* features = column({m_features, m_featureProblem});
    features->setContentsMargins(8, 0, 8, 8);
    fillWithStack(this, {row({m_text, m_folder, m_kind, new QLabel(tr("Length")), m_smallest, m_largest,
                              new QLabel(unitSymbol()), toolButton(m_within), toolButton(m_clear)},
                             8),
                         features});
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    m_folder->setVisible(purpose == Purpose::Search);
    m_within->setVisible(purpose == Purpose::Search);
    offerFolders({});

    connect(m_text, &QLineEdit::textEdited, this, [this](const QString& text) {
        m_filters.text = text;
        passOn();
    });
    // A half-typed description is usually not understood, so it is read only when it is finished or cleared.
    connect(m_features, &QLineEdit::editingFinished, this, &FilterBar::takeFeatures);
    connect(m_features, &QLineEdit::textEdited, this, [this](const QString& text) {
        if (text.isEmpty())
            takeFeatures();
    });
    connect(m_folder, &QComboBox::activated, this, [this] {
        m_filters.folder = m_folder->currentData().toString();
        passOn();
    });
    connect(m_kind, &QComboBox::activated, this, [this] {
        m_filters.kind = modelKindFromKeyword(m_kind->currentData().toString());
        passOn();
    });
}

QLineEdit* FilterBar::newSizeField(const QString& name, const QString& placeholder, double SearchFilters::*limit)
{
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setPlaceholderText(placeholder);
    field->setAccessibleName(tr("Length %1").arg(placeholder));
    field->setToolTip(tr("The longest side of a model"));
    field->setFixedWidth(7 * fontMetrics().horizontalAdvance('0'));
    connect(field, &QLineEdit::textEdited, this, [this, limit](const QString& text) {
        m_filters.*limit = std::max(0.0, parseLength(text).value_or(0));
        passOn();
    });
    return field;
}

void FilterBar::takeFeatures()
{
    try {
        std::ignore = FeatureQuery(m_features->text());
    } catch (const Error& error) {
        m_featureProblem->setText(error.message());
        m_featureProblem->show();
        return;
    }
    m_featureProblem->hide();
    if (std::exchange(m_filters.features, m_features->text()) != m_features->text())
        passOn();
}

void FilterBar::focusFeatures()
{
    m_features->setFocus();
}

void FilterBar::passOn()
{
    Q_EMIT edited(SearchFilters(m_filters)); // A copy, since the receiver shows the filters again.
}

void FilterBar::showFilters(const SearchFilters& filters)
{
    if (filters.features != m_filters.features) {
        m_features->setText(filters.features);
        m_featureProblem->hide();
    }
    m_filters = filters;
    if (m_text->text() != filters.text)
        m_text->setText(filters.text);
    showFolder(*m_folder, filters.folder);
    m_kind->setCurrentIndex(filters.kind ? m_kind->findData(keyword(*filters.kind)) : 0);
    showSizeLimit(*m_smallest, filters.smallest);
    showSizeLimit(*m_largest, filters.largest);
    m_within->setChecked(filters.within.has_value());
    m_within->setIconText(filters.within ? tr("Within %n result(s)", nullptr, sizeOf(*filters.within))
                                         : m_within->text());
    enableIf(m_clear, filters != SearchFilters(), tr("No filter is set."));
    offerResults(m_results);
}

void FilterBar::offerFolders(const LibraryContents& contents)
{
    listFolders(*m_folder, contents);
    showFilters(m_filters);
}

void FilterBar::offerResults(const QStringList& files)
{
    m_results = files;
    enableIf(m_within, m_filters.within || !files.empty(), tr("There are no results to keep to."));
}

} // namespace cognate::ui
