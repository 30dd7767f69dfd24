#include "ui/common/look.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace cognate::ui {
namespace {

class TintedIcon : public QIconEngine {
public:
    explicit TintedIcon(QByteArray svg) : m_svg(std::move(svg)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor colour =
            QApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                          mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText);
        QSvgRenderer(QByteArray(m_svg).replace("currentColor", colour.name().toLatin1())).render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

    [[nodiscard]] QIconEngine* clone() const override { return new TintedIcon(m_svg); }

private:
    QByteArray m_svg;
};

} // namespace

QIcon icon(const QString& name)
{
    QFile file(":/icons/" + name + ".svg");
    return file.open(QIODevice::ReadOnly) ? QIcon(new TintedIcon(file.readAll())) : QIcon();
}

QColor toQColor(Colour colour)
{
    return {colour.red, colour.green, colour.blue};
}

Colour mixed(Colour from, Colour to, double share)
{
    const auto between = [&](int a, int b) { return static_cast<std::uint8_t>(std::lround(a + (b - a) * share)); };
    return {between(from.red, to.red), between(from.green, to.green), between(from.blue, to.blue), from.alpha};
}

QColor mixed(const QColor& from, const QColor& to, double share)
{
    return toQColor(mixed(Colour::fromHex(from.rgb()), Colour::fromHex(to.rgb()), share));
}

QColor mutedColour(const QPalette& colours)
{
    return mixed(colours.color(QPalette::Text), colours.color(QPalette::Base), 0.36);
}

QColor lineColour(const QPalette& colours)
{
    return mixed(colours.color(QPalette::Text), colours.color(QPalette::Base), 0.85);
}

QFont headingFont(QFont font, double scale)
{
    font.setWeight(QFont::DemiBold);
    font.setPointSizeF(font.pointSizeF() * scale);
    return font;
}

} // namespace cognate::ui
