#include "ui/viewer/viewer.h"

#include "core/base/archive.h"
#include "core/base/units.h"
#include "core/model/occ.h"
#include "core/picture/palette.h"
#include "ui/common/look.h"
#include "ui/viewer/axis_triad.h"
#include "ui/viewer/gl_surface.h"
#include "ui/viewer/mouse_presets.h"
#include "ui/viewer/overlay_widget.h"
#include "ui/viewer/scene.h"

#include <QApplication>
#include <QMouseEvent>
#include <QRubberBand>

namespace cognate::ui {
namespace {

/// A press within this many pixels of the draggable feature's middle takes hold of it, also in the air of a hole.
constexpr double handleReach = 12;
constexpr double dragStepPixels = 8;
/// A plane that is seen at a smaller cosine than this would turn a pixel into a long way.
constexpr double flattestDragPlane = 0.17;
/// The buffers of fewer triangles are made in a hundredth of a second, and the view would only blink meanwhile.
constexpr double manyTriangles = 100'000;

Graphic3d_Vec2i pixelOf(const QPointF& position, double pixelRatio)
{
    const QPoint pixel = (position * pixelRatio).toPoint();
    return Graphic3d_Vec2i{pixel.x(), pixel.y()};
}

/// OpenCASCADE keeps buttons and keys in different bits.
unsigned bitsOf(Qt::MouseButtons buttons, Qt::KeyboardModifiers keys)
{
    const auto bit = [](bool held, unsigned value) { return held ? value : 0; };
    return bit(buttons.testFlag(Qt::LeftButton), Aspect_VKeyMouse_LeftButton) |
           bit(buttons.testFlag(Qt::MiddleButton), Aspect_VKeyMouse_MiddleButton) |
           bit(buttons.testFlag(Qt::RightButton), Aspect_VKeyMouse_RightButton) |
           bit(keys.testFlag(Qt::ControlModifier), Aspect_VKeyFlags_CTRL) |
           bit(keys.testFlag(Qt::ShiftModifier), Aspect_VKeyFlags_SHIFT);
}

Aspect_VKeyMouse buttonsOf(const QMouseEvent& event)
{
    return bitsOf(event.buttons(), {});
}

Aspect_VKeyFlags modifiersOf(const QInputEvent& event)
{
    return bitsOf({}, event.modifiers());
}

MeasuredItem itemOf(const Scene::Pick& pick)
{
    return pick.edgeOrPoint.value_or(MeasuredItem{MeasuredItem::Kind::Face, pick.point, pick.fileFace});
}

} // namespace

Viewer::Viewer()
    : m_scene(std::make_unique<Scene>(devicePixelRatio(),
                                      [this](std::optional<Scene::Pick> pick, bool adding) {
                                          if (m_picksItems) {
                                              Q_EMIT itemPicked(pick ? std::optional(itemOf(*pick)) : std::nullopt);
                                          } else if (pick) {
                                              Q_EMIT faceClicked(pick->fileFace, adding);
                                              Q_EMIT pointClicked(pick->fileFace, pick->point);
                                          } else if (!adding) {
                                              Q_EMIT backgroundClicked();
                                          }
                                      })),
      m_overlay(new OverlayWidget(this, [this](const Vec3& point) { return positionOf(point); })),
      m_measurement(new OverlayWidget(this, [this](const Vec3& point) { return positionOf(point); })),
      m_triad(new AxisTriad(this)), m_rectangle(new QRubberBand(QRubberBand::Rectangle, this))
{
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("3D view"));
    setContextMenuPolicy(Qt::PreventContextMenu); // It would open on the press, before a pan can be told from a click.
    setMinimumSize(160, 110);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    followPalette();
    connect(&m_preparing, &Job::failed, this, &Viewer::failed);
}

void Viewer::followMouseSetting()
{
    constexpr std::array gestures{AIS_MouseGesture_RotateOrbit, AIS_MouseGesture_Pan, AIS_MouseGesture_Zoom};
    AIS_MouseGestureMap drags;
    const MousePreset preset = chosenMousePreset();
    for (const MousePreset::Drag& drag : preset.drags)
        drags.Bind(bitsOf(drag.buttons, drag.keys), gestures.at(static_cast<size_t>(drag.motion)));
    m_scene->setDrags(drags);
}

Viewer::~Viewer()
{
    // Removing the view makes the context current on OpenCASCADE's own display connection. Closing that before Qt has
    // taken the context back hangs.
    const Handle(Aspect_DisplayConnection) display = m_scene->view().Viewer()->Driver()->GetDisplayConnection();
    makeCurrent();
    m_scene->release();
    m_scene.reset();
    makeCurrent();
}

