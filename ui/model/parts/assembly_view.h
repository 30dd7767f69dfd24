#pragma once

#include "ui/viewer/viewer.h"

namespace cognate::ui {

class AssemblyState;

/// The assembly in 3D. A click picks a part. While one part is selected, the rest can turn transparent to show its
/// joints: arrows for their motions, and their faces in blue.
class AssemblyView : public Viewer {
    Q_OBJECT

public:
    explicit AssemblyView(AssemblyState& state);

    void showAssembly(const Camera& camera);
    void setShowsJoints(bool on);

private:
    void refresh();
    [[nodiscard]] FaceColours coloursWith(const Indices& joints) const;
    [[nodiscard]] Overlay marksOf(const Indices& joints) const;

    AssemblyState& m_state;
    Indices m_componentOfFace;
    bool m_showsJoints = true;
};

} // namespace cognate::ui
