#include "core/shape/code/technology_code.h"

#include <QCoreApplication>

namespace cognate {
namespace {

/// The words for one position of the code.
struct Legend {
    const char* title;
    std::array<const char*, 10> meanings;
};

namespace legends {

constexpr Legend classes{QT_TRANSLATE_NOOP("TechnologyCode", "Part class"),
                         {
                             QT_TRANSLATE_NOOP("TechnologyCode", "Round, disc-like (L/D up to 0.5)"),
                             QT_TRANSLATE_NOOP("TechnologyCode", "Round, medium length (L/D from 0.5 to 3)"),
                             QT_TRANSLATE_NOOP("TechnologyCode", "Round, shaft-like (L/D of 3 or more)"),
                             QT_TRANSLATE_NOOP("TechnologyCode", "Round with deviations, short (L/D up to 2)"),
                             QT_TRANSLATE_NOOP("TechnologyCode", "Round with deviations, long (L/D over 2)"),
                             QT_TRANSLATE_NOOP("TechnologyCode", "Round, of a special kind"),
                             QT_TRANSLATE_NOOP("TechnologyCode", "Flat"),
                             QT_TRANSLATE_NOOP("TechnologyCode", "Long"),
                             QT_TRANSLATE_NOOP("TechnologyCode", "Block-like"),
                             QT_TRANSLATE_NOOP("TechnologyCode", "Not round, of a special kind"),
                         }};

constexpr Legend roundOutside{QT_TRANSLATE_NOOP("TechnologyCode", "External shape"),
                              {
                                  QT_TRANSLATE_NOOP("TechnologyCode", "One diameter"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "Stepped toward one end"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "Plain or stepped toward one end, with a thread"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "Plain or stepped toward one end, with a groove"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "Stepped toward both ends"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "Stepped toward both ends, with a thread"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "Stepped toward both ends, with a groove"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "With a working taper"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "With a thread that drives"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "Another outside shape"),
                              }};

constexpr Legend deviatingOutside{QT_TRANSLATE_NOOP("TechnologyCode", "Overall shape"),
                                  {
                                      QT_TRANSLATE_NOOP("TechnologyCode", "Hexagon section"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "Square or other regular section"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "Another balanced section"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "An unbalanced section"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "A segment, cut after turning"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "A segment, cut before turning"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "Curved axis"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "Several parallel axes"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "Axes that cross"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "Another overall shape"),
                                  }};

constexpr Legend flatOutline{
    QT_TRANSLATE_NOOP("TechnologyCode", "Overall shape"),
    {
        QT_TRANSLATE_NOOP("TechnologyCode", "Rectangle"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Rectangle with one corner or notch cut away"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Outline with several angles"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Outline with arcs"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Another flat outline"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Roughly rectangular, with raised or formed areas"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Round or irregular, with raised or formed areas"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Evenly arched or dished"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Unevenly arched or dished"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Another overall shape"),
    }};

constexpr Legend longOutline{
    QT_TRANSLATE_NOOP("TechnologyCode", "Overall shape"),
    {
        QT_TRANSLATE_NOOP("TechnologyCode", "Straight, with one rectangular section"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Straight, with one rectangular section that has a cut"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Straight, with one section of another shape"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Straight, with changing rectangular sections"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Straight, with changing rectangular sections and one deviation"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Straight, with changing sections of another shape"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Curved axis"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Formed"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Formed, and leaving its main axis"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Another overall shape"),
    }};

constexpr Legend blockOutline{QT_TRANSLATE_NOOP("TechnologyCode", "Overall shape"),
                              {
                                  QT_TRANSLATE_NOOP("TechnologyCode", "Cuboid"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "Cuboid with cuts"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "Made up of cuboids"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "Mounting face and a main bore"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "Mounting face and a main bore, split"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "Another solid shape"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "One-piece housing, box-like"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "One-piece housing of another shape"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "Split housing, box-like"),
                                  QT_TRANSLATE_NOOP("TechnologyCode", "Split housing of another shape"),
                              }};

constexpr Legend roundInside{
    QT_TRANSLATE_NOOP("TechnologyCode", "Internal shape"),
    {
        QT_TRANSLATE_NOOP("TechnologyCode", "No bore"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Bore, plain or stepped toward one end"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Bore, plain or stepped toward one end, with a thread"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Bore, plain or stepped toward one end, with a groove"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Bore stepped toward both ends"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Bore stepped toward both ends, with a thread"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Bore stepped toward both ends, with a groove"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Bore with a working taper"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Bore with a thread that drives"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Another inside shape"),
    }};

constexpr Legend deviatingTurning{QT_TRANSLATE_NOOP("TechnologyCode", "Turned surfaces"),
                                  {
                                      QT_TRANSLATE_NOOP("TechnologyCode", "Nothing turned"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "Turned outside"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "Turned outside, with a thread"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "Plain bore"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "Stepped bore"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "Threaded bore"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "Turned outside and inside"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "Turned outside and inside, with a thread"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "Turned outside, with grooves or tapers"),
                                      QT_TRANSLATE_NOOP("TechnologyCode", "Other turning"),
                                  }};

constexpr Legend mainBores{QT_TRANSLATE_NOOP("TechnologyCode", "Main bores"),
                           {
                               QT_TRANSLATE_NOOP("TechnologyCode", "No main bore"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "One plain main bore"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "One stepped main bore"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "One main bore with a thread or a groove"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "Two parallel main bores"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "More than two parallel main bores"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "Main bores in several directions"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "Ring faces or ring grooves"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "Ring faces or ring grooves, and main bores"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "Other bores"),
                           }};

constexpr Legend roundMilling{
    QT_TRANSLATE_NOOP("TechnologyCode", "Milled faces"),
    {
        QT_TRANSLATE_NOOP("TechnologyCode", "No milled faces"),
        QT_TRANSLATE_NOOP("TechnologyCode", "A flat outside"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Flats spaced around the outside"),
        QT_TRANSLATE_NOOP("TechnologyCode", "A keyway or slot outside"),
        QT_TRANSLATE_NOOP("TechnologyCode", "A spline or polygon outside"),
        QT_TRANSLATE_NOOP("TechnologyCode", "A spline outside, with a flat or slot"),
        QT_TRANSLATE_NOOP("TechnologyCode", "A flat or keyway inside"),
        QT_TRANSLATE_NOOP("TechnologyCode", "A spline or polygon inside"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Flats, slots or polygons both inside and outside"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Other milled faces"),
    }};

constexpr Legend prismaticMilling{
    QT_TRANSLATE_NOOP("TechnologyCode", "Milled faces"),
    {
        QT_TRANSLATE_NOOP("TechnologyCode", "No milled faces"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Chamfers"),
        QT_TRANSLATE_NOOP("TechnologyCode", "One flat face"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Stepped faces"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Stepped faces in several directions"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Slots or grooves"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Slots or grooves, and stepped faces in several directions"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Curved faces"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Guideways"),
        QT_TRANSLATE_NOOP("TechnologyCode", "Other milled faces"),
    }};

constexpr Legend roundHoles{QT_TRANSLATE_NOOP("TechnologyCode", "Further holes and teeth"),
                            {
                                QT_TRANSLATE_NOOP("TechnologyCode", "No further holes or teeth"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Axial holes"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Axial holes in an array"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Radial holes"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Holes in several directions"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Holes in several directions, in an array"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Spur teeth"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Bevel teeth"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Other teeth"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Other holes or teeth"),
                            }};

constexpr Legend deviatingHoles{QT_TRANSLATE_NOOP("TechnologyCode", "Further holes, forming and teeth"),
                                {
                                    QT_TRANSLATE_NOOP("TechnologyCode", "No further holes or teeth"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Axial holes"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Holes in other directions"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Axial holes in an array"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Holes in other directions, in an array"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Formed, without holes"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Formed, with holes"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Teeth, without holes"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Teeth, with holes"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Other holes or teeth"),
                                }};

constexpr Legend prismaticHoles{QT_TRANSLATE_NOOP("TechnologyCode", "Further holes, forming and teeth"),
                                {
                                    QT_TRANSLATE_NOOP("TechnologyCode", "No further holes or teeth"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Holes in one direction"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Holes in several directions"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Holes in one direction, in an array"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Holes in several directions, in an array"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Formed, without holes"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Formed, with holes"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Teeth, without holes"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Teeth, with holes"),
                                    QT_TRANSLATE_NOOP("TechnologyCode", "Other holes or teeth"),
                                }};

constexpr Legend sizes{QT_TRANSLATE_NOOP("TechnologyCode", "Diameter or length"),
                       {
                           QT_TRANSLATE_NOOP("TechnologyCode", "Up to 20 mm"),
                           QT_TRANSLATE_NOOP("TechnologyCode", "Over 20, up to 50 mm"),
                           QT_TRANSLATE_NOOP("TechnologyCode", "Over 50, up to 100 mm"),
                           QT_TRANSLATE_NOOP("TechnologyCode", "Over 100, up to 160 mm"),
                           QT_TRANSLATE_NOOP("TechnologyCode", "Over 160, up to 250 mm"),
                           QT_TRANSLATE_NOOP("TechnologyCode", "Over 250, up to 400 mm"),
                           QT_TRANSLATE_NOOP("TechnologyCode", "Over 400, up to 600 mm"),
                           QT_TRANSLATE_NOOP("TechnologyCode", "Over 600, up to 1000 mm"),
                           QT_TRANSLATE_NOOP("TechnologyCode", "Over 1000, up to 2000 mm"),
                           QT_TRANSLATE_NOOP("TechnologyCode", "Over 2000 mm"),
                       }};

constexpr Legend materials{QT_TRANSLATE_NOOP("TechnologyCode", "Material"),
                           {
                               QT_TRANSLATE_NOOP("TechnologyCode", "Grey cast iron"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "Ductile or malleable iron"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "Mild steel, not heat-treated"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "Stronger carbon steel, not heat-treated"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "Mild or carbon steel, heat-treated"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "Alloy steel, not heat-treated"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "Alloy steel, heat-treated"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "Non-ferrous metal"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "Light alloy"),
                               QT_TRANSLATE_NOOP("TechnologyCode", "Another material"),
                           }};

constexpr Legend stocks{QT_TRANSLATE_NOOP("TechnologyCode", "Raw form"),
                        {
                            QT_TRANSLATE_NOOP("TechnologyCode", "Round bar, as rolled"),
                            QT_TRANSLATE_NOOP("TechnologyCode", "Round bar, drawn bright"),
                            QT_TRANSLATE_NOOP("TechnologyCode", "Bar of another section"),
                            QT_TRANSLATE_NOOP("TechnologyCode", "Tube"),
                            QT_TRANSLATE_NOOP("TechnologyCode", "Angle, channel or tee"),
                            QT_TRANSLATE_NOOP("TechnologyCode", "Sheet"),
                            QT_TRANSLATE_NOOP("TechnologyCode", "Plate or slab"),
                            QT_TRANSLATE_NOOP("TechnologyCode", "Casting or forging"),
                            QT_TRANSLATE_NOOP("TechnologyCode", "Welded assembly"),
                            QT_TRANSLATE_NOOP("TechnologyCode", "Part machined beforehand"),
                        }};

constexpr Legend accuracies{QT_TRANSLATE_NOOP("TechnologyCode", "Accuracy"),
                            {
                                QT_TRANSLATE_NOOP("TechnologyCode", "Nothing needs high accuracy"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Accurate in digit 2"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Accurate in digit 3"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Accurate in digit 4"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Accurate in digit 5"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Accurate in digits 2 and 3"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Accurate in digits 2 and 4"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Accurate in digits 2 and 5"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Accurate in digits 3 and 4"),
                                QT_TRANSLATE_NOOP("TechnologyCode", "Accurate in digits 2 to 5"),
                            }};

} // namespace legends

/// Digits 2 to 5 have no set meaning without a class, nor in the two classes that each firm defines for itself.
Legend legendOf(const TechnologyCode& code, int position)
{
    using namespace legends;
    if (position == 0)
        return classes;
    if (position >= 5)
        return std::array{sizes, materials, stocks, accuracies}.at(position - 5);
    const auto among = [&](const std::array<Legend, 4>& form) { return form.at(position - 1); };
    switch (code.digits[0]) {
    case 0:
    case 1:
    case 2: return among({roundOutside, roundInside, roundMilling, roundHoles});
    case 3:
    case 4: return among({deviatingOutside, deviatingTurning, roundMilling, deviatingHoles});
    case 6: return among({flatOutline, mainBores, prismaticMilling, prismaticHoles});
    case 7: return among({longOutline, mainBores, prismaticMilling, prismaticHoles});
    case 8: return among({blockOutline, mainBores, prismaticMilling, prismaticHoles});
    default: return {among({roundOutside, roundInside, roundMilling, roundHoles}).title};
    }
}

} // namespace

QString digitTitle(const TechnologyCode& code, int position)
{
    return QCoreApplication::translate("TechnologyCode", legendOf(code, position).title);
}

QString digitMeaning(const TechnologyCode& code, int position, int value)
{
    if (value < 0 || value > 9)
        return {};
    return QCoreApplication::translate("TechnologyCode", legendOf(code, position).meanings.at(value));
}

} // namespace cognate