void Viewer::showMesh(std::shared_ptr<const Mesh> mesh, FaceColours colours, const Camera& camera)
{
    replaceMesh(std::move(mesh), std::move(colours));
    m_scene->look(camera, false);
}

void Viewer::replaceMesh(std::shared_ptr<const Mesh> mesh, FaceColours colours)
{
    m_preparing.cancel();
    m_scene->clear(colours);
    const bool isLarge =
        sumOf(mesh->faces, [](const Mesh::Patch& face) { return sizeOf(face.triangles); }) > manyTriangles;
    const auto prepare = [mesh = std::move(mesh), colours = std::move(colours), drawing = m_scene->style().drawing,
                          ratio = devicePixelRatio()](const Progress& progress) {
        auto graphics = std::make_shared<PartGraphics>(mesh, ratio);
        graphics->prepare(colours, drawing, progress);
        return graphics;
    };
    const auto show = [this](std::shared_ptr<PartGraphics> graphics) {
        m_scene->show(std::move(graphics));
        update();
    };
    if (isLarge)
        m_preparing.start(prepare, show);
    else
        show(prepare({}));
    update();
}

void Viewer::addReadyParts(std::vector<QByteArray> packedParts)
{
    using Prepared = std::tuple<std::shared_ptr<PartGraphics>, FaceColours, std::vector<Placement>>;
    m_preparing.append(
        [packed = std::move(packedParts), drawing = m_scene->style().drawing,
         ratio = devicePixelRatio()](const Progress& progress) {
            return mapped(packed, [&](const QByteArray& bytes) {
                auto part = archive::unpack<ReadyPart>(bytes);
                const FaceColours colours = ownColours(part.mesh);
                auto graphics = std::make_shared<PartGraphics>(std::make_shared<Mesh>(std::move(part.mesh)), ratio);
                graphics->prepare(colours, drawing, progress);
                return Prepared{graphics, colours, part.poses};
            });
        },
        [this](const std::vector<Prepared>& parts) {
            for (const auto& [graphics, colours, poses] : parts)
                m_scene->addUnfinished(graphics, colours, poses);
            m_scene->fit(false);
            update();
        });
}

void Viewer::clear()
{
    m_preparing.cancel();
    m_scene->clear({});
    update();
}

void Viewer::setGhost(std::shared_ptr<const Mesh> mesh)
{
    m_scene->setGhost(std::move(mesh));
    update();
}

void Viewer::setEdges(EdgeObject* edges)
{
    m_scene->setEdges(edges);
    update();
}

void Viewer::setOverlay(Overlay overlay)
{
    m_overlay->setOverlay(std::move(overlay));
}

void Viewer::setColours(FaceColours colours)
{
    m_scene->setColours(std::move(colours));
    update();
}

void Viewer::setViewStyle(const ViewStyle& style)
{
    m_scene->setStyle(style);
    // Marks belong to the parts as they are assembled.
    m_overlay->setVisible(style.explosion == 0);
    m_measurement->setVisible(style.explosion == 0);
    update();
}

void Viewer::setMeasurementMarks(Overlay marks)
{
    m_measurement->setOverlay(std::move(marks));
}

int Viewer::bufferSetCount() const
{
    return m_scene->structureCount();
}

void Viewer::lookFrom(const Vec3& towardEye)
{
    m_scene->lookFrom(towardEye);
    update();
}

void Viewer::turnTo(const Camera& camera)
{
    m_scene->look(camera, true);
    update();
}

void Viewer::jumpTo(const Camera& camera)
{
    m_scene->look(camera, false);
    update();
}

void Viewer::fit()
{
    m_scene->fit();
    update();
}

void Viewer::linkCameraWith(Viewer& other)
{
    m_linked.emplace_back(&other);
    other.m_linked.emplace_back(this);
}

Vec3 Viewer::towardEye() const
{
    return -toVec3(m_scene->view().Camera()->Direction());
}

bool Viewer::isYUp() const
{
    return m_scene->isYUp();
}

QPointF Viewer::positionOf(const Vec3& point) const
{
    const gp_Pnt seen = m_scene->view().Camera()->Project({point.x, point.y, point.z});
    return {(1 + seen.X()) * width() / 2, (1 - seen.Y()) * height() / 2};
}

std::optional<QPoint> Viewer::positionOfLabel(int item) const
{
    return m_overlay->positionOf(item);
}

