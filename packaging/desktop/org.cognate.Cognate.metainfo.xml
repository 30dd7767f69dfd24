<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.cognate.Cognate</id>
  <name>Cognate</name>
  <summary>Find and reuse what your team has already designed</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Point Cognate at folders of CAD files. It recovers each part's feature tree, finds the design patterns that recur,
      finds similar parts, regions and assemblies from a click, and adapts a found model to new sizes.
    </p>
    <p>It is also a viewer for STEP, IGES, BREP, FreeCAD and mesh files, with sections and measuring.</p>
  </description>
  <launchable type="desktop-id">cognate.desktop</launchable>
  <provides>
    <binary>cognate</binary>
    <binary>cognate-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-21"/>
  </releases>
</component>
