#include "ui/viewer/gl_surface.h"

#include <Aspect_DisplayConnection.hxx>
#include <Aspect_NeutralWindow.hxx>
#include <OpenGl_Context.hxx>
#include <OpenGl_FrameBuffer.hxx>
#include <OpenGl_GraphicDriver.hxx>

namespace cognate::ui {
namespace {

bool drawsInSoftware(const OpenGl_Context& context)
{
    TColStd_IndexedDataMapOfStringString facts;
    context.DiagnosticInformation(facts, Graphic3d_DiagnosticInfo_Device);
    const TCollection_AsciiString* device = facts.Seek("GLdevice");
    return device == nullptr || device->Search("llvmpipe") > 0 || device->Search("softpipe") > 0;
}

} // namespace

Handle(Graphic3d_GraphicDriver) newGuestDriver()
{
    auto* driver = new OpenGl_GraphicDriver(new Aspect_DisplayConnection, false);
    OpenGl_Caps& options = driver->ChangeOptions();
    options.buffersNoSwap = true;
    options.buffersOpaqueAlpha = true;
    options.sRGBDisable = true;
    options.useSystemBuffer = false;
    return driver;
}

bool attachToCurrentContext(V3d_View& view, Aspect_Drawable topLevelWindow)
{
    const Handle(OpenGl_Context) context = new OpenGl_Context;
    if (!context->Init())
        return false;
    const Handle(Aspect_NeutralWindow) window = new Aspect_NeutralWindow;
    window->SetVirtual(true);
    window->SetNativeHandle(topLevelWindow);
    window->SetSize(1, 1);
    view.SetWindow(window, context->RenderingContext());
    view.ChangeRenderingParams().NbMsaaSamples = drawsInSoftware(*context) ? 0 : 4;
    return true;
}

bool adoptBoundFramebuffer(V3d_View& view)
{
    const Handle(OpenGl_Context) context =
        Handle(OpenGl_GraphicDriver)::DownCast(view.Viewer()->Driver())->GetSharedContext();
    if (context->DefaultFrameBuffer().IsNull())
        context->SetDefaultFrameBuffer(new OpenGl_FrameBuffer);
    const Handle(OpenGl_FrameBuffer) framebuffer = context->DefaultFrameBuffer();
    if (!framebuffer->InitWrapper(context))
        return false;
    if (Handle(Aspect_NeutralWindow)::DownCast(view.Window())
            ->SetSize(framebuffer->GetVPSizeX(), framebuffer->GetVPSizeY())) {
        view.MustBeResized();
        view.Invalidate();
    }
    return true;
}

} // namespace cognate::ui
