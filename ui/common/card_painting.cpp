#include "ui/common/card_painting.h"

#include "ui/common/look.h"
#include "ui/common/mark_actions.h"
#include "ui/session/thumbnails.h"

#include <QPainter>
#include <QTextLayout>

namespace cognate::ui {
namespace {

constexpr int gap = 4;
constexpr int padding = 8;

/// Breaks a text into lines between words, and elides the last line if need be.
QStringList wrapped(const QString& text, const QFont& font, int width, int mostLines)
{
    QStringList lines;
    QTextLayout layout(text, font);
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid() && lines.size() < mostLines; line = layout.createLine()) {
        line.setLineWidth(width);
        const QString piece = text.mid(line.textStart(), lines.size() + 1 == mostLines ? -1 : line.textLength());
        // A text without spaces is a file's name, and those often differ only at their ends.
        lines << QFontMetrics(font).elidedText(piece.trimmed(), text.contains(' ') ? Qt::ElideRight : Qt::ElideMiddle,
                                               width);
    }
    layout.endLayout();
    return lines;
}

void paintFrame(QPainter& painter, const QStyleOption& option, const QRect& frame)
{
    const bool selected = option.state.testFlag(QStyle::State_Selected);
    const bool pointedAt = option.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_HasFocus);
    const QColor accent = option.palette.color(QPalette::Active, QPalette::Highlight);
    painter.setPen(QPen(selected || pointedAt ? accent : lineColour(option.palette), selected ? 2 : 1));
    painter.setBrush(mixed(option.palette.color(QPalette::Base), accent, selected ? 0.1 : 0));
    painter.drawRoundedRect(QRectF(frame).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

void paintBadge(QPainter& painter, const QStyleOption& option, const QPoint& corner, const QString& text,
                const QColor& fill, const QColor& ink)
{
    const QRect pill(corner, option.fontMetrics.size(Qt::TextSingleLine, text) + QSize(12, 2));
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawRoundedRect(pill, 4, 4);
    painter.setPen(ink);
    painter.drawText(pill, Qt::AlignCenter, text);
}

} // namespace

QSize cardSize(const CardShape& shape, const QFontMetrics& metrics)
{
    const int margins = 2 * (gap + padding);
    return Thumbnails::size * shape.pictureScale +
           QSize(margins, margins + gap + (shape.titleLines + shape.detailLines) * metrics.height());
}

void paintCard(QPainter& painter, const QStyleOption& option, const Card& card, const CardShape& shape,
               const QPixmap& picture)
{
    const QRect frame = option.rect.adjusted(gap, gap, -gap, -gap);
    const QRect inside = frame.adjusted(padding, padding, -padding, -padding);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    paintFrame(painter, option, frame);

    const QSize size = Thumbnails::size * shape.pictureScale;
    painter.setOpacity(card.faded || card.mark == Mark::Obsolete ? 0.35 : 1);
    const QRect area(inside.topLeft() + QPoint((inside.width() - size.width()) / 2, 0), size);
    if (card.drawing)
        card.drawing(painter, area, option.palette);
    else
        painter.drawPixmap(area, picture);
    painter.setOpacity(1);
    if (!card.badge.isEmpty())
        paintBadge(painter, option, inside.topLeft(), card.badge, lineColour(option.palette),
                   option.palette.color(QPalette::Text));
    if (card.mark != Mark::None)
        paintBadge(painter, option, {inside.left(), area.bottom() - option.fontMetrics.height()}, nameOf(card.mark),
                   colourOf(card.mark), Qt::white);

    QRect line(inside.left(), inside.top() + size.height() + gap, inside.width(), option.fontMetrics.height());
    const auto write = [&](const QString& text, const QFont& font, const QColor& colour, int mostLines) {
        painter.setFont(font);
        painter.setPen(colour);
        for (const QString& piece : wrapped(text, font, line.width(), mostLines)) {
            painter.drawText(line, Qt::AlignLeft | Qt::TextSingleLine, piece);
            line.translate(0, line.height());
        }
    };
    const QFont font = painter.font();
    write(card.title, headingFont(font), option.palette.color(QPalette::Text), shape.titleLines);
    for (const QString& detail : card.details.mid(0, shape.detailLines))
        write(detail, font, mutedColour(option.palette), 1);
}

QRect cardButtonRect(const QRect& card, int place)
{
    constexpr int side = 30;
    return {card.right() - 2 * gap - side, card.top() + 2 * gap + place * (side + gap), side, side};
}

void paintCardButton(QPainter& painter, const QStyleOption& option, int place, const QIcon& symbol)
{
    const QRect button = cardButtonRect(option.rect, place);
    painter.setPen(Qt::NoPen);
    painter.setBrush(option.palette.color(QPalette::Active, QPalette::Highlight));
    painter.drawEllipse(button);
    symbol.paint(&painter, button.adjusted(6, 6, -6, -6), Qt::AlignCenter, QIcon::Selected);
}

void paintHeading(QPainter& painter, const QStyleOption& option, const QString& text)
{
    painter.setFont(headingFont(painter.font()));
    painter.setPen(option.palette.color(QPalette::Active, QPalette::Text));
    painter.drawText(option.rect.adjusted(2 * gap, 0, 0, -gap), Qt::AlignBottom | Qt::TextSingleLine, text);
}

} // namespace cognate::ui