void Viewer::initializeGL()
{
    try {
        m_attached = attachToCurrentContext(m_scene->view(), window()->winId());
    } catch (const Standard_Failure&) {
        m_attached = false;
    }
    if (!m_attached)
        Q_EMIT failed(tr("The 3D view cannot use this display's OpenGL. Check the graphics driver, or start Cognate "
                         "with LIBGL_ALWAYS_SOFTWARE=1."));
}

void Viewer::paintGL()
{
    if (!m_attached || !adoptBoundFramebuffer(m_scene->view()))
        return;
    if (m_linked.empty()) // Views that share a camera would each change it.
        m_scene->keepFraming(size());
    if (m_scene->drawFrame())
        update();
    m_overlay->followView();
    m_measurement->followView();
    const Vec3 up = toVec3(m_scene->view().Camera()->OrthogonalizedUp());
    m_triad->follow(cross(up, towardEye()), up);
    for (const QPointer<Viewer>& linked : m_linked)
        if (linked != nullptr && linked->m_scene->follow(*m_scene))
            linked->update();
}

bool Viewer::event(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        followPalette();
    } else if (event->type() == QEvent::Leave) {
        m_scene->clearHover();
        update();
    }
    return QOpenGLWidget::event(event);
}

void Viewer::followPalette()
{
    const Colour base = Colour::fromHex(palette().color(QPalette::Base).rgb());
    // A dark background must stay well below the darkest parts all the way down.
    const bool isDark = palette().color(QPalette::Base).lightnessF() < 0.5;
    m_scene->setBackground(base, mixed(base, palette::body, isDark ? 0.02 : 0.3));
}

void Viewer::resizeEvent(QResizeEvent* event)
{
    QOpenGLWidget::resizeEvent(event);
    m_overlay->setGeometry(rect());
    m_measurement->setGeometry(rect());
    m_triad->move(0, height() - m_triad->height());
}

void Viewer::mousePressEvent(QMouseEvent* event)
{
    followMouseSetting();
    m_pressedAt = event->pos();
    const bool left = event->button() == Qt::LeftButton;
    // A small feature hides behind its own labels, so a drag comes first. If it goes nowhere, it is a click after all.
    if (left && startsDrag(m_pressedAt)) {
        m_dragging = true;
    } else if (const std::optional<int> item = m_overlay->itemAt(m_pressedAt); item && left) {
        Q_EMIT labelClicked(*item);
    } else if (m_dragsRectangle && left && m_attached && m_scene->pickAt(pixelOf(m_pressedAt, devicePixelRatio()))) {
        m_rectangle->setGeometry({m_pressedAt, QSize()});
        m_rectangle->show();
    } else {
        passButtons(*event);
    }
}

void Viewer::setDraggable(Indices fileFaces, const std::optional<Axis>& plane)
{
    m_draggable = std::move(fileFaces);
    m_dragPlane = plane;
}

bool Viewer::startsDrag(const QPoint& position) const
{
    if (!m_dragPlane || !m_attached || std::abs(dot(towardEye(), m_dragPlane->direction)) < flattestDragPlane)
        return false;
    if (QLineF(position, positionOf(m_dragPlane->origin)).length() < handleReach)
        return true;
    const std::optional<Scene::Pick> pick = m_scene->pickAt(pixelOf(position, devicePixelRatio()));
    return pick && contains(m_draggable, pick->fileFace);
}

Vec3 Viewer::dragTo(const QPointF& position) const
{
    const auto& [origin, normal] = *m_dragPlane;
    const Vec3 u = anyPerpendicular(normal);
    const Vec3 v = cross(normal, u);
    const QPointF seenU = positionOf(origin + u) - positionOf(origin);
    const QPointF seenV = positionOf(origin + v) - positionOf(origin);
    const QPointF inPlane =
        QTransform(seenU.x(), seenU.y(), seenV.x(), seenV.y(), 0, 0).inverted().map(position - m_pressedAt);
    // The step is a round number, and no finer than a few pixels. So a drag along an edge stays on that line.
    const double pixel = 1 / std::max(QLineF({}, seenU).length(), QLineF({}, seenV).length());
    const double decade = std::pow(10, std::floor(std::log10(dragStepPixels * pixel)));
    const double grid = dragStepPixels * pixel < 5 * decade ? decade : 5 * decade;
    return u * (std::round(inPlane.x() / grid) * grid) + v * (std::round(inPlane.y() / grid) * grid);
}

