#pragma once

#include "ui/session/pattern_store.h"

#include <QWidget>

namespace cognate::ui {

/// Every candidate pattern by frequency and information, with the two thresholds. A click chooses one.
class FrequencyPlot : public QWidget {
    Q_OBJECT

public:
    explicit FrequencyPlot(const PatternStore& patterns);

    void refresh();

Q_SIGNALS:
    void patternChosen(const QString& id);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRectF area() const;
    [[nodiscard]] QPointF pointOf(double frequency, double information) const;
    [[nodiscard]] const Pattern* patternAt(const QPointF& position) const;

    void paintAxes(QPainter& painter) const;
    void paintCandidates(QPainter& painter) const;

    const PatternStore& m_patterns;
    SharedCatalogue m_catalogue;
    std::vector<const Pattern*> m_candidates;
    double m_mostFrequent = 10;
    double m_mostBits = 1;
    Anchor m_chosen;
};

} // namespace cognate::ui
