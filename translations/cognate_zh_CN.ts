<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>About</name>
    <message>
        <source>About Cognate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reuse what your team has already designed. Free software under the MIT licence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It uses Qt %1 under the GNU LGPL 3, and Open CASCADE Technology %2 under the GNU LGPL 2.1 with its exception; also Eigen, Boost, Assimp, SQLite, libzip, zlib and libpng.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its methods come from five papers:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Adaptation</name>
    <message>
        <source>The faces of the regenerated solid do not follow %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There was no preview to compare it with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its overall size is %1 × %2 × %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of its faces have other places or sizes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 You can write the plain solid as STEP instead, without the sketches and the history.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is no FreeCAD document, so the result cannot be one. Name a STEP file instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no preview, but FreeCAD may still build it. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The part loses a symmetry that it had.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slanted faces take other angles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The faces cannot be rebuilt at that size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It fails together with others. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It works down to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It works up to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The part has no dimension %1. &quot;dimensions&quot; lists those that it has.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The part has no dimension %1. Those faces have %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be %2: give a value above 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be %2: give an angle below 180°.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no face %1: the part has faces 1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Face %1 of the query cannot be paired with face %2: they differ in kind or direction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the query: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing in the part corresponds to the query&apos;s %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two shapes have too little in common: most faces of the query, such as its %1, correspond to none of the part. Choose a part of the same rough shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no alternative %1: choose one from 1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Archive</name>
    <message>
        <source>Stored data is damaged. Remove its folder from the library and add it again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Assembly</name>
    <message>
        <source>%1, body %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Just touch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move the same way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Have the same contacts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Global</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known here. Use one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Touches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rolls or meshes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A joint must be between two different parts, numbered from 1 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line contact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point contact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsolved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a class of part. Use one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bearing part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circlip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin or rod</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shaft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spacer or washer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ball</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>O-ring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circle, not turned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mirrored pair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turns and slides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Face to face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ball joint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slides: %1, turns: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The parts overlap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A part is not a closed solid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thread or press fit Ø%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit Ø%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conical seat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spherical seat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round groove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Freeform faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in a row, %2 apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mirrored pair, %1 apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 on a circle Ø%2, %3° apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Similar, any size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same product</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contains this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same mechanism, any shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no component %1: the assembly&apos;s components are 1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The query has fewer than two parts besides its fasteners. Add parts to it, or do not ignore fasteners.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The query has fewer than two parts. Add parts to it, or use the search for parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a single part, not an assembly. Use the search for parts (&quot;search&quot; on the command line), which also looks inside assemblies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library %1 has no assemblies, or an older Cognate indexed it. Index a folder with assemblies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no component %1: the file has %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>BrepReader</name>
    <message>
        <source>The stored shape is damaged or cut short. Save it again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Chains</name>
    <message>
        <source>No dimension of the document, nor a chain of them, sets it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The document&apos;s dimensions tie it to another size, or to one that is to stay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The document calculates it as %1. Change that in FreeCAD.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of the document&apos;s dimensions would shrink to nothing.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Corrections</name>
    <message>
        <source>It names no faces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The faces lie on different bodies. Correct one body at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no face %1: the model&apos;s faces are 1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That would leave the primary shape without a face. Leave at least one out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The faces belong to one feature already. Name faces of two or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The primary shape is the root of the tree and stays. To take faces out of it, define a feature from them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That would make a cycle: &quot;%1&quot; cannot go under itself or under one of its own features.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new parent is on another body.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fillet or a chamfer cannot carry features. Choose the feature that it rounds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is all of a piece. To split faces off it, define a feature from them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs face ids, which are whole numbers from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;action&quot; must be define, retype, merge, split, reparent or delete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;faces&quot; must be a list of one or more face ids.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;type&quot; must be primary, boss, hole, pocket, slot, notch, fillet, chamfer or other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is not JSON: %1 at byte %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The corrections must be a JSON list: put them between [ and ].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correction %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Database</name>
    <message>
        <source>The library %1 is damaged, and was left as it is. Restore it from a backup, or choose a new file name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk of the library %1 is full. All that was stored is kept. Free some space, and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library %1 cannot be used: %2. Check that it is writable and that its disk has space, or choose another.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Dialogs</name>
    <message>
        <source>CAD and mesh files (%1);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Difference</name>
    <message>
        <source>%1, %2 away</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, placed differently</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surface area</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Dimension</name>
    <message>
        <source>face %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>faces %1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>constraint %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, as a radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>edge of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>axis %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cone angle of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radius of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overall size along %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The part has only faces 1 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to measure at %1. Choose two flat faces, a flat face and a hole along it, two holes, or one round face.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R%1</source>
        <comment>a radius</comment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Excerpt</name>
    <message>
        <source>These faces are not valid geometry in their file. Repair the model in its CAD system.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model has no face %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>The file has changed since it was indexed. Index it again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Feature</name>
    <message>
        <source>block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>plate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cylinder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>extruded outline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>revolved outline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>counterbored hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>counterbored holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>countersunk hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>countersunk holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stepped hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stepped holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stepped boss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stepped bosses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rib</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ribs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gusset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gussets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ring groove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ring grooves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>keyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>keyways</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>flat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>flats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sealed cavity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sealed cavities</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>threaded hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>threaded holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>thread</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>threads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ring ridges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>internal teeth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>teeth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>knurl</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>knurls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>engraved lettering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>raised lettering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>round boss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>round bosses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rectangular boss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rectangular bosses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hexagon boss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hexagon bosses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lug</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lugs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>boss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bosses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rectangular pocket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rectangular pockets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>triangular pocket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>triangular pockets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hexagon pocket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hexagon pockets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>oblong pocket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>oblong pockets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>face groove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>face grooves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pocket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pockets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rectangular opening</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rectangular openings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>triangular opening</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>triangular openings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hexagon opening</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hexagon openings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>oblong hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>oblong holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>opening</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>openings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V-slot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V-slots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>round slot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>round slots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>round-ended slot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>round-ended slots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>round-bottomed slot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>round-bottomed slots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>slot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>slots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>blind slot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>blind slots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>turned step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>turned steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>slanted step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>slanted steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two-sided step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two-sided steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>round notch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>round notches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>notch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>notches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>body</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>through hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>through holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>blind hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>blind holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fillet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>chamfer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unrecognised faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a circle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mirrored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Irregular</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Primary shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pocket</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fillet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chamfer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a flat face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a curved face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Across several faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Touches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intersects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aligned with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outer diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Through</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circle diameter</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FileFormat</name>
    <message>
        <source>The file is in a native format (%1). Open it there and export it as STEP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not STEP, IGES, BREP, a FreeCAD document or a mesh. If it is in the native format of a CAD system, open it there and export it as STEP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The archive holds several models. Unpack it into a folder, and add that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty. Export or copy it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is a Git LFS pointer, not the model itself. Fetch it with &quot;git lfs pull&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is a saved web page (HTML), not a model. Download the raw file instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not exist. Check its path.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a file. Name a CAD file, or add the folder to a library.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be opened (%1). Check its permissions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read to its end (%1). Check its drive.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FreeCad</name>
    <message>
        <source>The document links to %1, which is missing or no FreeCAD document. Put it back there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The FreeCAD document is damaged at line %1. Open it in FreeCAD and save it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FreeCAD is not installed, so the document cannot be regenerated. Install freecad-python3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FreeCAD passed the time limit of %1 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FreeCAD crashed on the document.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FreeCAD cannot regenerate the document (%1).</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FreeformFeatures</name>
    <message>
        <source>Unnamed feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Freeform features (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>feature</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>HtmlCatalogue</name>
    <message>
        <source>Features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Functions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fields of use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instances: %1 · Parts: %2 · Information: %3 bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also in these files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design patterns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patterns: %1 · Models in the library: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>IgesReader</name>
    <message>
        <source>The file is cut short: its end is missing. Export or copy it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A temporary file cannot be written (%1). Free some disk space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The IGES text is damaged and cannot be parsed. Export the file again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Indexer</name>
    <message>
        <source>%1 is not a folder that can be read. Check its path and permissions, and that its drive is connected.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Library</name>
    <message>
        <source>%1 is a folder, but a library is a single file. Give a file name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no library at %1. Index a folder to make one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library %1 cannot be created, because its folder does not exist. Create the folder, or choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not one of the library&apos;s folders.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a Cognate library, and was left as it is. Choose a library, or a new file name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library %1 must be backed up before it is upgraded, but %2 cannot be written. Check that the folder is writable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library %1 has format %2, from a newer Cognate, and was left as it is. Update Cognate to open it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Limits</name>
    <message>
        <source>%1 If the file is sound, raise the limit in Settings or with %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpacked, the file is larger than the limit of %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file nests deeper than the limit of %1 levels, or refers to itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The assembly has more than the limit of %1 components.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Measurement</name>
    <message>
        <source>Area %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diameter %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radius %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cone angle %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre distance %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point to point %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MeshFormat</name>
    <message>
        <source>The file is cut short, or is not what its name says. Export or copy it again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MeshReader</name>
    <message>
        <source>The file has no triangles. Export the model as a surface, not as points or lines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read as a mesh (%1). Export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some coordinates in the file are not finite numbers. Export it again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MeshWriter</name>
    <message>
        <source>These faces have no triangles. Export them as STEP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mesh cannot be written (%1). Choose another format.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ModelExport</name>
    <message>
        <source>There is no face %1: the model&apos;s faces are 1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 names no format that can be written. End it in .step, .stl or .glb.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ModelKind</name>
    <message>
        <source>Part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ModelReader</name>
    <message>
        <source>The file has no geometry: no solid or surface. Export it again with its bodies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is a mesh: it holds only triangles, and this needs exact faces. Export the model from its CAD system as STEP.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MousePreset</name>
    <message>
        <source>Cognate: drag to orbit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>OutputFile</name>
    <message>
        <source>%1 cannot be written (%2). Choose another place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is an input, and inputs are never overwritten. Give the result another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder %1 cannot be created. Choose another place.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PatternText</name>
    <message>
        <source>Hidden</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 bits: in %2% of models</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n time(s) in %1</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n model(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Information: %1 bits, since %2% of the library&apos;s models have it. The fewer have it, the more it tells about a design.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Too rare: a pattern occurs more than %n time(s). Give it a name to list it anyway.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Too common: a pattern has more than %1 bits. Give it a name to list it anyway.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Pieces</name>
    <message>
        <source>Give the feature a name to keep it by.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library has a feature called &quot;%1&quot; already. Choose another name, or remove that one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: The work on the geometry did not end within %2 s, and was stopped. Move or turn the piece a little, or choose a simpler one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: The work on the geometry crashed or ran out of memory. Move or turn the piece a little, or choose a simpler one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has triangles or points, but no faces. Regions need exact geometry, such as STEP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result cannot be written as %1. End its name in .%2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a face, or a rectangle on the part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has only points. Make a mesh of them to paste on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a gain of %1 the feature breaks through the wall. Keep the gain between 0 and %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a gain of %1 the feature runs into another face of the part. Keep the gain between 0 and %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feature is higher than the face is curved, so its surface would fold over itself. Lower the gain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feature would be too shallow to change the surface. Raise its gain or its size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1 the feature runs over an edge or a hole. Move it, or make it %2 or smaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rim of the feature did not fit, and was trimmed from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no room for a feature here. Choose a point further from edges and holes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feature is damaged: %1. Extract it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing, or lacks some numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a size in millimetres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at byte %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a freeform feature. Choose a file that Cognate has extracted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feature has format version %1, and this Cognate reads up to %2. Update Cognate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has no format version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;heights&quot; has fewer than four rows or columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be read (%2). Check its name and its permissions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point %1 is not on the part. Choose a point on one of its faces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feature could not be joined to the face. Move it clear of small holes, or make it smaller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 is not a point. Each line must start with x, y and z.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be read (%1). Check its name and its permissions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some coordinates in the file are not finite numbers. Export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has fewer than %1 points, which make no surface. Export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is too little surface here to sample. Choose a wider face, or a rectangle that lies on the surface.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sharp edges will be rounded over about %1. To keep them sharp, place the feature as a region instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This grid misses detail of up to %1. Choose a finer one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The surface folds over itself, so it has no single height at each place. Choose a smaller rectangle that can be seen whole from one side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing stands out from the base here. Choose a surface with a bump, a dent or a texture, or a longer cut-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It overhangs the edge of the face.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It runs into an existing feature: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It breaks through the wall, or meets another side of the part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The target is not a solid. Close its surfaces in its CAD system, and export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The target has %1 solids. Export the one part that is to get the piece.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The target is not a valid solid. Repair it in its CAD system, and export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result does not stay a valid solid when it is saved as STEP, so %1 was not written. Move or turn the piece a little.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The point %1 is beside face %2. Choose a point on the face.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No faces are chosen. Choose a feature or a region.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These faces form no closed region with the faces around them. Choose all the faces of a feature or a region.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The region does not go through its wall, so it has no other side to sit on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The region goes round the part, so no one face carries it. Choose a region that sits on one side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The region&apos;s faces pass through each other. Repair the model in its CAD system, or choose another instance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The region&apos;s faces do not close into a valid solid. Repair the model in its CAD system, or choose another instance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The piece could not be joined to the target.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The piece changes nothing here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faces of the result would pass through each other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Move, turn or scale the piece.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no face %1: the faces are 1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Program</name>
    <message>
        <source>Browse the features, reusable regions and design patterns of your CAD files. For scripts, use cognate-cli.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this library, creating it if need be, instead of your own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A CAD file to open, or a folder to add to the library.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cognate: Name one file or folder at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cognate: No window can be opened on the display &quot;%1&quot;. Cognate needs X11, or XWayland on a Wayland desktop. Without a display, use cognate-cli.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This display offers no OpenGL, which the 3D view needs. Install your graphics driver or Mesa (libgl1-mesa-dri), or enable GLX in your remote desktop. cognate-cli works without it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>QuickShape</name>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diameter %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tube</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stepped shaft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hub diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>U profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no shape &quot;%1&quot;. Choose one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This shape takes these sizes: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every size must be above 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too large for &quot;%2&quot;. Change one of them.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ReadingNotes</name>
    <message>
        <source>These files of the assembly are missing or cannot be read, so their parts are left out: %1. Put them beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faces in the file that could not be read, and are missing here: %1. Export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds only triangles. It can be searched by shape, but has no features and cannot be adapted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The faces do not close into a solid. The model can be searched by shape, but has no volume and cannot be adapted, and its features may be incomplete.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RegionTitle</name>
    <message>
        <source>%1 and more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, then %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in a circle of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, in a circle of %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Resizing</name>
    <message>
        <source>A round face would shrink to nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The edge of %1 cannot follow the change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outline is regular, so another overall size (%1) would have to change as well. Free or set it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another overall size (%1) would have to change as well. Free or set it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feature with %1 is locked, and would have to change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The regular outline with %1 would be distorted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The radius of face %1 (radius.%1) would have to change as well. Free or set it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The values contradict each other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It would turn or bend %1, or contradicts another value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 would come out as %2 instead of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a single closed solid can be given new sizes. Export the one part on its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wall or gap between %1 would collapse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The edge of %1 would collapse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The part is not a valid solid to begin with. Repair it in its CAD system.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result would pass through itself at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solid has loose edges. Repair it in its CAD system first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ResultText</name>
    <message>
        <source>Alike in every respect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nearest in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alike: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differs: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n matching face(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Near</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In %1 and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unnamed part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Used in:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to compare it with the query.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ReuseActions</name>
    <message>
        <source>Resize</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place on another part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lift freeform feature</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Samples</name>
    <message>
        <source>A sample part could not be modelled.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Search</name>
    <message>
        <source>The saved search is damaged. Delete it and save it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mesh has no code of its own. Set some of its digits, or search by shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mesh has no faces to pick. Search with the whole of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No face is picked. Pick a face, a feature or a region.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no face %1: the model&apos;s faces are 1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mesh has no features to compare. Search by its shape instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search needs a model. Choose a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library %1 was indexed by an older Cognate. Index it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library %1 is empty. Add a folder with CAD files to it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be read.
%2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Shards</name>
    <message>
        <source>The shard %1 was made by another version of Cognate. Index it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shard %1 does not exist. Index it, or check its path.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a library, but no shard. Make shards with &quot;index --shard&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The shard %1 was not indexed to its end. Index it again, and it goes on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 are shards of different folders, or of a different number. Merge one set at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shard %1 is repeated: %2 and %3. Name each once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These shards are missing: %1. Name all of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is shard %2/%3. Index it as that, or merge it into a library.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a whole library. Give each shard a new file of its own.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Similarity</name>
    <message>
        <source>Same shape, any size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same shape and size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rough shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proportions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Build</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surfaces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SiteMarks</name>
    <message>
        <source>Centre</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StepReader</name>
    <message>
        <source>The file is damaged: some of its faces or edges are missing. Export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The STEP text is damaged and cannot be parsed. Export the file again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The assembly&apos;s parts are in other files, which are missing: %1. Put them beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut short: its end is missing. Export or copy it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged: its triangles refer to points that it lacks. Export it again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StepWriter</name>
    <message>
        <source>The shape for %1 cannot be expressed in STEP.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TechnologyCode</name>
    <message>
        <source>The code contains &quot;%1&quot;. Use the digits 0 to 9, and * for any digit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The code is empty. Give up to nine digits, with * for any digit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The code has %1 digits. Give nine at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round, disc-like (L/D up to 0.5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round, medium length (L/D from 0.5 to 3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round, shaft-like (L/D of 3 or more)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round with deviations, short (L/D up to 2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round with deviations, long (L/D over 2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round, of a special kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block-like</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not round, of a special kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>External shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stepped toward one end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plain or stepped toward one end, with a thread</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plain or stepped toward one end, with a groove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stepped toward both ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stepped toward both ends, with a thread</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stepped toward both ends, with a groove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a working taper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a thread that drives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another outside shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overall shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hexagon section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Square or other regular section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another balanced section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An unbalanced section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A segment, cut after turning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A segment, cut before turning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curved axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several parallel axes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axes that cross</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another overall shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rectangle with one corner or notch cut away</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outline with several angles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outline with arcs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another flat outline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roughly rectangular, with raised or formed areas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round or irregular, with raised or formed areas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evenly arched or dished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unevenly arched or dished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Straight, with one rectangular section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Straight, with one rectangular section that has a cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Straight, with one section of another shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Straight, with changing rectangular sections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Straight, with changing rectangular sections and one deviation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Straight, with changing sections of another shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formed, and leaving its main axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuboid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cuboid with cuts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made up of cuboids</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mounting face and a main bore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mounting face and a main bore, split</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another solid shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One-piece housing, box-like</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One-piece housing of another shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split housing, box-like</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split housing of another shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Internal shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No bore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bore, plain or stepped toward one end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bore, plain or stepped toward one end, with a thread</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bore, plain or stepped toward one end, with a groove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bore stepped toward both ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bore stepped toward both ends, with a thread</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bore stepped toward both ends, with a groove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bore with a working taper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bore with a thread that drives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another inside shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turned surfaces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing turned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turned outside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turned outside, with a thread</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plain bore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stepped bore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threaded bore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turned outside and inside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turned outside and inside, with a thread</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turned outside, with grooves or tapers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other turning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main bores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No main bore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One plain main bore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One stepped main bore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One main bore with a thread or a groove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two parallel main bores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More than two parallel main bores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main bores in several directions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ring faces or ring grooves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ring faces or ring grooves, and main bores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other bores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Milled faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No milled faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A flat outside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flats spaced around the outside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A keyway or slot outside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A spline or polygon outside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A spline outside, with a flat or slot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A flat or keyway inside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A spline or polygon inside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flats, slots or polygons both inside and outside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other milled faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chamfers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One flat face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stepped faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stepped faces in several directions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slots or grooves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slots or grooves, and stepped faces in several directions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curved faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Guideways</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further holes and teeth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No further holes or teeth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axial holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axial holes in a pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radial holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holes in several directions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holes in several directions, in a pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spur teeth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bevel teeth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other teeth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other holes or teeth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further holes, forming and teeth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holes in other directions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holes in other directions, in a pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formed, without holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formed, with holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Teeth, without holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Teeth, with holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holes in one direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holes in one direction, in a pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diameter or length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up to 20 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over 20, up to 50 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over 50, up to 100 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over 100, up to 160 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over 160, up to 250 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over 250, up to 400 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over 400, up to 600 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over 600, up to 1000 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over 1000, up to 2000 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over 2000 mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grey cast iron</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ductile or malleable iron</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mild steel, not heat-treated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stronger carbon steel, not heat-treated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mild or carbon steel, heat-treated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alloy steel, not heat-treated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alloy steel, heat-treated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Non-ferrous metal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light alloy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raw form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round bar, as rolled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Round bar, drawn bright</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bar of another section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tube</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle, channel or tee</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plate or slab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Casting or forging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Welded assembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part machined beforehand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing needs high accuracy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accurate in digit 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accurate in digit 3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accurate in digit 4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accurate in digit 5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accurate in digits 2 and 3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accurate in digits 2 and 4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accurate in digits 2 and 5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accurate in digits 3 and 4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accurate in digits 2 to 5</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>UserData</name>
    <message>
        <source>An item of &quot;%1&quot; lacks its &quot;%2&quot;. Export the data again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not data that Cognate exported, or is cut short. Export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data is from a newer Cognate. Update Cognate to import it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Verification</name>
    <message>
        <source>The file is damaged (%1). Export your own data, and import it into a new library; or restore a backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is stored of %1 is damaged. A repair reads the file again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result would not be a closed solid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result would fall into %1 pieces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result would not be a valid solid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result would be inside out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faces of the result would pass through each other.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ViewCube</name>
    <message>
        <source>Front</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Worker</name>
    <message>
        <source>The geometry could not be processed (%1). Check the model in its CAD system, and export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, which reads the CAD files, cannot be started (%2). Install or build Cognate again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file crashed the reader, so it is probably damaged. Export it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The work passed the time limit of %1 s. The file may be damaged; if it is just large, raise the limit in Settings or with --time-limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The work passed the memory limit of %1 MB. The file may be damaged; if it is just large, raise the limit in Settings or with --memory-limit.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ZipArchive</name>
    <message>
        <source>The compressed file is damaged or cut short. Save or copy it again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::AdaptPage</name>
    <message>
        <source>Choose two files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave unpaired</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The query fits the part in more than one way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Get a part of yours in the sizes that you need</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a plain shape above, or choose Adapt on a search result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First, the plain shape with the sizes that you need</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now the part that is to take them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Query: your shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Query: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another way round (%1 of %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now click the face of the found part that is to take this one&apos;s place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untick a change or type another value. To pair two faces yourself, click the query&apos;s first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::AssemblyOverview</name>
    <message>
        <source>Qty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diagram of the joints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joint diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bill of materials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (other hand)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 × %2 × %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::AssemblyPane</name>
    <message>
        <source>Show joints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export JSON…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Isolate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make transparent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the parts and joints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON files (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::AssemblyQueryPanel</name>
    <message>
        <source>Ignore screws, nuts and circlips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own criteria, under Advanced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assemblies with parts of like shapes that move in the same way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copies and versions, however they are grouped and whoever exported them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assemblies that have most of these parts somewhere in them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gears, shafts and bearings that work together in the same way, however they are drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts: %1, joints: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of its %2 parts</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::AssemblySearchPage</name>
    <message>
        <source>Open in Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search by outer shape instead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within these results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find similar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open result in Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search was stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rank by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Global: alike as a whole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partial: holds most of the query</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local: the matched parts are alike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the next searches to the assemblies that are listed now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assemblies found: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sketch a mechanism</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add two parts or more, and join them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search cannot be run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No assembly matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a part or a joint out of the sketch, or ask for less of it under Advanced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try another kind of search, ignore the fasteners, or pick fewer parts in Model.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::AssemblyTree</name>
    <message>
        <source>Part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sub-assembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ✎</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The class was set by hand</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::AssemblyView</name>
    <message>
        <source>%1 × %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::BackgroundStatus</name>
    <message>
        <source>Indexing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Indexing has stopped. What was read is kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding patterns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patterns are not up to date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resume</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::CandidateStrip</name>
    <message>
        <source>No preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Takes all sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n size(s) not met</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Parts to adapt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adapting…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::CardView</name>
    <message>
        <source>Find similar</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::ChangeTable</name>
    <message>
        <source>Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kept; untick to free it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stays as it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follows from the others</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not met. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::CodeForm</name>
    <message>
        <source>Keep for this part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to derived</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exact</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the digits may differ, all added up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the changed digits this part&apos;s own, for every later search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget the digits that were set for this part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on with this code alone, in which every digit can be &quot;Any&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (changed)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (set by you)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What this digit means depends on the part class. Choose that first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::ComparisonPage</name>
    <message>
        <source>Previous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adapt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the model on the right the sizes of the one on the left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The models cannot be compared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3D view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open in Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find similar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A part of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The faces that matched are orange. The table compares the whole parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identical: the two have the same geometry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mirrored: one is the mirror image of the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scaled: the same shape in another size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mesh has no faces or features, so only the overall sizes are compared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The faces that differ are orange: %1 on the left, %2 on the right. Click a row to see its faces in blue.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::CorrectionActions</name>
    <message>
        <source>Define feature from faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move under…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the new parent, in the tree or on the model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::CriteriaForm</name>
    <message>
        <source>Weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts must be alike in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape, within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume, within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and area, within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joints must</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joined parts must</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match at least</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the query</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Query coverage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of a result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result coverage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number of patterns in a result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewest: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps of search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For each assembly. With more, fewer matches are left unproven.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::DendrogramView</name>
    <message>
        <source>No two kinds of region are alike enough to merge. Add more models.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dendrogram</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::DifferenceTable</name>
    <message>
        <source>Differences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::DuplicatesPage</name>
    <message>
        <source>Look again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open duplicate in Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for duplicates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search cannot be run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search for duplicates was cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mirrored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scaled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each likely pair is checked on its geometry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No duplicates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No model is a copy of another, mirrored or scaled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n group(s) of duplicates. Click a model to compare it with the first of its group.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::FailureList</name>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) could not be read</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::FeatureBrowser</name>
    <message>
        <source>Find similar features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save to a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove from the library…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find a feature by name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Freeform features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a feature…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most like %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1% alike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not in the library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library has no freeform features yet. Lift one off a part, open a file, or add the sample library.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a freeform feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove &quot;%1&quot; from the library? This cannot be undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::FeatureTreeView</name>
    <message>
        <source>Features</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::FileActions</name>
    <message>
        <source>Open recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show in folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open in CAD system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export selection…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is selected. Click a part, a feature or some faces first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No file manager could be started. The file is in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the program of your CAD system in Settings first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be started. Check the CAD system in Settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::FilterBar</name>
    <message>
        <source>Folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All folders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within these results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear filters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assemblies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meshes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the next searches to the models that are listed now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The longest side of a model</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Within %n result(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::FolderList</name>
    <message>
        <source>Folders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All folders</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n model(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Offline, %n model(s) kept</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>This folder is out of reach. Connect its drive and choose Update, or remove it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::FrequencyPlot</name>
    <message>
        <source>Plot of frequency against information</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency: how often it occurs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Information in bits: how few models have it</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::Gallery</name>
    <message>
        <source>Filter by file, subfolder or product name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Models</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n model(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n model(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>No model matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try fewer words, or clear the filter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading your files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each model appears here as soon as it has been read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No models here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put CAD or mesh files into the folder, or add another folder.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::InstanceGrid</name>
    <message>
        <source>Hide instance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unhide instance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place on another part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to open it. Right-click to hide it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::Job</name>
    <message>
        <source>Cognate met a fault of its own (%1). Try again, and report it if it comes back.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::JointList</name>
    <message>
        <source>With</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It touches no other part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are all the same part. Click one of them to see its joints.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find these parts looks for them, joined as they are here, in other assemblies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts: %1, of which different: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joints: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsolved: %1. There the parts overlap, or one is not a closed solid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a part to see its joints. Hold Ctrl to pick several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joints of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picked parts: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::LibraryMenu</name>
    <message>
        <source>Cognate data (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export my data…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export corrections, notes, searches and features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import data…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking the library…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The library is sound: %n model(s) and your own data were checked.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Repair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your data is in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) were added.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) differ from the library&apos;s own, which were kept.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::LibraryWorkspace</name>
    <message>
        <source>Add folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the sample library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look for new, changed and removed files (F5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a folder of STEP or mesh files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove %1 from the library?

Its files stay on the disk. Your corrections and pattern notes are kept, and apply again if you add it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Making the sample parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They appear here as soon as they have been read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reuse what your team has designed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a folder of STEP files. Cognate finds the features of each part, and the design patterns that recur among them.
Your files are only read, never changed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::LiftPage</name>
    <message>
        <source>Drag a rectangle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the part to lift a feature off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No feature can be lifted here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grid as the detail needs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grid of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The feature&apos;s name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep in the library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find similar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste on a part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lift a bump, a dent or a texture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click the face that carries it, with Ctrl for more faces, or drag a rectangle around it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A feature of %1, on a grid of %2 × %3. Apply writes it to a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing stands out from the base here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in the library now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lift freeform</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New library…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open library…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Cognate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cognate libraries (*.db)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 exists already, and a new library never replaces a file. Choose another name, or use Open library.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cognate libraries (*.db);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library cannot be opened</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::MatchCards</name>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In %1 places</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not proven best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of its %2 parts match</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to compare it with the query.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::MatchPage</name>
    <message>
        <source>Previous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See inside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the query</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back to the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also see through the larger of the matched parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3D view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The assemblies cannot be compared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matches in this assembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open in Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has changed or left the library. Search again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your sketch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Global %1, partial %2, local %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This match is not proven to be the best.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a pair to see it alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match %1: %2 parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the query</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the result</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::ModelView</name>
    <message>
        <source>Colour by feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look at selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reuse</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::ModelWorkspace</name>
    <message>
        <source>Open model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find similar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the parts of this model, and their joints</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the features and regions of this model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Properties</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find similar faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find similar parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find these parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n correction(s) are outdated: the geometry has changed since. They are kept, and apply again if it comes back.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n correction(s) of yours</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n correction(s) of yours, %1 not in effect</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>No model is open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a model in Library or an instance in Patterns, or open any CAD or mesh file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be opened</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tree was not changed. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::NodeDiagram</name>
    <message>
        <source>%1 × %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::NotesDialog</name>
    <message>
        <source>Describe the pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it does: locates a bearing, seals a cover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where it is used: gearboxes, electrical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Functions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fields of &amp;use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N&amp;otes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::Notice</name>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::OptionsPanel</name>
    <message>
        <source>Custom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper has the values and rules of the published method, which keep fewer patterns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least complexity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simpler regions take no part in patterns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least repeats</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A region that occurs less often has a reusability of 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least reusability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the list of reusable regions starts from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join a bore and its bolt circle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An array that is centred on a round feature is one region with it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clustering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far an instance may differ from its pattern&apos;s central one: 0 is not at all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread of variants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same within a variant, where sizes count too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Match only like types</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If off, a hole may stand for a boss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop at the first wide merge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If off, only the merges that pass the spread are refused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pattern has more instances than this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Information above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In bits: 1 keeps what less than half of the models have, 2 a quarter</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::PartPane</name>
    <message>
        <source>Find a part by name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CAD files, meshes and point clouds (%1);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::PastePage</name>
    <message>
        <source>Paste freeform</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternDetails</name>
    <message numerus="yes">
        <source>%n time(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variant %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Members</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variants: finer patterns, alike in size too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a pattern or a region to see where it occurs.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternExport</name>
    <message>
        <source>Exporting</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n pattern(s) written to %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Export as a web page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Web pages (*.html)</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n instance(s) saved as STEP.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n instance(s) left out, such as:</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Export as JSON and STEP into a folder</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternHeader</name>
    <message>
        <source>Use this pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name and describe…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unhide pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete pattern…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make a pattern of this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Features: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Functions: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fields of use: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The library has it %n time(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Complexity %1, reusability %2. A region is as reusable as it is complex, once it occurs %n time(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Delete the pattern &quot;%1&quot; and its notes? Its instances stay in the library.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternList</name>
    <message>
        <source>Find by name, function, field of use or note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make a compound pattern of those that you select with Ctrl+click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patterns (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too rare (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too common (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hidden (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pattern matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try fewer words, or look among the rare and common ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose Patterns above to go back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No patterns yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pattern is a region that recurs in some models but not in all. Add more models, look among the rare ones, or lower the thresholds under Advanced.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternsWorkspace</name>
    <message>
        <source>Patterns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reusable regions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regions that join left of the line form one pattern. Drag the line to the right for fewer and looser patterns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clustering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filled dots are patterns. Hollow ones are candidates that are too rare or too common. Click one to see it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency plot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As a web page…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As JSON and STEP…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the patterns that the list shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regions: %L1, less %L2 too simple and %L3 not recognised.   Candidate patterns: %L4, less %L5 too rare and %L6 too common.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for patterns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They appear here when the library has been read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No patterns yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a folder in Library. What recurs among its parts appears here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::PieceJob</name>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::ProgressStrip</name>
    <message>
        <source>%v of %m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::PropertiesPanel</name>
    <message>
        <source>Properties</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solids</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depends on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n face(s), %1</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::QueryPanel</name>
    <message>
        <source>The picked faces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the same sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group-technology code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look inside assemblies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For an interface that must fit, such as a pattern of mounting holes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts that look like this one, however large they are and however they lie.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts that could take this one&apos;s place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts with the same holes, pockets and bosses, whatever their outline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details are ignored, so a plain block-out finds the parts that it could become.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Parts that contain something like the %n coloured face(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Parts of the same family, which are made in the same way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mesh: it has a shape, but no faces or features.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::QuickShapeForm</name>
    <message>
        <source>Shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find and adapt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library has no single parts to adapt. Add a folder of them in Library.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::RadarChart</name>
    <message>
        <source>Measures</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::RegionList</name>
    <message>
        <source>Regions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equal regions together, the most reusable first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reusability %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n time(s), complexity %1</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Reusable (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low reusability (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too simple (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not recognised (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another sort of region above, or add more models.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::RegionPage</name>
    <message>
        <source>Place a region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the other side</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seat a region that goes through a wall by its other end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place a region on another part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a feature or a region in Model and choose Place on another part, or choose Use this pattern in Patterns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lifting the region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faces: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made for such a face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made for other faces</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::RegionsPanel</name>
    <message>
        <source>Make a pattern of this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Complexity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reusability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A group of features that can be lifted out of the part whole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much design work it holds: a simple feature counts 1, an array or a combined one 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How often the library has the same arrangement of features, in any size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its complexity if the library has it often enough, and else 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mesh has no faces, so it has no features, regions or code. Find similar works on its shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This model has no regions. If a feature was missed, select its faces and choose Correct, Define feature.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library has no such region yet. Add this file&apos;s folder to it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the selected region and all its matches as a pattern of your own</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::ResizePage</name>
    <message>
        <source>Choose a part…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resize a part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a part other sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its holes, fillets and pockets keep their sizes. Choose a file here, or Reuse ▸ Resize in Model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click one of this face&apos;s dimensions, or a second face to set what lies between the two.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a dimension, in the view or in the table, and type its new value. Click a face to see its dimensions.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::ResultList</name>
    <message>
        <source>Show more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adapt to the query&apos;s sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open result in Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search cannot be run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n result(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The filters may be too narrow. Clear them to search the whole library.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library has no other model to compare. Add a folder in Library.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Allow other sizes, or pick fewer faces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick fewer faces in Model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raise the tolerance, or ask for fewer digits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 similar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This part lies inside an assembly. Save it as a file of its own to adapt it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::ReuseWorkspace</name>
    <message>
        <source>Adapt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resize</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::Review</name>
    <message>
        <source>A mesh has no faces to take sizes from or give them to. Use a STEP, IGES, BREP or FreeCAD file.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::ReviewBar</name>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the result to a new file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was written, and joins the library.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open in Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add its folder to the library</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::ReviewPage</name>
    <message>
        <source>Lock feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep it parametric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The selected feature keeps its shape and size, whatever else changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the FreeCAD document through its own dimensions. A plain solid can take any change, but has no sketches or history.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FreeCAD has built something else, which the preview now shows. %1 Nothing has been written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it as it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The preview was stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3D view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working out the result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview, with the old shape as a ghost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>resized</source>
        <comment>in a file name</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>adapted</source>
        <comment>in a file name</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FreeCAD documents (*.FCStd)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>STEP files (*.step *.stp)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working…</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n change(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n size(s) could not be met.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The result is one valid solid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FreeCAD is not installed, so the document cannot be regenerated. A plain solid has no sketches or history.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the plain solid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The part cannot be opened</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::SavedSearches</name>
    <message>
        <source>Saved searches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save this search…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Like %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mechanism</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save this search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search was not saved: it needs a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a saved search called &quot;%1&quot;. Replace it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::SearchWorkspace</name>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search by code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sketch a mechanism</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open in Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do we have one like this?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop a CAD or mesh file on this window, or choose Find similar on any model.
To find a detail, pick its faces in Model first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search was stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find models like this file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::SectionBar</name>
    <message>
        <source>Keep the other side of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Section across %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position along %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::SeparationView</name>
    <message>
        <source>Count long waves as base</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without this, the base is a smooth surface that is fitted to the border.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Base</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted to the border</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longer than %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::SettingsDialog</name>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show sizes in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mouse as in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> MB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unpacked size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels of nesting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Components</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A command, such as freecad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CAD system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits for one file</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::SiteForm</name>
    <message>
        <source>Turn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>X</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Y</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Z</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Centre on the face</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A factor on the height. Below 0, the feature is engraved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::SketchEditor</name>
    <message>
        <source>Any part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeated or not</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag one part onto another to join them. Click a part or a joint to change it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sketch of a mechanism</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Class</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Motion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::SpectrumPlot</name>
    <message>
        <source>Spectrum of the surface</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height of the waves by their length in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Base</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Feature</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::UsedInList</name>
    <message>
        <source>Assembly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Used in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::ViewTools</name>
    <message>
        <source>Section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Explode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Isometric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Front</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shaded with edges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wireframe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Perspective</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a face to measure it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a second for the distance or angle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::Viewer</name>
    <message>
        <source>3D view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The 3D view cannot use this display&apos;s OpenGL. Check the graphics driver, or start Cognate with LIBGL_ALWAYS_SOFTWARE=1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::WarningList</name>
    <message>
        <source>Further warnings: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::Workbench</name>
    <message>
        <source>Choose the part to put it on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Placing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>new</source>
        <comment>ends a file&apos;s name</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>STEP files (*.step *.stp)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>STL files (*.stl)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a region.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a feature.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the part to put it on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a face of the part to put it there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Placing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It removes %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It adds %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no result to apply.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>cognate::ui::Workspaces</name>
    <message>
        <source>Library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reuse</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
