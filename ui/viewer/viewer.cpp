#include "ui/viewer/viewer.h"

#include "core/model/occ.h"
#include "core/picture/palette.h"
#include "ui/common/look.h"
#include "ui/viewer/gl_surface.h"
#include "ui/viewer/overlay_widget.h"
#include "ui/viewer/scene.h"

#include <QApplication>
#include <QMouseEvent>
#include <QRubberBand>

namespace cognate::ui {
namespace {

Graphic3d_Vec2i pixelOf(const QPointF& position, double pixelRatio)
{
    const QPoint pixel = (position * pixelRatio).toPoint();
    return Graphic3d_Vec2i{pixel.x(), pixel.y()};
}

Aspect_VKeyMouse buttonsOf(const QMouseEvent& event)
{
    const auto bit = [&](Qt::MouseButton button, unsigned value) {
        return event.buttons().testFlag(button) ? value : 0;
    };
    return bit(Qt::LeftButton, Aspect_VKeyMouse_LeftButton) | bit(Qt::MiddleButton, Aspect_VKeyMouse_MiddleButton) |
           bit(Qt::RightButton, Aspect_VKeyMouse_RightButton);
}

Aspect_VKeyFlags modifiersOf(const QInputEvent& event)
{
    const auto bit = [&](Qt::KeyboardModifier key, unsigned value) {
        return event.modifiers().testFlag(key) ? value : 0;
    };
    return bit(Qt::ControlModifier, Aspect_VKeyFlags_CTRL) | bit(Qt::ShiftModifier, Aspect_VKeyFlags_SHIFT);
}

} // namespace

Viewer::Viewer()
    : m_scene(std::make_unique<Scene>(devicePixelRatio(), [this](std::optional<Scene::Pick> pick, bool adding) {
          if (pick) {
              Q_EMIT faceClicked(pick->fileFace, adding);
              Q_EMIT pointClicked(pick->fileFace, pick->point);
          } else if (!adding) {
              Q_EMIT backgroundClicked();
          }
      })), m_overlay(new OverlayWidget(this, [this](const Vec3& point) { return positionOf(point); })),
      m_rectangle(new QRubberBand(QRubberBand::Rectangle, this))
{
    setMouseTracking(true);
    setFocusPolicy(Qt::ClickFocus);
    setContextMenuPolicy(Qt::PreventContextMenu); // It would open on the press, before a pan can be told from a click.
    setMinimumSize(240, 200);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    followPalette();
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
    m_scene->show(std::move(mesh), std::move(colours));
    m_scene->look(camera, false);
    update();
}

void Viewer::replaceMesh(std::shared_ptr<const Mesh> mesh, FaceColours colours)
{
    m_scene->show(std::move(mesh), std::move(colours));
    update();
}

void Viewer::setGhost(std::shared_ptr<const Mesh> mesh)
{
    m_scene->setGhost(std::move(mesh));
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

void Viewer::turnTo(const Camera& camera)
{
    m_scene->look(camera, true);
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
    if (m_scene->drawFrame())
        update();
    m_overlay->followView();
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
    m_scene->setBackground(base, mixed(base, palette::body, 0.3));
}

void Viewer::resizeEvent(QResizeEvent* event)
{
    QOpenGLWidget::resizeEvent(event);
    m_overlay->setGeometry(rect());
}

void Viewer::mousePressEvent(QMouseEvent* event)
{
    m_pressedAt = event->pos();
    const bool left = event->button() == Qt::LeftButton;
    if (const std::optional<int> item = m_overlay->itemAt(m_pressedAt); item && left) {
        Q_EMIT labelClicked(*item);
    } else if (m_dragsRectangle && left && m_attached && m_scene->pickAt(pixelOf(m_pressedAt, devicePixelRatio()))) {
        m_rectangle->setGeometry({m_pressedAt, QSize()});
        m_rectangle->show();
    } else {
        passButtons(*event);
    }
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
    if (m_rectangle->isVisible()) {
        endRectangle(*event);
        return;
    }
    passButtons(*event);
    const bool dragged = (event->pos() - m_pressedAt).manhattanLength() >= QApplication::startDragDistance();
    if (!m_attached || dragged || event->button() != Qt::RightButton)
        return;
    if (const std::optional<Scene::Pick> pick = m_scene->pickAt(pixelOf(event->position(), devicePixelRatio())))
        Q_EMIT faceRightClicked(pick->fileFace);
    Q_EMIT menuRequested(event->globalPosition().toPoint());
}

void Viewer::passButtons(const QMouseEvent& event)
{
    if (m_attached &&
        m_scene->UpdateMouseButtons(pixelOf(event.position(), devicePixelRatio()), buttonsOf(event), modifiersOf(event), false))
        update();
}

void Viewer::mouseMoveEvent(QMouseEvent* event)
{
    setCursor(m_overlay->itemAt(event->pos()) ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (m_rectangle->isVisible())
        m_rectangle->setGeometry(QRect(m_pressedAt, event->pos()).normalized());
    else if (m_scene->UpdateMousePosition(pixelOf(event->position(), devicePixelRatio()), buttonsOf(*event), modifiersOf(*event),
                                     false))
        update();
}

void Viewer::wheelEvent(QWheelEvent* event)
{
    if (m_scene->UpdateZoom(Aspect_ScrollDelta(pixelOf(event->position(), devicePixelRatio()), event->angleDelta().y() / 8.0)))
        update();
}

} // namespace cognate::ui
