#include "ui/common/theme.h"

#include "ui/common/look.h"

#include <QApplication>

namespace cognate::ui {
namespace {

QPalette paletteOf(const QColor& window, const QColor& base, const QColor& text, const QColor& accent)
{
    QPalette colours(window, window);
    colours.setColor(QPalette::Base, base);
    colours.setColor(QPalette::AlternateBase, mixed(base, text, 0.04));
    colours.setColor(QPalette::PlaceholderText, mixed(base, text, 0.5));
    colours.setColor(QPalette::Highlight, accent);
    colours.setColor(QPalette::HighlightedText, Qt::white);
    colours.setColor(QPalette::Link, accent);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        colours.setColor(role, text);
        colours.setColor(QPalette::Disabled, role, mixed(window, text, 0.4));
    }
    return colours;
}

} // namespace

void setTheme(const QString& name)
{
    QApplication::setPalette(name == "dark"    ? paletteOf(0x40454B, 0x222529, 0xE6E8EB, 0x3A86C8)
                             : name == "light" ? paletteOf(0xEFEFEF, 0xFFFFFF, 0x1A1A1A, 0x308CC6)
                                               : QPalette());
}

} // namespace cognate::ui
