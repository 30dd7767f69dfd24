<?xml version="1.0" encoding="UTF-8"?>
<!-- The types that the shared database lacks. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="model/step">
    <comment>STEP model</comment>
    <magic priority="50"><match type="string" offset="0" value="ISO-10303-21;"/></magic>
    <glob pattern="*.step"/>
    <glob pattern="*.stp"/>
    <glob pattern="*.p21"/>
  </mime-type>
  <mime-type type="model/step+zip">
    <comment>Compressed STEP model</comment>
    <glob pattern="*.stpz"/>
  </mime-type>
  <mime-type type="model/x-brep">
    <comment>OpenCASCADE shape</comment>
    <glob pattern="*.brep"/>
  </mime-type>
  <mime-type type="application/x-extension-fcstd">
    <comment>FreeCAD document</comment>
    <glob pattern="*.fcstd"/>
  </mime-type>
</mime-info>
