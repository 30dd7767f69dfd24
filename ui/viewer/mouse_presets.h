#pragma once

#include <QString>

#include <vector>

namespace cognate::ui {

/// How the mouse moves the camera, as in some CAD system.
struct MousePreset {
    enum class Motion : std::uint8_t { Orbit, Pan, Zoom };

    struct Drag {
        Qt::MouseButtons buttons;
        Qt::KeyboardModifiers keys;
        Motion motion = Motion::Orbit;
    };

    QString key; ///< Identifies the preset in the settings.
    QString name;
    std::vector<Drag> drags;
    bool pullingZoomsIn = false;
};

std::vector<MousePreset> mousePresets();

/// The one that the settings name, or else the first.
MousePreset chosenMousePreset();

constexpr const char* mouseSetting = "view/mouse";

} // namespace cognate::ui
