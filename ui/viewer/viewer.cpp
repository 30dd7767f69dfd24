#include "ui/viewer/viewer.h"

#include "core/picture/palette.h"
#include "ui/common/look.h"
#include "ui/viewer/gl_surface.h"
#include "ui/viewer/scene.h"

#include <QApplication>
#include <QMouseEvent>

namespace cognate::ui {
namespace {

Graphic3d_Vec2i pixelOf(const QSinglePointEvent& event, double pixelRatio)
{
    const QPoint pixel = (event.position() * pixelRatio).toPoint();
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
    : m_scene(std::make_unique<Scene>(devicePixelRatio(), [this](std::optional<int> face, bool adding) {
          if (face)
              Q_EMIT faceClicked(*face, adding);
          else if (!adding)
              Q_EMIT backgroundClicked();
      }))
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
    m_linked = &other;
    other.m_linked = this;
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
    if (m_linked != nullptr && m_linked->m_scene->follow(*m_scene))
        m_linked->update();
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

void Viewer::mousePressEvent(QMouseEvent* event)
{
    m_pressedAt = event->pos();
    passButtons(*event);
}

void Viewer::mouseReleaseEvent(QMouseEvent* event)
{
    passButtons(*event);
    const bool dragged = (event->pos() - m_pressedAt).manhattanLength() >= QApplication::startDragDistance();
    if (!m_attached || dragged || event->button() != Qt::RightButton)
        return;
    if (const std::optional<int> face = m_scene->faceAt(pixelOf(*event, devicePixelRatio())))
        Q_EMIT faceRightClicked(*face);
    Q_EMIT menuRequested(event->globalPosition().toPoint());
}

void Viewer::passButtons(const QMouseEvent& event)
{
    if (m_attached &&
        m_scene->UpdateMouseButtons(pixelOf(event, devicePixelRatio()), buttonsOf(event), modifiersOf(event), false))
        update();
}

void Viewer::mouseMoveEvent(QMouseEvent* event)
{
    if (m_scene->UpdateMousePosition(pixelOf(*event, devicePixelRatio()), buttonsOf(*event), modifiersOf(*event),
                                     false))
        update();
}

void Viewer::wheelEvent(QWheelEvent* event)
{
    if (m_scene->UpdateZoom(Aspect_ScrollDelta(pixelOf(*event, devicePixelRatio()), event->angleDelta().y() / 8.0)))
        update();
}

} // namespace cognate::ui
