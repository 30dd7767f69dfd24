#include "ui/viewer/axis_triad.h"

#include "core/base/collections.h"
#include "core/picture/palette.h"
#include "ui/common/look.h"

#include <QPainter>

namespace cognate::ui {
namespace {

constexpr double armLength = 26;
constexpr double letterReach = 35;
constexpr int triadSide = 88;
/// An axis that is seen shorter than this share of its length points at the viewer, and its letter would hide another.
constexpr double shortestArm = 0.2;

} // namespace

AxisTriad::AxisTriad(QWidget* view) : QWidget(view)
{
    setObjectName("triad");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setFixedSize(triadSide, triadSide);
}

void AxisTriad::follow(const Vec3& right, const Vec3& up)
{
    if (right == m_right && up == m_up)
        return;
    m_right = right;
    m_up = up;
    update();
}

void AxisTriad::paintEvent(QPaintEvent* /*event*/)
{
    // The usual red, green and blue, in shades that stay apart for colour-blind people.
    constexpr std::array colours{palette::accents[4], palette::accents[2], palette::accents[1]};
    constexpr std::array axes{Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, 0, 1}};
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(headingFont(font()));
    painter.translate(QRectF(rect()).center());
    for (const int axis : indicesOf(axes)) {
        const QPointF seen(dot(axes.at(axis), m_right), -dot(axes.at(axis), m_up));
        const double share = std::hypot(seen.x(), seen.y());
        if (share < shortestArm)
            continue;
        painter.setPen(QPen(toQColor(colours.at(axis)), 2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine({}, seen * armLength);
        QRectF letter(0, 0, armLength, armLength);
        letter.moveCenter(seen * armLength + seen / share * (letterReach - armLength));
        painter.drawText(letter, Qt::AlignCenter, QChar('X' + axis));
    }
}

} // namespace cognate::ui
