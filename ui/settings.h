#pragma once

#include <QDialog>

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace cognate::ui {

/// The key of the setting that names the FreeCAD to regenerate documents with.
constexpr const char* freeCadSetting = "files/freeCadProgram";

/// Puts what the user has chosen into effect for this process.
void applyStoredSettings();

/// Stores the choices when it is accepted, and applies all but the language and the unit.
class SettingsDialog : public QDialog {
    Q_OBJECT

public:
    explicit SettingsDialog(QWidget* parent);

    void accept() override;

Q_SIGNALS:
    /// The language or the unit is another than the texts on screen have. They change with applyStoredSettings().
    void wordingChanged();
    void limitsChanged();

private:
    std::vector<QComboBox*> m_choices;
    QLineEdit* m_cadProgram;
    QLineEdit* m_freeCad;
    std::vector<QSpinBox*> m_limits;
};

} // namespace cognate::ui
