#include "ui/settings.h"

#include "core/base/collections.h"
#include "core/base/language.h"
#include "core/base/units.h"
#include "core/io/limits.h"
#include "ui/common/controls.h"
#include "ui/common/theme.h"
#include "ui/model/file_actions.h"
#include "ui/viewer/mouse_presets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QSettings>
#include <QSpinBox>

namespace cognate::ui {
namespace {

constexpr const char* unitSetting = "units/length";
constexpr const char* languageSetting = "look/language";
constexpr const char* themeSetting = "look/theme";

struct ChoiceSetting {
    const char* key;
    QString label;
    std::vector<std::pair<QString, QString>> choices; ///< What is stored, and what is shown. The default is first.
};

std::vector<ChoiceSetting> choiceSettings()
{
    const QString system = SettingsDialog::tr("As the system");
    return {{languageSetting,
             SettingsDialog::tr("Language"),
             {{"", system}, {"en", "English"}, {"fr", "Français"}, {"zh_CN", "简体中文"}}},
            {unitSetting,
             SettingsDialog::tr("Show sizes in"),
             {{"mm", SettingsDialog::tr("Millimetres")}, {"in", SettingsDialog::tr("Inches")}}},
            {themeSetting,
             SettingsDialog::tr("Colours"),
             {{"", system}, {"light", SettingsDialog::tr("Light")}, {"dark", SettingsDialog::tr("Dark")}}},
            {mouseSetting, SettingsDialog::tr("Mouse as in"),
             mapped(mousePresets(), [](const MousePreset& preset) { return std::pair(preset.key, preset.name); })}};
}

struct LimitSetting {
    int ReadingLimits::*value;
    QString key;
    QString label;
    QString suffix;
};

std::vector<LimitSetting> limitSettings()
{
    const QString megabytes = SettingsDialog::tr(" MB");
    return {{&ReadingLimits::seconds, "limits/seconds", SettingsDialog::tr("Time"), SettingsDialog::tr(" s")},
            {&ReadingLimits::memoryMegabytes, "limits/memory", SettingsDialog::tr("Memory"), megabytes},
            {&ReadingLimits::fileMegabytes, "limits/size", SettingsDialog::tr("File size"), megabytes},
            {&ReadingLimits::unpackedMegabytes, "limits/unpacked", SettingsDialog::tr("Unpacked size"), megabytes},
            {&ReadingLimits::nesting, "limits/nesting", SettingsDialog::tr("Levels of nesting")},
            {&ReadingLimits::components, "limits/components", SettingsDialog::tr("Components")}};
}

LengthUnit storedUnit()
{
    return QSettings().value(unitSetting) == "in" ? LengthUnit::Inch : LengthUnit::Millimetre;
}

void applyThemeAndLimits()
{
    const QSettings settings;
    setTheme(settings.value(themeSetting).toString());
    ReadingLimits limits;
    for (const LimitSetting& limit : limitSettings())
        if (const int stored = settings.value(limit.key).toInt(); stored > 0)
            limits.*limit.value = stored;
    setReadingLimits(limits);
}

} // namespace

void applyStoredSettings()
{
    setLanguage(QSettings().value(languageSetting).toString());
    setLengthUnit(storedUnit());
    applyThemeAndLimits();
}

SettingsDialog::SettingsDialog(QWidget* parent) : QDialog(parent), m_cadProgram(new QLineEdit), m_freeCad(new QLineEdit)
{
    setWindowTitle(tr("Settings"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* form = new QFormLayout(this);
    m_choices = mapped(choiceSettings(), [&](const ChoiceSetting& setting) {
        auto* box = new QComboBox;
        box->setObjectName(setting.key);
        for (const auto& [stored, shown] : setting.choices)
            box->addItem(shown, stored);
        box->setCurrentIndex(std::max(box->findData(QSettings().value(setting.key)), 0));
        form->addRow(setting.label, box);
        return box;
    });
    m_cadProgram->setObjectName(cadProgramSetting);
    m_cadProgram->setText(QSettings().value(cadProgramSetting).toString());
    m_cadProgram->setPlaceholderText(tr("A command, such as freecad"));
    form->addRow(tr("CAD system"), m_cadProgram);
    m_freeCad->setObjectName(freeCadSetting);
    m_freeCad->setText(QSettings().value(freeCadSetting).toString());
    m_freeCad->setPlaceholderText(tr("Found automatically"));
    m_freeCad->setToolTip(tr("The path of freecadcmd or of FreeCAD's AppImage, for writing adapted documents"));
    form->addRow(tr("FreeCAD program"), m_freeCad);

    form->addItem(new QSpacerItem(0, 10));
    form->addRow(headingLabel(tr("Limits for one file")));
    m_limits = mapped(limitSettings(), [&](const LimitSetting& limit) {
        auto* field = new QSpinBox;
        field->setObjectName(limit.key);
        field->setRange(1, 1'000'000'000);
        field->setSuffix(limit.suffix);
        field->setValue(readingLimits().*limit.value);
        form->addRow(limit.label, field);
        return field;
    });
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &SettingsDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    form->addRow(buttons);
}

void SettingsDialog::accept()
{
    const ReadingLimits limitsBefore = readingLimits();
    QSettings settings;
    const QString languageBefore = settings.value(languageSetting).toString();
    const LengthUnit unitBefore = storedUnit();
    for (const QComboBox* box : m_choices)
        settings.setValue(box->objectName(), box->currentData());
    settings.setValue(cadProgramSetting, m_cadProgram->text());
    settings.setValue(freeCadSetting, m_freeCad->text().trimmed());
    for (int field = 0; const LimitSetting& limit : limitSettings())
        if (const int value = m_limits[field++]->value(); value != limitsBefore.*limit.value)
            settings.setValue(limit.key, value);
    applyThemeAndLimits();
    QDialog::accept();
    if (settings.value(languageSetting).toString() != languageBefore || storedUnit() != unitBefore)
        Q_EMIT wordingChanged();
    if (readingLimits() != limitsBefore)
        Q_EMIT limitsChanged();
}

} // namespace cognate::ui
