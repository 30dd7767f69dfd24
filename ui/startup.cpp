#include "ui/startup.h"

#include <QCoreApplication>
#include <QLocale>
#include <QSurfaceFormat>
#include <QTranslator>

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

void installTranslations()
{
    // The one installed last is asked first.
    for (const QLocale& locale : {QLocale(QLocale::English), QLocale()}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(locale, "cognate", "_", ":/translations"))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace cognate::ui
