#pragma once

#include "ui/viewer/edge_object.h"
#include "ui/viewer/mesh_object.h"

#include <QSizeF>

#include <AIS_InteractiveContext.hxx>
#include <AIS_ViewController.hxx>
#include <AIS_ViewCube.hxx>
#include <V3d_View.hxx>

#include <deque>
#include <functional>

namespace cognate::ui {

/// The OpenCASCADE side of the 3D view: a model, lights, the view cube, and the gestures that move the camera.
/// Positions are in device pixels.
class Scene : public AIS_ViewController {
public:
    struct Pick {
        int fileFace = 0;
        Vec3 point;                              ///< In the model, however it is exploded.
        std::optional<MeasuredItem> edgeOrPoint; ///< Only while setEdges() lets those be picked.
    };
    /// Given what is under a click, if anything, and whether Ctrl was held.
    using ClickListener = std::function<void(std::optional<Pick>, bool)>;

    Scene(double pixelRatio, ClickListener clicked);

    [[nodiscard]] V3d_View& view() const { return *m_view; }

    /// Removes the model, and takes the colours of the next.
    void clear(FaceColours colours);
    /// The parts of a large assembly come into view over several frames.
    void show(std::shared_ptr<PartGraphics> graphics);
    /// Adds a part in several places. It cannot be picked, and goes with the next clear().
    void addUnfinished(const std::shared_ptr<PartGraphics>& graphics, const FaceColours& colours,
                       const std::vector<Placement>& poses);
    void setColours(FaceColours colours);
    void setGhost(std::shared_ptr<const Mesh> mesh);
    /// Null lets only faces be picked.
    void setEdges(const Handle(EdgeObject) & edges);
    [[nodiscard]] const ViewStyle& style() const { return m_style; }
    void setStyle(const ViewStyle& style);
    void setDrags(const AIS_MouseGestureMap& drags) { myMouseGestureMap = drags; }
    void setBackground(Colour top, Colour bottom);
    void clearHover();
    std::optional<Pick> pickAt(const Graphic3d_Vec2i& point);

    // These take effect in the next frame, when the view's size is known.
    void look(const Camera& camera, bool animated);
    void fit(bool animated = true);
    void lookFrom(const Vec3& towardEye);
    /// Whether Y is up, as the last camera said, and not Z. The view cube and lookFrom() go by it.
    [[nodiscard]] bool isYUp() const { return m_cube->IsYup(); }
    /// Turns by angles in degrees, or else shifts by hundredths of the view; and zooms by a factor.
    void nudge(double right, double up, bool shifts, double zoom);

    /// How many sets of buffers the model takes on the graphics card.
    [[nodiscard]] int structureCount() const { return m_graphics ? m_graphics->structureCount() : 0; }

    /// Takes the camera of a scene that has just been drawn. Tells whether that changed anything.
    bool follow(const Scene& leader);

    /// Call it before each frame. OpenCASCADE enlarges a model with the view's height, which pushes it out at the sides
    /// when a panel below closes. This keeps in sight what was in sight.
    void keepFraming(const QSizeF& size);
    /// Tells whether another frame should follow, as in an animation.
    bool drawFrame();

    /// Frees what lives in the OpenGL context, which must be current.
    void release();

    bool UpdateMouseClick(const Graphic3d_Vec2i& point, Aspect_VKeyMouse button, Aspect_VKeyFlags modifiers,
                          bool isDoubleClick) override;

private:
    using Objects = std::vector<Handle(MeshObject)>;

    /// An object that is not yet displayed, and whether it is to be picked.
    struct Waiting {
        Handle(MeshObject) object;
        bool isPicked = false;
    };

    Handle(MeshObject) enqueue(const std::shared_ptr<PartGraphics>& graphics, int part, const FaceColours& colours,
                               const Placement& pose, bool isPicked);
    Objects enqueueParts(const std::shared_ptr<PartGraphics>& graphics, const FaceColours& colours, bool arePicked);
    void displaySome();
    void remove(Objects& objects);
    void refreshLooks();
    void placeParts();
    void cut();
    [[nodiscard]] Vec3 explosionOf(int part) const;
    void moveCamera(const std::function<void(Graphic3d_Camera&)>& move, bool animated);

    double m_pixelRatio;
    ClickListener m_clicked;
    Handle(AIS_InteractiveContext) m_context;
    Handle(V3d_View) m_view;
    Handle(AIS_ViewCube) m_cube;
    ViewStyle m_style;
    std::shared_ptr<PartGraphics> m_graphics;
    FaceColours m_colours;
    Objects m_parts;
    Objects m_ghost;
    Objects m_unfinished;
    std::deque<Waiting> m_waiting;
    Handle(EdgeObject) m_edges;
    std::vector<Vec3> m_outward; ///< From the middle of all parts to that of each, once they have been exploded.
    std::function<void()> m_cameraMove;
    QSizeF m_framedSize; ///< The size of the view for which the camera was last set.
    QSizeF m_lastSize;
};

} // namespace cognate::ui
