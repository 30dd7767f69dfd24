#include "ui/patterns/interface_drawing.h"

#include "core/base/units.h"
#include "core/picture/palette.h"
#include "ui/common/look.h"

#include <QPainter>

namespace cognate::ui {
namespace {

// These are in pixels.
constexpr double arrowLength = 6;
constexpr double arrowHalfWidth = 2;
constexpr double dimensionGap = 7;    ///< Between the holes and a dimension line.
constexpr double overshoot = 3;       ///< By which centre marks and extension lines run past what they mark.
constexpr double leastHoleRadius = 2; ///< A smaller hole would vanish under its centre mark.

/// The frame of a sketch, in pixels: Y points down, and the layout's middle is at `origin`.
struct SketchFrame {
    QPointF origin;
    double scale = 1;

    [[nodiscard]] QPointF at(double x, double y) const { return origin + QPointF(x, -y) * scale; }
};

/// Draws a dimension line with an arrow at each end, and its text above the middle as the line runs.
void drawDimension(QPainter& painter, const QLineF& line, const QString& text, const QPalette& colours)
{
    painter.save();
    painter.translate(line.center());
    painter.rotate(-line.angle());
    const double half = line.length() / 2;
    painter.setPen(mutedColour(colours));
    painter.setBrush(mutedColour(colours));
    painter.drawLine(QLineF(-half, 0, half, 0));
    for (const double side : {-1.0, 1.0})
        painter.drawPolygon(QPolygonF({{side * half, 0},
                                       {side * (half - arrowLength), arrowHalfWidth},
                                       {side * (half - arrowLength), -arrowHalfWidth}}));
    painter.setPen(colours.color(QPalette::Text));
    painter.drawText(QPointF(-painter.fontMetrics().horizontalAdvance(text) / 2.0, -overshoot), text);
    painter.restore();
}

void drawHoles(QPainter& painter, const SketchFrame& frame, const Interface& interface, const QPalette& colours)
{
    painter.setPen(colours.color(QPalette::Text));
    painter.setBrush(Qt::NoBrush);
    const double opening = interface.opening / 2 * frame.scale;
    if (opening > 0)
        painter.drawEllipse(frame.origin, opening, opening);
    const double radius = std::max(leastHoleRadius, interface.diameters.middle() / 2 * frame.scale);
    for (const Vec3& hole : interface.layout) {
        const QPointF centre = frame.at(hole.x, hole.y);
        painter.setPen(colours.color(QPalette::Text));
        painter.setBrush(toQColor(palette::highlight));
        painter.drawEllipse(centre, radius, radius);
        painter.setPen(QPen(mutedColour(colours), 0));
        for (const QPointF arm : {QPointF(radius + overshoot, 0), QPointF(0, radius + overshoot)})
            painter.drawLine(centre - arm, centre + arm);
    }
}

/// Dimensions the extent of some points above and to the left of `drawn`, which holds the holes whole.
void drawSpacings(QPainter& painter, const QPolygonF& points, const QRectF& drawn, const QString& along,
                  const QString& across, const QPalette& colours)
{
    const QRectF measured = points.boundingRect();
    const double top = drawn.top() - dimensionGap;
    const double left = drawn.left() - dimensionGap;
    painter.setPen(QPen(mutedColour(colours), 0));
    // An extension line starts at the point on it that is nearest to the dimension.
    const auto startOf = [&](auto offLine, auto alongLine) {
        return maxBy(points, [&](const QPointF& p) { return std::pair(-std::round(offLine(p)), -alongLine(p)); });
    };
    for (const double x : {measured.left(), measured.right()})
        painter.drawLine(startOf([x](const QPointF& p) { return std::abs(p.x() - x); }, std::mem_fn(&QPointF::y)),
                         QPointF(x, top - overshoot));
    drawDimension(painter, {measured.left(), top, measured.right(), top}, along, colours);
    if (across.isEmpty())
        return;
    for (const double y : {measured.top(), measured.bottom()})
        painter.drawLine(startOf([y](const QPointF& p) { return std::abs(p.y() - y); }, std::mem_fn(&QPointF::x)),
                         QPointF(left - overshoot, y));
    drawDimension(painter, {left, measured.bottom(), left, measured.top()}, across, colours);
}

} // namespace

void drawInterface(QPainter& painter, const QRect& area, const QPalette& colours, const Interface& interface)
{
    const LayoutSizes sizes = sizesOf(interface.layout);
    Interval xs{-sizes.circle / 2, sizes.circle / 2};
    Interval ys = xs;
    for (const Vec3& hole : interface.layout) {
        xs.add(hole.x);
        ys.add(hole.y);
    }
    const double rim = interface.diameters.middle();
    const QSizeF extent(std::max(xs.length() + rim, interface.opening), std::max(ys.length() + rim, interface.opening));
    const double margin = painter.fontMetrics().height() + dimensionGap;
    const QRectF room = QRectF(area).adjusted(margin, margin, -margin, -overshoot);
    SketchFrame frame{{}, std::min(room.width() / extent.width(), room.height() / extent.height())};
    frame.origin = room.center() - frame.at(xs.middle(), ys.middle());
    QRectF drawn({}, extent * frame.scale);
    drawn.moveCenter(room.center());

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QPolygonF measured;
    for (const Vec3& hole : interface.layout)
        measured << frame.at(hole.x, hole.y);
    if (sizes.shape == LayoutSizes::Shape::Circle) {
        painter.setPen(QPen(mutedColour(colours), 1, Qt::DashDotLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(QRectF(frame.at(xs.low, ys.high), frame.at(xs.high, ys.low)));
        measured = QPolygonF({frame.at(xs.low, 0), frame.at(xs.high, 0)});
    }
    drawSpacings(painter, measured, drawn,
                 sizes.circle > 0 ? "Ø" + formatLength(sizes.circle) : formatLength(sizes.length),
                 sizes.width > 0 ? formatLength(sizes.width) : QString(), colours);
    drawHoles(painter, frame, interface, colours);
    painter.restore();
}

} // namespace cognate::ui
