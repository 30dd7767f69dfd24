#include "ui/viewer/scene.h"

#include "core/model/occ.h"
#include "core/picture/palette.h"
#include "ui/viewer/gl_surface.h"

#include <QCoreApplication>

#include <AIS_AnimationCamera.hxx>
#include <Graphic3d_ClipPlane.hxx>
#include <Graphic3d_SequenceOfHClipPlane.hxx>
#include <V3d_AmbientLight.hxx>
#include <V3d_DirectionalLight.hxx>

namespace cognate::ui {
namespace {

constexpr double turnSeconds = 0.3;
constexpr double framingMargin = 1.25;
/// Displaying this many parts takes about a fiftieth of a second.
constexpr int partsPerFrame = 400;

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

void nameSides(AIS_ViewCube& cube)
{
    const std::array names{CubeText::tr("Front"),  CubeText::tr("Back"), CubeText::tr("Top"),
                           CubeText::tr("Bottom"), CubeText::tr("Left"), CubeText::tr("Right")};
    const std::array sides = cube.IsYup() ? std::array{V3d_Zpos, V3d_Zneg, V3d_Ypos, V3d_Yneg, V3d_Xneg, V3d_Xpos}
                                          : std::array{V3d_Yneg, V3d_Ypos, V3d_Zpos, V3d_Zneg, V3d_Xneg, V3d_Xpos};
    for (const int side : indicesOf(sides))
        cube.SetBoxSideLabel(sides.at(side), names.at(side).toUtf8().constData());
}

Handle(AIS_ViewCube) newViewCube(const Handle(AIS_AnimationCamera) & animation, double pixelRatio)
{
    Handle(AIS_ViewCube) cube = new AIS_ViewCube;
    cube->SetSize(52 * pixelRatio);
    cube->SetFontHeight(12 * pixelRatio);
    cube->SetMaterial(matteMaterial(palette::body));
    cube->SetTextColor(toOccColour(palette::edge));
    cube->SetDrawAxes(false);
    nameSides(*cube);
    const int inset = static_cast<int>(68 * pixelRatio);
    cube->SetTransformPersistence(
        new Graphic3d_TransformPers(Graphic3d_TMF_TriedronPers, Aspect_TOTP_RIGHT_UPPER, Graphic3d_Vec2i(inset)));
    cube->SetViewAnimation(animation);
    cube->SetDuration(turnSeconds);
    cube->SetFixedAnimationLoop(false);
    cube->DynamicHilightAttributes()->ShadingAspect()->SetColor(toOccColour(palette::hover));
    return cube;
}

gp_Trsf transformationOf(const Placement& pose, const Vec3& further)
{
    const auto& [x, y, z] = pose.axes;
    const Vec3 shift = pose.shift + further;
    gp_Trsf map;
    map.SetValues(x.x, y.x, z.x, shift.x, x.y, y.y, z.y, shift.y, x.z, y.z, z.z, shift.z);
    return map;
}

} // namespace

Scene::Scene(double pixelRatio, ClickListener clicked)
    : m_pixelRatio(pixelRatio), m_clicked(std::move(clicked)), m_context(new AIS_InteractiveContext(newLitViewer())),
      m_view(m_context->CurrentViewer()->CreateView()), m_cube(newViewCube(myViewAnimation, pixelRatio))
{
    m_view->SetImmediateUpdate(false);
    m_view->SetShadingModel(Graphic3d_TOSM_FRAGMENT);
    m_context->Display(m_cube, 0, 0, false);
    m_context->AddFilter(EdgeObject::newFilter([this](int fileFace) { return m_colours[fileFace].isSet(); }));

    myMouseGestureMap.Clear();
    SetShowRotateCenter(false);
    SetShowPanAnchorPoint(false);
}

Handle(MeshObject) Scene::enqueue(const std::shared_ptr<PartGraphics>& graphics, int part, const FaceColours& colours,
                                  const Placement& pose, bool isPicked)
{
    Handle(MeshObject) object = new MeshObject(graphics, part);
    object->setLook(colours, m_style.drawing);
    object->SetLocalTransformation(transformationOf(pose, {}));
    m_waiting.push_back({object, isPicked});
    return object;
}

Scene::Objects Scene::enqueueParts(const std::shared_ptr<PartGraphics>& graphics, const FaceColours& colours,
                                   bool arePicked)
{
    Objects objects = mapped(indicesOf(graphics->parts()), [&](int part) {
        return enqueue(graphics, part, colours, graphics->parts()[part].fromOriginal, arePicked);
    });
    displaySome();
    return objects;
}

void Scene::displaySome()
{
    for (int count = 0; count < partsPerFrame && !m_waiting.empty(); ++count, m_waiting.pop_front()) {
        m_context->Display(m_waiting.front().object, 0, m_waiting.front().isPicked ? 0 : -1, false);
        m_view->Invalidate();
    }
}

void Scene::remove(Objects& objects)
{
    clearHover();
    const Objects leaving = sortedUnique(std::exchange(objects, {}));
    std::erase_if(m_waiting,
                  [&](const Waiting& one) { return std::binary_search(leaving.begin(), leaving.end(), one.object); });
    for (const Handle(MeshObject) & object : leaving)
        m_context->Remove(object, false);
    m_view->Invalidate();
}

void Scene::clear(FaceColours colours)
{
    setEdges(nullptr);
    remove(m_parts);
    remove(m_unfinished);
    m_graphics.reset();
    m_colours = std::move(colours);
    m_style.explosion = 0;
}

void Scene::show(std::shared_ptr<PartGraphics> graphics)
{
    m_graphics = std::move(graphics);
    m_outward.clear();
    m_parts = enqueueParts(m_graphics, m_colours, true);
    if (m_style.explosion != 0)
        placeParts();
    cut();
}

void Scene::addUnfinished(const std::shared_ptr<PartGraphics>& graphics, const FaceColours& colours,
                          const std::vector<Placement>& poses)
{
    for (const Placement& pose : poses)
        m_unfinished.push_back(enqueue(graphics, 0, colours, pose, false));
}

void Scene::setColours(FaceColours colours)
{
    m_colours = std::move(colours);
    refreshLooks();
}

void Scene::refreshLooks()
{
    for (const Handle(MeshObject) & part : m_parts)
        if (part->setLook(m_colours, m_style.drawing)) {
            m_context->RecomputePrsOnly(part, false);
            if (m_context->HasDetected() && m_context->DetectedInteractive() == part)
                clearHover(); // Its face may now be hidden.
        }
    // Picking starts from the boxes of what is drawn, and a hidden part has none.
    m_context->MainSelector()->RebuildObjectsTree();
    if (m_graphics)
        m_graphics->dropUnusedStructures();
    m_view->Invalidate();
}

void Scene::setGhost(std::shared_ptr<const Mesh> mesh)
{
    remove(m_ghost);
    if (mesh)
        m_ghost = enqueueParts(std::make_shared<PartGraphics>(std::move(mesh), m_pixelRatio), {}, false);
}

void Scene::setEdges(const Handle(EdgeObject) & edges)
{
    clearHover();
    if (!m_edges.IsNull())
        m_context->Remove(m_edges, false);
    m_edges = edges;
    if (m_edges.IsNull())
        return;
    m_context->Display(m_edges, 0, 0, false);
    cut();
}

void Scene::setStyle(const ViewStyle& style)
{
    const ViewStyle before = std::exchange(m_style, style);
    if (style.drawing != before.drawing)
        refreshLooks();
    if (style.explosion != before.explosion)
        placeParts();
    if (style.perspective != before.perspective) {
        Graphic3d_Camera& camera = *m_view->Camera();
        const double scale = camera.Scale();
        camera.SetProjectionType(style.perspective ? Graphic3d_Camera::Projection_Perspective
                                                   : Graphic3d_Camera::Projection_Orthographic);
        camera.SetScale(scale);
    }
    cut();
}

void Scene::placeParts()
{
    if (m_outward.empty()) {
        m_outward = mapped(indicesOf(m_parts), [this](int part) { return m_graphics->middleOf(part); });
        Vec3 middle;
        for (const Vec3& ofPart : m_outward)
            middle += ofPart / sizeOf(m_outward);
        for (Vec3& ofPart : m_outward)
            ofPart = ofPart - middle;
    }
    clearHover();
    for (const int part : indicesOf(m_parts))
        m_context->SetLocation(m_parts[part],
                               transformationOf(m_graphics->parts()[part].fromOriginal, explosionOf(part)));
}

Vec3 Scene::explosionOf(int part) const
{
    return m_outward.empty() ? Vec3() : m_outward[part] * m_style.explosion;
}

/// The planes belong to the parts and not to the view, which would cut the view cube too.
void Scene::cut()
{
    const Handle(Graphic3d_SequenceOfHClipPlane) planes =
        m_style.sections.empty() ? nullptr : new Graphic3d_SequenceOfHClipPlane;
    for (const auto& [origin, away] : m_style.sections) {
        const Handle(Graphic3d_ClipPlane) plane =
            new Graphic3d_ClipPlane(gp_Pln({origin.x, origin.y, origin.z}, gp_Dir(-away.x, -away.y, -away.z)));
        plane->SetCapping(true);
        plane->SetUseObjectMaterial(true);
        planes->Append(plane);
    }
    for (const Handle(MeshObject) & part : m_parts)
        part->SetClipPlanes(planes);
    if (!m_edges.IsNull())
        m_edges->SetClipPlanes(planes);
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
    const Handle(SelectMgr_EntityOwner) owner = m_context->DetectedOwner();
    Vec3 place;
    for (int rank = 1; rank <= m_context->MainSelector()->NbPicked(); ++rank)
        if (m_context->MainSelector()->Picked(rank) == owner)
            place = toVec3(m_context->MainSelector()->PickedPoint(rank));
    if (const std::optional<MeasuredItem> item = m_edges.IsNull() ? std::nullopt : m_edges->itemOf(owner, place))
        return Pick{item->fileFace, item->point, item};
    const std::optional<int> face = MeshObject::faceOf(owner);
    if (!face)
        return std::nullopt;
    const int part = Handle(MeshObject)::DownCast(m_context->DetectedInteractive())->part();
    return Pick{*face, place - explosionOf(part)};
}

void Scene::look(const Camera& camera, bool animated)
{
    // A turn stays with the model, whose first camera has said which way is up.
    if (const bool isY = camera.vertical.y > 0; !animated && isY != isYUp()) {
        m_cube->SetYup(isY, false);
        nameSides(*m_cube);
        m_context->Redisplay(m_cube, false);
    }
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

void Scene::fit(bool animated)
{
    moveCamera(
        [this](Graphic3d_Camera& target) { m_view->FitMinMax(&target, m_view->View()->MinMaxValues(), 0.15, 1e-6); },
        animated);
}

void Scene::lookFrom(const Vec3& towardEye)
{
    moveCamera(
        [this, towardEye](Graphic3d_Camera& target) {
            target.SetDirection({-towardEye.x, -towardEye.y, -towardEye.z});
            const Vec3 up = isYUp() ? Vec3{0, 1, 0} : Vec3{0, 0, 1};
            const Vec3 back = cross(up, {1, 0, 0});
            target.SetUp(toVector(parallel(towardEye, up) ? back * dot(towardEye, up) : up));
            target.OrthogonalizeUp();
            m_view->FitMinMax(&target, m_view->View()->MinMaxValues(), 0.15, 1e-6);
        },
        true);
}

void Scene::nudge(double right, double up, bool shifts, double zoom)
{
    moveCamera(
        [=](Graphic3d_Camera& target) {
            gp_Trsf sideways;
            gp_Trsf upward;
            if (shifts) {
                sideways.SetTranslation(gp_Vec(target.SideRight()) * (-right * target.Scale() / 100));
                upward.SetTranslation(gp_Vec(target.Up()) * (-up * target.Scale() / 100));
            } else {
                sideways.SetRotation({target.Center(), target.Up()}, -degrees(right));
                upward.SetRotation({target.Center(), target.SideRight()}, degrees(up));
            }
            target.Transform(sideways * upward);
            target.SetScale(target.Scale() / zoom);
        },
        false);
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

void Scene::keepFraming(const QSizeF& size)
{
    const QSizeF last = std::exchange(m_lastSize, size);
    if (m_cameraMove || m_framedSize.isEmpty() || last.isEmpty())
        m_framedSize = size;
    else if (size != last && !size.isEmpty()) {
        const auto scaleFor = [&](const QSizeF& view) {
            return std::min(view.width(), view.height()) /
                   std::min(view.width() / m_framedSize.width(), view.height() / m_framedSize.height());
        };
        m_view->Camera()->SetScale(m_view->Camera()->Scale() * scaleFor(size) / scaleFor(last));
    }
}

bool Scene::drawFrame()
{
    displaySome();
    if (const auto move = std::exchange(m_cameraMove, {}))
        move();
    m_view->InvalidateImmediate();
    FlushViewEvents(m_context, m_view, true);
    return myToAskNextFrame || !m_waiting.empty();
}

void Scene::release()
{
    m_context->RemoveAll(false);
    m_parts.clear();
    m_ghost.clear();
    m_unfinished.clear();
    m_waiting.clear();
    m_edges.Nullify();
    m_cube.Nullify();
    m_graphics.reset();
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
