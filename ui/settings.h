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

/// Stores and applies the choices when it is accepted.
class SettingsDialog : public QDialog {
    Q_OBJECT

public:
    explicit SettingsDialog(QWidget* parent);

    void accept() override;

Q_SIGNALS:
    /// What is on screen is out of date.
    void lookChanged();
    void limitsChanged();

private:
    std::vector<QComboBox*> m_choices;
    bool m_lookChanged = false;
    QLineEdit* m_cadProgram;
    QLineEdit* m_freeCad;
    std::vector<QSpinBox*> m_limits;
};

} // namespace cognate::ui
