<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
<context>
    <name>PatternText</name>
    <message numerus="yes">
        <source>%n time(s) in %1</source>
        <translation>
            <numerusform>once in %1</numerusform>
            <numerusform>%n times in %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Too rare: a pattern occurs more than %n time(s). Give it a name to list it anyway.</source>
        <translation>
            <numerusform>Too rare: a pattern occurs more than once. Give it a name to list it anyway.</numerusform>
            <numerusform>Too rare: a pattern occurs more than %n times. Give it a name to list it anyway.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In %n part(s)</source>
        <translation>
            <numerusform>In %n part</numerusform>
            <numerusform>In %n parts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n part(s)</source>
        <translation>
            <numerusform>%n part</numerusform>
            <numerusform>%n parts</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::CandidateStrip</name>
    <message numerus="yes">
        <source>%n size(s) not met</source>
        <translation>
            <numerusform>%n size not met</numerusform>
            <numerusform>%n sizes not met</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation>
            <numerusform>%n warning</numerusform>
            <numerusform>%n warnings</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::DuplicatesPage</name>
    <message numerus="yes">
        <source>%n group(s) of duplicates. Click a model to compare it with the first of its group.</source>
        <translation>
            <numerusform>%n group of duplicates. Click a model to compare it with the first of its group.</numerusform>
            <numerusform>%n groups of duplicates. Click a model to compare it with the first of its group.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::FailureList</name>
    <message numerus="yes">
        <source>%n file(s) could not be read</source>
        <translation>
            <numerusform>%n file could not be read</numerusform>
            <numerusform>%n files could not be read</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::FamiliesPage</name>
    <message numerus="yes">
        <source>%n family(ies)</source>
        <translation>
            <numerusform>%n family</numerusform>
            <numerusform>%n families</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n member(s)</source>
        <translation>
            <numerusform>%n member</numerusform>
            <numerusform>%n members</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::FilterBar</name>
    <message numerus="yes">
        <source>Within %n result(s)</source>
        <translation>
            <numerusform>Within %n result</numerusform>
            <numerusform>Within %n results</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::Gallery</name>
    <message numerus="yes">
        <source>%n model(s)</source>
        <translation>
            <numerusform>%n model</numerusform>
            <numerusform>%n models</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n model(s)</source>
        <translation>
            <numerusform>%1 of %n model</numerusform>
            <numerusform>%1 of %n models</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::HistoryPage</name>
    <message numerus="yes">
        <source>The tree is proven: its %n step(s) give the part.</source>
        <translation>
            <numerusform>The tree is proven: its %n step gives the part.</numerusform>
            <numerusform>The tree is proven: its %n steps give the part.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %n step(s) give the part, but those with a warning sign go against its tree.</source>
        <translation>
            <numerusform>The %n step gives the part, but goes against its tree.</numerusform>
            <numerusform>The %n steps give the part, but those with a warning sign go against its tree.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::InterfacePage</name>
    <message numerus="yes">
        <source>In %n part(s)</source>
        <translation>
            <numerusform>In %n part</numerusform>
            <numerusform>In %n parts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In %n part(s). Copies and revisions count once.</source>
        <translation>
            <numerusform>In %n part. Copies and revisions count once.</numerusform>
            <numerusform>In %n parts. Copies and revisions count once.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::LibraryMenu</name>
    <message numerus="yes">
        <source>The library is sound: %n model(s) and your own data were checked.</source>
        <translation>
            <numerusform>The library is sound: %n model and your own data were checked.</numerusform>
            <numerusform>The library is sound: %n models and your own data were checked.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) were added.</source>
        <translation>
            <numerusform>%n item was added.</numerusform>
            <numerusform>%n items were added.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) differ from the library&apos;s own, which were kept.</source>
        <translation>
            <numerusform>%n item differs from the library&apos;s own, which was kept.</numerusform>
            <numerusform>%n items differ from the library&apos;s own, which were kept.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::ModelWorkspace</name>
    <message numerus="yes">
        <source>%n correction(s) are outdated: the geometry has changed since. They are kept, and apply again if it comes back.</source>
        <translation>
            <numerusform>%n correction is outdated: the geometry has changed since. It is kept, and applies again if that geometry comes back.</numerusform>
            <numerusform>%n corrections are outdated: the geometry has changed since. They are kept, and apply again if it comes back.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n correction(s) of yours</source>
        <translation>
            <numerusform>%n correction of yours</numerusform>
            <numerusform>%n corrections of yours</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n correction(s) of yours, %1 not in effect</source>
        <translation>
            <numerusform>%n correction of yours, %1 not in effect</numerusform>
            <numerusform>%n corrections of yours, %1 not in effect</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternDetails</name>
    <message numerus="yes">
        <source>%n time(s)</source>
        <translation>
            <numerusform>once</numerusform>
            <numerusform>%n times</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternExport</name>
    <message numerus="yes">
        <source>%n pattern(s) written to %1.</source>
        <translation>
            <numerusform>%n pattern written to %1.</numerusform>
            <numerusform>%n patterns written to %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n instance(s) saved as STEP.</source>
        <translation>
            <numerusform>%n instance saved as STEP.</numerusform>
            <numerusform>%n instances saved as STEP.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n instance(s) left out, such as:</source>
        <translation>
            <numerusform>%n instance left out, such as:</numerusform>
            <numerusform>%n instances left out, such as:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternHeader</name>
    <message numerus="yes">
        <source>The library has it %n time(s).</source>
        <translation>
            <numerusform>The library has it once.</numerusform>
            <numerusform>The library has it %n times.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Complexity %1, reusability %2. A region is as reusable as it is complex, once it occurs %n time(s).</source>
        <translation>
            <numerusform>Complexity %1, reusability %2. A region is as reusable as it is complex, once it occurs once.</numerusform>
            <numerusform>Complexity %1, reusability %2. A region is as reusable as it is complex, once it occurs %n times.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::PropertiesPanel</name>
    <message numerus="yes">
        <source>%n face(s), %1</source>
        <translation>
            <numerusform>%n face, %1</numerusform>
            <numerusform>%n faces, %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::QueryPanel</name>
    <message numerus="yes">
        <source>Parts that contain something like the %n coloured face(s).</source>
        <translation>
            <numerusform>Parts that contain something like the coloured face.</numerusform>
            <numerusform>Parts that contain something like the %n coloured faces.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::RegionList</name>
    <message numerus="yes">
        <source>%n time(s), complexity %1</source>
        <translation>
            <numerusform>once, complexity %1</numerusform>
            <numerusform>%n times, complexity %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::ResultList</name>
    <message numerus="yes">
        <source>%n result(s)</source>
        <translation>
            <numerusform>%n result</numerusform>
            <numerusform>%n results</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::ReviewPage</name>
    <message numerus="yes">
        <source>%n change(s).</source>
        <translation>
            <numerusform>%n change.</numerusform>
            <numerusform>%n changes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n size(s) could not be met.</source>
        <translation>
            <numerusform>%n size could not be met.</numerusform>
            <numerusform>%n sizes could not be met.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n other feature(s) changed with it.</source>
        <translation>
            <numerusform>%n other feature changed with it.</numerusform>
            <numerusform>%n other features changed with it.</numerusform>
        </translation>
    </message>
</context>
</TS>
