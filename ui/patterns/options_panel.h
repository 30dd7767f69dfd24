#pragma once

#include "ui/session/pattern_store.h"

#include <QWidget>

class QComboBox;
class QFormLayout;

namespace cognate::ui {

/// The presets and the thresholds of mining. Each change mines again.
class OptionsPanel : public QWidget {
    Q_OBJECT

public:
    explicit OptionsPanel(PatternStore& patterns);

private:
    /// One option and the control that shows it. A switch is 0 or 1.
    struct Field {
        std::function<double(MiningOptions)> valueIn;
        std::function<void(double)> show;
    };

    /// `option` is a member of the options, or a function that returns a reference into them.
    template <class Option>
    void addNumber(const QString& label, const QString& help, Option option, double most, double step);
    void addWeights();
    void addSwitch(const QString& label, const QString& help, const std::function<bool&(MiningOptions&)>& option);
    void refresh();

    PatternStore& m_patterns;
    QFormLayout* m_form;
    QComboBox* m_presets;
    std::vector<Field> m_fields;
};

} // namespace cognate::ui
