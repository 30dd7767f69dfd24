#include "ui/viewer/scene.h"

#include "core/model/occ.h"
#include "core/picture/palette.h"
#include "ui/viewer/gl_surface.h"

#include <QCoreApplication>

#include <AIS_AnimationCamera.hxx>
#include <V3d_AmbientLight.hxx>
#include <V3d_DirectionalLight.hxx>

namespace cognate::ui {
namespace {

constexpr double turnSeconds = 0.3;
constexpr double framingMargin = 1.25;

struct CubeText {
    Q_DECLARE_TR_FUNCTIONS(ViewCube)
};

Handle(V3d_Viewer) newLitViewer()
{
    Handle(V3d_Viewer) viewer = new V3d_Viewer(newGuestDriver());
    const auto grey = [](double level) { return Quantity_Color(level, level, level, Quantity_TOC_RGB); };
    // From over the left shoulder, so that the three sides of a block differ.
    viewer->AddLight(new V3d_DirectionalLight(gp_Dir(0.3, -0.5, -1), grey(0.45), true));
    viewer->AddLight(new V3d_AmbientLight(grey(0.62)));
    viewer->SetLightOn();
    return viewer;
}

Handle(AIS_ViewCube) newViewCube(const Handle(AIS_AnimationCamera) & animation, double pixelRatio)
{
    Handle(AIS_ViewCube) cube = new AIS_ViewCube;
    cube->SetSize(52 * pixelRatio);
    cube->SetFontHeight(12 * pixelRatio);
    cube->SetMaterial(matteMaterial(palette::body));
    cube->SetTextColor(toOccColour(palette::edge));
    cube->SetDrawAxes(false);
    for (const auto& [side, name] : {std::pair{V3d_TypeOfOrientation_Zup_Front, CubeText::tr("Front")},
                                     {V3d_TypeOfOrientation_Zup_Back, CubeText::tr("Back")},
                                     {V3d_TypeOfOrientation_Zup_Top, CubeText::tr("Top")},
                                     {V3d_TypeOfOrientation_Zup_Bottom, CubeText::tr("Bottom")},
                                     {V3d_TypeOfOrientation_Zup_Left, CubeText::tr("Left")},
                                     {V3d_TypeOfOrientation_Zup_Right, CubeText::tr("Right")}})
        cube->SetBoxSideLabel(side, name.toUtf8().constData());
    const int inset = static_cast<int>(68 * pixelRatio);
    cube->SetTransformPersistence(
        new Graphic3d_TransformPers(Graphic3d_TMF_TriedronPers, Aspect_TOTP_RIGHT_UPPER, Graphic3d_Vec2i(inset)));
    cube->SetViewAnimation(animation);
    cube->SetDuration(turnSeconds);
    cube->SetFixedAnimationLoop(false);
    cube->DynamicHilightAttributes()->ShadingAspect()->SetColor(toOccColour(palette::hover));
    return cube;
}

} // namespace

Scene::Scene(double pixelRatio, ClickListener clicked)
    : m_pixelRatio(pixelRatio), m_clicked(std::move(clicked)), m_context(new AIS_InteractiveContext(newLitViewer())),
      m_view(m_context->CurrentViewer()->CreateView())
{
    m_view->SetImmediateUpdate(false);
    m_view->SetShadingModel(Graphic3d_TOSM_FRAGMENT);
    m_context->Display(newViewCube(myViewAnimation, pixelRatio), 0, 0, false);

    myMouseGestureMap.Clear();
    const auto bind = [this](unsigned buttons, unsigned keys, AIS_MouseGesture gesture) {
        myMouseGestureMap.Bind(buttons | keys, gesture);
    };
    bind(Aspect_VKeyMouse_LeftButton, Aspect_VKeyFlags_NONE, AIS_MouseGesture_RotateOrbit);
    bind(Aspect_VKeyMouse_LeftButton, Aspect_VKeyFlags_CTRL, AIS_MouseGesture_RotateOrbit);
    bind(Aspect_VKeyMouse_LeftButton, Aspect_VKeyFlags_SHIFT, AIS_MouseGesture_Pan);
    bind(Aspect_VKeyMouse_MiddleButton, Aspect_VKeyFlags_NONE, AIS_MouseGesture_Pan);
    bind(Aspect_VKeyMouse_RightButton, Aspect_VKeyFlags_NONE, AIS_MouseGesture_Pan);
    SetShowRotateCenter(false);
    SetShowPanAnchorPoint(false);
}

void Scene::show(std::shared_ptr<const Mesh> mesh, FaceColours colours)
{
    clearHover();
    if (!m_model.IsNull())
        m_context->Remove(m_model, false);
    m_model = new MeshObject(std::move(mesh), std::move(colours), m_pixelRatio);
    m_context->Display(m_model, 0, 0, false);
    m_view->Invalidate();
}

void Scene::setColours(FaceColours colours)
{
    const Indices hidden = m_model->hiddenFaces();
    m_model->setColours(std::move(colours));
    m_context->RecomputePrsOnly(m_model, false);
    if (hidden != m_model->hiddenFaces()) {
        clearHover();
        m_context->RecomputeSelectionOnly(m_model);
    }
    m_view->Invalidate();
}

void Scene::setGhost(std::shared_ptr<const Mesh> mesh)
{
    if (!m_ghost.IsNull())
        m_context->Remove(m_ghost, false);
    m_ghost = mesh ? new MeshObject(std::move(mesh), {}, m_pixelRatio) : nullptr;
    if (!m_ghost.IsNull())
        m_context->Display(m_ghost, 0, -1, false);
    m_view->Invalidate();
}

void Scene::setBackground(Colour top, Colour bottom)
{
    m_view->SetBgGradientColors(toOccColour(top), toOccColour(bottom), Aspect_GradientFillMethod_Vertical);
    m_view->Invalidate();
}

void Scene::clearHover()
{
    m_context->ClearDetected(false);
    ResetPreviousMoveTo();
}

std::optional<Scene::Pick> Scene::pickAt(const Graphic3d_Vec2i& point)
{
    m_context->MoveTo(point.x(), point.y(), m_view, false);
    const std::optional<int> face = MeshObject::faceOf(m_context->DetectedOwner());
    return face ? std::optional(Pick{*face, toVec3(m_context->MainSelector()->PickedPoint(1))}) : std::nullopt;
}

void Scene::look(const Camera& camera, bool animated)
{
    moveCamera(
        [camera](Graphic3d_Camera& target) {
            const Vec3 eye = camera.centre + camera.towardEye * std::max(camera.width, camera.height);
            target.SetEyeAndCenter({eye.x, eye.y, eye.z}, {camera.centre.x, camera.centre.y, camera.centre.z});
            target.SetUp({camera.up.x, camera.up.y, camera.up.z});
            // The scale is the length that fits the shorter side of the view.
            const double aspect = target.Aspect();
            target.SetScale(framingMargin * std::max(camera.height, camera.width / aspect) * std::min(aspect, 1.0));
        },
        animated);
}

void Scene::fit()
{
    moveCamera(
        [this](Graphic3d_Camera& target) { m_view->FitMinMax(&target, m_view->View()->MinMaxValues(), 0.15, 1e-6); },
        true);
}

bool Scene::follow(const Scene& leader)
{
    const Handle(Graphic3d_Camera) theirs = leader.m_view->Camera();
    Graphic3d_Camera& own = *m_view->Camera();
    if (own.Eye().IsEqual(theirs->Eye(), 1e-9) && own.Direction().IsEqual(theirs->Direction(), 1e-9) &&
        own.Up().IsEqual(theirs->Up(), 1e-9) && own.Scale() == theirs->Scale())
        return false;
    own.CopyOrientationData(theirs);
    own.SetScale(theirs->Scale());
    m_view->Invalidate();
    return true;
}

void Scene::moveCamera(const std::function<void(Graphic3d_Camera&)>& move, bool animated)
{
    m_cameraMove = [this, move, animated] {
        AbortViewAnimation();
        const Handle(Graphic3d_Camera) target = new Graphic3d_Camera(m_view->Camera());
        move(*target);
        if (animated) {
            myViewAnimation->SetView(m_view);
            myViewAnimation->SetCameraStart(new Graphic3d_Camera(m_view->Camera()));
            myViewAnimation->SetCameraEnd(target);
            myViewAnimation->SetOwnDuration(turnSeconds);
            myViewAnimation->StartTimer(0, 1, true);
        } else {
            m_view->Camera()->Copy(target);
        }
        m_view->Invalidate();
    };
}

bool Scene::drawFrame()
{
    if (const auto move = std::exchange(m_cameraMove, {}))
        move();
    m_view->InvalidateImmediate();
    FlushViewEvents(m_context, m_view, true);
    return myToAskNextFrame;
}

void Scene::release()
{
    m_context->RemoveAll(false);
    myViewAnimation->SetView(nullptr);
    m_view->Remove();
}

bool Scene::UpdateMouseClick(const Graphic3d_Vec2i& point, Aspect_VKeyMouse button, Aspect_VKeyFlags modifiers,
                             bool /*isDoubleClick*/)
{
    if (button != Aspect_VKeyMouse_LeftButton)
        return false;
    // What is selected is the workspace's affair, so OpenCASCADE's own selection stays empty.
    const std::optional<Pick> pick = pickAt(point);
    if (const auto side = Handle(AIS_ViewCubeOwner)::DownCast(m_context->DetectedOwner()))
        side->HandleMouseClick(point, button, modifiers, false);
    else
        m_clicked(pick, (modifiers & Aspect_VKeyFlags_CTRL) != 0);
    clearHover(); // It would tint the colour that answers the click.
    return true;
}

} // namespace cognate::ui
