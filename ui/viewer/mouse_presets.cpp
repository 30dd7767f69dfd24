#include "ui/viewer/mouse_presets.h"

#include <QCoreApplication>
#include <QSettings>

namespace cognate::ui {

std::vector<MousePreset> mousePresets()
{
    using enum MousePreset::Motion;
    constexpr auto left = Qt::LeftButton;
    constexpr auto middle = Qt::MiddleButton;
    constexpr auto right = Qt::RightButton;
    constexpr auto shift = Qt::ShiftModifier;
    constexpr auto control = Qt::ControlModifier;
    return {{"cognate",
             QCoreApplication::translate("MousePreset", "Cognate: drag to orbit"),
             {{left, {}, Orbit}, {left, control, Orbit}, {left, shift, Pan}, {middle, {}, Pan}, {right, {}, Pan}}},
            {"solidworks", "SolidWorks", {{middle, {}, Orbit}, {middle, control, Pan}, {middle, shift, Zoom}}, true},
            {"inventor", "Inventor, Fusion", {{middle, shift, Orbit}, {middle, {}, Pan}}, true},
            {"creo", "Creo", {{middle, {}, Orbit}, {middle, shift, Pan}, {middle, control, Zoom}}, true},
            {"nx",
             "NX",
             {{middle, {}, Orbit},
              {middle | right, {}, Pan},
              {middle, shift, Pan},
              {middle | left, {}, Zoom},
              {middle, control, Zoom}},
             true},
            {"catia", "CATIA, FreeCAD", {{middle | left, {}, Orbit}, {middle | right, {}, Orbit}, {middle, {}, Pan}}},
            {"onshape", "Onshape", {{right, {}, Orbit}, {middle, {}, Pan}, {right, control, Pan}}}};
}

MousePreset chosenMousePreset()
{
    const QString key = QSettings().value(mouseSetting).toString();
    for (const MousePreset& preset : mousePresets())
        if (preset.key == key)
            return preset;
    return mousePresets().front();
}

} // namespace cognate::ui
