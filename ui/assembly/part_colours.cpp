#include "ui/assembly/part_colours.h"

#include "core/picture/palette.h"
#include "ui/common/look.h"

#include <QPixmap>

namespace cognate::ui {

Colour distinctColour(int number)
{
    if (number < sizeOf(palette::accents))
        return palette::accents.at(number);
    constexpr int goldenAngle = 137;
    return Colour::fromHex(
        QColor::fromHsv(number * goldenAngle % 360, 110 + number % 3 * 50, 235 - number % 2 * 55).rgb());
}

Colour colourOfClass(ComponentClass kind)
{
    // The colours are in the order of the classes. None of them is the selection colour.
    constexpr std::array<std::uint32_t, componentClassCount> colours{0x009E73, 0x44AA99, 0x882255, 0xC8B79A, 0x88CCEE,
                                                                     0xD55E00, 0xAA4499, 0x999933, 0xCC79A7, 0xF0E442,
                                                                     0x0072B2, 0x8C7AE6, 0xA6DBA0, 0x4D4D4D, 0xB9C2CC};
    return Colour::fromHex(colours.at(static_cast<size_t>(kind)));
}

void paintComponent(FaceColours& colours, const Component& component, Colour colour)
{
    for (const int face : component.fileFaces)
        colours[face] = colour;
}

Indices componentOfFaces(const Assembly& assembly, const Mesh& mesh)
{
    Indices owners(mesh.faces.size(), -1);
    for (const int component : indicesOf(assembly.components))
        for (const int face : assembly.components[component].fileFaces)
            owners[face] = component;
    return owners;
}

QIcon colourSwatch(Colour colour)
{
    QPixmap square(12, 12);
    square.fill(toQColor(colour));
    QIcon swatch(square);
    swatch.addPixmap(square, QIcon::Selected);
    return swatch;
}

} // namespace cognate::ui
