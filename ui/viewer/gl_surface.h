#pragma once

#include <Graphic3d_GraphicDriver.hxx>
#include <V3d_View.hxx>

/// Lets OpenCASCADE draw with a context and into a framebuffer that Qt owns.
namespace cognate::ui {

Handle(Graphic3d_GraphicDriver) newGuestDriver();

/// Binds a view to the current OpenGL context. `topLevelWindow` must be that: the handle of a child window blacks out
/// its siblings. False if the context is of no use.
bool attachToCurrentContext(V3d_View& view, Aspect_Drawable topLevelWindow);

/// Makes the view draw into the framebuffer that is bound, at its size. Qt may replace it between any two paints.
bool adoptBoundFramebuffer(V3d_View& view);

} // namespace cognate::ui