void Viewer::showDrag(const Vec3& step)
{
    const Vec3 from = m_dragPlane->origin;
    m_measurement->setOverlay({{{{from, from + step}, palette::accents[4], Overlay::Arrows::AtEnd, 2.5}},
                               {{from + step / 2, lengthText(norm(step)), palette::accents[4]}}});
}

void Viewer::endDrag(const QMouseEvent& event)
{
    m_dragging = false;
    m_measurement->setOverlay({});
    if ((event.pos() - m_pressedAt).manhattanLength() >= QApplication::startDragDistance())
        Q_EMIT dragged(dragTo(event.position()));
    else if (const std::optional<int> item = m_overlay->itemAt(m_pressedAt))
        Q_EMIT labelClicked(*item);
    else if (const std::optional<Scene::Pick> pick = m_scene->pickAt(pixelOf(m_pressedAt, devicePixelRatio())))
        Q_EMIT faceClicked(pick->fileFace, false);
}

void Viewer::endRectangle(const QMouseEvent& event)
{
    m_rectangle->hide();
    const std::optional<Scene::Pick> from = m_scene->pickAt(pixelOf(m_pressedAt, devicePixelRatio()));
    const std::optional<Scene::Pick> to = m_scene->pickAt(pixelOf(event.position(), devicePixelRatio()));
    if (!from || !to)
        return;
    if ((event.pos() - m_pressedAt).manhattanLength() < QApplication::startDragDistance()) {
        Q_EMIT faceClicked(from->fileFace, false);
        Q_EMIT pointClicked(from->fileFace, from->point);
    } else {
        Q_EMIT rectangleDragged(from->fileFace, from->point, to->point, toVec3(m_scene->view().Camera()->SideRight()));
    }
}

void Viewer::mouseReleaseEvent(QMouseEvent* event)
{
    if (m_dragging) {
        endDrag(*event);
        return;
    }
    if (m_rectangle->isVisible()) {
        endRectangle(*event);
        return;
    }
    passButtons(*event);
    const bool hasMoved = (event->pos() - m_pressedAt).manhattanLength() >= QApplication::startDragDistance();
    if (!m_attached || hasMoved || event->button() != Qt::RightButton)
        return;
    if (const std::optional<Scene::Pick> pick = m_scene->pickAt(pixelOf(event->position(), devicePixelRatio())))
        Q_EMIT faceRightClicked(pick->fileFace);
    Q_EMIT menuRequested(event->globalPosition().toPoint());
}

void Viewer::passButtons(const QMouseEvent& event)
{
    if (m_attached && m_scene->UpdateMouseButtons(pixelOf(event.position(), devicePixelRatio()), buttonsOf(event),
                                                  modifiersOf(event), false))
        update();
}

void Viewer::mouseMoveEvent(QMouseEvent* event)
{
    setCursor(m_overlay->itemAt(event->pos()) ? Qt::PointingHandCursor
              : m_picksItems                  ? Qt::CrossCursor
                                              : Qt::ArrowCursor);
    if (m_dragging)
        showDrag(dragTo(event->position()));
    else if (m_rectangle->isVisible())
        m_rectangle->setGeometry(QRect(m_pressedAt, event->pos()).normalized());
    else if (m_scene->UpdateMousePosition(pixelOf(event->position(), devicePixelRatio()), buttonsOf(*event),
                                          modifiersOf(*event), false))
        update();
}

void Viewer::keyPressEvent(QKeyEvent* event)
{
    const auto sign = [key = event->key()](Qt::Key more, Qt::Key less) {
        return key == more ? 1 : key == less ? -1 : 0;
    };
    const int right = sign(Qt::Key_Right, Qt::Key_Left);
    const int up = sign(Qt::Key_Up, Qt::Key_Down);
    const int closer = sign(Qt::Key_Plus, Qt::Key_Minus) + (event->key() == Qt::Key_Equal ? 1 : 0);
    if (right == 0 && up == 0 && closer == 0) {
        QOpenGLWidget::keyPressEvent(event);
        return;
    }
    m_scene->nudge(15 * right, 15 * up, event->modifiers().testFlag(Qt::ShiftModifier), std::pow(1.25, closer));
    update();
}

void Viewer::wheelEvent(QWheelEvent* event)
{
    if (m_scene->UpdateZoom(
            Aspect_ScrollDelta(pixelOf(event->position(), devicePixelRatio()),
                               event->angleDelta().y() / (chosenMousePreset().pullingZoomsIn ? -8.0 : 8.0))))
        update();
}

} // namespace cognate::ui
