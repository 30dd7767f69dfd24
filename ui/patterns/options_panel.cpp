#include "ui/patterns/options_panel.h"

#include "ui/common/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>

namespace cognate::ui {
namespace {

std::array<MiningOptions, 2> presets()
{
    return {MiningOptions(), MiningOptions::paper()};
}

} // namespace

OptionsPanel::OptionsPanel(PatternStore& patterns)
    : m_patterns(patterns), m_form(new QFormLayout(this)), m_presets(new QComboBox)
{
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    m_presets->setObjectName("presets");
    m_presets->setPlaceholderText(tr("Custom"));
    m_presets->addItems({tr("Default"), tr("As published")});
    m_presets->setToolTip(tr("“As published” has the values and rules of the paper, which keep fewer patterns"));
    m_form->addRow(tr("Preset"), m_presets);

    m_form->addRow(headingLabel(tr("Regions")));
    addNumber(tr("Least complexity"), tr("Simpler regions take no part in patterns"), &MiningOptions::minimumComplexity,
              50, 1);
    addNumber(tr("Least repeats"), tr("A region that occurs less often has a reusability of 0"),
              &MiningOptions::minimumExactFrequency, 1000, 1);
    addNumber(tr("Least reusability"), tr("What the list of reusable regions starts from"),
              &MiningOptions::minimumReusability, 50, 1);
    addSwitch(tr("Join a bore and its bolt circle"),
              tr("An array that is centred on a round feature is one region with it"),
              [](MiningOptions& options) -> bool& { return options.alignedRelation; });
    addSwitch(tr("Only regions of a definite shape"),
              tr("Leave out free outlines and what is most of its part, and take in nut traps, seats and screw bosses"),
              [](MiningOptions& options) -> bool& { return options.definiteOnly; });

    m_form->addRow(headingLabel(tr("Clustering")));
    addNumber(tr("Spread"), tr("How far an instance may differ from its pattern's central one: 0 is not at all"),
              &MiningOptions::spread, 1, 0.05);
    addNumber(tr("Spread of variants"), tr("The same within a variant, where sizes count too"),
              &MiningOptions::fineSpread, 1, 0.05);
    addSwitch(tr("Match only like types"), tr("If off, a hole may stand for a boss"),
              [](MiningOptions& options) -> bool& { return options.distance.requireSameType; });
    addSwitch(tr("Match only like geometry"), tr("If off, regions with like trees match whatever their proportions"),
              [](MiningOptions& options) -> bool& { return options.distance.requireAlikeGeometry; });
    addSwitch(tr("Stop at the first wide merge"), tr("If off, only the merges that pass the spread are refused"),
              [](MiningOptions& options) -> bool& { return options.stopAtFirstTooWide; });

    m_form->addRow(headingLabel(tr("Patterns")));
    addNumber(tr("Frequency above"), tr("A pattern has more instances than this"), &MiningOptions::frequencyAbove, 1000,
              1);
    addNumber(tr("Information above"), tr("In bits: 1 keeps what less than half of the models have, 2 a quarter"),
              &MiningOptions::informationAbove, 20, 0.5);
    addSwitch(tr("Count each design once"), tr("Copies and revisions of a part count as one, and so does an assembly"),
              [](MiningOptions& options) -> bool& { return options.countDesigns; });
    addWeights();

    connect(m_presets, &QComboBox::activated, this,
            [this](int preset) { m_patterns.setOptions(presets().at(preset)); });
    connect(&patterns, &PatternStore::optionsChanged, this, &OptionsPanel::refresh);
    refresh();
}

void OptionsPanel::addWeights()
{
    m_form->addRow(headingLabel(tr("Weights of the distance")));
    const std::array levels{tr("First level"), tr("Second level"), tr("Third level")};
    for (const int level : indicesOf(levels))
        addNumber(
            levels.at(level), tr("How much the features at this depth of a region count, against the other levels"),
            [level](MiningOptions& options) -> double& { return options.distance.levelWeights.at(level); }, 1, 0.05);
    addNumber(
        tr("Relations"), tr("How much it counts what a feature touches. The rest goes to its kind"),
        [](MiningOptions& options) -> double& { return options.distance.relationWeight; }, 1, 0.05);
    addNumber(tr("Size in variants"), tr("How much size counts within a variant. The rest goes to the number of faces"),
              &MiningOptions::fineSizeWeight, 1, 0.05);
}

template <class Option>
void OptionsPanel::addNumber(const QString& label, const QString& help, Option option, double most, double step)
{
    using Number = std::remove_reference_t<std::invoke_result_t<Option, MiningOptions&>>;
    auto* box = new QDoubleSpinBox;
    box->setAccessibleName(label);
    box->setToolTip(help);
    box->setDecimals(std::is_integral_v<Number> ? 0 : 2);
    box->setRange(0, most);
    box->setSingleStep(step);
    box->setKeyboardTracking(false);
    m_form->addRow(label, box);
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, option](double value) {
        MiningOptions options = m_patterns.options();
        std::invoke(option, options) = static_cast<Number>(value);
        m_patterns.setOptions(options);
    });
    m_fields.push_back({[option](MiningOptions options) { return std::invoke(option, options); },
                        [box](double value) {
                            const QSignalBlocker quiet(box);
                            box->setValue(value);
                        }});
}

void OptionsPanel::addSwitch(const QString& label, const QString& help,
                             const std::function<bool&(MiningOptions&)>& option)
{
    auto* box = new QCheckBox(label);
    box->setToolTip(help);
    m_form->addRow(box);
    connect(box, &QCheckBox::clicked, this, [this, option](bool checked) {
        MiningOptions options = m_patterns.options();
        option(options) = checked;
        m_patterns.setOptions(options);
    });
    m_fields.push_back({[option](MiningOptions options) { return option(options) ? 1 : 0; },
                        [box](double value) { box->setChecked(value != 0); }});
}

void OptionsPanel::refresh()
{
    const MiningOptions& options = m_patterns.options();
    for (const Field& field : m_fields)
        field.show(field.valueIn(options));
    const Indices matching = filtered(indicesOf(presets()), [&](int preset) {
        return allOf(m_fields, [&](const Field& field) {
            return std::abs(field.valueIn(options) - field.valueIn(presets().at(preset))) < 1e-9;
        });
    });
    m_presets->setCurrentIndex(matching.empty() ? -1 : matching.front());
}

} // namespace cognate::ui
