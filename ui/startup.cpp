#include "ui/startup.h"

#include <QOpenGLContext>
#include <QSurfaceFormat>

namespace cognate::ui {

void chooseDisplay()
{
    qputenv("QT_QPA_PLATFORM", "xcb"); // OpenCASCADE draws through GLX.
    qputenv("QT_XCB_GL_INTEGRATION", "xcb_glx");
    QSurfaceFormat format;
    format.setDepthBufferSize(24);
    format.setStencilBufferSize(8);
    QSurfaceFormat::setDefaultFormat(format);
}

bool hasOpenGl()
{
    QOpenGLContext context;
    return context.create() && context.format().majorVersion() >= 2;
}

} // namespace cognate::ui
