#pragma once

#include <QWidget>

#include <optional>
#include <vector>

namespace cognate::ui {

/// A radar chart of values from 0 to 1, each on a spoke with its name and its figure.
class RadarChart : public QWidget {
    Q_OBJECT

public:
    struct Spoke {
        QString name;
        QString figure;
        std::optional<double> share; ///< From 0 to 1; none if it does not apply.
    };

    RadarChart();

    void showSpokes(std::vector<Spoke> spokes);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<Spoke> m_spokes;
};

} // namespace cognate::ui
