<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>About</name>
    <message>
        <source>About Cognate</source>
        <translation>关于 Cognate</translation>
    </message>
    <message>
        <source>Reuse what your team has already designed. Free software under the MIT licence.</source>
        <translation>重用团队已有的设计。本软件是采用 MIT 许可证的自由软件。</translation>
    </message>
    <message>
        <source>Its methods come from five papers:</source>
        <translation>所用方法出自五篇论文：</translation>
    </message>
    <message>
        <source>It uses Qt %1 under the GNU LGPL 3, and Open CASCADE Technology %2 under the GNU LGPL 2.1 with its exception; also Eigen, Boost, Assimp, SQLite, libzip, zlib, libpng and gperftools.</source>
        <translation>本软件使用 Qt %1（GNU LGPL 3 许可证）和 Open CASCADE Technology %2（GNU LGPL 2.1 许可证及其例外条款），以及 Eigen、Boost、Assimp、SQLite、libzip、zlib、libpng 和 gperftools。</translation>
    </message>
</context>
<context>
    <name>Adaptation</name>
    <message>
        <source>The faces of the regenerated solid do not follow %1.</source>
        <translation>重新生成的实体，其面未随 %1 变化。</translation>
    </message>
    <message>
        <source>There was no preview to compare it with.</source>
        <translation>没有可供对比的预览。</translation>
    </message>
    <message>
        <source>Its overall size is %1 × %2 × %3.</source>
        <translation>其外形尺寸为 %1 × %2 × %3。</translation>
    </message>
    <message>
        <source>Some of its faces have other places or sizes.</source>
        <translation>部分面的位置或尺寸不同。</translation>
    </message>
    <message>
        <source>%1 You can write the plain solid as STEP instead, without the sketches and the history.</source>
        <translation>%1可改为将无参实体写为 STEP，但不含草图和建模历史。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be %2. %3</source>
        <translation>“%1”不能为 %2。%3</translation>
    </message>
    <message>
        <source>There is no preview, but FreeCAD may still build it. %1</source>
        <translation>没有预览，但 FreeCAD 仍可能生成成功。%1</translation>
    </message>
    <message>
        <source>Slanted faces take other angles.</source>
        <translation>斜面的角度将改变。</translation>
    </message>
    <message>
        <source>The faces cannot be rebuilt at that size.</source>
        <translation>无法按该尺寸重建这些面。</translation>
    </message>
    <message>
        <source>It fails together with others. %1</source>
        <translation>与其他更改同时应用时失败。%1</translation>
    </message>
    <message>
        <source>It works down to %1.</source>
        <translation>最小可取 %1。</translation>
    </message>
    <message>
        <source>It works up to %1.</source>
        <translation>最大可取 %1。</translation>
    </message>
    <message>
        <source>The part has no dimension %1. &quot;dimensions&quot; lists those that it has.</source>
        <translation>零件没有尺寸 %1。可用“dimensions”列出其全部尺寸。</translation>
    </message>
    <message>
        <source>The part has no dimension %1. Those faces have %2.</source>
        <translation>零件没有尺寸 %1。这些面的尺寸是 %2。</translation>
    </message>
    <message>
        <source>%1 cannot be %2: give a value above 0.</source>
        <translation>%1 不能为 %2：请输入大于 0 的值。</translation>
    </message>
    <message>
        <source>%1 cannot be %2: give an angle below 180°.</source>
        <translation>%1 不能为 %2：请输入小于 180° 的角度。</translation>
    </message>
    <message>
        <source>There is no face %1: the part has faces 1 to %2.</source>
        <translation>面 %1 不存在：零件的面编号为 1 至 %2。</translation>
    </message>
    <message>
        <source>In the query: %1</source>
        <translation>查询模型中：%1</translation>
    </message>
    <message>
        <source>There is no alternative %1: choose one from 1 to %2.</source>
        <translation>备选方案 %1 不存在：请在 1 至 %2 中选择。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; ends on a feature that is removed. Undo one of the two.</source>
        <translation>“%1”的一端位于已删除的特征上。请撤销其中一项。</translation>
    </message>
    <message>
        <source>The query&apos;s shape</source>
        <translation>查询模型的形状</translation>
    </message>
    <message>
        <source>The result departs from it, for example at %1.</source>
        <translation>结果与之不符，例如在%1处。</translation>
    </message>
    <message>
        <source>Move of %1</source>
        <translation>%1的位移</translation>
    </message>
    <message>
        <source>Count of %1</source>
        <translation>%1的数量</translation>
    </message>
    <message>
        <source>%1 is locked, and would have to change.</source>
        <translation>%1已锁定，却必须改变。</translation>
    </message>
    <message>
        <source>No dimension of the document, nor a chain of them, sets it.</source>
        <translation>文档中没有任何尺寸或尺寸链能确定它。</translation>
    </message>
    <message>
        <source>Cognate cannot tell which faces &quot;%1&quot; moves.</source>
        <translation>Cognate 无法确定“%1”会移动哪些面。</translation>
    </message>
    <message>
        <source>FreeCAD has built the part without those faces.</source>
        <translation>FreeCAD 生成的零件中没有这些面。</translation>
    </message>
    <message>
        <source>FreeCAD has made it %1.</source>
        <translation>FreeCAD 得到的值为 %1。</translation>
    </message>
    <message>
        <source>%1 cannot be %2: give a whole number.</source>
        <translation>%1 不能为 %2：请输入整数。</translation>
    </message>
    <message>
        <source>Those two faces cannot be paired: they differ in kind or direction.</source>
        <translation>这两个面无法配对：类型或方向不同。</translation>
    </message>
    <message>
        <source>Nothing in the part corresponds to it.</source>
        <translation>零件中没有与之对应的部分。</translation>
    </message>
    <message>
        <source>The two shapes have too little in common: most faces of the query correspond to none of the part. Choose a part of the same rough shape.</source>
        <translation>两个形状的共同点太少：查询模型的大多数面在零件中没有对应面。请选择大致形状相同的零件。</translation>
    </message>
    <message>
        <source>A distance is taken on a flat face, from another flat face that stands on it or ends it.</source>
        <translation>距离须在平面上量取，起点为立于其上或位于其边界的另一平面。</translation>
    </message>
    <message>
        <source>Give distances from one edge, or from two that are not parallel.</source>
        <translation>请给出到一条边或两条不平行边的距离。</translation>
    </message>
    <message>
        <source>The result cannot be made editable. %1 Name a STEP file instead.</source>
        <translation>无法将结果转为可编辑。%1 请改为指定一个 STEP 文件。</translation>
    </message>
</context>
<context>
    <name>Archive</name>
    <message>
        <source>Stored data is damaged. Remove its folder from the library and add it again.</source>
        <translation>存储的数据已损坏。请从模型库中移除其文件夹，再重新添加。</translation>
    </message>
</context>
<context>
    <name>Assembly</name>
    <message>
        <source>%1, body %2</source>
        <translation>%1，实体 %2</translation>
    </message>
    <message>
        <source>Just touch</source>
        <translation>接触即可</translation>
    </message>
    <message>
        <source>Move the same way</source>
        <translation>运动方式相同</translation>
    </message>
    <message>
        <source>Have the same contacts</source>
        <translation>接触方式相同</translation>
    </message>
    <message>
        <source>Global</source>
        <translation>整体</translation>
    </message>
    <message>
        <source>Partial</source>
        <translation>部分</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>局部</translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Joints</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>结构</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known here. Use one of: %2.</source>
        <translation>此处无法识别“%1”。请使用以下之一：%2。</translation>
    </message>
    <message>
        <source>Touches</source>
        <translation>接触</translation>
    </message>
    <message>
        <source>Rolls or meshes</source>
        <translation>滚动或啮合</translation>
    </message>
    <message>
        <source>A joint must be between two different parts, numbered from 1 to %1.</source>
        <translation>连接必须位于两个不同的零件之间，零件编号为 1 至 %1。</translation>
    </message>
    <message>
        <source>Line contact</source>
        <translation>线接触</translation>
    </message>
    <message>
        <source>Point contact</source>
        <translation>点接触</translation>
    </message>
    <message>
        <source>Unsolved</source>
        <translation>未求解</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a class of part. Use one of: %2.</source>
        <translation>“%1”不是零件类别。请使用以下之一：%2。</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>轴承</translation>
    </message>
    <message>
        <source>Bearing part</source>
        <translation>轴承零件</translation>
    </message>
    <message>
        <source>Circlip</source>
        <translation>弹性挡圈</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>块</translation>
    </message>
    <message>
        <source>Pin or rod</source>
        <translation>销或杆</translation>
    </message>
    <message>
        <source>Gear</source>
        <translation>齿轮</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>键</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>连杆</translation>
    </message>
    <message>
        <source>Nut</source>
        <translation>螺母</translation>
    </message>
    <message>
        <source>Screw</source>
        <translation>螺钉</translation>
    </message>
    <message>
        <source>Shaft</source>
        <translation>轴</translation>
    </message>
    <message>
        <source>Spacer or washer</source>
        <translation>隔套或垫圈</translation>
    </message>
    <message>
        <source>Ball</source>
        <translation>球</translation>
    </message>
    <message>
        <source>O-ring</source>
        <translation>O 形圈</translation>
    </message>
    <message>
        <source>Other part</source>
        <translation>其他零件</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>线性</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>圆周</translation>
    </message>
    <message>
        <source>Circle, not turned</source>
        <translation>圆周（方向不变）</translation>
    </message>
    <message>
        <source>Mirrored pair</source>
        <translation>镜像对</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>Turns</source>
        <translation>转动</translation>
    </message>
    <message>
        <source>Slides</source>
        <translation>滑动</translation>
    </message>
    <message>
        <source>Turns and slides</source>
        <translation>转动并滑动</translation>
    </message>
    <message>
        <source>Face to face</source>
        <translation>平面副</translation>
    </message>
    <message>
        <source>Ball joint</source>
        <translation>球面副</translation>
    </message>
    <message>
        <source>Slides: %1, turns: %2</source>
        <translation>移动自由度：%1，转动自由度：%2</translation>
    </message>
    <message>
        <source>The parts overlap</source>
        <translation>零件相互干涉</translation>
    </message>
    <message>
        <source>Thread or press fit Ø%1</source>
        <translation>螺纹或过盈配合 Ø%1</translation>
    </message>
    <message>
        <source>Flat faces</source>
        <translation>平面贴合</translation>
    </message>
    <message>
        <source>Fit Ø%1</source>
        <translation>配合 Ø%1</translation>
    </message>
    <message>
        <source>Conical seat</source>
        <translation>锥面配合</translation>
    </message>
    <message>
        <source>Spherical seat</source>
        <translation>球面配合</translation>
    </message>
    <message>
        <source>Round groove</source>
        <translation>圆弧沟槽</translation>
    </message>
    <message>
        <source>Freeform faces</source>
        <translation>自由曲面</translation>
    </message>
    <message>
        <source>%1 in a row, %2 apart</source>
        <translation>%1 个排成一行，间距 %2</translation>
    </message>
    <message>
        <source>Mirrored pair, %1 apart</source>
        <translation>镜像对，间距 %1</translation>
    </message>
    <message>
        <source>%1 on a circle Ø%2, %3° apart</source>
        <translation>%1 个分布于 Ø%2 圆周，间隔 %3°</translation>
    </message>
    <message>
        <source>Similar, any size</source>
        <translation>相似，尺寸不限</translation>
    </message>
    <message>
        <source>Same product</source>
        <translation>同一产品</translation>
    </message>
    <message>
        <source>Contains this</source>
        <translation>包含此结构</translation>
    </message>
    <message>
        <source>Same mechanism, any shape</source>
        <translation>机构相同，形状不限</translation>
    </message>
    <message>
        <source>There is no component %1: the assembly&apos;s components are 1 to %2.</source>
        <translation>组件 %1 不存在：装配体的组件编号为 1 至 %2。</translation>
    </message>
    <message>
        <source>The query has fewer than two parts besides its fasteners. Add parts to it, or do not ignore fasteners.</source>
        <translation>除紧固件外，查询中的零件少于两个。请添加零件，或不要忽略紧固件。</translation>
    </message>
    <message>
        <source>The query has fewer than two parts. Add parts to it, or use the search for parts.</source>
        <translation>查询中的零件少于两个。请添加零件，或使用零件搜索。</translation>
    </message>
    <message>
        <source>This is a single part, not an assembly. Use the search for parts (&quot;search&quot; on the command line), which also looks inside assemblies.</source>
        <translation>这是单个零件，不是装配体。请使用零件搜索（命令行中为“search”），它也会搜索装配体内部。</translation>
    </message>
    <message>
        <source>The library %1 has no assemblies, or an older Cognate indexed it. Index a folder with assemblies.</source>
        <translation>模型库 %1 中没有装配体，或其索引由旧版 Cognate 建立。请为含有装配体的文件夹建立索引。</translation>
    </message>
    <message>
        <source>There is no component %1: the file has %2.</source>
        <translation>组件 %1 不存在：文件中共有 %2 个。</translation>
    </message>
    <message>
        <source>The size and the group of a part cannot be below 0.</source>
        <translation>零件的尺寸和组号不能小于 0。</translation>
    </message>
    <message>
        <source>Ball bearing</source>
        <translation>球轴承</translation>
    </message>
    <message>
        <source>Linear bearing</source>
        <translation>直线轴承</translation>
    </message>
    <message>
        <source>Bearing in a housing</source>
        <translation>带座轴承</translation>
    </message>
    <message>
        <source>Washer</source>
        <translation>垫圈</translation>
    </message>
    <message>
        <source>Spring washer</source>
        <translation>弹簧垫圈</translation>
    </message>
    <message>
        <source>Standoff</source>
        <translation>隔离柱</translation>
    </message>
    <message>
        <source>Set screw</source>
        <translation>紧定螺钉</translation>
    </message>
    <message>
        <source>T-nut</source>
        <translation>T 型螺母</translation>
    </message>
    <message>
        <source>Threaded insert</source>
        <translation>螺纹嵌件</translation>
    </message>
    <message>
        <source>Pulley</source>
        <translation>带轮</translation>
    </message>
    <message>
        <source>Rack</source>
        <translation>齿条</translation>
    </message>
    <message>
        <source>Spring</source>
        <translation>弹簧</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>销</translation>
    </message>
    <message>
        <source>Structural profile</source>
        <translation>型材</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>板</translation>
    </message>
    <message>
        <source>Sheet-metal part</source>
        <translation>钣金件</translation>
    </message>
    <message>
        <source>Rack and pinion, %1 a turn</source>
        <translation>齿轮齿条，每转 %1</translation>
    </message>
    <message>
        <source>Gears %1 : %2</source>
        <translation>齿轮 %1 : %2</translation>
    </message>
    <message>
        <source>%1, with clearance</source>
        <translation>%1，有间隙</translation>
    </message>
    <message>
        <source>Backlash of %1</source>
        <translation>侧隙 %1</translation>
    </message>
    <message>
        <source>Clearance of %1 at Ø%2</source>
        <translation>Ø%2 处间隙 %1</translation>
    </message>
    <message>
        <source>Gap of %1</source>
        <translation>间隙 %1</translation>
    </message>
    <message>
        <source>About %1, within %2</source>
        <translation>约 %1，范围 %2</translation>
    </message>
</context>
<context>
    <name>BrepReader</name>
    <message>
        <source>The stored shape is damaged or cut short. Save it again.</source>
        <translation>存储的形状已损坏或不完整。请重新保存。</translation>
    </message>
</context>
<context>
    <name>Chains</name>
    <message>
        <source>No dimension of the document, nor a chain of them, sets it.</source>
        <translation>文档中没有任何尺寸或尺寸链控制它。</translation>
    </message>
    <message>
        <source>The document&apos;s dimensions tie it to another size, or to one that is to stay.</source>
        <translation>文档中的尺寸将它与另一尺寸或须保持不变的尺寸关联在一起。</translation>
    </message>
    <message>
        <source>The document calculates it as %1. Change that in FreeCAD.</source>
        <translation>文档按 %1 计算该值。请在 FreeCAD 中修改。</translation>
    </message>
    <message>
        <source>One of the document&apos;s dimensions would shrink to nothing.</source>
        <translation>文档中的某个尺寸将缩小为零。</translation>
    </message>
</context>
<context>
    <name>Corrections</name>
    <message>
        <source>It names no faces.</source>
        <translation>未指定任何面。</translation>
    </message>
    <message>
        <source>The faces lie on different bodies. Correct one body at a time.</source>
        <translation>这些面位于不同的实体上。请每次只修正一个实体。</translation>
    </message>
    <message>
        <source>There is no face %1: the model&apos;s faces are 1 to %2.</source>
        <translation>面 %1 不存在：模型的面编号为 1 至 %2。</translation>
    </message>
    <message>
        <source>That would leave the primary shape without a face. Leave at least one out.</source>
        <translation>这会使基体不剩任何面。请至少留下一个面。</translation>
    </message>
    <message>
        <source>The faces belong to one feature already. Name faces of two or more.</source>
        <translation>这些面已属于同一特征。请指定两个或更多特征的面。</translation>
    </message>
    <message>
        <source>The primary shape is the root of the tree and stays. To take faces out of it, define a feature from them.</source>
        <translation>基体是特征树的根，必须保留。若要从中分出一些面，请用这些面定义特征。</translation>
    </message>
    <message>
        <source>That would make a cycle: &quot;%1&quot; cannot go under itself or under one of its own features.</source>
        <translation>这会形成循环：“%1”不能移到其自身或其子特征之下。</translation>
    </message>
    <message>
        <source>The new parent is on another body.</source>
        <translation>新的父特征位于另一实体上。</translation>
    </message>
    <message>
        <source>A fillet or a chamfer cannot carry features. Choose the feature that it rounds.</source>
        <translation>圆角或倒角不能带有子特征。请选择它所依附的特征。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is all of a piece. To split faces off it, define a feature from them.</source>
        <translation>“%1”是一个整体。若要从中拆出一些面，请用这些面定义特征。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs face ids, which are whole numbers from 1.</source>
        <translation>“%1”需要面编号，即从 1 开始的整数。</translation>
    </message>
    <message>
        <source>&quot;faces&quot; must be a list of one or more face ids.</source>
        <translation>“faces”必须是含一个或多个面编号的列表。</translation>
    </message>
    <message>
        <source>&quot;type&quot; must be primary, boss, hole, pocket, slot, notch, fillet, chamfer or other.</source>
        <translation>“type”必须是 primary、boss、hole、pocket、slot、notch、fillet、chamfer 或 other。</translation>
    </message>
    <message>
        <source>The text is not JSON: %1 at byte %2.</source>
        <translation>文本不是 JSON：第 %2 字节处，%1。</translation>
    </message>
    <message>
        <source>The corrections must be a JSON list: put them between [ and ].</source>
        <translation>修正内容必须是 JSON 列表：请将其放在 [ 和 ] 之间。</translation>
    </message>
    <message>
        <source>Correction %1: %2</source>
        <translation>第 %1 项修正：%2</translation>
    </message>
    <message>
        <source>With the type %1, &quot;style&quot; must be one of: %2.</source>
        <translation>类型为 %1 时，&quot;style&quot; 必须是以下之一：%2。</translation>
    </message>
    <message>
        <source>&quot;name&quot; must be a text. An empty one gives the feature its own name back.</source>
        <translation>&quot;name&quot; 必须是文本。留空则恢复自动名称。</translation>
    </message>
    <message>
        <source>Only a part of one body can be read anew.</source>
        <translation>只有单实体零件才能重新解读。</translation>
    </message>
    <message>
        <source>&quot;action&quot; must be define, retype, merge, split, reparent, delete, rename or reread.</source>
        <translation>&quot;action&quot; 必须是 define、retype、merge、split、reparent、delete、rename 或 reread。</translation>
    </message>
</context>
<context>
    <name>Database</name>
    <message>
        <source>The library %1 is damaged, and was left as it is. Restore it from a backup, or choose a new file name.</source>
        <translation>模型库 %1 已损坏，未作任何改动。请从备份恢复，或选择新的文件名。</translation>
    </message>
    <message>
        <source>The disk of the library %1 is full. All that was stored is kept. Free some space, and try again.</source>
        <translation>模型库 %1 所在的磁盘已满。已存储的内容均已保留。请释放空间后重试。</translation>
    </message>
    <message>
        <source>The library %1 cannot be used: %2. Check that it is writable and that its disk has space, or choose another.</source>
        <translation>无法使用模型库 %1：%2。请检查它是否可写、磁盘是否有空间，或另选一个模型库。</translation>
    </message>
    <message>
        <source>Another program is keeping the library %1 locked. Try again when it has finished.</source>
        <translation>另一个程序正锁定模型库 %1。请待其结束后重试。</translation>
    </message>
    <message>
        <source>An update of the library %1 was interrupted. Nothing is lost: ask its owner to open it once.</source>
        <translation>模型库 %1 的更新被中断。没有数据丢失：请让其所有者打开它一次。</translation>
    </message>
    <message>
        <source>Neither the library %1 nor your own data folder is writable, so the change cannot be kept. Check your home folder, or set XDG_DATA_HOME.</source>
        <translation>模型库 %1 和您的数据文件夹都不可写，因此无法保存更改。请检查主文件夹，或设置 XDG_DATA_HOME。</translation>
    </message>
    <message>
        <source>The library %1 is from an older Cognate, and is not writable for you. Ask its owner to open it once with this version, or open a copy in a folder of your own.</source>
        <translation>模型库 %1 来自较旧的 Cognate，且您没有写入权限。请让其所有者用此版本打开一次，或在您自己的文件夹中打开副本。</translation>
    </message>
</context>
<context>
    <name>Dialogs</name>
    <message>
        <source>CAD and mesh files (%1);;All files (*)</source>
        <translation>CAD 和网格文件 (%1);;所有文件 (*)</translation>
    </message>
</context>
<context>
    <name>Difference</name>
    <message>
        <source>%1, %2 away</source>
        <translation>%1，偏移 %2</translation>
    </message>
    <message>
        <source>%1, placed differently</source>
        <translation>%1，位置不同</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>体积</translation>
    </message>
    <message>
        <source>Surface area</source>
        <translation>表面积</translation>
    </message>
</context>
<context>
    <name>Dimension</name>
    <message>
        <source>constraint %1</source>
        <translation>约束 %1</translation>
    </message>
    <message>
        <source>Cone angle of %1</source>
        <translation>%1 的锥角</translation>
    </message>
    <message>
        <source>Radius of %1</source>
        <translation>%1 的半径</translation>
    </message>
    <message>
        <source>Overall size along %1</source>
        <translation>%1 向总体尺寸</translation>
    </message>
    <message>
        <source>R%1</source>
        <comment>a radius</comment>
        <translation>R%1</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Bolt circle Ø</source>
        <translation>螺栓孔圈 Ø</translation>
    </message>
    <message>
        <source>Pitch circle Ø</source>
        <translation>分布圆 Ø</translation>
    </message>
    <message>
        <source>Hole pitch</source>
        <translation>孔距</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>%1 along %2</source>
        <translation>%1（沿 %2）</translation>
    </message>
    <message>
        <source>%1 across</source>
        <translation>横向%1</translation>
    </message>
    <message>
        <source>Sheet thickness</source>
        <translation>薄板厚度</translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation>壁厚</translation>
    </message>
    <message>
        <source>There is nothing to measure there. Choose two flat faces, a flat face and a hole along it, two holes, or one round face.</source>
        <translation>此处没有可测量的内容。请选择两个平面、一个平面和与之平行的孔、两个孔，或一个圆面。</translation>
    </message>
    <message>
        <source>the inside Ø%1</source>
        <translation>内圆 Ø%1</translation>
    </message>
    <message>
        <source>the outside Ø%1</source>
        <translation>外圆 Ø%1</translation>
    </message>
    <message>
        <source>a curved side</source>
        <translation>曲面侧</translation>
    </message>
    <message>
        <source>an outer side</source>
        <translation>外侧</translation>
    </message>
    <message>
        <source>an inner side</source>
        <translation>内侧</translation>
    </message>
    <message>
        <source>the %1 side</source>
        <translation>%1 侧</translation>
    </message>
    <message>
        <source>an inner %1 side</source>
        <translation>%1 内侧</translation>
    </message>
    <message>
        <source>Plate thickness</source>
        <translation>板厚</translation>
    </message>
    <message>
        <source>Slope of %1</source>
        <translation>%1的斜度</translation>
    </message>
    <message>
        <source>Inner radius of the bend</source>
        <translation>折弯内半径</translation>
    </message>
    <message>
        <source>Outer radius of the bend</source>
        <translation>折弯外半径</translation>
    </message>
    <message>
        <source>Corner radius of %1</source>
        <translation>%1的圆角半径</translation>
    </message>
    <message>
        <source>Bore Ø</source>
        <translation>内孔 Ø</translation>
    </message>
    <message>
        <source>Outside Ø</source>
        <translation>外圆 Ø</translation>
    </message>
    <message>
        <source>Counterbore Ø of %1</source>
        <translation>%1的沉孔 Ø</translation>
    </message>
    <message>
        <source>Ø of %1</source>
        <translation>%1的 Ø</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>台阶</translation>
    </message>
    <message>
        <source>Inside width</source>
        <translation>内宽</translation>
    </message>
    <message>
        <source>Across flats</source>
        <translation>对边距</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Pitch of %1</source>
        <translation>%1的间距</translation>
    </message>
    <message>
        <source>Size of %1</source>
        <translation>%1的尺寸</translation>
    </message>
    <message>
        <source>Centre distance of %1</source>
        <translation>%1的中心距</translation>
    </message>
    <message>
        <source>Step in %1</source>
        <translation>%1中的台阶</translation>
    </message>
    <message>
        <source>Across flats of %1</source>
        <translation>%1的对边距</translation>
    </message>
    <message>
        <source>Length of %1</source>
        <translation>%1的长度</translation>
    </message>
    <message>
        <source>Width of %1</source>
        <translation>%1的宽度</translation>
    </message>
    <message>
        <source>Counterbore depth of %1</source>
        <translation>%1的沉孔深度</translation>
    </message>
    <message>
        <source>Depth of %1</source>
        <translation>%1的深度</translation>
    </message>
    <message>
        <source>Height of %1</source>
        <translation>%1的高度</translation>
    </message>
    <message>
        <source>the floor of %1</source>
        <translation>%1的底面</translation>
    </message>
    <message>
        <source>the axis of %1</source>
        <translation>%1的轴线</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1到%2的距离</translation>
    </message>
    <message>
        <source>%1 clearance hole</source>
        <translation>%1 过孔</translation>
    </message>
    <message>
        <source>%1 bearing seat</source>
        <translation>%1 轴承座孔</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>M3, nut trap</comment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot;</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1和%2</translation>
    </message>
    <message>
        <source>two faces of %1</source>
        <translation>%1的两个面</translation>
    </message>
</context>
<context>
    <name>Editing</name>
    <message>
        <source>Its members lie in no row, grid or circle. Move or remove them one by one.</source>
        <translation>其成员不成行、网格或圆周排列。请逐个移动或删除。</translation>
    </message>
    <message>
        <source>It is a single feature. To make a row of it, give the step to the next.</source>
        <translation>这是单个特征。要将其排成一行，请给出到下一个的步距。</translation>
    </message>
    <message>
        <source>Its members lie on a circle, which has a diameter and no pitch.</source>
        <translation>其成员位于圆周上，只有直径而没有间距。</translation>
    </message>
    <message>
        <source>Its members are not evenly spaced. Give a pitch as well.</source>
        <translation>其成员间距不均匀。请同时给出间距。</translation>
    </message>
    <message>
        <source>Its members lie in a grid, which has two pitches and no circle.</source>
        <translation>其成员呈网格排列，有两个间距而没有分布圆。</translation>
    </message>
    <message>
        <source>Its members lie in a row, which has only one pitch.</source>
        <translation>其成员排成一行，只有一个间距。</translation>
    </message>
    <message>
        <source>It is a grid of %1 rows, so its count must be a multiple of %1.</source>
        <translation>这是 %1 行的网格，因此数量必须是 %1 的倍数。</translation>
    </message>
    <message>
        <source>The faces could not be joined into a solid.</source>
        <translation>这些面无法连接成实体。</translation>
    </message>
    <message>
        <source>%1 is no longer there, because of another edit.</source>
        <translation>由于另一项编辑，%1已不存在。</translation>
    </message>
    <message>
        <source>That face, %1, belongs to the primary shape. Choose a face of a hole, a boss or another feature, or resize the part.</source>
        <translation>该面（%1）属于基体。请选择孔、凸台或其他特征的面，或调整零件尺寸。</translation>
    </message>
    <message>
        <source>The part is not a valid solid to begin with. Repair it in its CAD system.</source>
        <translation>该零件本身不是有效实体。请在其 CAD 系统中修复。</translation>
    </message>
    <message>
        <source>A fillet or a chamfer stays on its edge.</source>
        <translation>圆角和倒角不能离开其所在的边。</translation>
    </message>
    <message>
        <source>An array can have at most %1 members.</source>
        <translation>阵列最多可有 %1 个成员。</translation>
    </message>
    <message>
        <source>%1 cannot be removed.</source>
        <translation>无法删除%1。</translation>
    </message>
    <message>
        <source>%1 cannot be moved by %2.</source>
        <translation>无法将%1移动 %2。</translation>
    </message>
    <message>
        <source>%1 cannot be laid out like that.</source>
        <translation>无法这样排列%1。</translation>
    </message>
    <message>
        <source>%1 cannot become that kind of hole.</source>
        <translation>%1无法改为该类型的孔。</translation>
    </message>
    <message>
        <source>%1 cannot become %2.</source>
        <translation>%1无法改为 %2。</translation>
    </message>
    <message>
        <source>It works up to %1.</source>
        <translation>最大可到 %1。</translation>
    </message>
    <message>
        <source>It works down to %1.</source>
        <translation>最小可到 %1。</translation>
    </message>
    <message>
        <source>The seat for its head or its nut would go right through the wall.</source>
        <translation>螺钉头或螺母的座孔会穿透壁厚。</translation>
    </message>
    <message>
        <source>It would break out of the part, or into the hole beside it.</source>
        <translation>它会穿出零件，或与旁边的孔相通。</translation>
    </message>
    <message>
        <source>It would swallow %1.</source>
        <translation>它会吞没%1。</translation>
    </message>
    <message>
        <source>It is no round hole, and has none in it.</source>
        <translation>它不是圆孔，也不含圆孔。</translation>
    </message>
    <message>
        <source>It fits no standard screw. Choose a size as well.</source>
        <translation>它不适配任何标准螺钉。请同时选择规格。</translation>
    </message>
    <message>
        <source>It is blind, so it has no other end for the head.</source>
        <translation>它是盲孔，没有可容纳螺钉头的另一端。</translation>
    </message>
    <message>
        <source>It would break out of %1.</source>
        <translation>它会穿出%1。</translation>
    </message>
    <message>
        <source>Two of them would run into each other.</source>
        <translation>其中两个会彼此相交。</translation>
    </message>
    <message>
        <source>It would run into %1.</source>
        <translation>它会与%1相交。</translation>
    </message>
    <message>
        <source>It would no longer sit on the part as it does now.</source>
        <translation>它将无法像现在这样位于零件上。</translation>
    </message>
    <message>
        <source>The faces around it do not close the gap.</source>
        <translation>周围的面无法封闭缺口。</translation>
    </message>
    <message>
        <source>The part would fall into pieces without it.</source>
        <translation>没有它，零件会断成几块。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no screw size that Cognate knows. Choose one of: %2.</source>
        <translation>“%1”不是 Cognate 已知的螺钉规格。请从以下选择：%2。</translation>
    </message>
    <message>
        <source>Its faces do not enclose a volume that could be placed elsewhere.</source>
        <translation>它的面没有围成可放置到别处的体积。</translation>
    </message>
    <message>
        <source>It would leave the face that it is on.</source>
        <translation>它会离开所在的面。</translation>
    </message>
</context>
<context>
    <name>Excerpt</name>
    <message>
        <source>These faces are not valid geometry in their file. Repair the model in its CAD system.</source>
        <translation>这些面在其文件中不是有效的几何体。请在原 CAD 系统中修复模型。</translation>
    </message>
    <message>
        <source>The model has no face %1.</source>
        <translation>模型没有面 %1。</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>The file has changed since it was indexed. Index it again.</source>
        <translation>文件在建立索引后已更改。请重新建立索引。</translation>
    </message>
</context>
<context>
    <name>FamilyTable</name>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
</context>
<context>
    <name>Fault</name>
    <message>
        <source>The memory ran out. Close other programs, and try again.</source>
        <translation>内存不足。请关闭其他程序后重试。</translation>
    </message>
    <message>
        <source>This is a fault of Cognate %1, not of your model (%2). Please report it with this message, what you did, and the file if you may share it.</source>
        <translation>这是 Cognate %1 的内部错误，与您的模型无关（%2）。请报告此问题，并附上本消息、您的操作步骤，以及（如可分享）该文件。</translation>
    </message>
</context>
<context>
    <name>Feature</name>
    <message>
        <source>block</source>
        <translation>块体</translation>
    </message>
    <message>
        <source>plate</source>
        <translation>板</translation>
    </message>
    <message>
        <source>cylinder</source>
        <translation>圆柱体</translation>
    </message>
    <message>
        <source>extruded outline</source>
        <translation>拉伸体</translation>
    </message>
    <message>
        <source>revolved outline</source>
        <translation>回转体</translation>
    </message>
    <message>
        <source>counterbored hole</source>
        <translation>沉头孔</translation>
    </message>
    <message>
        <source>counterbored holes</source>
        <translation>沉头孔组</translation>
    </message>
    <message>
        <source>countersunk hole</source>
        <translation>锥形沉头孔</translation>
    </message>
    <message>
        <source>countersunk holes</source>
        <translation>锥形沉头孔组</translation>
    </message>
    <message>
        <source>stepped hole</source>
        <translation>阶梯孔</translation>
    </message>
    <message>
        <source>stepped holes</source>
        <translation>阶梯孔组</translation>
    </message>
    <message>
        <source>stepped boss</source>
        <translation>阶梯凸台</translation>
    </message>
    <message>
        <source>stepped bosses</source>
        <translation>阶梯凸台组</translation>
    </message>
    <message>
        <source>rib</source>
        <translation>加强筋</translation>
    </message>
    <message>
        <source>ribs</source>
        <translation>加强筋组</translation>
    </message>
    <message>
        <source>gusset</source>
        <translation>角撑板</translation>
    </message>
    <message>
        <source>gussets</source>
        <translation>角撑板组</translation>
    </message>
    <message>
        <source>ring groove</source>
        <translation>环槽</translation>
    </message>
    <message>
        <source>ring grooves</source>
        <translation>环槽组</translation>
    </message>
    <message>
        <source>keyway</source>
        <translation>键槽</translation>
    </message>
    <message>
        <source>keyways</source>
        <translation>键槽组</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>扁位</translation>
    </message>
    <message>
        <source>flats</source>
        <translation>扁位组</translation>
    </message>
    <message>
        <source>sealed cavity</source>
        <translation>封闭内腔</translation>
    </message>
    <message>
        <source>sealed cavities</source>
        <translation>封闭内腔组</translation>
    </message>
    <message>
        <source>threaded hole</source>
        <translation>螺纹孔</translation>
    </message>
    <message>
        <source>threaded holes</source>
        <translation>螺纹孔组</translation>
    </message>
    <message>
        <source>thread</source>
        <translation>螺纹</translation>
    </message>
    <message>
        <source>threads</source>
        <translation>多段螺纹</translation>
    </message>
    <message>
        <source>ring ridges</source>
        <translation>环形凸棱</translation>
    </message>
    <message>
        <source>internal teeth</source>
        <translation>内齿</translation>
    </message>
    <message>
        <source>teeth</source>
        <translation>齿</translation>
    </message>
    <message>
        <source>knurl</source>
        <translation>滚花</translation>
    </message>
    <message>
        <source>knurls</source>
        <translation>多处滚花</translation>
    </message>
    <message>
        <source>engraved lettering</source>
        <translation>凹字</translation>
    </message>
    <message>
        <source>raised lettering</source>
        <translation>凸字</translation>
    </message>
    <message>
        <source>round boss</source>
        <translation>圆形凸台</translation>
    </message>
    <message>
        <source>round bosses</source>
        <translation>圆形凸台组</translation>
    </message>
    <message>
        <source>rectangular boss</source>
        <translation>矩形凸台</translation>
    </message>
    <message>
        <source>rectangular bosses</source>
        <translation>矩形凸台组</translation>
    </message>
    <message>
        <source>hexagon boss</source>
        <translation>六角凸台</translation>
    </message>
    <message>
        <source>hexagon bosses</source>
        <translation>六角凸台组</translation>
    </message>
    <message>
        <source>lug</source>
        <translation>凸耳</translation>
    </message>
    <message>
        <source>lugs</source>
        <translation>凸耳组</translation>
    </message>
    <message>
        <source>boss</source>
        <translation>凸台</translation>
    </message>
    <message>
        <source>bosses</source>
        <translation>凸台组</translation>
    </message>
    <message>
        <source>rectangular pocket</source>
        <translation>矩形型腔</translation>
    </message>
    <message>
        <source>rectangular pockets</source>
        <translation>矩形型腔组</translation>
    </message>
    <message>
        <source>triangular pocket</source>
        <translation>三角形型腔</translation>
    </message>
    <message>
        <source>triangular pockets</source>
        <translation>三角形型腔组</translation>
    </message>
    <message>
        <source>hexagon pocket</source>
        <translation>六角型腔</translation>
    </message>
    <message>
        <source>hexagon pockets</source>
        <translation>六角型腔组</translation>
    </message>
    <message>
        <source>oblong pocket</source>
        <translation>腰形型腔</translation>
    </message>
    <message>
        <source>oblong pockets</source>
        <translation>腰形型腔组</translation>
    </message>
    <message>
        <source>face groove</source>
        <translation>端面槽</translation>
    </message>
    <message>
        <source>face grooves</source>
        <translation>端面槽组</translation>
    </message>
    <message>
        <source>pocket</source>
        <translation>型腔</translation>
    </message>
    <message>
        <source>pockets</source>
        <translation>型腔组</translation>
    </message>
    <message>
        <source>rectangular opening</source>
        <translation>矩形开口</translation>
    </message>
    <message>
        <source>rectangular openings</source>
        <translation>矩形开口组</translation>
    </message>
    <message>
        <source>triangular opening</source>
        <translation>三角形开口</translation>
    </message>
    <message>
        <source>triangular openings</source>
        <translation>三角形开口组</translation>
    </message>
    <message>
        <source>hexagon opening</source>
        <translation>六角开口</translation>
    </message>
    <message>
        <source>hexagon openings</source>
        <translation>六角开口组</translation>
    </message>
    <message>
        <source>oblong hole</source>
        <translation>腰形孔</translation>
    </message>
    <message>
        <source>oblong holes</source>
        <translation>腰形孔组</translation>
    </message>
    <message>
        <source>opening</source>
        <translation>开口</translation>
    </message>
    <message>
        <source>openings</source>
        <translation>开口组</translation>
    </message>
    <message>
        <source>V-slot</source>
        <translation>V 形槽</translation>
    </message>
    <message>
        <source>V-slots</source>
        <translation>V 形槽组</translation>
    </message>
    <message>
        <source>round slot</source>
        <translation>圆弧槽</translation>
    </message>
    <message>
        <source>round slots</source>
        <translation>圆弧槽组</translation>
    </message>
    <message>
        <source>round-ended slot</source>
        <translation>圆头槽</translation>
    </message>
    <message>
        <source>round-ended slots</source>
        <translation>圆头槽组</translation>
    </message>
    <message>
        <source>round-bottomed slot</source>
        <translation>圆底槽</translation>
    </message>
    <message>
        <source>round-bottomed slots</source>
        <translation>圆底槽组</translation>
    </message>
    <message>
        <source>slot</source>
        <translation>通槽</translation>
    </message>
    <message>
        <source>slots</source>
        <translation>通槽组</translation>
    </message>
    <message>
        <source>blind slot</source>
        <translation>盲槽</translation>
    </message>
    <message>
        <source>blind slots</source>
        <translation>盲槽组</translation>
    </message>
    <message>
        <source>turned step</source>
        <translation>车削台阶</translation>
    </message>
    <message>
        <source>turned steps</source>
        <translation>车削台阶组</translation>
    </message>
    <message>
        <source>slanted step</source>
        <translation>斜台阶</translation>
    </message>
    <message>
        <source>slanted steps</source>
        <translation>斜台阶组</translation>
    </message>
    <message>
        <source>two-sided step</source>
        <translation>双侧台阶</translation>
    </message>
    <message>
        <source>two-sided steps</source>
        <translation>双侧台阶组</translation>
    </message>
    <message>
        <source>round notch</source>
        <translation>圆弧缺口</translation>
    </message>
    <message>
        <source>round notches</source>
        <translation>圆弧缺口组</translation>
    </message>
    <message>
        <source>step</source>
        <translation>台阶</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>台阶组</translation>
    </message>
    <message>
        <source>notch</source>
        <translation>缺口</translation>
    </message>
    <message>
        <source>notches</source>
        <translation>缺口组</translation>
    </message>
    <message>
        <source>body</source>
        <translation>主体</translation>
    </message>
    <message>
        <source>through hole</source>
        <translation>通孔</translation>
    </message>
    <message>
        <source>through holes</source>
        <translation>通孔组</translation>
    </message>
    <message>
        <source>blind hole</source>
        <translation>盲孔</translation>
    </message>
    <message>
        <source>blind holes</source>
        <translation>盲孔组</translation>
    </message>
    <message>
        <source>fillet</source>
        <translation>圆角</translation>
    </message>
    <message>
        <source>chamfer</source>
        <translation>倒角</translation>
    </message>
    <message>
        <source>unrecognised faces</source>
        <translation>未识别的面</translation>
    </message>
    <message>
        <source>R%1</source>
        <translation>R%1</translation>
    </message>
    <message>
        <source>In a line</source>
        <translation>线性</translation>
    </message>
    <message>
        <source>In a grid</source>
        <translation>矩形</translation>
    </message>
    <message>
        <source>On a circle</source>
        <translation>圆周</translation>
    </message>
    <message>
        <source>Mirrored</source>
        <translation>镜像</translation>
    </message>
    <message>
        <source>Irregular</source>
        <translation>不规则</translation>
    </message>
    <message>
        <source>Primary shape</source>
        <translation>基体</translation>
    </message>
    <message>
        <source>Boss</source>
        <translation>凸台</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Pocket</source>
        <translation>型腔</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>槽</translation>
    </message>
    <message>
        <source>Notch</source>
        <translation>缺口</translation>
    </message>
    <message>
        <source>Fillet</source>
        <translation>圆角</translation>
    </message>
    <message>
        <source>Chamfer</source>
        <translation>倒角</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>On a flat face</source>
        <translation>位于平面上</translation>
    </message>
    <message>
        <source>On a curved face</source>
        <translation>位于曲面上</translation>
    </message>
    <message>
        <source>Across several faces</source>
        <translation>跨多个面</translation>
    </message>
    <message>
        <source>Touches</source>
        <translation>相邻</translation>
    </message>
    <message>
        <source>Intersects</source>
        <translation>相交</translation>
    </message>
    <message>
        <source>Aligned with</source>
        <translation>对齐</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Outer diameter</source>
        <translation>外径</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>End</source>
        <translation>终止方式</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>贯通</translation>
    </message>
    <message>
        <source>Blind</source>
        <translation>不贯通</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>排列方式</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>节距</translation>
    </message>
    <message>
        <source>Circle diameter</source>
        <translation>分布圆直径</translation>
    </message>
    <message>
        <source>coil</source>
        <translation>螺旋弹簧</translation>
    </message>
    <message>
        <source>bent hexagon bar</source>
        <translation>弯曲六角棒</translation>
    </message>
    <message>
        <source>bent tube</source>
        <translation>弯管</translation>
    </message>
    <message>
        <source>bent bar</source>
        <translation>弯曲棒料</translation>
    </message>
    <message>
        <source>hexagon prism</source>
        <translation>六棱柱</translation>
    </message>
    <message>
        <source>ball</source>
        <translation>球体</translation>
    </message>
    <message>
        <source>sheet metal</source>
        <translation>钣金</translation>
    </message>
    <message>
        <source>shell</source>
        <translation>壳体</translation>
    </message>
    <message>
        <source>teardrop hole</source>
        <translation>水滴孔</translation>
    </message>
    <message>
        <source>teardrop holes</source>
        <translation>水滴孔</translation>
    </message>
    <message>
        <source>D-bore</source>
        <translation>D 形孔</translation>
    </message>
    <message>
        <source>D-bores</source>
        <translation>D 形孔</translation>
    </message>
    <message>
        <source>screw boss</source>
        <translation>螺钉柱</translation>
    </message>
    <message>
        <source>screw bosses</source>
        <translation>螺钉柱</translation>
    </message>
    <message>
        <source>lip</source>
        <translation>止口</translation>
    </message>
    <message>
        <source>lips</source>
        <translation>止口</translation>
    </message>
    <message>
        <source>snap hook</source>
        <translation>卡扣</translation>
    </message>
    <message>
        <source>snap hooks</source>
        <translation>卡扣</translation>
    </message>
    <message>
        <source>dome</source>
        <translation>圆顶</translation>
    </message>
    <message>
        <source>domes</source>
        <translation>圆顶</translation>
    </message>
    <message>
        <source>lofted boss</source>
        <translation>放样凸台</translation>
    </message>
    <message>
        <source>lofted bosses</source>
        <translation>放样凸台</translation>
    </message>
    <message>
        <source>flange</source>
        <translation>折边</translation>
    </message>
    <message>
        <source>flanges</source>
        <translation>折边</translation>
    </message>
    <message>
        <source>hem</source>
        <translation>褶边</translation>
    </message>
    <message>
        <source>hems</source>
        <translation>褶边</translation>
    </message>
    <message>
        <source>formed feature</source>
        <translation>成形特征</translation>
    </message>
    <message>
        <source>formed features</source>
        <translation>成形特征</translation>
    </message>
    <message>
        <source>bend</source>
        <translation>折弯</translation>
    </message>
    <message>
        <source>bends</source>
        <translation>折弯</translation>
    </message>
    <message>
        <source>full round</source>
        <translation>全圆角</translation>
    </message>
    <message>
        <source>full rounds</source>
        <translation>全圆角</translation>
    </message>
    <message>
        <source>curved channel</source>
        <translation>弯曲沟槽</translation>
    </message>
    <message>
        <source>curved channels</source>
        <translation>弯曲沟槽</translation>
    </message>
    <message>
        <source>bend relief</source>
        <translation>折弯释放槽</translation>
    </message>
    <message>
        <source>bend reliefs</source>
        <translation>折弯释放槽</translation>
    </message>
    <message>
        <source>nut trap</source>
        <translation>螺母槽</translation>
    </message>
    <message>
        <source>nut traps</source>
        <translation>螺母槽</translation>
    </message>
    <message>
        <source>bevel</source>
        <translation>斜面</translation>
    </message>
    <message>
        <source>bevels</source>
        <translation>斜面</translation>
    </message>
    <message>
        <source>revolved cut</source>
        <translation>旋转切除</translation>
    </message>
    <message>
        <source>revolved cuts</source>
        <translation>旋转切除</translation>
    </message>
    <message>
        <source>profile cut</source>
        <translation>轮廓切除</translation>
    </message>
    <message>
        <source>profile cuts</source>
        <translation>轮廓切除</translation>
    </message>
    <message>
        <source>%1, %2 thick</source>
        <translation>%1，厚 %2</translation>
    </message>
    <message>
        <source>Ø%1, wire Ø%2</source>
        <translation>Ø%1，线径 Ø%2</translation>
    </message>
    <message>
        <source>%1 R%2</source>
        <translation>%1 R%2</translation>
    </message>
    <message>
        <source>%1 clearance</source>
        <translation>%1 过孔</translation>
    </message>
    <message>
        <source>%1 counterbore</source>
        <translation>%1 沉头孔</translation>
    </message>
    <message>
        <source>%1 countersink</source>
        <translation>%1 锥形沉孔</translation>
    </message>
    <message>
        <source>%1 nut</source>
        <translation>%1 螺母</translation>
    </message>
    <message>
        <source>%1 thread</source>
        <translation>%1 螺纹</translation>
    </message>
    <message>
        <source>%1 bearing</source>
        <translation>%1 轴承</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Counterbore depth</source>
        <translation>沉孔深度</translation>
    </message>
    <message>
        <source>Across flats</source>
        <translation>对边距</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>拔模角</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>标准</translation>
    </message>
    <message>
        <source>Pitch across</source>
        <translation>横向间距</translation>
    </message>
</context>
<context>
    <name>FeatureQuery</name>
    <message>
        <source>&quot;%1&quot; is not understood. Give one kind of feature or one length between commas, as in &quot;at least 4 M3 holes, sheet of 1.5, under 100 mm&quot;.</source>
        <translation>无法理解“%1”。请在逗号之间只写一种特征或一个长度，如“至少 4 个 M3 孔，薄板 1.5，小于 100 mm”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not understood. Ask for counts and sizes of: %2.</source>
        <translation>无法理解“%1”。可查询以下特征的数量和尺寸：%2。</translation>
    </message>
</context>
<context>
    <name>FileFormat</name>
    <message>
        <source>The file is in a native format (%1). Open it there and export it as STEP.</source>
        <translation>该文件为 CAD 系统的专有格式（%1）。请在该系统中打开并导出为 STEP。</translation>
    </message>
    <message>
        <source>The file is not STEP, IGES, BREP, a FreeCAD document or a mesh. If it is in the native format of a CAD system, open it there and export it as STEP.</source>
        <translation>该文件不是 STEP、IGES、BREP、FreeCAD 文档或网格。如果它是某 CAD 系统的专有格式，请在该系统中打开并导出为 STEP。</translation>
    </message>
    <message>
        <source>The archive holds several models. Unpack it into a folder, and add that.</source>
        <translation>压缩包中含有多个模型。请将其解压到文件夹，再添加该文件夹。</translation>
    </message>
    <message>
        <source>The file is empty. Export or copy it again.</source>
        <translation>文件为空。请重新导出或复制。</translation>
    </message>
    <message>
        <source>The file is a Git LFS pointer, not the model itself. Fetch it with &quot;git lfs pull&quot;.</source>
        <translation>该文件是 Git LFS 指针，而非模型本身。请用“git lfs pull”获取。</translation>
    </message>
    <message>
        <source>The file is a saved web page (HTML), not a model. Download the raw file instead.</source>
        <translation>该文件是保存的网页（HTML），而非模型。请下载原始文件。</translation>
    </message>
    <message>
        <source>The file does not exist. Check its path.</source>
        <translation>文件不存在。请检查路径。</translation>
    </message>
    <message>
        <source>This is not a file. Name a CAD file, or add the folder to a library.</source>
        <translation>这不是文件。请指定 CAD 文件，或将该文件夹添加到模型库。</translation>
    </message>
    <message>
        <source>The file cannot be opened (%1). Check its permissions.</source>
        <translation>无法打开文件（%1）。请检查其权限。</translation>
    </message>
    <message>
        <source>The file cannot be read to its end (%1). Check its drive.</source>
        <translation>无法完整读取文件（%1）。请检查其所在的驱动器。</translation>
    </message>
</context>
<context>
    <name>FreeCad</name>
    <message>
        <source>The document links to %1, which is missing or no FreeCAD document. Put it back there.</source>
        <translation>文档链接到 %1，但该文件缺失或不是 FreeCAD 文档。请将其放回原处。</translation>
    </message>
    <message>
        <source>The FreeCAD document is damaged at line %1. Open it in FreeCAD and save it again.</source>
        <translation>FreeCAD 文档在第 %1 行损坏。请在 FreeCAD 中打开并重新保存。</translation>
    </message>
    <message>
        <source>FreeCAD is not installed, so the document cannot be regenerated. Install freecad-python3.</source>
        <translation>未安装 FreeCAD，无法重新生成文档。请安装 freecad-python3。</translation>
    </message>
    <message>
        <source>FreeCAD passed the time limit of %1 s.</source>
        <translation>FreeCAD 超出了 %1 秒的时间上限。</translation>
    </message>
    <message>
        <source>FreeCAD cannot regenerate the document (%1).</source>
        <translation>FreeCAD 无法重新生成文档（%1）。</translation>
    </message>
    <message>
        <source>The document shows only objects that Cognate cannot read: %1. Export it as STEP.</source>
        <translation>文档只显示 Cognate 无法读取的对象：%1。请将其导出为 STEP。</translation>
    </message>
    <message>
        <source>A mesh or a link array in the document is damaged. Open it in FreeCAD and save it again.</source>
        <translation>文档中的网格或链接阵列已损坏。请在 FreeCAD 中打开并重新保存。</translation>
    </message>
    <message>
        <source>FreeCAD would lose %1, because it lacks the workbench or add-on %2.</source>
        <translation>FreeCAD 缺少工作台或插件 %2，因此会丢失 %1。</translation>
    </message>
    <message>
        <source>FreeCAD would lose or alter &quot;%1&quot; of %2, which is no part of the change.</source>
        <translation>FreeCAD 会丢失或改动 %2 的“%1”，而这不属于本次更改。</translation>
    </message>
    <message>
        <source>%1 depends on the change, and only the add-on %2 can recompute it. Make the change in FreeCAD.</source>
        <translation>%1 依赖于本次更改，且只有插件 %2 能重新计算它。请在 FreeCAD 中进行更改。</translation>
    </message>
    <message>
        <source>FreeCAD (%1) stopped without a result.</source>
        <translation>FreeCAD（%1）已停止，没有给出结果。</translation>
    </message>
    <message>
        <source>FreeCAD is not installed as %1. Choose its program in the settings, or with --freecad.</source>
        <translation>未在 %1 找到 FreeCAD。请在设置中或用 --freecad 选择其程序。</translation>
    </message>
    <message>
        <source>The document was saved by FreeCAD %1, and the older FreeCAD %2 (%3) would damage it. Install FreeCAD %1 or newer, and choose it in the settings or with --freecad.</source>
        <translation>文档由 FreeCAD %1 保存，较旧的 FreeCAD %2（%3）会损坏它。请安装 FreeCAD %1 或更新版本，并在设置中或用 --freecad 选择它。</translation>
    </message>
    <message>
        <source>The original was saved by FreeCAD %1, and the new document by FreeCAD %2. Older releases may not read all of it.</source>
        <translation>原文档由 FreeCAD %1 保存，新文档由 FreeCAD %2 保存。较旧的版本可能无法完整读取。</translation>
    </message>
    <message>
        <source>Recompute the new document in FreeCAD to update the objects of these add-ons: %1.</source>
        <translation>请在 FreeCAD 中重新计算新文档，以更新这些插件的对象：%1。</translation>
    </message>
</context>
<context>
    <name>FreeformFeatures</name>
    <message>
        <source>Unnamed embossing</source>
        <translation>未命名浮雕</translation>
    </message>
    <message>
        <source>Embossings (*.json)</source>
        <translation>浮雕 (*.json)</translation>
    </message>
    <message>
        <source>embossing</source>
        <translation>浮雕</translation>
    </message>
</context>
<context>
    <name>History</name>
    <message>
        <source>FreeCAD makes another solid of these steps than the replay did, so nothing was written.</source>
        <translation>FreeCAD 用这些步骤生成的实体与重放结果不同，因此未写入任何内容。</translation>
    </message>
    <message>
        <source>In the way: %1.</source>
        <translation>障碍：%1。</translation>
    </message>
    <message>
        <source>FreeCAD is not installed, so the history cannot be written as a document. Install freecad-python3, or choose its program in the settings or with --freecad.</source>
        <translation>未安装 FreeCAD，无法将历史写为文档。请安装 freecad-python3，或在设置中或用 --freecad 选择其程序。</translation>
    </message>
    <message>
        <source>This is only a part of the model. Missing or wrong: %1.</source>
        <translation>这只是模型的一部分。缺失或有误：%1。</translation>
    </message>
    <message>
        <source>%1 (partial)</source>
        <translation>%1（不完整）</translation>
    </message>
    <message>
        <source>%1, sketch</source>
        <translation>%1，草图</translation>
    </message>
    <message>
        <source>%1, path</source>
        <translation>%1，路径</translation>
    </message>
    <message>
        <source>it leaves no valid solid</source>
        <translation>未得到有效实体</translation>
    </message>
    <message>
        <source>FreeCAD cannot make the document (%1), so nothing was written.</source>
        <translation>FreeCAD 无法生成文档（%1），因此未写入任何内容。</translation>
    </message>
    <message>
        <source>FreeCAD finds these sketches not fully constrained: %1.</source>
        <translation>FreeCAD 认为这些草图未完全约束：%1。</translation>
    </message>
    <message>
        <source>Fillet R%1</source>
        <translation>圆角 R%1</translation>
    </message>
    <message>
        <source>Chamfer %1</source>
        <translation>倒角 %1</translation>
    </message>
    <message>
        <source>Filling</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Its features do not give the part to within %1.</source>
        <translation>其特征无法在 %1 的误差内还原零件。</translation>
    </message>
    <message>
        <source>A history makes one solid, and this model is not one. Export the part alone, as a closed solid.</source>
        <translation>历史只能生成一个实体，而此模型不是单个实体。请将零件单独导出为封闭实体。</translation>
    </message>
    <message>
        <source>Drawing the steps</source>
        <translation>正在绘制各步骤</translation>
    </message>
    <message>
        <source>FreeCAD is making the document</source>
        <translation>FreeCAD 正在生成文档</translation>
    </message>
    <message>
        <source>it comes out differently when it is opened again</source>
        <translation>重新打开后结果不同</translation>
    </message>
    <message>
        <source>%1, array</source>
        <translation>%1，阵列</translation>
    </message>
</context>
<context>
    <name>HoleGroup</name>
    <message>
        <source>Freed: each hole follows the edges near it.</source>
        <translation>已释放：各孔跟随其附近的边。</translation>
    </message>
    <message>
        <source>Taken for single holes, which each follow the edges near them.</source>
        <translation>视为独立的孔，各自跟随其附近的边。</translation>
    </message>
    <message>
        <source>Kept as one group, because it surrounds a bore or a boss.</source>
        <translation>作为整组保持，因为它环绕着孔或凸台。</translation>
    </message>
    <message>
        <source>Kept as one group, because it is a bolt circle.</source>
        <translation>作为整组保持，因为它是螺栓孔圈。</translation>
    </message>
    <message>
        <source>Kept as one group, because other parts have this spacing.</source>
        <translation>作为整组保持，因为其他零件也有此孔距。</translation>
    </message>
    <message>
        <source>Kept as one group, because its spacing is a standard.</source>
        <translation>作为整组保持，因为其孔距符合标准。</translation>
    </message>
    <message>
        <source>Kept as one group, as you chose.</source>
        <translation>按您的选择作为整组保持。</translation>
    </message>
    <message>
        <source>The part has no group of holes %1. &quot;dimensions&quot; lists those that it has.</source>
        <translation>零件中没有孔组 %1。“dimensions”会列出现有的孔组。</translation>
    </message>
    <message>
        <source>Not kept, because the query has holes of its own that say where these go.</source>
        <translation>未保留，因为查询零件自己的孔决定了这些孔的位置。</translation>
    </message>
</context>
<context>
    <name>HtmlCatalogue</name>
    <message>
        <source>Features</source>
        <translation>特征</translation>
    </message>
    <message>
        <source>Functions</source>
        <translation>功能</translation>
    </message>
    <message>
        <source>Fields of use</source>
        <translation>应用领域</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Instances: %1 · Parts: %2 · Information: %3 bits</source>
        <translation>实例：%1 · 零件：%2 · 信息量：%3 比特</translation>
    </message>
    <message>
        <source>Also in these files</source>
        <translation>也见于以下文件</translation>
    </message>
    <message>
        <source>Design patterns</source>
        <translation>设计模式</translation>
    </message>
    <message>
        <source>Patterns: %1 · Models in the library: %2</source>
        <translation>设计模式：%1 · 库中模型：%2</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>尺寸</translation>
    </message>
</context>
<context>
    <name>IgesReader</name>
    <message>
        <source>The file is cut short: its end is missing. Export or copy it again.</source>
        <translation>文件不完整：缺少结尾部分。请重新导出或复制。</translation>
    </message>
    <message>
        <source>A temporary file cannot be written (%1). Free some disk space.</source>
        <translation>无法写入临时文件（%1）。请释放磁盘空间。</translation>
    </message>
    <message>
        <source>The IGES text is damaged and cannot be parsed. Export the file again.</source>
        <translation>IGES 文本已损坏，无法解析。请重新导出文件。</translation>
    </message>
</context>
<context>
    <name>Indexer</name>
    <message>
        <source>%1 is not a folder that can be read. Check its path and permissions, and that its drive is connected.</source>
        <translation>%1 不是可读取的文件夹。请检查其路径和权限，并确认驱动器已连接。</translation>
    </message>
    <message>
        <source>%1 is not one of the library&apos;s folders. Add it, to give it an encoding of its own.</source>
        <translation>%1 不是模型库的文件夹。请先添加它，才能为其单独设置编码。</translation>
    </message>
</context>
<context>
    <name>Interface</name>
    <message>
        <source>%1, %2 apart</source>
        <translation>%1，孔距 %2</translation>
    </message>
    <message>
        <source>%1 in a row of %2</source>
        <translation>%1，一列，总长 %2</translation>
    </message>
    <message>
        <source>%1 on %2 × %3</source>
        <translation>%1，孔距 %2 × %3</translation>
    </message>
    <message>
        <source>%1 on Ø%2</source>
        <translation>%1，分布圆 Ø%2</translation>
    </message>
    <message>
        <source>%1 within %2 × %3</source>
        <translation>%1，范围 %2 × %3</translation>
    </message>
    <message>
        <source>%1 · bore Ø%2</source>
        <translation>%1 · 中心孔 Ø%2</translation>
    </message>
    <message>
        <source>%1 motor mount</source>
        <translation>%1 电机安装位</translation>
    </message>
    <message>
        <source>%1 fan mount</source>
        <translation>%1 风扇安装位</translation>
    </message>
    <message>
        <source>%1 display mount</source>
        <translation>%1 显示器安装位</translation>
    </message>
    <message>
        <source>%1 carriage mount</source>
        <translation>%1 滑块安装位</translation>
    </message>
    <message>
        <source>%1 pipe flange</source>
        <translation>%1 管法兰</translation>
    </message>
    <message>
        <source>%1 board mount</source>
        <translation>%1 电路板安装位</translation>
    </message>
</context>
<context>
    <name>Keys</name>
    <message>
        <source>left button</source>
        <translation>左键</translation>
    </message>
    <message>
        <source>middle button</source>
        <translation>中键</translation>
    </message>
    <message>
        <source>right button</source>
        <translation>右键</translation>
    </message>
    <message>
        <source>Drag with %1</source>
        <translation>按住 %1 拖动</translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation>旋转</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Arrow keys</source>
        <translation>方向键</translation>
    </message>
    <message>
        <source>Shift + arrow keys</source>
        <translation>Shift + 方向键</translation>
    </message>
    <message>
        <source>Wheel, or + and -</source>
        <translation>滚轮，或 + 和 -</translation>
    </message>
    <message>
        <source>Add to the selection</source>
        <translation>添加到所选内容</translation>
    </message>
    <message>
        <source>Ctrl + click</source>
        <translation>Ctrl + 单击</translation>
    </message>
    <message>
        <source>Go to the filter field</source>
        <translation>转到筛选框</translation>
    </message>
    <message>
        <source>Keys and mouse</source>
        <translation>键盘和鼠标</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>三维视图</translation>
    </message>
    <message>
        <source>Everywhere</source>
        <translation>所有位置</translation>
    </message>
</context>
<context>
    <name>Library</name>
    <message>
        <source>%1 is a folder, but a library is a single file. Give a file name.</source>
        <translation>%1 是文件夹，而模型库是单个文件。请指定文件名。</translation>
    </message>
    <message>
        <source>There is no library at %1. Index a folder to make one.</source>
        <translation>%1 处没有模型库。为文件夹建立索引即可创建。</translation>
    </message>
    <message>
        <source>The library %1 cannot be created, because its folder does not exist. Create the folder, or choose another.</source>
        <translation>无法创建模型库 %1，因为其文件夹不存在。请创建该文件夹，或另选一个。</translation>
    </message>
    <message>
        <source>%1 is not one of the library&apos;s folders.</source>
        <translation>%1 不是模型库中的文件夹。</translation>
    </message>
    <message>
        <source>%1 is not a Cognate library, and was left as it is. Choose a library, or a new file name.</source>
        <translation>%1 不是 Cognate 模型库，未作任何改动。请选择一个模型库或新的文件名。</translation>
    </message>
    <message>
        <source>The library %1 must be backed up before it is upgraded, but %2 cannot be written. Check that the folder is writable.</source>
        <translation>模型库 %1 升级前必须备份，但无法写入 %2。请检查文件夹是否可写。</translation>
    </message>
    <message>
        <source>The library %1 has format %2, from a newer Cognate, and was left as it is. Update Cognate to open it.</source>
        <translation>模型库 %1 的格式为 %2，来自较新版本的 Cognate，未作任何改动。请更新 Cognate 后再打开。</translation>
    </message>
    <message>
        <source>The pattern&apos;s list of instances is damaged. Save its name or its notes again.</source>
        <translation>该模式的实例列表已损坏。请重新保存其名称或备注。</translation>
    </message>
    <message>
        <source>%1 belongs to another account, and keeps you from changing the library. Ask that account to make it writable for you.</source>
        <translation>%1 属于另一个账户，使您无法更改模型库。请让该账户授予您写入权限。</translation>
    </message>
    <message>
        <source>The library %1 is not writable for you, so only its owner can index it or change its folders. Ask its owner, or use a library of your own.</source>
        <translation>您没有模型库 %1 的写入权限，只有其所有者能建立索引或更改文件夹。请联系所有者，或使用您自己的模型库。</translation>
    </message>
    <message>
        <source>Your own data in %1 cannot be opened. Check its permissions and its disk, or restore it from a backup.</source>
        <translation>无法打开您在 %1 中的数据。请检查其权限和磁盘，或从备份恢复。</translation>
    </message>
    <message>
        <source>Your own data in %1 is from a newer Cognate. Update Cognate to open it.</source>
        <translation>您在 %1 中的数据来自较新的 Cognate。请更新 Cognate 后再打开。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot point up. Use y, z or automatic.</source>
        <translation>“%1”不能作为向上方向。请使用 y、z 或 automatic。</translation>
    </message>
</context>
<context>
    <name>Limits</name>
    <message>
        <source>%1 If the file is sound, raise the limit in Settings or with %2.</source>
        <translation>%1如果文件完好，请在“设置”中或用 %2 提高上限。</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>文件超过 %1 MB 的上限。</translation>
    </message>
    <message>
        <source>Unpacked, the file is larger than the limit of %1 MB.</source>
        <translation>文件解压后超过 %1 MB 的上限。</translation>
    </message>
    <message>
        <source>The file nests deeper than the limit of %1 levels, or refers to itself.</source>
        <translation>文件的嵌套超过 %1 层的上限，或引用了自身。</translation>
    </message>
    <message>
        <source>The assembly has more than the limit of %1 components.</source>
        <translation>装配体的组件数超过 %1 个的上限。</translation>
    </message>
</context>
<context>
    <name>List</name>
    <message>
        <source>%1 and %2</source>
        <comment>ends a list</comment>
        <translation>%1和%2</translation>
    </message>
    <message>
        <source>, </source>
        <comment>stands between the items of a list</comment>
        <translation>、</translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后</translation>
    </message>
    <message>
        <source>This is the first page.</source>
        <translation>这是第一页。</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>在本页中查找</translation>
    </message>
</context>
<context>
    <name>Marks</name>
    <message>
        <source>&quot;%1&quot; is not a mark. Use preferred, obsolete or none.</source>
        <translation>“%1”不是标记。请使用 preferred、obsolete 或 none。</translation>
    </message>
    <message>
        <source>Preferred</source>
        <translation>优选</translation>
    </message>
    <message>
        <source>Obsolete</source>
        <translation>已废弃</translation>
    </message>
    <message>
        <source>%1 is not a model of the library. Index its folder first.</source>
        <translation>%1 不是模型库中的模型。请先索引其文件夹。</translation>
    </message>
    <message>
        <source>Mark as preferred</source>
        <translation>标记为优选</translation>
    </message>
    <message>
        <source>Mark as obsolete</source>
        <translation>标记为已废弃</translation>
    </message>
    <message>
        <source>Remove mark</source>
        <translation>移除标记</translation>
    </message>
</context>
<context>
    <name>Measurement</name>
    <message>
        <source>Area %1</source>
        <translation>面积 %1</translation>
    </message>
    <message>
        <source>Diameter %1</source>
        <translation>直径 %1</translation>
    </message>
    <message>
        <source>Radius %1</source>
        <translation>半径 %1</translation>
    </message>
    <message>
        <source>Cone angle %1</source>
        <translation>锥角 %1</translation>
    </message>
    <message>
        <source>Distance %1</source>
        <translation>距离 %1</translation>
    </message>
    <message>
        <source>Centre distance %1</source>
        <translation>中心距 %1</translation>
    </message>
    <message>
        <source>Angle %1</source>
        <translation>角度 %1</translation>
    </message>
    <message>
        <source>circle</source>
        <translation>圆</translation>
    </message>
    <message>
        <source>arc</source>
        <translation>圆弧</translation>
    </message>
    <message>
        <source>face</source>
        <translation>面</translation>
    </message>
    <message>
        <source>edge</source>
        <translation>边</translation>
    </message>
    <message>
        <source>corner</source>
        <translation>顶点</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>圆心</translation>
    </message>
    <message>
        <source>point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>长度 %1</translation>
    </message>
    <message>
        <source>Least distance %1</source>
        <translation>最小距离 %1</translation>
    </message>
    <message>
        <source>Wall thickness %1</source>
        <translation>壁厚 %1</translation>
    </message>
    <message>
        <source>%1 (X %2, Y %3, Z %4)</source>
        <translation>%1（X %2，Y %3，Z %4）</translation>
    </message>
    <message>
        <source>R%1</source>
        <translation>R%1</translation>
    </message>
    <message>
        <source>This cannot be measured on the file&apos;s geometry. If the file has changed, open it again.</source>
        <translation>无法在该文件的几何体上进行此测量。如果文件已更改，请重新打开。</translation>
    </message>
</context>
<context>
    <name>MeshFormat</name>
    <message>
        <source>The file is cut short, or is not what its name says. Export or copy it again.</source>
        <translation>文件不完整，或内容与扩展名不符。请重新导出或复制。</translation>
    </message>
    <message>
        <source>The file cannot be read as a mesh: it is damaged, or is not what its name says. Export it again.</source>
        <translation>无法将文件读取为网格：它已损坏，或内容与名称不符。请重新导出。</translation>
    </message>
</context>
<context>
    <name>MeshReader</name>
    <message>
        <source>The file has no triangles. Export the model as a surface, not as points or lines.</source>
        <translation>文件中没有三角面片。请将模型导出为曲面，而不是点或线。</translation>
    </message>
    <message>
        <source>Some coordinates in the file are not finite numbers. Export it again.</source>
        <translation>文件中有些坐标不是有限数值。请重新导出。</translation>
    </message>
    <message>
        <source>The file is compressed with %1 in a way that cannot be read. Export it again without compression.</source>
        <translation>文件以无法读取的方式用 %1 压缩。请重新导出且不要压缩。</translation>
    </message>
    <message>
        <source>The file keeps its triangles in %1, which is missing. Put it beside it.</source>
        <translation>文件的三角形保存在 %1 中，但该文件缺失。请将其放在旁边。</translation>
    </message>
</context>
<context>
    <name>MeshWriter</name>
    <message>
        <source>These faces have no triangles. Export them as STEP.</source>
        <translation>这些面没有三角面片。请将其导出为 STEP。</translation>
    </message>
    <message>
        <source>The mesh cannot be written. Choose another format.</source>
        <translation>无法写入网格。请选择其他格式。</translation>
    </message>
</context>
<context>
    <name>ModelExport</name>
    <message>
        <source>There is no face %1: the model&apos;s faces are 1 to %2.</source>
        <translation>面 %1 不存在：模型的面编号为 1 至 %2。</translation>
    </message>
    <message>
        <source>%1 names no format that can be written. End it in .step, .stl or .glb.</source>
        <translation>%1 不是可写入的格式。请以 .step、.stl 或 .glb 结尾。</translation>
    </message>
</context>
<context>
    <name>ModelKind</name>
    <message>
        <source>Part %1 of %2</source>
        <translation>%2 的零件 %1</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation>装配体</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>网格</translation>
    </message>
</context>
<context>
    <name>ModelReader</name>
    <message>
        <source>The file has no geometry: no solid or surface. Export it again with its bodies.</source>
        <translation>文件中没有几何体：既无实体也无曲面。请连同实体重新导出。</translation>
    </message>
    <message>
        <source>The file is a mesh: it holds only triangles, and this needs exact faces. Export the model from its CAD system as STEP.</source>
        <translation>该文件是网格，只含三角面片，而此操作需要精确的面。请从原 CAD 系统将模型导出为 STEP。</translation>
    </message>
</context>
<context>
    <name>MousePreset</name>
    <message>
        <source>Cognate: drag to orbit</source>
        <translation>Cognate：拖动即旋转</translation>
    </message>
</context>
<context>
    <name>NamedSize</name>
    <message>
        <source>length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>floor</source>
        <translation>底厚</translation>
    </message>
    <message>
        <source>diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>bore</source>
        <translation>孔径</translation>
    </message>
    <message>
        <source>radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>pitch</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>OutputFile</name>
    <message>
        <source>%1 cannot be written (%2). Choose another place.</source>
        <translation>无法写入 %1（%2）。请选择其他位置。</translation>
    </message>
    <message>
        <source>%1 is an input, and inputs are never overwritten. Give the result another name.</source>
        <translation>%1 是输入文件，输入文件不会被覆盖。请为结果另取名称。</translation>
    </message>
    <message>
        <source>The folder %1 cannot be created. Choose another place.</source>
        <translation>无法创建文件夹 %1。请选择其他位置。</translation>
    </message>
</context>
<context>
    <name>PatternSearch</name>
    <message>
        <source>or</source>
        <translation>或</translation>
    </message>
    <message>
        <source>and</source>
        <translation>和</translation>
    </message>
</context>
<context>
    <name>PatternText</name>
    <message>
        <source>Hidden</source>
        <translation>已隐藏</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>组合</translation>
    </message>
    <message numerus="yes">
        <source>%n time(s) in %1</source>
        <translation>
            <numerusform>在 %1中出现 %n 次</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Too rare: a pattern occurs more than %n time(s). Give it a name to list it anyway.</source>
        <translation>
            <numerusform>过于罕见：设计模式须出现 %n 次以上（不含）。为它命名后仍可列出。</numerusform>
        </translation>
    </message>
    <message>
        <source>Too common: a pattern has more than %1 bits. Give it a name to list it anyway.</source>
        <translation>过于常见：设计模式的信息量须大于 %1 比特。为它命名后仍可列出。</translation>
    </message>
    <message numerus="yes">
        <source>In %n part(s)</source>
        <translation>
            <numerusform>见于 %n 个零件</numerusform>
        </translation>
    </message>
    <message>
        <source>No part has all of its members</source>
        <translation>没有零件同时包含它的所有成员</translation>
    </message>
    <message numerus="yes">
        <source>%n part(s)</source>
        <translation>
            <numerusform>%n 个零件</numerusform>
        </translation>
    </message>
    <message>
        <source>Information: %1 bits, since %2% of the library&apos;s parts have it. The fewer have it, the more it tells about a design.</source>
        <translation>信息量：%1 比特，因为库中 %2% 的零件含有它。含有它的零件越少，它越能说明一个设计。</translation>
    </message>
    <message>
        <source>Too rare: only one design has it. Give it a name to list it anyway.</source>
        <translation>过于罕见：只有一个设计含有它。为它命名即可照常列出。</translation>
    </message>
</context>
<context>
    <name>Pieces</name>
    <message>
        <source>%1: The work on the geometry did not end within %2 s, and was stopped. Move or turn the piece a little, or choose a simpler one.</source>
        <translation>%1：几何运算未在 %2 秒内完成，已停止。请稍微移动或旋转重用块，或选择更简单的重用块。</translation>
    </message>
    <message>
        <source>%1: The work on the geometry crashed or ran out of memory. Move or turn the piece a little, or choose a simpler one.</source>
        <translation>%1：几何运算崩溃或内存不足。请稍微移动或旋转重用块，或选择更简单的重用块。</translation>
    </message>
    <message>
        <source>The file has triangles or points, but no faces. Regions need exact geometry, such as STEP.</source>
        <translation>文件中只有三角面片或点，没有面。区域需要精确几何，如 STEP。</translation>
    </message>
    <message>
        <source>The result cannot be written as %1. End its name in .%2.</source>
        <translation>无法将结果写为 %1。请以 .%2 作为文件名结尾。</translation>
    </message>
    <message>
        <source>Choose a face, or a rectangle on the part.</source>
        <translation>请选择一个面，或在零件上框选一个矩形。</translation>
    </message>
    <message>
        <source>The file has only points. Make a mesh of them to paste on.</source>
        <translation>文件中只有点。请先将其生成网格，再在上面粘贴。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing, or lacks some numbers</source>
        <translation>“%1”缺失，或缺少部分数值</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a size in millimetres</source>
        <translation>“%1”不是以毫米为单位的尺寸</translation>
    </message>
    <message>
        <source>%1 at byte %2</source>
        <translation>第 %2 字节处，%1</translation>
    </message>
    <message>
        <source>it has no format version</source>
        <translation>缺少格式版本</translation>
    </message>
    <message>
        <source>&quot;heights&quot; has fewer than four rows or columns</source>
        <translation>“heights”少于四行或四列</translation>
    </message>
    <message>
        <source>%1 cannot be read (%2). Check its name and its permissions.</source>
        <translation>无法读取 %1（%2）。请检查其名称和权限。</translation>
    </message>
    <message>
        <source>The point %1 is not on the part. Choose a point on one of its faces.</source>
        <translation>点 %1 不在零件上。请选择零件某个面上的点。</translation>
    </message>
    <message>
        <source>Line %1 is not a point. Each line must start with x, y and z.</source>
        <translation>第 %1 行不是点。每行必须以 x、y 和 z 开头。</translation>
    </message>
    <message>
        <source>The file cannot be read (%1). Check its name and its permissions.</source>
        <translation>无法读取文件（%1）。请检查其名称和权限。</translation>
    </message>
    <message>
        <source>Some coordinates in the file are not finite numbers. Export it again.</source>
        <translation>文件中有些坐标不是有限数值。请重新导出。</translation>
    </message>
    <message>
        <source>The file has fewer than %1 points, which make no surface. Export it again.</source>
        <translation>文件中的点少于 %1 个，无法构成曲面。请重新导出。</translation>
    </message>
    <message>
        <source>There is too little surface here to sample. Choose a wider face, or a rectangle that lies on the surface.</source>
        <translation>此处曲面太小，无法采样。请选择更宽的面，或位于曲面上的矩形。</translation>
    </message>
    <message>
        <source>This grid misses detail of up to %1. Choose a finer one.</source>
        <translation>此栅格会遗漏最大 %1 的细节。请选择更密的栅格。</translation>
    </message>
    <message>
        <source>The surface folds over itself, so it has no single height at each place. Choose a smaller rectangle that can be seen whole from one side.</source>
        <translation>曲面存在自身遮挡，各处的高度不唯一。请选择更小的矩形，使其从一侧即可完整看到。</translation>
    </message>
    <message>
        <source>Nothing stands out from the base here. Choose a surface with a bump, a dent or a texture, or a longer cut-off.</source>
        <translation>此处相对基面没有起伏。请选择带有凸起、凹陷或纹理的曲面，或加大截止波长。</translation>
    </message>
    <message>
        <source>It overhangs the edge of the face.</source>
        <translation>它超出了面的边缘。</translation>
    </message>
    <message>
        <source>It runs into an existing feature: %1.</source>
        <translation>它与现有特征干涉：%1。</translation>
    </message>
    <message>
        <source>It breaks through the wall, or meets another side of the part.</source>
        <translation>它穿透了壁，或碰到零件的另一侧。</translation>
    </message>
    <message>
        <source>The target is not a solid. Close its surfaces in its CAD system, and export it again.</source>
        <translation>目标不是实体。请在原 CAD 系统中封闭其曲面，再重新导出。</translation>
    </message>
    <message>
        <source>The target has %1 solids. Export the one part that is to get the piece.</source>
        <translation>目标含有 %1 个实体。请单独导出要放置重用块的那个零件。</translation>
    </message>
    <message>
        <source>The target is not a valid solid. Repair it in its CAD system, and export it again.</source>
        <translation>目标不是有效实体。请在原 CAD 系统中修复，再重新导出。</translation>
    </message>
    <message>
        <source>The point %1 is beside face %2. Choose a point on the face.</source>
        <translation>点 %1 在面 %2 之外。请选择该面上的点。</translation>
    </message>
    <message>
        <source>No faces are chosen. Choose a feature or a region.</source>
        <translation>未选择任何面。请选择特征或区域。</translation>
    </message>
    <message>
        <source>These faces form no closed region with the faces around them. Choose all the faces of a feature or a region.</source>
        <translation>这些面与周围的面不构成封闭区域。请选择某个特征或区域的全部面。</translation>
    </message>
    <message>
        <source>The region does not go through its wall, so it has no other side to sit on.</source>
        <translation>该区域未贯穿所在的壁，因此没有另一侧可供贴合。</translation>
    </message>
    <message>
        <source>The region goes round the part, so no one face carries it. Choose a region that sits on one side.</source>
        <translation>该区域环绕零件，不依附于任何单个面。请选择位于一侧的区域。</translation>
    </message>
    <message>
        <source>The region&apos;s faces pass through each other. Repair the model in its CAD system, or choose another instance.</source>
        <translation>区域的面相互穿插。请在原 CAD 系统中修复模型，或选择其他实例。</translation>
    </message>
    <message>
        <source>The region&apos;s faces do not close into a valid solid. Repair the model in its CAD system, or choose another instance.</source>
        <translation>区域的面无法封闭成有效实体。请在原 CAD 系统中修复模型，或选择其他实例。</translation>
    </message>
    <message>
        <source>The piece could not be joined to the target.</source>
        <translation>无法将重用块与目标接合。</translation>
    </message>
    <message>
        <source>The piece changes nothing here.</source>
        <translation>重用块在此处不产生任何变化。</translation>
    </message>
    <message>
        <source>Faces of the result would pass through each other.</source>
        <translation>结果中的面会相互穿插。</translation>
    </message>
    <message>
        <source>%1 Move, turn or scale the piece.</source>
        <translation>%1请移动、旋转或缩放重用块。</translation>
    </message>
    <message>
        <source>There is no face %1: the faces are 1 to %2.</source>
        <translation>面 %1 不存在：面编号为 1 至 %2。</translation>
    </message>
    <message>
        <source>The region has no hole for a screw.</source>
        <translation>该区域没有螺钉孔。</translation>
    </message>
    <message>
        <source>The region has no row, grid or circle of equal features.</source>
        <translation>该区域没有成行、网格或圆周排列的相同特征。</translation>
    </message>
    <message>
        <source>A blind cut of it breaks through: it is %1 deep where the wall is %2 thick.</source>
        <translation>其中一处不通的切除会穿透：深度为 %1，而该处壁厚为 %2。</translation>
    </message>
    <message>
        <source>Give the embossing a name to keep it by.</source>
        <translation>请为浮雕命名，以便保存。</translation>
    </message>
    <message>
        <source>The library has an embossing called &quot;%1&quot; already. Choose another name, or remove that one.</source>
        <translation>模型库中已有名为“%1”的浮雕。请另取名称，或移除已有的浮雕。</translation>
    </message>
    <message>
        <source>With a gain of %1 the embossing breaks through the wall. Keep the gain between 0 and %2.</source>
        <translation>增益为 %1 时，浮雕会穿透壁。请将增益保持在 0 至 %2 之间。</translation>
    </message>
    <message>
        <source>With a gain of %1 the embossing runs into another face of the part. Keep the gain between 0 and %2.</source>
        <translation>增益为 %1 时，浮雕会碰到零件的另一个面。请将增益保持在 0 至 %2 之间。</translation>
    </message>
    <message>
        <source>The embossing is higher than the face is curved, so its surface would fold over itself. Lower the gain.</source>
        <translation>浮雕高度超过了面的曲率半径，其曲面会自相交。请降低增益。</translation>
    </message>
    <message>
        <source>The embossing would be too shallow to change the surface. Raise its gain or its size.</source>
        <translation>浮雕太浅，不足以改变曲面。请提高增益或加大尺寸。</translation>
    </message>
    <message>
        <source>At %1 the embossing runs over an edge or a hole. Move it, or make it %2 or smaller.</source>
        <translation>尺寸为 %1 时，浮雕会越过边或孔。请移动它，或将其缩小到 %2 或更小。</translation>
    </message>
    <message>
        <source>The rim of the embossing did not fit, and was trimmed from %1 to %2.</source>
        <translation>浮雕的边缘放不下，已从 %1 修剪为 %2。</translation>
    </message>
    <message>
        <source>There is no room for an embossing here. Choose a point further from edges and holes.</source>
        <translation>此处没有放置浮雕的空间。请选择离边和孔更远的点。</translation>
    </message>
    <message>
        <source>The embossing is damaged: %1. Extract it again.</source>
        <translation>浮雕已损坏：%1。请重新提取。</translation>
    </message>
    <message>
        <source>This is not an embossing. Choose a file that Cognate has extracted.</source>
        <translation>这不是浮雕。请选择由 Cognate 提取的文件。</translation>
    </message>
    <message>
        <source>The embossing has format version %1, and this Cognate reads up to %2. Update Cognate.</source>
        <translation>该浮雕的格式版本为 %1，而此 Cognate 最高支持 %2。请更新 Cognate。</translation>
    </message>
    <message>
        <source>The embossing could not be joined to the face. Move it clear of small holes, or make it smaller.</source>
        <translation>无法将浮雕与面接合。请将其移离小孔，或将其缩小。</translation>
    </message>
    <message>
        <source>Sharp edges will be rounded over about %1. To keep them sharp, place it as a region instead.</source>
        <translation>锐边将在约 %1 范围内被圆化。若要保持锐利，请改为将其作为区域放置。</translation>
    </message>
</context>
<context>
    <name>Program</name>
    <message>
        <source>Browse the features, reusable regions and design patterns of your CAD files. For scripts, use cognate-cli.</source>
        <translation>浏览 CAD 文件中的特征、可重用区域和设计模式。编写脚本请使用 cognate-cli。</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>显示此帮助。</translation>
    </message>
    <message>
        <source>Use this library, creating it if need be, instead of your own.</source>
        <translation>使用此模型库（必要时创建），而不使用您自己的模型库。</translation>
    </message>
    <message>
        <source>A CAD file to open, or a folder to add to the library.</source>
        <translation>要打开的 CAD 文件，或要添加到模型库的文件夹。</translation>
    </message>
    <message>
        <source>cognate: Name one file or folder at most.</source>
        <translation>cognate：最多只能指定一个文件或文件夹。</translation>
    </message>
    <message>
        <source>cognate: No window can be opened on the display &quot;%1&quot;. Cognate needs X11, or XWayland on a Wayland desktop. Without a display, use cognate-cli.</source>
        <translation>cognate：无法在显示“%1”上打开窗口。Cognate 需要 X11，在 Wayland 桌面上则需要 XWayland。没有图形显示时，请使用 cognate-cli。</translation>
    </message>
    <message>
        <source>This display offers no OpenGL, which the 3D view needs. Install your graphics driver or Mesa (libgl1-mesa-dri), or enable GLX in your remote desktop. cognate-cli works without it.</source>
        <translation>当前显示环境不支持三维视图所需的 OpenGL。请安装显卡驱动程序或 Mesa（libgl1-mesa-dri），或在远程桌面中启用 GLX。cognate-cli 无需 OpenGL 即可运行。</translation>
    </message>
</context>
<context>
    <name>QueryWords</name>
    <message>
        <source>holes|hole|bores|bore</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>through holes|through hole</source>
        <translation>通孔</translation>
    </message>
    <message>
        <source>blind holes|blind hole</source>
        <translation>盲孔</translation>
    </message>
    <message>
        <source>counterbores|counterbore|counterbored holes|counterbored hole</source>
        <translation>沉头孔</translation>
    </message>
    <message>
        <source>countersinks|countersink|countersunk holes|countersunk hole</source>
        <translation>锥形沉头孔</translation>
    </message>
    <message>
        <source>threads|thread</source>
        <translation>螺纹</translation>
    </message>
    <message>
        <source>oblong holes|oblong hole</source>
        <translation>长圆孔|腰形孔</translation>
    </message>
    <message>
        <source>nut traps|nut trap</source>
        <translation>螺母槽</translation>
    </message>
    <message>
        <source>bearing seats|bearing seat|bearings|bearing</source>
        <translation>轴承座孔|轴承</translation>
    </message>
    <message>
        <source>screw bosses|screw boss</source>
        <translation>螺钉柱</translation>
    </message>
    <message>
        <source>bosses|boss</source>
        <translation>凸台</translation>
    </message>
    <message>
        <source>ribs|rib|gussets|gusset</source>
        <translation>加强筋|角撑板</translation>
    </message>
    <message>
        <source>snap hooks|snap hook</source>
        <translation>卡扣</translation>
    </message>
    <message>
        <source>pockets|pocket</source>
        <translation>型腔</translation>
    </message>
    <message>
        <source>openings|opening</source>
        <translation>开口</translation>
    </message>
    <message>
        <source>slots|slot</source>
        <translation>槽</translation>
    </message>
    <message>
        <source>keyways|keyway</source>
        <translation>键槽</translation>
    </message>
    <message>
        <source>grooves|groove</source>
        <translation>环槽</translation>
    </message>
    <message>
        <source>teeth|tooth</source>
        <translation>齿</translation>
    </message>
    <message>
        <source>bends|bend</source>
        <translation>折弯</translation>
    </message>
    <message>
        <source>fillets|fillet</source>
        <translation>圆角</translation>
    </message>
    <message>
        <source>chamfers|chamfer</source>
        <translation>倒角</translation>
    </message>
    <message>
        <source>sheet|sheet metal</source>
        <translation>薄板|钣金</translation>
    </message>
    <message>
        <source>plate</source>
        <translation>板</translation>
    </message>
    <message>
        <source>shell</source>
        <translation>壳体</translation>
    </message>
    <message>
        <source>exactly</source>
        <translation>恰好|正好</translation>
    </message>
    <message>
        <source>at least|from|&gt;=|≥</source>
        <translation>至少|不少于|不小于</translation>
    </message>
    <message>
        <source>at most|up to|to|&lt;=|≤</source>
        <translation>至多|最多|不超过|到|至</translation>
    </message>
    <message>
        <source>over|more than|above|&gt;</source>
        <translation>大于|多于|超过</translation>
    </message>
    <message>
        <source>under|less than|fewer than|below|&lt;</source>
        <translation>小于|少于</translation>
    </message>
    <message>
        <source>no|without</source>
        <translation>无|没有</translation>
    </message>
    <message>
        <source>Ø|⌀|R|diameter|radius</source>
        <translation>直径|半径</translation>
    </message>
    <message>
        <source>of|with|for|a|an|x|×|thick|long|wide</source>
        <translation>个|的|有|厚</translation>
    </message>
    <message>
        <source>,|;|and</source>
        <translation>，|；|、|和</translation>
    </message>
</context>
<context>
    <name>QuickShape</name>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Bore</source>
        <translation>孔径</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>壁厚</translation>
    </message>
    <message>
        <source>Diameter %1</source>
        <translation>直径 %1</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>长度 %1</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>长方体</translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation>圆柱体</translation>
    </message>
    <message>
        <source>Tube</source>
        <translation>圆管</translation>
    </message>
    <message>
        <source>Stepped shaft</source>
        <translation>阶梯轴</translation>
    </message>
    <message>
        <source>Flange</source>
        <translation>法兰</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>Hub diameter</source>
        <translation>轮毂直径</translation>
    </message>
    <message>
        <source>L profile</source>
        <translation>L 形型材</translation>
    </message>
    <message>
        <source>U profile</source>
        <translation>U 形型材</translation>
    </message>
    <message>
        <source>There is no shape &quot;%1&quot;. Choose one of: %2.</source>
        <translation>没有“%1”这种形状。请选择以下之一：%2。</translation>
    </message>
    <message>
        <source>This shape takes these sizes: %1.</source>
        <translation>此形状需要以下尺寸：%1。</translation>
    </message>
    <message>
        <source>Every size must be above 0.</source>
        <translation>每个尺寸都必须大于 0。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too large for &quot;%2&quot;. Change one of them.</source>
        <translation>“%1”相对于“%2”过大。请修改其中之一。</translation>
    </message>
</context>
<context>
    <name>ReadingNotes</name>
    <message>
        <source>These files of the assembly are missing or cannot be read, so their parts are left out: %1. Put them beside it.</source>
        <translation>装配体的以下文件缺失或无法读取，其零件已略去：%1。请将它们与装配体放在一起。</translation>
    </message>
    <message>
        <source>Faces in the file that could not be read, and are missing here: %1. Export it again.</source>
        <translation>文件中有 %1 个面无法读取，此处缺失。请重新导出。</translation>
    </message>
    <message>
        <source>The file holds only triangles. It can be searched by shape, but has no features and cannot be adapted.</source>
        <translation>文件中只有三角面片。可按形状搜索，但没有特征，也无法适配。</translation>
    </message>
    <message>
        <source>The faces do not close into a solid. The model can be searched by shape, but has no volume and cannot be adapted, and its features may be incomplete.</source>
        <translation>这些面未封闭成实体。模型可按形状搜索，但没有体积，无法适配，其特征也可能不完整。</translation>
    </message>
    <message>
        <source>Solids with invalid or missing faces: %1. The volume may be far off. Repair the model in its CAD system, and export it again.</source>
        <translation>含无效面或缺失面的实体：%1。体积可能偏差很大。请在其 CAD 系统中修复模型并重新导出。</translation>
    </message>
    <message>
        <source>The file has some parts only as triangles. Each triangle is a flat face here, so round features of those parts are not recognised.</source>
        <translation>文件中有些零件只有三角形。每个三角形在此都是一个平面，因此无法识别这些零件的圆形特征。</translation>
    </message>
    <message>
        <source>Bodies that the file has only as triangles, and that are missing here: %1. Export them with exact faces, or as files of their own.</source>
        <translation>文件中只有三角形、且在此缺失的实体：%1。请以精确面导出，或导出为单独的文件。</translation>
    </message>
    <message>
        <source>Visible objects in the document that could not be read, and are missing here: %1 (%2). Convert them to shapes in FreeCAD.</source>
        <translation>文档中无法读取、且在此缺失的可见对象：%1（%2）。请在 FreeCAD 中将其转换为形状。</translation>
    </message>
</context>
<context>
    <name>RegionTitle</name>
    <message>
        <source>%1 and more</source>
        <translation>%1等</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1带%2</translation>
    </message>
    <message>
        <source>%1, then %2</source>
        <translation>%1，其上有%2</translation>
    </message>
    <message>
        <source>%1 in a circle of %2</source>
        <translation>%1及其周围的%2</translation>
    </message>
    <message>
        <source>%1, in a circle of %2</source>
        <translation>%1，周围环绕%2</translation>
    </message>
    <message>
        <source>%1 on Ø%2</source>
        <translation>%1，分布圆 Ø%2</translation>
    </message>
    <message>
        <source>length %1</source>
        <translation>长 %1</translation>
    </message>
    <message>
        <source>width %1</source>
        <translation>宽 %1</translation>
    </message>
    <message>
        <source>depth %1</source>
        <translation>深 %1</translation>
    </message>
    <message>
        <source>height %1</source>
        <translation>高 %1</translation>
    </message>
    <message>
        <source>circle Ø%1</source>
        <translation>分布圆 Ø%1</translation>
    </message>
    <message>
        <source>Screw boss Ø%1 for %2</source>
        <translation>%2 螺钉柱 Ø%1</translation>
    </message>
    <message>
        <source>Screw boss Ø%1</source>
        <translation>螺钉柱 Ø%1</translation>
    </message>
    <message>
        <source>%1 nut trap</source>
        <translation>%1 螺母槽</translation>
    </message>
    <message>
        <source>%1 nut trap from the side</source>
        <translation>%1 侧插螺母槽</translation>
    </message>
    <message>
        <source>%1 bearing seat</source>
        <translation>%1 轴承座孔</translation>
    </message>
    <message>
        <source>%1 across flats</source>
        <translation>对边 %1</translation>
    </message>
</context>
<context>
    <name>Resizing</name>
    <message>
        <source>A round face would shrink to nothing.</source>
        <translation>某个回转面将缩小为零。</translation>
    </message>
    <message>
        <source>The outline is regular, so another overall size (%1) would have to change as well. Free or set it.</source>
        <translation>轮廓为规则形状，因此另一总体尺寸（%1）也须改变。请释放或设定该尺寸。</translation>
    </message>
    <message>
        <source>Another overall size (%1) would have to change as well. Free or set it.</source>
        <translation>另一总体尺寸（%1）也须改变。请释放或设定该尺寸。</translation>
    </message>
    <message>
        <source>The values contradict each other.</source>
        <translation>这些值相互矛盾。</translation>
    </message>
    <message>
        <source>It would turn or bend %1, or contradicts another value.</source>
        <translation>这会使%1 偏转或弯曲，或与另一个值矛盾。</translation>
    </message>
    <message>
        <source>The wall or gap between %1 would collapse.</source>
        <translation>%1 之间的壁或间隙将消失。</translation>
    </message>
    <message>
        <source>The part is not a valid solid to begin with. Repair it in its CAD system.</source>
        <translation>该零件本身就不是有效实体。请在原 CAD 系统中修复。</translation>
    </message>
    <message>
        <source>The result would pass through itself at %1.</source>
        <translation>结果将在%1 处自相交。</translation>
    </message>
    <message>
        <source>The solid has loose edges. Repair it in its CAD system first.</source>
        <translation>实体含有游离边。请先在原 CAD 系统中修复。</translation>
    </message>
    <message>
        <source>%1 is locked, and would have to change.</source>
        <translation>%1已锁定，却必须改变。</translation>
    </message>
    <message>
        <source>The regular outline at %1 would be distorted.</source>
        <translation>%1处的规则轮廓会变形。</translation>
    </message>
    <message>
        <source>The sheet would no longer have one thickness.</source>
        <translation>薄板的厚度将不再一致。</translation>
    </message>
    <message>
        <source>The radius at %1 (%2) would have to change as well. Free or set it.</source>
        <translation>%1处的半径（%2）也必须改变。请释放或设定它。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; (%2)</source>
        <translation>“%1”（%2）</translation>
    </message>
    <message>
        <source>It would break the interface %1. Free it, if nothing has to fit there.</source>
        <translation>这会破坏接口%1。若该处无需装配，请将其释放。</translation>
    </message>
    <message>
        <source>An edge of %1 cannot follow the change.</source>
        <translation>%1的一条边无法跟随此变化。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; would come out as %2 instead of %3.</source>
        <translation>“%1”将为 %2，而不是 %3。</translation>
    </message>
    <message>
        <source>A face of %1 cannot take its new shape.</source>
        <translation>%1的一个面无法变为新形状。</translation>
    </message>
    <message>
        <source>An edge of %1 would collapse.</source>
        <translation>%1的一条边会缩为零。</translation>
    </message>
    <message>
        <source>Only a single closed solid can be resized or edited. Export the one part on its own.</source>
        <translation>只能调整或编辑单个封闭实体。请单独导出该零件。</translation>
    </message>
</context>
<context>
    <name>ResultText</name>
    <message>
        <source>Alike in every respect</source>
        <translation>各方面均相似</translation>
    </message>
    <message>
        <source>Nearest in %1</source>
        <translation>最接近：%1</translation>
    </message>
    <message>
        <source>Alike: %1</source>
        <translation>相似：%1</translation>
    </message>
    <message>
        <source>Differs: %1</source>
        <translation>不同：%1</translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation>编码 %1</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>精确</translation>
    </message>
    <message>
        <source>Near</source>
        <translation>接近</translation>
    </message>
    <message>
        <source>In %1 and %2 more</source>
        <translation>位于 %1 及另外 %2 个装配体中</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>位于 %1 中</translation>
    </message>
    <message>
        <source>Unnamed part</source>
        <translation>未命名零件</translation>
    </message>
    <message>
        <source>Used in:</source>
        <translation>用于：</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Click to open it.</source>
        <translation>单击打开。</translation>
    </message>
    <message>
        <source>Click to compare it with the query.</source>
        <translation>单击与查询模型比较。</translation>
    </message>
</context>
<context>
    <name>ReuseActions</name>
    <message>
        <source>Place on another part</source>
        <translation>放置到其他零件</translation>
    </message>
    <message>
        <source>Find parts with this interface</source>
        <translation>查找具有此接口的零件</translation>
    </message>
    <message>
        <source>Pick two or more parallel holes, to find the parts that have them too</source>
        <translation>选取两个或更多平行的孔，以查找同样具有这些孔的零件</translation>
    </message>
    <message>
        <source>Resize and edit</source>
        <translation>调整尺寸与编辑</translation>
    </message>
    <message>
        <source>Make editable</source>
        <translation>转为可编辑</translation>
    </message>
    <message>
        <source>Replay the features, and write them as a FreeCAD document</source>
        <translation>重放特征，并写为 FreeCAD 文档</translation>
    </message>
    <message>
        <source>Lift an embossing</source>
        <translation>提取浮雕</translation>
    </message>
    <message>
        <source>A mesh has no faces or features. Use a STEP, IGES, BREP or FreeCAD file.</source>
        <translation>网格没有面或特征。请使用 STEP、IGES、BREP 或 FreeCAD 文件。</translation>
    </message>
    <message>
        <source>No model is open.</source>
        <translation>未打开模型。</translation>
    </message>
    <message>
        <source>Select a feature or a region first.</source>
        <translation>请先选择特征或区域。</translation>
    </message>
    <message>
        <source>Select two or more holes first.</source>
        <translation>请先选择两个或更多孔。</translation>
    </message>
</context>
<context>
    <name>Review</name>
    <message>
        <source>moved by %1 along %2</source>
        <translation>沿 %2 移动 %1</translation>
    </message>
    <message>
        <source>moved by %1, %2, %3</source>
        <translation>移动 %1, %2, %3</translation>
    </message>
    <message>
        <source>now with a nut trap</source>
        <translation>现带螺母槽</translation>
    </message>
    <message>
        <source>now counterbored</source>
        <translation>现为柱形沉头孔</translation>
    </message>
    <message>
        <source>now countersunk</source>
        <translation>现为锥形沉头孔</translation>
    </message>
    <message>
        <source>now plain</source>
        <translation>现为普通孔</translation>
    </message>
    <message>
        <source>; </source>
        <translation>；</translation>
    </message>
    <message>
        <source>thickness %1</source>
        <translation>厚度 %1</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>已删除</translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation>%2 个中的 %1 个：%3</translation>
    </message>
    <message>
        <source>another shape</source>
        <translation>形状改变</translation>
    </message>
    <message>
        <source>number of edges %1</source>
        <translation>边数 %1</translation>
    </message>
    <message>
        <source>count %1</source>
        <translation>数量 %1</translation>
    </message>
    <message>
        <source>circle Ø%1</source>
        <translation>分布圆 Ø%1</translation>
    </message>
    <message>
        <source>pitch %1</source>
        <translation>间距 %1</translation>
    </message>
    <message>
        <source>faces moved</source>
        <translation>面已移动</translation>
    </message>
    <message>
        <source>now meets %1</source>
        <translation>现与%1相接</translation>
    </message>
    <message>
        <source>depth %1</source>
        <translation>深度 %1</translation>
    </message>
    <message>
        <source>height %1</source>
        <translation>高度 %1</translation>
    </message>
    <message>
        <source>length %1</source>
        <translation>长度 %1</translation>
    </message>
    <message>
        <source>%1 along %2</source>
        <translation>%1（沿 %2）</translation>
    </message>
    <message>
        <source>it has lost %1 of its %2 holes</source>
        <translation>%2 个孔中少了 %1 个</translation>
    </message>
    <message>
        <source>what was in its middle is gone</source>
        <translation>其中心的结构已不存在</translation>
    </message>
    <message>
        <source>its holes are no longer where they were to each other and to its middle</source>
        <translation>各孔之间以及相对于中心的位置已改变</translation>
    </message>
    <message>
        <source>it is now %1</source>
        <translation>现为 %1</translation>
    </message>
    <message>
        <source>holes of Ø%1 are for other screws</source>
        <translation>Ø%1 的孔适用于其他螺钉</translation>
    </message>
    <message>
        <source>its middle is now Ø%1</source>
        <translation>其中心现为 Ø%1</translation>
    </message>
    <message>
        <source>The part is no longer symmetric.</source>
        <translation>零件不再对称。</translation>
    </message>
    <message>
        <source>The part is no longer symmetric along %1.</source>
        <translation>零件沿 %1 不再对称。</translation>
    </message>
    <message>
        <source>The interface &quot;%1&quot; is broken: %2.</source>
        <translation>接口“%1”已被破坏：%2。</translation>
    </message>
    <message>
        <source>%1 now runs into %2.</source>
        <translation>%1现与%2相交。</translation>
    </message>
</context>
<context>
    <name>Samples</name>
    <message>
        <source>A sample part could not be modelled.</source>
        <translation>有示例零件未能建模。</translation>
    </message>
</context>
<context>
    <name>Search</name>
    <message>
        <source>The saved search is damaged. Delete it and save it again.</source>
        <translation>已保存的搜索已损坏。请删除后重新保存。</translation>
    </message>
    <message>
        <source>A mesh has no code of its own. Set some of its digits, or search by shape.</source>
        <translation>网格自身没有编码。请设定部分码位，或按形状搜索。</translation>
    </message>
    <message>
        <source>A mesh has no faces to pick. Search with the whole of it.</source>
        <translation>网格没有可选取的面。请用整个网格搜索。</translation>
    </message>
    <message>
        <source>No face is picked. Pick a face, a feature or a region.</source>
        <translation>未选取任何面。请选取面、特征或区域。</translation>
    </message>
    <message>
        <source>There is no face %1: the model&apos;s faces are 1 to %2.</source>
        <translation>面 %1 不存在：模型的面编号为 1 至 %2。</translation>
    </message>
    <message>
        <source>A mesh has no features to compare. Search by its shape instead.</source>
        <translation>网格没有可比较的特征。请改按形状搜索。</translation>
    </message>
    <message>
        <source>The search needs a model. Choose a file.</source>
        <translation>搜索需要一个模型。请选择文件。</translation>
    </message>
    <message>
        <source>The library %1 was indexed by an older Cognate. Index it again.</source>
        <translation>模型库 %1 的索引由旧版 Cognate 建立。请重新建立索引。</translation>
    </message>
    <message>
        <source>The library %1 is empty. Add a folder with CAD files to it first.</source>
        <translation>模型库 %1 为空。请先添加含有 CAD 文件的文件夹。</translation>
    </message>
    <message>
        <source>%1 cannot be read.
%2</source>
        <translation>无法读取 %1。
%2</translation>
    </message>
    <message>
        <source>A mesh has no faces to take sizes from. Use a STEP, IGES, BREP or FreeCAD file.</source>
        <translation>网格没有可提取尺寸的面。请使用 STEP、IGES、BREP 或 FreeCAD 文件。</translation>
    </message>
</context>
<context>
    <name>Shards</name>
    <message>
        <source>The shard %1 was made by another version of Cognate. Index it again.</source>
        <translation>分片 %1 由其他版本的 Cognate 生成。请重新建立索引。</translation>
    </message>
    <message>
        <source>The shard %1 does not exist. Index it, or check its path.</source>
        <translation>分片 %1 不存在。请为其建立索引，或检查路径。</translation>
    </message>
    <message>
        <source>%1 is a library, but no shard. Make shards with &quot;index --shard&quot;.</source>
        <translation>%1 是模型库，不是分片。请用“index --shard”生成分片。</translation>
    </message>
    <message>
        <source>The shard %1 was not indexed to its end. Index it again, and it goes on.</source>
        <translation>分片 %1 的索引尚未完成。再次建立索引即可继续。</translation>
    </message>
    <message>
        <source>%1 and %2 are shards of different folders, or of a different number. Merge one set at a time.</source>
        <translation>%1 和 %2 是不同文件夹的分片，或分片总数不同。请每次只合并一组。</translation>
    </message>
    <message>
        <source>Shard %1 is repeated: %2 and %3. Name each once.</source>
        <translation>分片 %1 重复：%2 和 %3。每个分片只需指定一次。</translation>
    </message>
    <message>
        <source>These shards are missing: %1. Name all of them.</source>
        <translation>缺少以下分片：%1。请指定全部分片。</translation>
    </message>
    <message>
        <source>%1 is shard %2/%3. Index it as that, or merge it into a library.</source>
        <translation>%1 是分片 %2/%3。请按该分片建立索引，或将其合并到模型库。</translation>
    </message>
    <message>
        <source>%1 is a whole library. Give each shard a new file of its own.</source>
        <translation>%1 是完整的模型库。请为每个分片单独指定新文件。</translation>
    </message>
</context>
<context>
    <name>Similarity</name>
    <message>
        <source>Same shape, any size</source>
        <translation>形状相同，尺寸不限</translation>
    </message>
    <message>
        <source>Same shape and size</source>
        <translation>形状和尺寸相同</translation>
    </message>
    <message>
        <source>Same features</source>
        <translation>特征相同</translation>
    </message>
    <message>
        <source>Rough shape</source>
        <translation>大致形状</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Proportions</source>
        <translation>比例</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>轮廓</translation>
    </message>
    <message>
        <source>Surfaces</source>
        <translation>表面</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>特征</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Solidity</source>
        <translation>实心程度</translation>
    </message>
</context>
<context>
    <name>SiteMarks</name>
    <message>
        <source>Centre</source>
        <translation>中心</translation>
    </message>
</context>
<context>
    <name>StepReader</name>
    <message>
        <source>The file is damaged: some of its faces or edges are missing. Export it again.</source>
        <translation>文件已损坏：部分面或边缺失。请重新导出。</translation>
    </message>
    <message>
        <source>The STEP text is damaged and cannot be parsed. Export the file again.</source>
        <translation>STEP 文本已损坏，无法解析。请重新导出文件。</translation>
    </message>
    <message>
        <source>The assembly&apos;s parts are in other files, which are missing: %1. Put them beside it.</source>
        <translation>装配体的零件位于其他文件中，而这些文件缺失：%1。请将它们与装配体放在一起。</translation>
    </message>
    <message>
        <source>The file is cut short: its end is missing. Export or copy it again.</source>
        <translation>文件不完整：缺少结尾部分。请重新导出或复制。</translation>
    </message>
    <message>
        <source>The file is damaged: its triangles refer to points that it lacks. Export it again.</source>
        <translation>文件已损坏：其三角面片引用了不存在的点。请重新导出。</translation>
    </message>
    <message>
        <source>The file&apos;s unit of length cannot be understood. Export it again in millimetres.</source>
        <translation>无法理解文件的长度单位。请以毫米为单位重新导出。</translation>
    </message>
    <message>
        <source>The file takes entities from other files through a REFERENCE section, which cannot be read. Export it again as one file.</source>
        <translation>文件通过 REFERENCE 段引用其他文件中的实体，无法读取。请重新导出为单个文件。</translation>
    </message>
    <message>
        <source>The file has curved triangles, which cannot be read. Export it again with exact faces or with flat triangles.</source>
        <translation>文件含有无法读取的曲面三角形。请以精确面或平面三角形重新导出。</translation>
    </message>
</context>
<context>
    <name>StepWriter</name>
    <message>
        <source>The shape for %1 cannot be expressed in STEP.</source>
        <translation>%1 的形状无法用 STEP 表示。</translation>
    </message>
</context>
<context>
    <name>TechnologyCode</name>
    <message>
        <source>The code contains &quot;%1&quot;. Use the digits 0 to 9, and * for any digit.</source>
        <translation>编码中含有“%1”。请使用数字 0 至 9，并用 * 表示任意数字。</translation>
    </message>
    <message>
        <source>The code is empty. Give up to nine digits, with * for any digit.</source>
        <translation>编码为空。请输入最多九位数字，用 * 表示任意数字。</translation>
    </message>
    <message>
        <source>The code has %1 digits. Give nine at most.</source>
        <translation>编码有 %1 位。最多只能输入九位。</translation>
    </message>
    <message>
        <source>Part class</source>
        <translation>零件类别</translation>
    </message>
    <message>
        <source>Round, disc-like (L/D up to 0.5)</source>
        <translation>回转体，盘类（L/D ≤ 0.5）</translation>
    </message>
    <message>
        <source>Round, medium length (L/D from 0.5 to 3)</source>
        <translation>回转体，中等长度（L/D 为 0.5 至 3）</translation>
    </message>
    <message>
        <source>Round, shaft-like (L/D of 3 or more)</source>
        <translation>回转体，轴类（L/D ≥ 3）</translation>
    </message>
    <message>
        <source>Round with deviations, short (L/D up to 2)</source>
        <translation>变异回转体，短（L/D ≤ 2）</translation>
    </message>
    <message>
        <source>Round with deviations, long (L/D over 2)</source>
        <translation>变异回转体，长（L/D &gt; 2）</translation>
    </message>
    <message>
        <source>Round, of a special kind</source>
        <translation>特殊回转体</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>板状件</translation>
    </message>
    <message>
        <source>Long</source>
        <translation>长条件</translation>
    </message>
    <message>
        <source>Block-like</source>
        <translation>块状件</translation>
    </message>
    <message>
        <source>Not round, of a special kind</source>
        <translation>特殊非回转体</translation>
    </message>
    <message>
        <source>External shape</source>
        <translation>外部形状</translation>
    </message>
    <message>
        <source>One diameter</source>
        <translation>单一直径</translation>
    </message>
    <message>
        <source>Stepped toward one end</source>
        <translation>单向台阶</translation>
    </message>
    <message>
        <source>Plain or stepped toward one end, with a thread</source>
        <translation>光滑或单向台阶，带螺纹</translation>
    </message>
    <message>
        <source>Plain or stepped toward one end, with a groove</source>
        <translation>光滑或单向台阶，带环槽</translation>
    </message>
    <message>
        <source>Stepped toward both ends</source>
        <translation>双向台阶</translation>
    </message>
    <message>
        <source>Stepped toward both ends, with a thread</source>
        <translation>双向台阶，带螺纹</translation>
    </message>
    <message>
        <source>Stepped toward both ends, with a groove</source>
        <translation>双向台阶，带环槽</translation>
    </message>
    <message>
        <source>With a working taper</source>
        <translation>带功能锥面</translation>
    </message>
    <message>
        <source>With a thread that drives</source>
        <translation>带传动螺纹</translation>
    </message>
    <message>
        <source>Another outside shape</source>
        <translation>其他外部形状</translation>
    </message>
    <message>
        <source>Overall shape</source>
        <translation>总体形状</translation>
    </message>
    <message>
        <source>Hexagon section</source>
        <translation>六角形截面</translation>
    </message>
    <message>
        <source>Square or other regular section</source>
        <translation>正方形或其他正多边形截面</translation>
    </message>
    <message>
        <source>Another balanced section</source>
        <translation>其他对称截面</translation>
    </message>
    <message>
        <source>An unbalanced section</source>
        <translation>非对称截面</translation>
    </message>
    <message>
        <source>A segment, cut after turning</source>
        <translation>扇形件，车削后切分</translation>
    </message>
    <message>
        <source>A segment, cut before turning</source>
        <translation>扇形件，车削前切分</translation>
    </message>
    <message>
        <source>Curved axis</source>
        <translation>弯曲轴线</translation>
    </message>
    <message>
        <source>Several parallel axes</source>
        <translation>多条平行轴线</translation>
    </message>
    <message>
        <source>Axes that cross</source>
        <translation>相交轴线</translation>
    </message>
    <message>
        <source>Another overall shape</source>
        <translation>其他总体形状</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>矩形</translation>
    </message>
    <message>
        <source>Rectangle with one corner or notch cut away</source>
        <translation>切去一角或带一个缺口的矩形</translation>
    </message>
    <message>
        <source>Outline with several angles</source>
        <translation>多角轮廓</translation>
    </message>
    <message>
        <source>Outline with arcs</source>
        <translation>带圆弧的轮廓</translation>
    </message>
    <message>
        <source>Another flat outline</source>
        <translation>其他平板轮廓</translation>
    </message>
    <message>
        <source>Roughly rectangular, with raised or formed areas</source>
        <translation>近似矩形，带凸起或成形部位</translation>
    </message>
    <message>
        <source>Round or irregular, with raised or formed areas</source>
        <translation>圆形或不规则形，带凸起或成形部位</translation>
    </message>
    <message>
        <source>Evenly arched or dished</source>
        <translation>规则拱形或碟形</translation>
    </message>
    <message>
        <source>Unevenly arched or dished</source>
        <translation>不规则拱形或碟形</translation>
    </message>
    <message>
        <source>Straight, with one rectangular section</source>
        <translation>直线形，矩形等截面</translation>
    </message>
    <message>
        <source>Straight, with one rectangular section that has a cut</source>
        <translation>直线形，带切口的矩形等截面</translation>
    </message>
    <message>
        <source>Straight, with one section of another shape</source>
        <translation>直线形，其他形状的等截面</translation>
    </message>
    <message>
        <source>Straight, with changing rectangular sections</source>
        <translation>直线形，矩形变截面</translation>
    </message>
    <message>
        <source>Straight, with changing rectangular sections and one deviation</source>
        <translation>直线形，矩形变截面，有一处变异</translation>
    </message>
    <message>
        <source>Straight, with changing sections of another shape</source>
        <translation>直线形，其他形状的变截面</translation>
    </message>
    <message>
        <source>Formed</source>
        <translation>成形件</translation>
    </message>
    <message>
        <source>Formed, and leaving its main axis</source>
        <translation>成形件，偏离主轴线</translation>
    </message>
    <message>
        <source>Cuboid</source>
        <translation>长方体</translation>
    </message>
    <message>
        <source>Cuboid with cuts</source>
        <translation>带切口的长方体</translation>
    </message>
    <message>
        <source>Made up of cuboids</source>
        <translation>长方体组合</translation>
    </message>
    <message>
        <source>Mounting face and a main bore</source>
        <translation>有安装面和主孔</translation>
    </message>
    <message>
        <source>Mounting face and a main bore, split</source>
        <translation>有安装面和主孔，剖分式</translation>
    </message>
    <message>
        <source>Another solid shape</source>
        <translation>其他实心形状</translation>
    </message>
    <message>
        <source>One-piece housing, box-like</source>
        <translation>整体式壳体，箱形</translation>
    </message>
    <message>
        <source>One-piece housing of another shape</source>
        <translation>整体式壳体，其他形状</translation>
    </message>
    <message>
        <source>Split housing, box-like</source>
        <translation>剖分式壳体，箱形</translation>
    </message>
    <message>
        <source>Split housing of another shape</source>
        <translation>剖分式壳体，其他形状</translation>
    </message>
    <message>
        <source>Internal shape</source>
        <translation>内部形状</translation>
    </message>
    <message>
        <source>No bore</source>
        <translation>无内孔</translation>
    </message>
    <message>
        <source>Bore, plain or stepped toward one end</source>
        <translation>光孔或单向阶梯孔</translation>
    </message>
    <message>
        <source>Bore, plain or stepped toward one end, with a thread</source>
        <translation>光孔或单向阶梯孔，带螺纹</translation>
    </message>
    <message>
        <source>Bore, plain or stepped toward one end, with a groove</source>
        <translation>光孔或单向阶梯孔，带环槽</translation>
    </message>
    <message>
        <source>Bore stepped toward both ends</source>
        <translation>双向阶梯孔</translation>
    </message>
    <message>
        <source>Bore stepped toward both ends, with a thread</source>
        <translation>双向阶梯孔，带螺纹</translation>
    </message>
    <message>
        <source>Bore stepped toward both ends, with a groove</source>
        <translation>双向阶梯孔，带环槽</translation>
    </message>
    <message>
        <source>Bore with a working taper</source>
        <translation>带功能锥面的内孔</translation>
    </message>
    <message>
        <source>Bore with a thread that drives</source>
        <translation>带传动螺纹的内孔</translation>
    </message>
    <message>
        <source>Another inside shape</source>
        <translation>其他内部形状</translation>
    </message>
    <message>
        <source>Turned surfaces</source>
        <translation>回转面加工</translation>
    </message>
    <message>
        <source>Nothing turned</source>
        <translation>无车削</translation>
    </message>
    <message>
        <source>Turned outside</source>
        <translation>车削外圆</translation>
    </message>
    <message>
        <source>Turned outside, with a thread</source>
        <translation>车削外圆，带螺纹</translation>
    </message>
    <message>
        <source>Plain bore</source>
        <translation>光孔</translation>
    </message>
    <message>
        <source>Stepped bore</source>
        <translation>阶梯孔</translation>
    </message>
    <message>
        <source>Threaded bore</source>
        <translation>螺纹孔</translation>
    </message>
    <message>
        <source>Turned outside and inside</source>
        <translation>车削外圆和内孔</translation>
    </message>
    <message>
        <source>Turned outside and inside, with a thread</source>
        <translation>车削外圆和内孔，带螺纹</translation>
    </message>
    <message>
        <source>Turned outside, with grooves or tapers</source>
        <translation>车削外圆，带环槽或锥面</translation>
    </message>
    <message>
        <source>Other turning</source>
        <translation>其他车削</translation>
    </message>
    <message>
        <source>Main bores</source>
        <translation>主孔</translation>
    </message>
    <message>
        <source>No main bore</source>
        <translation>无主孔</translation>
    </message>
    <message>
        <source>One plain main bore</source>
        <translation>一个光滑主孔</translation>
    </message>
    <message>
        <source>One stepped main bore</source>
        <translation>一个阶梯主孔</translation>
    </message>
    <message>
        <source>One main bore with a thread or a groove</source>
        <translation>一个带螺纹或环槽的主孔</translation>
    </message>
    <message>
        <source>Two parallel main bores</source>
        <translation>两个平行主孔</translation>
    </message>
    <message>
        <source>More than two parallel main bores</source>
        <translation>三个或更多平行主孔</translation>
    </message>
    <message>
        <source>Main bores in several directions</source>
        <translation>多方向主孔</translation>
    </message>
    <message>
        <source>Ring faces or ring grooves</source>
        <translation>环形面或环槽</translation>
    </message>
    <message>
        <source>Ring faces or ring grooves, and main bores</source>
        <translation>环形面或环槽，且有主孔</translation>
    </message>
    <message>
        <source>Other bores</source>
        <translation>其他孔</translation>
    </message>
    <message>
        <source>Milled faces</source>
        <translation>铣削面</translation>
    </message>
    <message>
        <source>No milled faces</source>
        <translation>无铣削面</translation>
    </message>
    <message>
        <source>A flat outside</source>
        <translation>外平面</translation>
    </message>
    <message>
        <source>Flats spaced around the outside</source>
        <translation>沿圆周分布的外平面</translation>
    </message>
    <message>
        <source>A keyway or slot outside</source>
        <translation>外键槽或外槽</translation>
    </message>
    <message>
        <source>A spline or polygon outside</source>
        <translation>外花键或外多边形</translation>
    </message>
    <message>
        <source>A spline outside, with a flat or slot</source>
        <translation>外花键，带平面或槽</translation>
    </message>
    <message>
        <source>A flat or keyway inside</source>
        <translation>内平面或内键槽</translation>
    </message>
    <message>
        <source>A spline or polygon inside</source>
        <translation>内花键或内多边形</translation>
    </message>
    <message>
        <source>Flats, slots or polygons both inside and outside</source>
        <translation>内外均有平面、槽或多边形</translation>
    </message>
    <message>
        <source>Other milled faces</source>
        <translation>其他铣削面</translation>
    </message>
    <message>
        <source>Chamfers</source>
        <translation>倒角</translation>
    </message>
    <message>
        <source>One flat face</source>
        <translation>一个平面</translation>
    </message>
    <message>
        <source>Stepped faces</source>
        <translation>台阶面</translation>
    </message>
    <message>
        <source>Stepped faces in several directions</source>
        <translation>多方向台阶面</translation>
    </message>
    <message>
        <source>Slots or grooves</source>
        <translation>槽或沟</translation>
    </message>
    <message>
        <source>Slots or grooves, and stepped faces in several directions</source>
        <translation>槽或沟，且有多方向台阶面</translation>
    </message>
    <message>
        <source>Curved faces</source>
        <translation>曲面</translation>
    </message>
    <message>
        <source>Guideways</source>
        <translation>导轨面</translation>
    </message>
    <message>
        <source>Further holes and teeth</source>
        <translation>辅助孔和齿</translation>
    </message>
    <message>
        <source>No further holes or teeth</source>
        <translation>无辅助孔或齿</translation>
    </message>
    <message>
        <source>Axial holes</source>
        <translation>轴向孔</translation>
    </message>
    <message>
        <source>Radial holes</source>
        <translation>径向孔</translation>
    </message>
    <message>
        <source>Holes in several directions</source>
        <translation>多方向孔</translation>
    </message>
    <message>
        <source>Spur teeth</source>
        <translation>圆柱直齿</translation>
    </message>
    <message>
        <source>Bevel teeth</source>
        <translation>锥齿</translation>
    </message>
    <message>
        <source>Other teeth</source>
        <translation>其他齿形</translation>
    </message>
    <message>
        <source>Other holes or teeth</source>
        <translation>其他孔或齿</translation>
    </message>
    <message>
        <source>Further holes, forming and teeth</source>
        <translation>辅助孔、成形和齿</translation>
    </message>
    <message>
        <source>Holes in other directions</source>
        <translation>其他方向的孔</translation>
    </message>
    <message>
        <source>Formed, without holes</source>
        <translation>成形，无孔</translation>
    </message>
    <message>
        <source>Formed, with holes</source>
        <translation>成形，有孔</translation>
    </message>
    <message>
        <source>Teeth, without holes</source>
        <translation>有齿，无孔</translation>
    </message>
    <message>
        <source>Teeth, with holes</source>
        <translation>有齿，有孔</translation>
    </message>
    <message>
        <source>Holes in one direction</source>
        <translation>单方向孔</translation>
    </message>
    <message>
        <source>Diameter or length</source>
        <translation>直径或长度</translation>
    </message>
    <message>
        <source>Up to 20 mm</source>
        <translation>≤ 20 mm</translation>
    </message>
    <message>
        <source>Over 20, up to 50 mm</source>
        <translation>&gt; 20～50 mm</translation>
    </message>
    <message>
        <source>Over 50, up to 100 mm</source>
        <translation>&gt; 50～100 mm</translation>
    </message>
    <message>
        <source>Over 100, up to 160 mm</source>
        <translation>&gt; 100～160 mm</translation>
    </message>
    <message>
        <source>Over 160, up to 250 mm</source>
        <translation>&gt; 160～250 mm</translation>
    </message>
    <message>
        <source>Over 250, up to 400 mm</source>
        <translation>&gt; 250～400 mm</translation>
    </message>
    <message>
        <source>Over 400, up to 600 mm</source>
        <translation>&gt; 400～600 mm</translation>
    </message>
    <message>
        <source>Over 600, up to 1000 mm</source>
        <translation>&gt; 600～1000 mm</translation>
    </message>
    <message>
        <source>Over 1000, up to 2000 mm</source>
        <translation>&gt; 1000～2000 mm</translation>
    </message>
    <message>
        <source>Over 2000 mm</source>
        <translation>&gt; 2000 mm</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Grey cast iron</source>
        <translation>灰铸铁</translation>
    </message>
    <message>
        <source>Ductile or malleable iron</source>
        <translation>球墨铸铁或可锻铸铁</translation>
    </message>
    <message>
        <source>Mild steel, not heat-treated</source>
        <translation>低碳钢，未热处理</translation>
    </message>
    <message>
        <source>Stronger carbon steel, not heat-treated</source>
        <translation>较高强度碳钢，未热处理</translation>
    </message>
    <message>
        <source>Mild or carbon steel, heat-treated</source>
        <translation>低碳钢或碳钢，经热处理</translation>
    </message>
    <message>
        <source>Alloy steel, not heat-treated</source>
        <translation>合金钢，未热处理</translation>
    </message>
    <message>
        <source>Alloy steel, heat-treated</source>
        <translation>合金钢，经热处理</translation>
    </message>
    <message>
        <source>Non-ferrous metal</source>
        <translation>有色金属</translation>
    </message>
    <message>
        <source>Light alloy</source>
        <translation>轻合金</translation>
    </message>
    <message>
        <source>Another material</source>
        <translation>其他材料</translation>
    </message>
    <message>
        <source>Raw form</source>
        <translation>毛坯形式</translation>
    </message>
    <message>
        <source>Round bar, as rolled</source>
        <translation>热轧圆棒料</translation>
    </message>
    <message>
        <source>Round bar, drawn bright</source>
        <translation>冷拉光亮圆棒料</translation>
    </message>
    <message>
        <source>Bar of another section</source>
        <translation>其他截面棒料</translation>
    </message>
    <message>
        <source>Tube</source>
        <translation>管材</translation>
    </message>
    <message>
        <source>Angle, channel or tee</source>
        <translation>角材、槽材或 T 形材</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>薄板</translation>
    </message>
    <message>
        <source>Plate or slab</source>
        <translation>中厚板或板坯</translation>
    </message>
    <message>
        <source>Casting or forging</source>
        <translation>铸件或锻件</translation>
    </message>
    <message>
        <source>Welded assembly</source>
        <translation>焊接件</translation>
    </message>
    <message>
        <source>Part machined beforehand</source>
        <translation>预加工件</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>精度</translation>
    </message>
    <message>
        <source>Nothing needs high accuracy</source>
        <translation>无高精度要求</translation>
    </message>
    <message>
        <source>Accurate in digit 2</source>
        <translation>第 2 位有精度要求</translation>
    </message>
    <message>
        <source>Accurate in digit 3</source>
        <translation>第 3 位有精度要求</translation>
    </message>
    <message>
        <source>Accurate in digit 4</source>
        <translation>第 4 位有精度要求</translation>
    </message>
    <message>
        <source>Accurate in digit 5</source>
        <translation>第 5 位有精度要求</translation>
    </message>
    <message>
        <source>Accurate in digits 2 and 3</source>
        <translation>第 2、3 位有精度要求</translation>
    </message>
    <message>
        <source>Accurate in digits 2 and 4</source>
        <translation>第 2、4 位有精度要求</translation>
    </message>
    <message>
        <source>Accurate in digits 2 and 5</source>
        <translation>第 2、5 位有精度要求</translation>
    </message>
    <message>
        <source>Accurate in digits 3 and 4</source>
        <translation>第 3、4 位有精度要求</translation>
    </message>
    <message>
        <source>Accurate in digits 2 to 5</source>
        <translation>第 2 至 5 位有精度要求</translation>
    </message>
    <message>
        <source>Axial holes in an array</source>
        <translation>规则分布的轴向孔</translation>
    </message>
    <message>
        <source>Holes in several directions, in an array</source>
        <translation>规则分布的多方向孔</translation>
    </message>
    <message>
        <source>Holes in other directions, in an array</source>
        <translation>规则分布的其他方向孔</translation>
    </message>
    <message>
        <source>Holes in one direction, in an array</source>
        <translation>规则分布的单方向孔</translation>
    </message>
</context>
<context>
    <name>TextEncoding</name>
    <message>
        <source>&quot;%1&quot; is not a known encoding. Use one of: %2.</source>
        <translation>“%1”不是已知的编码。请使用以下之一：%2。</translation>
    </message>
    <message>
        <source>Chinese (GBK)</source>
        <translation>中文（GBK）</translation>
    </message>
    <message>
        <source>Traditional Chinese (Big5)</source>
        <translation>繁体中文（Big5）</translation>
    </message>
    <message>
        <source>Japanese (Shift-JIS)</source>
        <translation>日文（Shift-JIS）</translation>
    </message>
    <message>
        <source>Korean (EUC-KR)</source>
        <translation>韩文（EUC-KR）</translation>
    </message>
    <message>
        <source>Central European (Windows-1250)</source>
        <translation>中欧（Windows-1250）</translation>
    </message>
    <message>
        <source>Cyrillic (Windows-1251)</source>
        <translation>西里尔文（Windows-1251）</translation>
    </message>
    <message>
        <source>Western European (Windows-1252)</source>
        <translation>西欧（Windows-1252）</translation>
    </message>
    <message>
        <source>Detect automatically</source>
        <translation>自动检测</translation>
    </message>
</context>
<context>
    <name>UserData</name>
    <message>
        <source>An item of &quot;%1&quot; lacks its &quot;%2&quot;. Export the data again.</source>
        <translation>“%1”中有一项缺少“%2”。请重新导出数据。</translation>
    </message>
    <message>
        <source>The file is not data that Cognate exported, or is cut short. Export it again.</source>
        <translation>该文件不是 Cognate 导出的数据，或不完整。请重新导出。</translation>
    </message>
    <message>
        <source>The data is from a newer Cognate. Update Cognate to import it.</source>
        <translation>数据来自较新版本的 Cognate。请更新 Cognate 后再导入。</translation>
    </message>
</context>
<context>
    <name>Verification</name>
    <message>
        <source>The file is damaged (%1). Export your own data, and import it into a new library; or restore a backup.</source>
        <translation>文件已损坏（%1）。请导出您的数据并导入到新的模型库，或从备份恢复。</translation>
    </message>
    <message>
        <source>What is stored of %1 is damaged. A repair reads the file again.</source>
        <translation>%1 的存储数据已损坏。修复时将重新读取该文件。</translation>
    </message>
    <message>
        <source>The result would not be a closed solid.</source>
        <translation>结果将不是封闭实体。</translation>
    </message>
    <message>
        <source>The result would fall into %1 pieces.</source>
        <translation>结果将分裂为 %1 块。</translation>
    </message>
    <message>
        <source>The result would not be a valid solid.</source>
        <translation>结果将不是有效实体。</translation>
    </message>
    <message>
        <source>The result would be inside out.</source>
        <translation>结果将内外翻转。</translation>
    </message>
    <message>
        <source>Faces of the result would pass through each other.</source>
        <translation>结果中的面会相互穿插。</translation>
    </message>
    <message>
        <source>It does not stay a valid solid when it is saved as STEP.</source>
        <translation>保存为 STEP 后它不再是有效实体。</translation>
    </message>
    <message>
        <source>It does not keep its shape when it is saved as STEP.</source>
        <translation>保存为 STEP 后其形状会改变。</translation>
    </message>
    <message>
        <source>It does not keep its name and colours when it is saved as STEP.</source>
        <translation>保存为 STEP 后其名称和颜色会丢失。</translation>
    </message>
    <message>
        <source>%1 was not written. %2 Try a slightly different size or place.</source>
        <translation>未写入 %1。%2 请尝试略微不同的尺寸或位置。</translation>
    </message>
</context>
<context>
    <name>ViewCube</name>
    <message>
        <source>Front</source>
        <translation>前</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>下</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
</context>
<context>
    <name>Worker</name>
    <message>
        <source>%1, which reads the CAD files, cannot be started (%2). Install or build Cognate again.</source>
        <translation>无法启动用于读取 CAD 文件的 %1（%2）。请重新安装或构建 Cognate。</translation>
    </message>
    <message>
        <source>The file crashed the reader, so it is probably damaged. Export it again.</source>
        <translation>该文件导致读取程序崩溃，可能已损坏。请重新导出。</translation>
    </message>
    <message>
        <source>The work passed the time limit of %1 s. The file may be damaged; if it is just large, raise the limit in Settings or with --time-limit.</source>
        <translation>处理超出了 %1 秒的时间上限。文件可能已损坏；如果只是文件较大，请在“设置”中或用 --time-limit 提高上限。</translation>
    </message>
    <message>
        <source>The work passed the memory limit of %1 MB. The file may be damaged; if it is just large, raise the limit in Settings or with --memory-limit.</source>
        <translation>处理超出了 %1 MB 的内存上限。文件可能已损坏；如果只是文件较大，请在“设置”中或用 --memory-limit 提高上限。</translation>
    </message>
    <message>
        <source>The geometry could not be processed. Check the model in its CAD system, and export it again.</source>
        <translation>无法处理该几何体。请在其 CAD 系统中检查模型并重新导出。</translation>
    </message>
</context>
<context>
    <name>ZipArchive</name>
    <message>
        <source>The compressed file is damaged or cut short. Save or copy it again.</source>
        <translation>压缩文件已损坏或不完整。请重新保存或复制。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::AbstractQueryEditor</name>
    <message>
        <source>Any part</source>
        <translation>任意零件</translation>
    </message>
    <message>
        <source>Repeated or not</source>
        <translation>不限是否阵列</translation>
    </message>
    <message>
        <source>Drag one part onto another to join them. Click a part or a joint to change it.</source>
        <translation>将一个零件拖到另一个上即可连接。单击零件或连接可进行修改。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Sketch of a mechanism</source>
        <translation>机构草图</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>运动</translation>
    </message>
    <message>
        <source>Add part</source>
        <translation>添加零件</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清空</translation>
    </message>
    <message>
        <source>Longest side</source>
        <translation>最长边</translation>
    </message>
    <message>
        <source>Its longest side. Results in which the part is nearer to this size rank higher.</source>
        <translation>零件的最长边。零件越接近此尺寸，结果排名越靠前。</translation>
    </message>
    <message>
        <source>Any size</source>
        <translation>任意尺寸</translation>
    </message>
    <message>
        <source>Sub-assembly</source>
        <translation>子装配体</translation>
    </message>
    <message>
        <source>Results rank higher if the parts with one number share a sub-assembly there.</source>
        <translation>编号相同的零件在结果中属于同一子装配体时，排名更靠前。</translation>
    </message>
    <message>
        <source>Any sub-assembly</source>
        <translation>任意子装配体</translation>
    </message>
    <message>
        <source>Arrangement</source>
        <translation>排列</translation>
    </message>
    <message>
        <source>Select a part or a joint first.</source>
        <translation>请先选择零件或连接。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::AdaptPage</name>
    <message>
        <source>Choose two files…</source>
        <translation>选择两个文件…</translation>
    </message>
    <message>
        <source>Leave unpaired</source>
        <translation>不配对</translation>
    </message>
    <message>
        <source>The query fits the part in more than one way</source>
        <translation>查询模型与该零件有多种对应方式</translation>
    </message>
    <message>
        <source>Found: %1</source>
        <translation>找到：%1</translation>
    </message>
    <message>
        <source>Get a part of yours in the sizes that you need</source>
        <translation>将已有零件改为所需尺寸</translation>
    </message>
    <message>
        <source>Type a plain shape above, or choose Adapt on a search result.</source>
        <translation>在上方输入简单形状，或对搜索结果选择“适配”。</translation>
    </message>
    <message>
        <source>First, the plain shape with the sizes that you need</source>
        <translation>先选择具有所需尺寸的简单形状</translation>
    </message>
    <message>
        <source>Now the part that is to take them</source>
        <translation>再选择要采用这些尺寸的零件</translation>
    </message>
    <message>
        <source>Query: your shape</source>
        <translation>查询：您的形状</translation>
    </message>
    <message>
        <source>Query: %1</source>
        <translation>查询：%1</translation>
    </message>
    <message>
        <source>Another way round (%1 of %2)</source>
        <translation>换个方向（%1/%2）</translation>
    </message>
    <message>
        <source>Now click the face of the found part that is to take this one&apos;s place.</source>
        <translation>现在请在找到的零件上单击与此面对应的面。</translation>
    </message>
    <message>
        <source>Untick a change or type another value. To pair two faces yourself, click the query&apos;s first.</source>
        <translation>可取消勾选某项更改，或输入其他值。若要手动配对两个面，请先单击查询模型的面。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::AssemblyOverview</name>
    <message>
        <source>Qty</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Size, %1</source>
        <translation>尺寸（%1）</translation>
    </message>
    <message>
        <source>Diagram of the joints</source>
        <translation>连接关系图</translation>
    </message>
    <message>
        <source>Joint diagram</source>
        <translation>连接图</translation>
    </message>
    <message>
        <source>Bill of materials</source>
        <translation>明细表</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>重复件</translation>
    </message>
    <message>
        <source>%1 (other hand)</source>
        <translation>%1（对称件）</translation>
    </message>
    <message>
        <source>%1 × %2 × %3</source>
        <translation>%1 × %2 × %3</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>体积</translation>
    </message>
    <message>
        <source>Interferences</source>
        <translation>干涉</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 与 %2</translation>
    </message>
    <message>
        <source>Arrangement</source>
        <translation>排列</translation>
    </message>
</context>
<context>
    <name>cognate::ui::AssemblyPane</name>
    <message>
        <source>Show joints</source>
        <translation>显示连接</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>适合窗口</translation>
    </message>
    <message>
        <source>Select nothing</source>
        <translation>取消选择</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>着色</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>隐藏</translation>
    </message>
    <message>
        <source>Isolate</source>
        <translation>孤立</translation>
    </message>
    <message>
        <source>Make transparent</source>
        <translation>设为透明</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>全部显示</translation>
    </message>
    <message>
        <source>By class</source>
        <translation>按类别</translation>
    </message>
    <message>
        <source>As in the file</source>
        <translation>按文件原色</translation>
    </message>
    <message>
        <source>Automatic class</source>
        <translation>自动分类</translation>
    </message>
    <message>
        <source>Export the parts and joints</source>
        <translation>导出零件和连接</translation>
    </message>
    <message>
        <source>JSON files (*.json)</source>
        <translation>JSON 文件 (*.json)</translation>
    </message>
    <message>
        <source>Bill of materials as CSV…</source>
        <translation>物料清单（CSV）…</translation>
    </message>
    <message>
        <source>Parts and joints as JSON…</source>
        <translation>零件和连接（JSON）…</translation>
    </message>
    <message>
        <source>Open part</source>
        <translation>打开零件</translation>
    </message>
    <message>
        <source>Open the selected part alone, to see its features and to adapt or edit it</source>
        <translation>单独打开所选零件，以查看其特征并进行适配或编辑</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Export the bill of materials</source>
        <translation>导出物料清单</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV 文件 (*.csv)</translation>
    </message>
    <message>
        <source>By arrangement</source>
        <translation>按排列</translation>
    </message>
    <message>
        <source>Select a part first.</source>
        <translation>请先选择零件。</translation>
    </message>
    <message>
        <source>Select one part to open it alone.</source>
        <translation>请选择一个零件以单独打开。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::AssemblyQueryPanel</name>
    <message>
        <source>Ignore screws, nuts and circlips</source>
        <translation>忽略螺钉、螺母和弹性挡圈</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>高级</translation>
    </message>
    <message>
        <source>Search for</source>
        <translation>搜索目标</translation>
    </message>
    <message>
        <source>Your own criteria, under Advanced.</source>
        <translation>您在“高级”中自定义的条件。</translation>
    </message>
    <message>
        <source>Assemblies with parts of like shapes that move in the same way.</source>
        <translation>零件形状相似且运动方式相同的装配体。</translation>
    </message>
    <message>
        <source>Copies and versions, however they are grouped and whoever exported them.</source>
        <translation>副本和不同版本，不论如何分组、由谁导出。</translation>
    </message>
    <message>
        <source>Assemblies that have most of these parts somewhere in them.</source>
        <translation>含有这些零件中大部分的装配体。</translation>
    </message>
    <message>
        <source>Gears, shafts and bearings that work together in the same way, however they are drawn.</source>
        <translation>以相同方式协同工作的齿轮、轴和轴承，不论如何建模。</translation>
    </message>
    <message>
        <source>Parts: %1, joints: %2</source>
        <translation>零件：%1，连接：%2</translation>
    </message>
    <message>
        <source>%1 of its %2 parts</source>
        <translation>%2 个零件中的 %1 个</translation>
    </message>
</context>
<context>
    <name>cognate::ui::AssemblySearchPage</name>
    <message>
        <source>Open in Model</source>
        <translation>在“模型”中打开</translation>
    </message>
    <message>
        <source>Search by outer shape instead</source>
        <translation>改按外形搜索</translation>
    </message>
    <message>
        <source>Within these results</source>
        <translation>在结果中搜索</translation>
    </message>
    <message>
        <source>Search again</source>
        <translation>重新搜索</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>正在匹配</translation>
    </message>
    <message>
        <source>Find similar</source>
        <translation>查找相似项</translation>
    </message>
    <message>
        <source>Open result in Model</source>
        <translation>在“模型”中打开结果</translation>
    </message>
    <message>
        <source>The search was stopped</source>
        <translation>搜索已停止</translation>
    </message>
    <message>
        <source>Rank by</source>
        <translation>排序依据</translation>
    </message>
    <message>
        <source>Global: alike as a whole</source>
        <translation>整体：总体上相似</translation>
    </message>
    <message>
        <source>Partial: holds most of the query</source>
        <translation>部分：包含查询的大部分</translation>
    </message>
    <message>
        <source>Local: the matched parts are alike</source>
        <translation>局部：匹配的零件相似</translation>
    </message>
    <message>
        <source>Keep the next searches to the assemblies that are listed now</source>
        <translation>将后续搜索限定在当前列出的装配体中</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>Assemblies found: %1</source>
        <translation>找到的装配体：%1</translation>
    </message>
    <message>
        <source>Sketch a mechanism</source>
        <translation>绘制机构草图</translation>
    </message>
    <message>
        <source>Add two parts or more, and join them.</source>
        <translation>添加两个或更多零件，并将它们连接起来。</translation>
    </message>
    <message>
        <source>The search cannot be run</source>
        <translation>无法执行搜索</translation>
    </message>
    <message>
        <source>No assembly matches</source>
        <translation>没有匹配的装配体</translation>
    </message>
    <message>
        <source>Take a part or a joint out of the sketch, or ask for less of it under Advanced.</source>
        <translation>请从草图中去掉某个零件或连接，或在“高级”中降低匹配要求。</translation>
    </message>
    <message>
        <source>Try another kind of search, ignore the fasteners, or pick fewer parts in Model.</source>
        <translation>请尝试其他搜索方式、忽略紧固件，或在“模型”中少选一些零件。</translation>
    </message>
    <message>
        <source>There are no results to keep to.</source>
        <translation>没有可供限定的结果。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::AssemblyTree</name>
    <message>
        <source>Part</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Sub-assembly</source>
        <translation>子装配体</translation>
    </message>
    <message>
        <source>%1 ✎</source>
        <translation>%1 ✎</translation>
    </message>
    <message>
        <source>The class was set by hand</source>
        <translation>类别为手动设定</translation>
    </message>
</context>
<context>
    <name>cognate::ui::AssemblyView</name>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Interference: %1</source>
        <translation>干涉：%1</translation>
    </message>
</context>
<context>
    <name>cognate::ui::BackgroundStatus</name>
    <message>
        <source>Indexing</source>
        <translation>正在建立索引</translation>
    </message>
    <message>
        <source>Indexing has stopped. What was read is kept.</source>
        <translation>索引已停止。已读取的内容均已保留。</translation>
    </message>
    <message>
        <source>Finding patterns</source>
        <translation>正在查找设计模式</translation>
    </message>
    <message>
        <source>The patterns are not up to date.</source>
        <translation>设计模式不是最新的。</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
</context>
<context>
    <name>cognate::ui::CandidateStrip</name>
    <message>
        <source>No preview</source>
        <translation>无预览</translation>
    </message>
    <message>
        <source>Takes all sizes</source>
        <translation>满足全部尺寸</translation>
    </message>
    <message numerus="yes">
        <source>%n size(s) not met</source>
        <translation>
            <numerusform>%n 个尺寸未满足</numerusform>
        </translation>
    </message>
    <message>
        <source>Parts to adapt</source>
        <translation>待适配的零件</translation>
    </message>
    <message>
        <source>Adapting…</source>
        <translation>正在适配…</translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation>
            <numerusform>%n 条警告</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::CardView</name>
    <message>
        <source>Find similar</source>
        <translation>查找相似项</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ChangeList</name>
    <message>
        <source>Changed features</source>
        <translation>已改变的特征</translation>
    </message>
    <message>
        <source>Changed feature</source>
        <translation>已改变的特征</translation>
    </message>
    <message>
        <source>What happens to it</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>As asked (%1)</source>
        <translation>按要求改变（%1）</translation>
    </message>
    <message>
        <source>Not asked for (%1)</source>
        <translation>未要求的改变（%1）</translation>
    </message>
    <message>
        <source>Only longer or shorter, with their walls and edges (%1)</source>
        <translation>仅随所在的壁和边变长或变短（%1）</translation>
    </message>
    <message>
        <source>Every feature that changes is listed here, and coloured in the preview.</source>
        <translation>每个改变的特征都会在此列出，并在预览中着色。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::CodeForm</name>
    <message>
        <source>Keep for this part</source>
        <translation>保存到此零件</translation>
    </message>
    <message>
        <source>Back to derived</source>
        <translation>恢复自动编码</translation>
    </message>
    <message>
        <source>Without the model</source>
        <translation>脱离模型</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>容差</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>精确</translation>
    </message>
    <message>
        <source>How far the digits may differ, all added up</source>
        <translation>各码位允许的差值之和</translation>
    </message>
    <message>
        <source>Make the changed digits this part&apos;s own, for every later search</source>
        <translation>将修改后的码位保存到此零件，用于今后的所有搜索</translation>
    </message>
    <message>
        <source>Forget the digits that were set for this part</source>
        <translation>清除为此零件设定的码位</translation>
    </message>
    <message>
        <source>Go on with this code alone, in which every digit can be &quot;Any&quot;</source>
        <translation>仅用此编码继续，其中每个码位都可设为“任意”</translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation>编码 %1</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>%1 (changed)</source>
        <translation>%1（已修改）</translation>
    </message>
    <message>
        <source>%1 (set by you)</source>
        <translation>%1（由您设定）</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>What this digit means depends on the part class. Choose that first.</source>
        <translation>此码位的含义取决于零件类别。请先选择零件类别。</translation>
    </message>
    <message>
        <source>No digit has been changed.</source>
        <translation>尚未更改任何码位。</translation>
    </message>
    <message>
        <source>All digits are the derived ones.</source>
        <translation>所有码位均为推导值。</translation>
    </message>
    <message>
        <source>In this class of part, the digit has only one value.</source>
        <translation>在此类零件中，该码位只有一个取值。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ComparisonPage</name>
    <message>
        <source>Previous</source>
        <translation>上一个</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一个</translation>
    </message>
    <message>
        <source>Back to the list</source>
        <translation>返回列表</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>适合窗口</translation>
    </message>
    <message>
        <source>Adapt</source>
        <translation>适配</translation>
    </message>
    <message>
        <source>Give the model on the right the sizes of the one on the left</source>
        <translation>让右侧模型采用左侧模型的尺寸</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>正在比较</translation>
    </message>
    <message>
        <source>The models cannot be compared</source>
        <translation>无法比较这两个模型</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>三维视图</translation>
    </message>
    <message>
        <source>Open in Model</source>
        <translation>在“模型”中打开</translation>
    </message>
    <message>
        <source>Find similar</source>
        <translation>查找相似项</translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation>%1/%2：%3</translation>
    </message>
    <message>
        <source>A part of %1</source>
        <translation>%1 中的零件</translation>
    </message>
    <message>
        <source>The faces that matched are orange. The table compares the whole parts.</source>
        <translation>匹配的面显示为橙色。表格比较的是整个零件。</translation>
    </message>
    <message>
        <source>Identical: the two have the same geometry.</source>
        <translation>相同：两者的几何完全一致。</translation>
    </message>
    <message>
        <source>Mirrored: one is the mirror image of the other.</source>
        <translation>镜像：两者互为镜像。</translation>
    </message>
    <message>
        <source>Scaled: the same shape in another size.</source>
        <translation>缩放：形状相同，尺寸不同。</translation>
    </message>
    <message>
        <source>A mesh has no faces or features, so only the overall sizes are compared.</source>
        <translation>网格没有面和特征，因此只比较总体尺寸。</translation>
    </message>
    <message>
        <source>The faces that differ are orange: %1 on the left, %2 on the right. Click a row to see its faces in blue.</source>
        <translation>有差异的面显示为橙色：左侧 %1 个，右侧 %2 个。单击某一行，其对应的面将显示为蓝色。</translation>
    </message>
    <message>
        <source>Make editable</source>
        <translation>转为可编辑</translation>
    </message>
    <message>
        <source>Write the model on the right as a FreeCAD document with sketches and named sizes</source>
        <translation>将右侧模型写为带草图和命名尺寸的 FreeCAD 文档</translation>
    </message>
    <message>
        <source>This is the first.</source>
        <translation>这是第一个。</translation>
    </message>
    <message>
        <source>This is the last.</source>
        <translation>这是最后一个。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::CorrectionActions</name>
    <message>
        <source>Define feature from faces</source>
        <translation>用所选面定义特征</translation>
    </message>
    <message>
        <source>Change type</source>
        <translation>更改类型</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>拆分</translation>
    </message>
    <message>
        <source>Move under…</source>
        <translation>更改父特征…</translation>
    </message>
    <message>
        <source>Delete feature</source>
        <translation>删除特征</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Back to automatic</source>
        <translation>恢复自动识别</translation>
    </message>
    <message>
        <source>Click the new parent, in the tree or on the model.</source>
        <translation>请在特征树中或模型上单击新的父特征。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>重命名…</translation>
    </message>
    <message>
        <source>Rename feature</source>
        <translation>重命名特征</translation>
    </message>
    <message>
        <source>Name (leave it empty for the automatic one):</source>
        <translation>名称（留空则使用自动名称）：</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Select a face or a feature first.</source>
        <translation>请先选择面或特征。</translation>
    </message>
    <message>
        <source>Select two or more features with Ctrl+click first.</source>
        <translation>请先用 Ctrl+单击选择两个或更多特征。</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>没有可撤销的操作。</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>没有可重做的操作。</translation>
    </message>
    <message>
        <source>This tree has no corrections.</source>
        <translation>此特征树没有更正。</translation>
    </message>
    <message>
        <source>No tree is ready to be corrected.</source>
        <translation>没有可更正的特征树。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::CriteriaForm</name>
    <message>
        <source>Weights</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Parts must be alike in</source>
        <translation>零件须在以下方面相似</translation>
    </message>
    <message>
        <source>Shape, within</source>
        <translation>形状，偏差不超过</translation>
    </message>
    <message>
        <source>Shape within</source>
        <translation>形状偏差上限</translation>
    </message>
    <message>
        <source>Volume, within</source>
        <translation>体积，偏差不超过</translation>
    </message>
    <message>
        <source>Volume within</source>
        <translation>体积偏差上限</translation>
    </message>
    <message>
        <source>and area, within</source>
        <translation>且面积偏差不超过</translation>
    </message>
    <message>
        <source>Area within</source>
        <translation>面积偏差上限</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Joints must</source>
        <translation>连接要求</translation>
    </message>
    <message>
        <source>Joined parts must</source>
        <translation>对相连零件的要求</translation>
    </message>
    <message>
        <source>Match at least</source>
        <translation>最低匹配比例</translation>
    </message>
    <message>
        <source>Of the query</source>
        <translation>占查询</translation>
    </message>
    <message>
        <source>Query coverage</source>
        <translation>查询覆盖率</translation>
    </message>
    <message>
        <source>Of a result</source>
        <translation>占结果</translation>
    </message>
    <message>
        <source>Result coverage</source>
        <translation>结果覆盖率</translation>
    </message>
    <message>
        <source>Fewest: %1</source>
        <translation>最少：%1</translation>
    </message>
    <message>
        <source>to</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Most: %1</source>
        <translation>最多：%1</translation>
    </message>
    <message>
        <source>Steps of search</source>
        <translation>搜索步数</translation>
    </message>
    <message>
        <source>For each assembly. With more, fewer matches are left unproven.</source>
        <translation>针对每个装配体。步数越多，未证实为最优的匹配越少。</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Also parts without their neighbours</source>
        <translation>也匹配没有相邻件的零件</translation>
    </message>
    <message>
        <source>Such as the planets of a gear set, or the balls of a bearing, in another housing.</source>
        <translation>例如装在另一壳体中的行星轮或轴承滚珠。</translation>
    </message>
    <message>
        <source>Arrangement</source>
        <translation>排列</translation>
    </message>
    <message>
        <source>Number of arrangements in a result</source>
        <translation>结果中的排列数</translation>
    </message>
</context>
<context>
    <name>cognate::ui::DendrogramView</name>
    <message>
        <source>No two kinds of region are alike enough to merge. Add more models.</source>
        <translation>没有哪两类区域相似到可以合并。请添加更多模型。</translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation>%1 ×</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>离散度</translation>
    </message>
    <message>
        <source>Dendrogram</source>
        <translation>聚类树状图</translation>
    </message>
</context>
<context>
    <name>cognate::ui::DifferenceTable</name>
    <message>
        <source>Differences</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
</context>
<context>
    <name>cognate::ui::DimensionTable</name>
    <message>
        <source>Dimensions</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>From</source>
        <translation>原值</translation>
    </message>
    <message>
        <source>To</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Main sizes</source>
        <translation>主要尺寸</translation>
    </message>
    <message>
        <source>The document&apos;s own</source>
        <translation>文档自带的尺寸</translation>
    </message>
    <message>
        <source>Only in the query</source>
        <translation>仅存在于查询模型中</translation>
    </message>
    <message>
        <source>Kept; untick to free it</source>
        <translation>保持；取消勾选即可释放</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>自由</translation>
    </message>
    <message>
        <source>Stays as it is</source>
        <translation>保持不变</translation>
    </message>
    <message>
        <source>Follows from the others</source>
        <translation>随其他尺寸而变</translation>
    </message>
    <message>
        <source>Not met. %1</source>
        <translation>未满足。%1</translation>
    </message>
    <message>
        <source>Interfaces: ticked groups of holes move only as a whole</source>
        <translation>接口：勾选的孔组只能整体移动</translation>
    </message>
    <message>
        <source>%1 is the size of a screw, which only the diameter of a hole takes. Type a number here.</source>
        <translation>%1 是螺钉规格，只有孔的直径可以使用。请在此输入数字。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no count. Type a whole number from 1.</source>
        <translation>“%1”不是数量。请输入不小于 1 的整数。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a diameter nor a screw that Cognate knows. Type a length such as 4.5, or for a hole a size from M1.6 to M20.</source>
        <translation>“%1”既不是直径，也不是 Cognate 已知的螺钉。请输入长度（如 4.5），对于孔也可输入 M1.6 至 M20 的规格。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no size. Type a number above 0, such as 12.5.</source>
        <translation>“%1”不是尺寸。请输入大于 0 的数字，如 12.5。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::DuplicatesPage</name>
    <message>
        <source>Look again</source>
        <translation>重新查找</translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation>重复模型</translation>
    </message>
    <message>
        <source>Open duplicate in Model</source>
        <translation>在“模型”中打开重复项</translation>
    </message>
    <message>
        <source>Looking for duplicates</source>
        <translation>正在查找重复模型</translation>
    </message>
    <message>
        <source>The search cannot be run</source>
        <translation>无法执行搜索</translation>
    </message>
    <message>
        <source>The search for duplicates was cancelled</source>
        <translation>已取消查找重复模型</translation>
    </message>
    <message>
        <source>Identical</source>
        <translation>相同</translation>
    </message>
    <message>
        <source>Mirrored</source>
        <translation>镜像</translation>
    </message>
    <message>
        <source>Scaled</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Each likely pair is checked on its geometry.</source>
        <translation>将对每对疑似重复的模型进行几何校验。</translation>
    </message>
    <message>
        <source>%1: %2 files</source>
        <translation>%1：%2 个文件</translation>
    </message>
    <message>
        <source>No duplicates</source>
        <translation>没有重复模型</translation>
    </message>
    <message>
        <source>No model is a copy of another, mirrored or scaled.</source>
        <translation>没有任何模型是其他模型的副本、镜像或缩放版本。</translation>
    </message>
    <message numerus="yes">
        <source>%n group(s) of duplicates. Click a model to compare it with the first of its group.</source>
        <translation>
            <numerusform>%n 组重复模型。单击模型可将其与本组的第一个比较。</numerusform>
        </translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>导出 CSV…</translation>
    </message>
    <message>
        <source>Export the duplicates</source>
        <translation>导出重复模型</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV 文件 (*.csv)</translation>
    </message>
</context>
<context>
    <name>cognate::ui::EdgeFields</name>
    <message>
        <source>From edge %1</source>
        <translation>距边 %1</translation>
    </message>
    <message>
        <source>From the %1 edge</source>
        <translation>距 %1 边</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FailureList</name>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>重试</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) could not be read</source>
        <translation>
            <numerusform>%n 个文件无法读取</numerusform>
        </translation>
    </message>
    <message>
        <source>Files that could not be read</source>
        <translation>无法读取的文件</translation>
    </message>
    <message>
        <source>Only the owner of this library can index it.</source>
        <translation>只有此模型库的所有者才能为其建立索引。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FamiliesPage</name>
    <message>
        <source>Look again</source>
        <translation>重新查找</translation>
    </message>
    <message>
        <source>Families</source>
        <translation>零件族</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>导出 CSV…</translation>
    </message>
    <message>
        <source>Looking for families</source>
        <translation>正在查找零件族</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>正在导出</translation>
    </message>
    <message>
        <source>Families are still being exported, and that would stop.</source>
        <translation>零件族仍在导出，导出将会中止。</translation>
    </message>
    <message>
        <source>The search cannot be run</source>
        <translation>无法执行搜索</translation>
    </message>
    <message>
        <source>The search for families was cancelled</source>
        <translation>已取消查找零件族</translation>
    </message>
    <message>
        <source>Members of the family</source>
        <translation>零件族成员</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Open in Model</source>
        <translation>在“模型”中打开</translation>
    </message>
    <message>
        <source>Compare the selected member with the preferred one, or else with the first</source>
        <translation>将所选成员与优选成员比较；若无优选成员，则与第一个比较</translation>
    </message>
    <message>
        <source>Select a member in the table first.</source>
        <translation>请先在表中选择一个成员。</translation>
    </message>
    <message>
        <source>Near copies, revisions and other sizes are told by their geometry.</source>
        <translation>近似副本、修订版和其他规格根据几何形状识别。</translation>
    </message>
    <message>
        <source>No families</source>
        <translation>没有零件族</translation>
    </message>
    <message>
        <source>No model is a near copy, a revision or another size of another.</source>
        <translation>没有模型是其他模型的近似副本、修订版或其他规格。</translation>
    </message>
    <message numerus="yes">
        <source>%n family(ies)</source>
        <translation>
            <numerusform>%n 个零件族</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n member(s)</source>
        <translation>
            <numerusform>%n 个成员</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 belongs to no family.</source>
        <translation>%1 不属于任何零件族。</translation>
    </message>
    <message>
        <source>No size differs. Compare two members to see whether anything has moved.</source>
        <translation>没有尺寸差异。请比较两个成员，查看是否有位置变动。</translation>
    </message>
    <message>
        <source>Only the sizes that differ are listed, in %1.</source>
        <translation>仅列出不同的尺寸，单位为 %1。</translation>
    </message>
    <message>
        <source>Of one family</source>
        <translation>属于同一零件族</translation>
    </message>
    <message>
        <source>Export the families</source>
        <translation>导出零件族</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV 文件 (*.csv)</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>已导出到 %1。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FamilyModel</name>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>标记</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FeatureBrowser</name>
    <message>
        <source>Save to a file…</source>
        <translation>保存到文件…</translation>
    </message>
    <message>
        <source>Remove from the library…</source>
        <translation>从模型库中移除…</translation>
    </message>
    <message>
        <source>Most like %1</source>
        <translation>与 %1 最相似</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>按名称</translation>
    </message>
    <message>
        <source>%1% alike</source>
        <translation>相似度 %1%</translation>
    </message>
    <message>
        <source>Not in the library</source>
        <translation>不在模型库中</translation>
    </message>
    <message>
        <source>Remove &quot;%1&quot; from the library? This cannot be undone.</source>
        <translation>要从模型库中移除“%1”吗？此操作无法撤销。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Find similar embossings</source>
        <translation>查找相似浮雕</translation>
    </message>
    <message>
        <source>Find an embossing by name</source>
        <translation>按名称查找浮雕</translation>
    </message>
    <message>
        <source>Embossings</source>
        <translation>浮雕</translation>
    </message>
    <message>
        <source>Open an embossing…</source>
        <translation>打开浮雕…</translation>
    </message>
    <message>
        <source>The library has no embossings yet. Lift one off a part, open a file, or add the sample library.</source>
        <translation>模型库中还没有浮雕。请从零件上提取、打开文件，或添加示例库。</translation>
    </message>
    <message>
        <source>Select an embossing first.</source>
        <translation>请先选择一个浮雕。</translation>
    </message>
    <message>
        <source>Only an embossing that the library itself keeps can be removed. One in a file leaves with its file.</source>
        <translation>只能移除模型库自身保存的浮雕。文件中的浮雕随其文件一起移除。</translation>
    </message>
    <message>
        <source>Open an embossing</source>
        <translation>打开浮雕</translation>
    </message>
    <message>
        <source>Save the embossing</source>
        <translation>保存浮雕</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FeaturePanel</name>
    <message>
        <source>Click a hole, a boss or another feature to remove, move or lock it, or to give it another screw.</source>
        <translation>单击孔、凸台或其他特征，即可删除、移动、锁定它，或更换螺钉规格。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>At the other end</source>
        <translation>在另一端</translation>
    </message>
    <message>
        <source>The feature keeps its shape, size and place, whatever else changes</source>
        <translation>无论其他部分如何改变，该特征都保持形状、尺寸和位置</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>沿 %1</translation>
    </message>
    <message>
        <source>Copies</source>
        <translation>副本</translation>
    </message>
    <message>
        <source>The feature stays, and this many copies follow it in steps of the move</source>
        <translation>特征保持不动，并以该位移为步距生成这么多个副本</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>特征</translation>
    </message>
    <message>
        <source>Bore</source>
        <translation>内孔</translation>
    </message>
    <message>
        <source>Remove or move all %1</source>
        <translation>删除或移动全部 %1 个</translation>
    </message>
    <message>
        <source>Click a feature on the part first.</source>
        <translation>请先单击零件上的特征。</translation>
    </message>
    <message>
        <source>The feature is locked.</source>
        <translation>该特征已锁定。</translation>
    </message>
    <message>
        <source>The feature is removed.</source>
        <translation>该特征已移除。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FeatureTreeView</name>
    <message>
        <source>Features</source>
        <translation>特征</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FileActions</name>
    <message>
        <source>Open recent</source>
        <translation>最近打开</translation>
    </message>
    <message>
        <source>Show in folder</source>
        <translation>在文件夹中显示</translation>
    </message>
    <message>
        <source>Open in CAD system</source>
        <translation>在 CAD 系统中打开</translation>
    </message>
    <message>
        <source>Export model…</source>
        <translation>导出模型…</translation>
    </message>
    <message>
        <source>Export selection…</source>
        <translation>导出所选内容…</translation>
    </message>
    <message>
        <source>Nothing is selected. Click a part, a feature or some faces first.</source>
        <translation>未选择任何内容。请先单击零件、特征或若干面。</translation>
    </message>
    <message>
        <source>No file manager could be started. The file is in %1.</source>
        <translation>无法启动文件管理器。文件位于 %1。</translation>
    </message>
    <message>
        <source>Name the program of your CAD system in Settings first.</source>
        <translation>请先在“设置”中指定 CAD 系统的程序。</translation>
    </message>
    <message>
        <source>%1 cannot be started. Check the CAD system in Settings.</source>
        <translation>无法启动 %1。请检查“设置”中的 CAD 系统。</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>已导出到 %1。</translation>
    </message>
    <message>
        <source>No model is open.</source>
        <translation>未打开模型。</translation>
    </message>
    <message>
        <source>A model is still being exported, and that would stop.</source>
        <translation>模型仍在导出，导出将会中止。</translation>
    </message>
    <message>
        <source>No model has been opened yet.</source>
        <translation>尚未打开过模型。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FilterBar</name>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>All folders</source>
        <translation>所有文件夹</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>按名称筛选</translation>
    </message>
    <message>
        <source>from</source>
        <translation>从</translation>
    </message>
    <message>
        <source>to</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Within these results</source>
        <translation>在结果中搜索</translation>
    </message>
    <message>
        <source>Clear filters</source>
        <translation>清除筛选</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>所有类型</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Assemblies</source>
        <translation>装配体</translation>
    </message>
    <message>
        <source>Meshes</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Keep the next searches to the models that are listed now</source>
        <translation>将后续搜索限定在当前列出的模型中</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>长度 %1</translation>
    </message>
    <message>
        <source>The longest side of a model</source>
        <translation>模型的最长边</translation>
    </message>
    <message numerus="yes">
        <source>Within %n result(s)</source>
        <translation>
            <numerusform>在 %n 个结果中</numerusform>
        </translation>
    </message>
    <message>
        <source>Features</source>
        <translation>特征</translation>
    </message>
    <message>
        <source>Features and sizes, such as: at least 4 M3 holes, sheet of 1.5, under 100 mm</source>
        <translation>特征和尺寸，如：至少 4 个 M3 孔，薄板 1.5，小于 100 mm</translation>
    </message>
    <message>
        <source>Filter by file, subfolder or product name</source>
        <translation>按文件、子文件夹或产品名称筛选</translation>
    </message>
    <message>
        <source>No filter is set.</source>
        <translation>未设置筛选条件。</translation>
    </message>
    <message>
        <source>There are no results to keep to.</source>
        <translation>没有可供限定的结果。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FolderTree</name>
    <message>
        <source>Folders</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>All folders</source>
        <translation>所有文件夹</translation>
    </message>
    <message>
        <source>%1 (offline)</source>
        <translation>%1（离线）</translation>
    </message>
    <message>
        <source>This folder is out of reach. Connect its drive and choose Update, or remove it.</source>
        <translation>无法访问此文件夹。请连接其驱动器后选择“更新”，或将其移除。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FrequencyPlot</name>
    <message>
        <source>Plot of frequency against information</source>
        <translation>频次与信息量关系图</translation>
    </message>
    <message>
        <source>Frequency: how often it occurs</source>
        <translation>频次：出现的次数</translation>
    </message>
    <message>
        <source>Information in bits: how few models have it</source>
        <translation>信息量（比特）：在模型中的稀有程度</translation>
    </message>
</context>
<context>
    <name>cognate::ui::Gallery</name>
    <message>
        <source>Models</source>
        <translation>模型</translation>
    </message>
    <message numerus="yes">
        <source>%n model(s)</source>
        <translation>
            <numerusform>%n 个模型</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n model(s)</source>
        <translation>
            <numerusform>%n 个模型中的 %1 个</numerusform>
        </translation>
    </message>
    <message>
        <source>No model matches</source>
        <translation>没有匹配的模型</translation>
    </message>
    <message>
        <source>Reading your files</source>
        <translation>正在读取文件</translation>
    </message>
    <message>
        <source>Each model appears here as soon as it has been read.</source>
        <translation>每个模型读取完毕后即显示在此处。</translation>
    </message>
    <message>
        <source>No models here</source>
        <translation>此处没有模型</translation>
    </message>
    <message>
        <source>Put CAD or mesh files into the folder, or add another folder.</source>
        <translation>请将 CAD 或网格文件放入该文件夹，或添加其他文件夹。</translation>
    </message>
    <message>
        <source>Reverse the order</source>
        <translation>反转顺序</translation>
    </message>
    <message>
        <source>Filtering</source>
        <translation>正在筛选</translation>
    </message>
    <message>
        <source>The models cannot be listed</source>
        <translation>无法列出模型</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>顺序</translation>
    </message>
    <message>
        <source>By folder</source>
        <translation>按文件夹</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>按名称</translation>
    </message>
    <message>
        <source>By size</source>
        <translation>按尺寸</translation>
    </message>
    <message>
        <source>By date</source>
        <translation>按日期</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>图片</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Find similar</source>
        <translation>查找相似项</translation>
    </message>
    <message>
        <source>Show its family</source>
        <translation>显示其零件族</translation>
    </message>
    <message>
        <source>Try fewer words, or clear the filters.</source>
        <translation>请减少关键词，或清除筛选条件。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::HistoryPage</name>
    <message>
        <source>Choose a part…</source>
        <translation>选择零件…</translation>
    </message>
    <message>
        <source>Make a part editable</source>
        <translation>将零件转为可编辑</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>三维视图</translation>
    </message>
    <message>
        <source>Working out the history</source>
        <translation>正在推算历史</translation>
    </message>
    <message>
        <source>%1 cannot be made editable</source>
        <translation>无法将 %1 转为可编辑</translation>
    </message>
    <message>
        <source>Replaying the features of %1…</source>
        <translation>正在重放 %1 的特征…</translation>
    </message>
    <message>
        <source>Its features are replayed one by one, and written as a FreeCAD document with sketches and named sizes. Choose a file here, or Reuse ▸ Make editable in Model.</source>
        <translation>逐一重放其特征，并写为带草图和命名尺寸的 FreeCAD 文档。可在此选择文件，或在“模型”中选择“重用 ▸ 转为可编辑”。</translation>
    </message>
    <message>
        <source>No step could be made</source>
        <translation>未能完成任何步骤</translation>
    </message>
    <message>
        <source>After step %1 of %2</source>
        <translation>第 %1 步（共 %2 步）之后</translation>
    </message>
    <message numerus="yes">
        <source>The tree is proven: its %n step(s) give the part.</source>
        <translation>
            <numerusform>特征树已验证：其 %n 个步骤可还原零件。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %n step(s) give the part, but those with a warning sign go against its tree.</source>
        <translation>
            <numerusform>这 %n 个步骤可还原零件，但带警告标志的步骤与特征树不符。</numerusform>
        </translation>
    </message>
    <message>
        <source>Another reading of the part worked better, and is its tree from now on.</source>
        <translation>零件的另一种解读效果更好，今后以它为特征树。</translation>
    </message>
    <message>
        <source>editable</source>
        <comment>in a file name</comment>
        <translation>可编辑</translation>
    </message>
    <message>
        <source>partial</source>
        <comment>in a file name</comment>
        <translation>不完整</translation>
    </message>
    <message>
        <source>FreeCAD documents (*.FCStd)</source>
        <translation>FreeCAD 文档 (*.FCStd)</translation>
    </message>
    <message>
        <source>What differs is red. You can still have the rest, in a document that is marked as partial.</source>
        <translation>有差异之处显示为红色。其余部分仍可写入一个标记为不完整的文档。</translation>
    </message>
    <message>
        <source>Write what could be rebuilt…</source>
        <translation>写入已重建的部分…</translation>
    </message>
    <message>
        <source>Open the other part anyway</source>
        <translation>仍然打开另一个零件</translation>
    </message>
</context>
<context>
    <name>cognate::ui::HoleForm</name>
    <message>
        <source>As it is</source>
        <translation>保持原样</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>普通孔</translation>
    </message>
    <message>
        <source>Counterbored</source>
        <translation>柱形沉头孔</translation>
    </message>
    <message>
        <source>Countersunk</source>
        <translation>锥形沉头孔</translation>
    </message>
    <message>
        <source>With a nut trap</source>
        <translation>带螺母槽</translation>
    </message>
    <message>
        <source>Screw</source>
        <translation>螺钉</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>As it is (%1)</source>
        <translation>保持原样（%1）</translation>
    </message>
</context>
<context>
    <name>cognate::ui::InstanceGrid</name>
    <message>
        <source>Hide instance</source>
        <translation>隐藏实例</translation>
    </message>
    <message>
        <source>Unhide instance</source>
        <translation>取消隐藏实例</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>实例</translation>
    </message>
    <message>
        <source>Place on another part</source>
        <translation>放置到其他零件</translation>
    </message>
    <message>
        <source>Click to open it. Right-click to hide it.</source>
        <translation>单击打开，右键单击可隐藏。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>已隐藏</translation>
    </message>
    <message>
        <source>Select an instance that is not hidden first.</source>
        <translation>请先选择未隐藏的实例。</translation>
    </message>
    <message>
        <source>Select a hidden instance first.</source>
        <translation>请先选择已隐藏的实例。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::InterfacePage</name>
    <message>
        <source>Look again</source>
        <translation>重新查找</translation>
    </message>
    <message>
        <source>Find parts with this interface</source>
        <translation>查找具有此接口的零件</translation>
    </message>
    <message>
        <source>Also where these holes are among others, or in adjusting slots</source>
        <translation>也包括这些孔混在其他孔中或位于调节槽中的情况</translation>
    </message>
    <message>
        <source>Interfaces</source>
        <translation>接口</translation>
    </message>
    <message>
        <source>Parts with this interface</source>
        <translation>具有此接口的零件</translation>
    </message>
    <message>
        <source>Looking for interfaces</source>
        <translation>正在查找接口</translation>
    </message>
    <message>
        <source>The interfaces cannot be listed</source>
        <translation>无法列出接口</translation>
    </message>
    <message>
        <source>The search for interfaces was cancelled</source>
        <translation>已取消查找接口</translation>
    </message>
    <message numerus="yes">
        <source>In %n part(s)</source>
        <translation>
            <numerusform>见于 %n 个零件</numerusform>
        </translation>
    </message>
    <message>
        <source>No interfaces yet</source>
        <translation>尚无接口</translation>
    </message>
    <message>
        <source>An interface is a group of mounting holes that lie alike in two parts or more.</source>
        <translation>接口是在两个或更多零件中布置相同的一组安装孔。</translation>
    </message>
    <message>
        <source>Select an interface to see the parts that have it.</source>
        <translation>选择一个接口，以查看具有它的零件。</translation>
    </message>
    <message numerus="yes">
        <source>In %n part(s). Copies and revisions count once.</source>
        <translation>
            <numerusform>见于 %n 个零件。副本和修订版只计一次。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::JointList</name>
    <message>
        <source>With</source>
        <translation>相连零件</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>It touches no other part.</source>
        <translation>它不与任何其他零件接触。</translation>
    </message>
    <message>
        <source>They are all the same part. Click one of them to see its joints.</source>
        <translation>它们都是同一种零件。单击其中一个可查看其连接。</translation>
    </message>
    <message>
        <source>Find these parts looks for them, joined as they are here, in other assemblies.</source>
        <translation>“查找这些零件”会在其他装配体中查找以同样方式连接的这些零件。</translation>
    </message>
    <message>
        <source>Parts: %1, of which different: %2</source>
        <translation>零件：%1 个，共 %2 种</translation>
    </message>
    <message>
        <source>Joints: %1</source>
        <translation>连接：%1</translation>
    </message>
    <message>
        <source>Click a part to see its joints. Hold Ctrl to pick several.</source>
        <translation>单击零件可查看其连接。按住 Ctrl 可多选。</translation>
    </message>
    <message>
        <source>Joints of %1</source>
        <translation>%1 的连接</translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation>装配体</translation>
    </message>
    <message>
        <source>Picked parts: %1</source>
        <translation>已选零件：%1</translation>
    </message>
    <message>
        <source>Unsolved: %1. There the parts only overlap.</source>
        <translation>未求解：%1。这些位置的零件只是相互重叠。</translation>
    </message>
    <message>
        <source>Interference: %1</source>
        <translation>干涉：%1</translation>
    </message>
</context>
<context>
    <name>cognate::ui::LibraryMenu</name>
    <message>
        <source>Cognate data (*.json)</source>
        <translation>Cognate 数据 (*.json)</translation>
    </message>
    <message>
        <source>Check library</source>
        <translation>检查模型库</translation>
    </message>
    <message>
        <source>Export my data…</source>
        <translation>导出我的数据…</translation>
    </message>
    <message>
        <source>Import data…</source>
        <translation>导入数据…</translation>
    </message>
    <message>
        <source>Import data</source>
        <translation>导入数据</translation>
    </message>
    <message>
        <source>Checking the library…</source>
        <translation>正在检查模型库…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message numerus="yes">
        <source>The library is sound: %n model(s) and your own data were checked.</source>
        <translation>
            <numerusform>模型库完好：已检查 %n 个模型和您的数据。</numerusform>
        </translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>修复</translation>
    </message>
    <message>
        <source>Your data is in %1.</source>
        <translation>您的数据已保存到 %1。</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) were added.</source>
        <translation>
            <numerusform>已添加 %n 项。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) differ from the library&apos;s own, which were kept.</source>
        <translation>
            <numerusform>有 %n 项与模型库中的不同，已保留库中原有内容。</numerusform>
        </translation>
    </message>
    <message>
        <source>Tolerances of joints…</source>
        <translation>连接容差…</translation>
    </message>
    <message>
        <source>Export corrections, notes, marks, searches and embossings</source>
        <translation>导出更正、备注、标记、搜索和浮雕</translation>
    </message>
    <message>
        <source>The library is still being checked or changed.</source>
        <translation>模型库仍在检查或更改中。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::LibraryWorkspace</name>
    <message>
        <source>Add folder…</source>
        <translation>添加文件夹…</translation>
    </message>
    <message>
        <source>Open the sample library</source>
        <translation>打开示例库</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>更新</translation>
    </message>
    <message>
        <source>Look for new, changed and removed files (F5)</source>
        <translation>查找新增、已更改和已删除的文件（F5）</translation>
    </message>
    <message>
        <source>Remove folder…</source>
        <translation>移除文件夹…</translation>
    </message>
    <message>
        <source>Add a folder of STEP or mesh files</source>
        <translation>添加含有 STEP 或网格文件的文件夹</translation>
    </message>
    <message>
        <source>Remove %1 from the library?

Its files stay on the disk. Your corrections and pattern notes are kept, and apply again if you add it back.</source>
        <translation>要从模型库中移除 %1 吗？

其中的文件仍保留在磁盘上。您的修正和设计模式备注也会保留，重新添加后将再次生效。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Making the sample parts</source>
        <translation>正在生成示例零件</translation>
    </message>
    <message>
        <source>They appear here as soon as they have been read.</source>
        <translation>读取完毕后即显示在此处。</translation>
    </message>
    <message>
        <source>Reuse what your team has designed</source>
        <translation>重用团队已有的设计</translation>
    </message>
    <message>
        <source>Add a folder of STEP files. Cognate finds the features of each part, and the design patterns that recur among them.
Your files are only read, never changed.</source>
        <translation>添加一个含有 STEP 文件的文件夹。Cognate 会识别每个零件的特征，并找出其中反复出现的设计模式。
您的文件只会被读取，绝不会被修改。</translation>
    </message>
    <message>
        <source>You can only read this library, and its owner keeps it up to date. Your notes and corrections are saved for you alone.</source>
        <translation>您只能读取此模型库，它由其所有者更新。您的备注和修正只为您自己保存。</translation>
    </message>
    <message>
        <source>If the names of parts look garbled, choose the encoding that their files were written in. The folder is then read again.</source>
        <translation>如果零件名称显示为乱码，请选择写入这些文件时所用的编码。随后会重新读取该文件夹。</translation>
    </message>
    <message>
        <source>Encoding of names</source>
        <translation>名称编码</translation>
    </message>
    <message>
        <source>This library is empty</source>
        <translation>此模型库为空</translation>
    </message>
    <message>
        <source>You can only read it. Ask its owner to add folders.</source>
        <translation>您只能读取它。请让其所有者添加文件夹。</translation>
    </message>
    <message>
        <source>Only the owner of this library can change its folders.</source>
        <translation>只有此模型库的所有者才能更改其文件夹。</translation>
    </message>
    <message>
        <source>Select one of the folders that you have added.</source>
        <translation>请选择您添加的某个文件夹。</translation>
    </message>
    <message>
        <source>If the models of this folder appear upside down or on their side, choose the axis that points up in their CAD system.</source>
        <translation>如果此文件夹中的模型显示为倒置或侧躺，请选择其 CAD 系统中朝上的轴。</translation>
    </message>
    <message>
        <source>Whichever shows most</source>
        <translation>自动选择</translation>
    </message>
    <message>
        <source>Up is</source>
        <translation>向上方向</translation>
    </message>
</context>
<context>
    <name>cognate::ui::LiftPage</name>
    <message>
        <source>Drag a rectangle</source>
        <translation>框选矩形</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>正在采样</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>栅格</translation>
    </message>
    <message>
        <source>Grid as the detail needs</source>
        <translation>按细节自动确定栅格</translation>
    </message>
    <message>
        <source>Grid of %1</source>
        <translation>%1 点栅格</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Keep in the library</source>
        <translation>保存到模型库</translation>
    </message>
    <message>
        <source>Find similar</source>
        <translation>查找相似项</translation>
    </message>
    <message>
        <source>Paste on a part</source>
        <translation>粘贴到零件</translation>
    </message>
    <message>
        <source>Lift a bump, a dent or a texture</source>
        <translation>提取凸起、凹陷或纹理</translation>
    </message>
    <message>
        <source>Click the face that carries it, with Ctrl for more faces, or drag a rectangle around it.</source>
        <translation>单击它所在的面（按住 Ctrl 可多选），或拖动矩形将其框住。</translation>
    </message>
    <message>
        <source>Nothing stands out from the base here.</source>
        <translation>此处相对基面没有起伏。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in the library now.</source>
        <translation>“%1”已保存到模型库。</translation>
    </message>
    <message>
        <source>%1 was written.</source>
        <translation>已写入 %1。</translation>
    </message>
    <message>
        <source>Choose the part to lift an embossing off</source>
        <translation>选择要从中提取浮雕的零件</translation>
    </message>
    <message>
        <source>No embossing can be lifted here</source>
        <translation>此处无法提取浮雕</translation>
    </message>
    <message>
        <source>The embossing&apos;s name</source>
        <translation>浮雕名称</translation>
    </message>
    <message>
        <source>An embossing of %1, on a grid of %2 × %3. Apply writes it to a file.</source>
        <translation>浮雕尺寸为 %1，栅格为 %2 × %3。单击“应用”可将其写入文件。</translation>
    </message>
    <message>
        <source>Lift an embossing</source>
        <translation>提取浮雕</translation>
    </message>
</context>
<context>
    <name>cognate::ui::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>New library…</source>
        <translation>新建模型库…</translation>
    </message>
    <message>
        <source>Open library…</source>
        <translation>打开模型库…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>设置…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>转到(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>About Cognate</source>
        <translation>关于 Cognate</translation>
    </message>
    <message>
        <source>New library</source>
        <translation>新建模型库</translation>
    </message>
    <message>
        <source>Cognate libraries (*.db)</source>
        <translation>Cognate 模型库 (*.db)</translation>
    </message>
    <message>
        <source>%1 exists already, and a new library never replaces a file. Choose another name, or use Open library.</source>
        <translation>%1 已存在，新建模型库不会替换已有文件。请另取名称，或使用“打开模型库”。</translation>
    </message>
    <message>
        <source>Open a library</source>
        <translation>打开模型库</translation>
    </message>
    <message>
        <source>Cognate libraries (*.db);;All files (*)</source>
        <translation>Cognate 模型库 (*.db);;所有文件 (*)</translation>
    </message>
    <message>
        <source>The library cannot be opened</source>
        <translation>无法打开模型库</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Keys and mouse</source>
        <translation>键盘和鼠标</translation>
    </message>
    <message>
        <source>Files are still being indexed. That would stop, and go on when the library is next opened.</source>
        <translation>文件仍在索引中。索引将会中止，并在下次打开模型库时继续。</translation>
    </message>
    <message>
        <source>Close this library anyway</source>
        <translation>仍然关闭此模型库</translation>
    </message>
    <message>
        <source>The language and the unit change when Cognate next starts. The window can also start afresh now, with the same model open.</source>
        <translation>语言和单位将在下次启动 Cognate 时更改。也可以立即重新启动窗口，并打开同一模型。</translation>
    </message>
    <message>
        <source>Start afresh now</source>
        <translation>立即重新启动</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>稍后</translation>
    </message>
    <message>
        <source>Quit anyway</source>
        <translation>仍然退出</translation>
    </message>
</context>
<context>
    <name>cognate::ui::MatchCards</name>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>In %1 places</source>
        <translation>共 %1 处</translation>
    </message>
    <message>
        <source>Not proven best</source>
        <translation>未证实为最优</translation>
    </message>
    <message>
        <source>%1 of its %2 parts match</source>
        <translation>%2 个零件中有 %1 个匹配</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Click to compare it with the query.</source>
        <translation>单击与查询模型比较。</translation>
    </message>
    <message>
        <source>%1 of your %2 parts</source>
        <translation>您的 %2 个零件中的 %1 个</translation>
    </message>
</context>
<context>
    <name>cognate::ui::MatchPage</name>
    <message>
        <source>Previous</source>
        <translation>上一个</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一个</translation>
    </message>
    <message>
        <source>See inside</source>
        <translation>查看内部</translation>
    </message>
    <message>
        <source>In the query</source>
        <translation>查询中</translation>
    </message>
    <message>
        <source>In the result</source>
        <translation>结果中</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Back to the list</source>
        <translation>返回列表</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>适合窗口</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>正在比较</translation>
    </message>
    <message>
        <source>Also see through the larger of the matched parts</source>
        <translation>将匹配零件中较大的也设为透明</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>三维视图</translation>
    </message>
    <message>
        <source>The assemblies cannot be compared</source>
        <translation>无法比较这两个装配体</translation>
    </message>
    <message>
        <source>Matches in this assembly</source>
        <translation>此装配体中的匹配</translation>
    </message>
    <message>
        <source>Open in Model</source>
        <translation>在“模型”中打开</translation>
    </message>
    <message>
        <source>%1 has changed or left the library. Search again.</source>
        <translation>%1 已更改或已不在模型库中。请重新搜索。</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1/%2</translation>
    </message>
    <message>
        <source>Your sketch</source>
        <translation>您的草图</translation>
    </message>
    <message>
        <source>Global %1, partial %2, local %3.</source>
        <translation>整体 %1，部分 %2，局部 %3。</translation>
    </message>
    <message>
        <source>This match is not proven to be the best.</source>
        <translation>此匹配未证实为最优。</translation>
    </message>
    <message>
        <source>Click a pair to see it alone.</source>
        <translation>单击某一对可单独查看。</translation>
    </message>
    <message>
        <source>Match %1: %2 parts</source>
        <translation>匹配 %1：%2 个零件</translation>
    </message>
    <message>
        <source>Of the query</source>
        <translation>占查询</translation>
    </message>
    <message>
        <source>Of the result</source>
        <translation>占结果</translation>
    </message>
    <message>
        <source>This is the first.</source>
        <translation>这是第一个。</translation>
    </message>
    <message>
        <source>This is the last.</source>
        <translation>这是最后一个。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::MeasurePanel</name>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Copy the selected measurements, or all of them</source>
        <translation>复制所选测量结果，或全部复制</translation>
    </message>
    <message>
        <source>Remove the selected measurements, or all of them</source>
        <translation>移除所选测量结果，或全部移除</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>测量结果</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>正在测量</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>正在测量…</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1到%2</translation>
    </message>
    <message>
        <source>At X %1, Y %2, Z %3</source>
        <translation>位于 X %1，Y %2，Z %3</translation>
    </message>
    <message>
        <source>Nothing has been measured yet.</source>
        <translation>尚未进行测量。</translation>
    </message>
    <message>
        <source>Click a second one to measure between them, or the background to keep this.</source>
        <translation>单击第二个对象以测量两者之间的关系，或单击背景以保留此结果。</translation>
    </message>
    <message>
        <source>Click a face, an edge, a corner or the centre of a circle.</source>
        <translation>请单击面、边、顶点或圆心。</translation>
    </message>
    <message>
        <source>Finding the edges…</source>
        <translation>正在查找边…</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ModelTable</name>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>产品</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>修改时间</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>标记</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>模型</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ModelView</name>
    <message>
        <source>Colour by feature</source>
        <translation>按特征着色</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>适合窗口</translation>
    </message>
    <message>
        <source>Look at selection</source>
        <translation>正视所选内容</translation>
    </message>
    <message>
        <source>Select nothing</source>
        <translation>取消选择</translation>
    </message>
    <message>
        <source>Reuse</source>
        <translation>重用</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1，位于 %2</translation>
    </message>
    <message>
        <source>Select a face or a feature first.</source>
        <translation>请先选择面或特征。</translation>
    </message>
    <message>
        <source>A mesh has no features.</source>
        <translation>网格没有特征。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ModelWorkspace</name>
    <message>
        <source>Open model…</source>
        <translation>打开模型…</translation>
    </message>
    <message>
        <source>Find similar</source>
        <translation>查找相似项</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>零件</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>特征</translation>
    </message>
    <message>
        <source>Show the parts of this model, and their joints</source>
        <translation>显示此模型的零件及其连接</translation>
    </message>
    <message>
        <source>Show the features and regions of this model</source>
        <translation>显示此模型的特征和区域</translation>
    </message>
    <message>
        <source>Reading the model</source>
        <translation>正在读取模型</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>正在导出</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Open a model</source>
        <translation>打开模型</translation>
    </message>
    <message>
        <source>Find similar faces</source>
        <translation>查找相似面</translation>
    </message>
    <message>
        <source>Find similar parts</source>
        <translation>查找相似零件</translation>
    </message>
    <message>
        <source>Find these parts</source>
        <translation>查找这些零件</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>正在打开 %1…</translation>
    </message>
    <message numerus="yes">
        <source>%n correction(s) are outdated: the geometry has changed since. They are kept, and apply again if it comes back.</source>
        <translation>
            <numerusform>%n 项修正已过时：几何此后发生了变化。这些修正仍会保留，几何恢复后将再次生效。</numerusform>
        </translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>知道了</translation>
    </message>
    <message numerus="yes">
        <source>%n correction(s) of yours</source>
        <translation>
            <numerusform>您的 %n 项修正</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n correction(s) of yours, %1 not in effect</source>
        <translation>
            <numerusform>您的 %n 项修正，其中 %1 项未生效</numerusform>
        </translation>
    </message>
    <message>
        <source>No model is open</source>
        <translation>未打开模型</translation>
    </message>
    <message>
        <source>Click a model in Library or an instance in Patterns, or open any CAD or mesh file.</source>
        <translation>请单击“模型库”中的模型或“设计模式”中的实例，或打开任意 CAD 或网格文件。</translation>
    </message>
    <message>
        <source>%1 cannot be opened</source>
        <translation>无法打开 %1</translation>
    </message>
    <message>
        <source>The tree was not changed. %1</source>
        <translation>特征树未更改。%1</translation>
    </message>
    <message>
        <source>Proven: replayed, this tree gives the part.</source>
        <translation>已验证：重放此特征树可还原零件。</translation>
    </message>
    <message>
        <source>Not proven: the replay needed steps that go against this tree.</source>
        <translation>未验证：重放时需要与此特征树不符的步骤。</translation>
    </message>
    <message>
        <source>Not proven: replayed, this tree does not give the part.</source>
        <translation>未验证：重放此特征树无法还原零件。</translation>
    </message>
    <message>
        <source>Up to its assembly</source>
        <translation>返回其装配体</translation>
    </message>
</context>
<context>
    <name>cognate::ui::NodeDiagram</name>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
</context>
<context>
    <name>cognate::ui::NotesDialog</name>
    <message>
        <source>Describe the pattern</source>
        <translation>描述设计模式</translation>
    </message>
    <message>
        <source>What it does: locates a bearing, seals a cover</source>
        <translation>它的作用，如：轴承定位、端盖密封</translation>
    </message>
    <message>
        <source>Where it is used: gearboxes, electrical</source>
        <translation>它的应用场合，如：齿轮箱、电气</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Functions</source>
        <translation>功能(&amp;F)</translation>
    </message>
    <message>
        <source>Fields of &amp;use</source>
        <translation>应用领域(&amp;U)</translation>
    </message>
    <message>
        <source>N&amp;otes</source>
        <translation>备注(&amp;O)</translation>
    </message>
</context>
<context>
    <name>cognate::ui::Notice</name>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>cognate::ui::OptionsPanel</name>
    <message>
        <source>Custom</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Least complexity</source>
        <translation>最低复杂度</translation>
    </message>
    <message>
        <source>Simpler regions take no part in patterns</source>
        <translation>更简单的区域不参与构成设计模式</translation>
    </message>
    <message>
        <source>Least repeats</source>
        <translation>最少重复次数</translation>
    </message>
    <message>
        <source>A region that occurs less often has a reusability of 0</source>
        <translation>出现次数更少的区域，其可重用度为 0</translation>
    </message>
    <message>
        <source>Least reusability</source>
        <translation>最低可重用度</translation>
    </message>
    <message>
        <source>What the list of reusable regions starts from</source>
        <translation>列入可重用区域列表的下限</translation>
    </message>
    <message>
        <source>Join a bore and its bolt circle</source>
        <translation>合并中心孔与螺栓孔圈</translation>
    </message>
    <message>
        <source>An array that is centred on a round feature is one region with it</source>
        <translation>以圆形特征为中心的阵列与该特征合为一个区域</translation>
    </message>
    <message>
        <source>Clustering</source>
        <translation>聚类</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>离散度</translation>
    </message>
    <message>
        <source>How far an instance may differ from its pattern&apos;s central one: 0 is not at all</source>
        <translation>实例与所属设计模式的中心实例之间允许的差异：0 表示完全相同</translation>
    </message>
    <message>
        <source>Spread of variants</source>
        <translation>变体离散度</translation>
    </message>
    <message>
        <source>The same within a variant, where sizes count too</source>
        <translation>同上，但针对变体内部，且计入尺寸</translation>
    </message>
    <message>
        <source>Match only like types</source>
        <translation>仅匹配同类特征</translation>
    </message>
    <message>
        <source>If off, a hole may stand for a boss</source>
        <translation>关闭后，孔可以与凸台匹配</translation>
    </message>
    <message>
        <source>Stop at the first wide merge</source>
        <translation>首次合并超限即停止</translation>
    </message>
    <message>
        <source>If off, only the merges that pass the spread are refused</source>
        <translation>关闭后，仅拒绝超出离散度的合并</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>设计模式</translation>
    </message>
    <message>
        <source>Frequency above</source>
        <translation>频次大于</translation>
    </message>
    <message>
        <source>A pattern has more instances than this</source>
        <translation>设计模式的实例数须大于此值</translation>
    </message>
    <message>
        <source>Information above</source>
        <translation>信息量大于</translation>
    </message>
    <message>
        <source>In bits: 1 keeps what less than half of the models have, 2 a quarter</source>
        <translation>单位为比特：1 保留不到半数模型含有的模式，2 则为不到四分之一</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>论文参数</translation>
    </message>
    <message>
        <source>“As published” has the values and rules of the paper, which keep fewer patterns</source>
        <translation>“论文参数”采用论文中的数值和规则，保留的设计模式较少</translation>
    </message>
    <message>
        <source>Only regions of a definite shape</source>
        <translation>仅限形状明确的区域</translation>
    </message>
    <message>
        <source>Leave out free outlines and what is most of its part, and take in nut traps, seats and screw bosses</source>
        <translation>排除自由轮廓和占零件大部分的区域，并纳入螺母槽、轴承座孔和螺钉柱</translation>
    </message>
    <message>
        <source>Match only like geometry</source>
        <translation>仅匹配相似的几何形状</translation>
    </message>
    <message>
        <source>If off, regions with like trees match whatever their proportions</source>
        <translation>关闭后，特征树相似的区域不论比例如何都会匹配</translation>
    </message>
    <message>
        <source>Count each design once</source>
        <translation>每个设计只计一次</translation>
    </message>
    <message>
        <source>Copies and revisions of a part count as one, and so does an assembly</source>
        <translation>一个零件的副本和修订版计为一个，一个装配体也是如此</translation>
    </message>
    <message>
        <source>Weights of the distance</source>
        <translation>距离的权重</translation>
    </message>
    <message>
        <source>First level</source>
        <translation>第一层</translation>
    </message>
    <message>
        <source>Second level</source>
        <translation>第二层</translation>
    </message>
    <message>
        <source>Third level</source>
        <translation>第三层</translation>
    </message>
    <message>
        <source>How much the features at this depth of a region count, against the other levels</source>
        <translation>区域中这一层的特征相对于其他层所占的权重</translation>
    </message>
    <message>
        <source>Relations</source>
        <translation>关系</translation>
    </message>
    <message>
        <source>How much it counts what a feature touches. The rest goes to its kind</source>
        <translation>特征与什么相接所占的权重，其余归于其类型</translation>
    </message>
    <message>
        <source>Size in variants</source>
        <translation>变体中的尺寸</translation>
    </message>
    <message>
        <source>How much size counts within a variant. The rest goes to the number of faces</source>
        <translation>尺寸在变体内所占的权重，其余归于面数</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PartPane</name>
    <message>
        <source>Find a part by name</source>
        <translation>按名称查找零件</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>打开文件…</translation>
    </message>
    <message>
        <source>Another part</source>
        <translation>其他零件</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>适合窗口</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>正在读取</translation>
    </message>
    <message>
        <source>Open a part</source>
        <translation>打开零件</translation>
    </message>
    <message>
        <source>CAD files, meshes and point clouds (%1);;All files (*)</source>
        <translation>CAD 文件、网格和点云 (%1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Open the other part anyway</source>
        <translation>仍然打开另一个零件</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PastePage</name>
    <message>
        <source>Paste an embossing</source>
        <translation>粘贴浮雕</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternDetails</name>
    <message numerus="yes">
        <source>%n time(s)</source>
        <translation>
            <numerusform>%n 次</numerusform>
        </translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>成员</translation>
    </message>
    <message>
        <source>Variants: finer patterns, alike in size too</source>
        <translation>变体：划分更细、尺寸也相近的设计模式</translation>
    </message>
    <message>
        <source>Select a pattern or a region to see where it occurs.</source>
        <translation>选择设计模式或区域，查看它出现在哪里。</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>变体</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternExport</name>
    <message>
        <source>Exporting</source>
        <translation>正在导出</translation>
    </message>
    <message numerus="yes">
        <source>%n pattern(s) written to %1.</source>
        <translation>
            <numerusform>已将 %n 个设计模式写入 %1。</numerusform>
        </translation>
    </message>
    <message>
        <source>Export as a web page</source>
        <translation>导出为网页</translation>
    </message>
    <message>
        <source>Web pages (*.html)</source>
        <translation>网页 (*.html)</translation>
    </message>
    <message numerus="yes">
        <source>%n instance(s) saved as STEP.</source>
        <translation>
            <numerusform>已将 %n 个实例保存为 STEP。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n instance(s) left out, such as:</source>
        <translation>
            <numerusform>已略去 %n 个实例，例如：</numerusform>
        </translation>
    </message>
    <message>
        <source>Export as JSON and STEP into a folder</source>
        <translation>以 JSON 和 STEP 格式导出到文件夹</translation>
    </message>
    <message>
        <source>Patterns are still being exported, and that would stop.</source>
        <translation>设计模式仍在导出，导出将会中止。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternHeader</name>
    <message>
        <source>Use this pattern</source>
        <translation>使用此模式</translation>
    </message>
    <message>
        <source>Name and describe…</source>
        <translation>命名和描述…</translation>
    </message>
    <message>
        <source>Hide pattern</source>
        <translation>隐藏模式</translation>
    </message>
    <message>
        <source>Unhide pattern</source>
        <translation>取消隐藏模式</translation>
    </message>
    <message>
        <source>Delete pattern…</source>
        <translation>删除模式…</translation>
    </message>
    <message>
        <source>Make a pattern of this</source>
        <translation>创建为设计模式</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Features: %1</source>
        <translation>特征：%1</translation>
    </message>
    <message>
        <source>Functions: %1</source>
        <translation>功能：%1</translation>
    </message>
    <message>
        <source>Fields of use: %1</source>
        <translation>应用领域：%1</translation>
    </message>
    <message numerus="yes">
        <source>The library has it %n time(s).</source>
        <translation>
            <numerusform>在模型库中出现 %n 次。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Complexity %1, reusability %2. A region is as reusable as it is complex, once it occurs %n time(s).</source>
        <translation>
            <numerusform>复杂度 %1，可重用度 %2。区域出现达 %n 次后，其可重用度即等于复杂度。</numerusform>
        </translation>
    </message>
    <message>
        <source>Delete the pattern &quot;%1&quot; and its notes? Its instances stay in the library.</source>
        <translation>要删除设计模式“%1”及其备注吗？其实例仍保留在模型库中。</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternList</name>
    <message>
        <source>Find by name, function, field of use or note</source>
        <translation>按名称、功能、应用领域或备注查找</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>组合</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>设计模式</translation>
    </message>
    <message>
        <source>Use this pattern</source>
        <translation>使用此模式</translation>
    </message>
    <message>
        <source>Patterns (%1)</source>
        <translation>设计模式（%1）</translation>
    </message>
    <message>
        <source>Too rare (%1)</source>
        <translation>过于罕见（%1）</translation>
    </message>
    <message>
        <source>Too common (%1)</source>
        <translation>过于常见（%1）</translation>
    </message>
    <message>
        <source>Hidden (%1)</source>
        <translation>已隐藏（%1）</translation>
    </message>
    <message>
        <source>No pattern matches</source>
        <translation>没有匹配的设计模式</translation>
    </message>
    <message>
        <source>Try fewer words, or look among the rare and common ones.</source>
        <translation>请减少关键词，或在“过于罕见”和“过于常见”中查找。</translation>
    </message>
    <message>
        <source>There are none</source>
        <translation>暂无内容</translation>
    </message>
    <message>
        <source>Choose Patterns above to go back.</source>
        <translation>在上方选择“设计模式”即可返回。</translation>
    </message>
    <message>
        <source>No patterns yet</source>
        <translation>还没有设计模式</translation>
    </message>
    <message>
        <source>A pattern is a region that recurs in some models but not in all. Add more models, look among the rare ones, or lower the thresholds under Advanced.</source>
        <translation>设计模式是在部分（而非全部）模型中反复出现的区域。请添加更多模型、在“过于罕见”中查找，或在“高级”中降低阈值。</translation>
    </message>
    <message>
        <source>Patterns to list</source>
        <translation>要列出的模式</translation>
    </message>
    <message>
        <source>Make a compound pattern of those that you select with Ctrl+click, to find the parts that have them all</source>
        <translation>将按住 Ctrl 单击选中的设计模式组合为复合模式，以查找同时含有它们的零件</translation>
    </message>
    <message>
        <source>Select two or more patterns with Ctrl+click first.</source>
        <translation>请先用 Ctrl+单击选择两个或更多设计模式。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternsWorkspace</name>
    <message>
        <source>Patterns</source>
        <translation>设计模式</translation>
    </message>
    <message>
        <source>Reusable regions</source>
        <translation>可重用区域</translation>
    </message>
    <message>
        <source>Regions that join left of the line form one pattern. Drag the line to the right for fewer and looser patterns.</source>
        <translation>在分界线左侧汇合的区域构成一个设计模式。向右拖动分界线，设计模式会更少、更宽泛。</translation>
    </message>
    <message>
        <source>Clustering</source>
        <translation>聚类</translation>
    </message>
    <message>
        <source>Filled dots are patterns. Hollow ones are candidates that are too rare or too common. Click one to see it.</source>
        <translation>实心点是设计模式，空心点是过于罕见或过于常见的候选模式。单击即可查看。</translation>
    </message>
    <message>
        <source>Frequency plot</source>
        <translation>频次图</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>高级</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>As a web page…</source>
        <translation>导出为网页…</translation>
    </message>
    <message>
        <source>As JSON and STEP…</source>
        <translation>导出为 JSON 和 STEP…</translation>
    </message>
    <message>
        <source>Export the patterns that the list shows</source>
        <translation>导出列表中显示的设计模式</translation>
    </message>
    <message>
        <source>Looking for patterns</source>
        <translation>正在查找设计模式</translation>
    </message>
    <message>
        <source>They appear here when the library has been read.</source>
        <translation>模型库读取完毕后即显示在此处。</translation>
    </message>
    <message>
        <source>No patterns yet</source>
        <translation>还没有设计模式</translation>
    </message>
    <message>
        <source>Add a folder in Library. What recurs among its parts appears here.</source>
        <translation>请在“模型库”中添加文件夹。其零件中反复出现的结构将显示在此处。</translation>
    </message>
    <message>
        <source>Interfaces</source>
        <translation>接口</translation>
    </message>
    <message>
        <source>Regions: %L1, less %L2 too simple, %L3 not recognised and %L4 of no definite shape.   Candidate patterns: %L5, less %L6 too rare and %L7 too common.</source>
        <translation>区域：%L1 个，排除过于简单的 %L2 个、未识别的 %L3 个、形状不明确的 %L4 个。   候选模式：%L5 个，排除过于罕见的 %L6 个、过于常见的 %L7 个。</translation>
    </message>
    <message>
        <source>Only patterns can be exported, and none is listed now.</source>
        <translation>只能导出设计模式，而当前未列出任何模式。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PieceJob</name>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ProgressStrip</name>
    <message>
        <source>%v of %m</source>
        <translation>%v/%m</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PropertiesPanel</name>
    <message>
        <source>Properties</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>产品</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>外形尺寸</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>体积</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>面积</translation>
    </message>
    <message>
        <source>Solids</source>
        <translation>实体</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>面</translation>
    </message>
    <message>
        <source>Unit in the file</source>
        <translation>文件单位</translation>
    </message>
    <message>
        <source>Depends on</source>
        <translation>依赖于</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>特征</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>已选择</translation>
    </message>
    <message numerus="yes">
        <source>%n face(s), %1</source>
        <translation>
            <numerusform>%n 个面，%1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::QueryPanel</name>
    <message>
        <source>The picked faces</source>
        <translation>所选的面</translation>
    </message>
    <message>
        <source>In the same sizes</source>
        <translation>尺寸也须相同</translation>
    </message>
    <message>
        <source>Group-technology code</source>
        <translation>成组技术编码</translation>
    </message>
    <message>
        <source>Look inside assemblies</source>
        <translation>搜索装配体内部</translation>
    </message>
    <message>
        <source>Search for</source>
        <translation>搜索目标</translation>
    </message>
    <message>
        <source>Parts that look like this one, however large they are and however they lie.</source>
        <translation>与此零件外观相似的零件，不论大小和方位。</translation>
    </message>
    <message>
        <source>Parts that could take this one&apos;s place.</source>
        <translation>可以替代此零件的零件。</translation>
    </message>
    <message>
        <source>Parts with the same holes, pockets and bosses, whatever their outline.</source>
        <translation>具有相同孔、型腔和凸台的零件，不论轮廓如何。</translation>
    </message>
    <message>
        <source>Details are ignored, so a plain block-out finds the parts that it could become.</source>
        <translation>忽略细节，因此用简单的粗模即可找到可由它细化而成的零件。</translation>
    </message>
    <message numerus="yes">
        <source>Parts that contain something like the %n coloured face(s).</source>
        <translation>
            <numerusform>含有与这 %n 个着色面相似结构的零件。</numerusform>
        </translation>
    </message>
    <message>
        <source>Parts of the same family, which are made in the same way.</source>
        <translation>属于同一零件族、制造方式相同的零件。</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%2 中的 %1</translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation>编码 %1</translation>
    </message>
    <message>
        <source>A mesh: it has a shape, but no faces or features.</source>
        <translation>网格：有形状，但没有面和特征。</translation>
    </message>
    <message>
        <source>Parts that have the coloured faces in the same sizes. Holes must lie alike and take the same screws.</source>
        <translation>含有着色面且尺寸相同的零件。孔的位置必须相同，并适用相同的螺钉。</translation>
    </message>
    <message>
        <source>For an interface that must fit, such as a set of mounting holes</source>
        <translation>用于必须匹配的接口，例如一组安装孔</translation>
    </message>
    <message>
        <source>It applies only to a search for the picked faces.</source>
        <translation>仅适用于按所选面搜索。</translation>
    </message>
    <message>
        <source>A mesh has no features.</source>
        <translation>网格没有特征。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::QuickShapeForm</name>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Find and adapt</source>
        <translation>查找并适配</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>正在搜索</translation>
    </message>
    <message>
        <source>The library has no single part of this kind. Try another shape, or add a folder in Library.</source>
        <translation>模型库中没有这类零件。请尝试其他形状，或在“模型库”中添加文件夹。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::RadarChart</name>
    <message>
        <source>Measures</source>
        <translation>指标</translation>
    </message>
</context>
<context>
    <name>cognate::ui::RegionList</name>
    <message>
        <source>Regions</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Equal regions together, the most reusable first.</source>
        <translation>相同的区域归在一起，可重用度高的在前。</translation>
    </message>
    <message>
        <source>Reusability %1</source>
        <translation>可重用度 %1</translation>
    </message>
    <message numerus="yes">
        <source>%n time(s), complexity %1</source>
        <translation>
            <numerusform>%n 次，复杂度 %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Reusable (%1)</source>
        <translation>可重用（%1）</translation>
    </message>
    <message>
        <source>Low reusability (%1)</source>
        <translation>可重用度低（%1）</translation>
    </message>
    <message>
        <source>Too simple (%1)</source>
        <translation>过于简单（%1）</translation>
    </message>
    <message>
        <source>Not recognised (%1)</source>
        <translation>未识别（%1）</translation>
    </message>
    <message>
        <source>There are none</source>
        <translation>暂无内容</translation>
    </message>
    <message>
        <source>Choose another sort of region above, or add more models.</source>
        <translation>请在上方选择其他类别的区域，或添加更多模型。</translation>
    </message>
    <message>
        <source>Regions to list</source>
        <translation>要列出的区域</translation>
    </message>
</context>
<context>
    <name>cognate::ui::RegionPage</name>
    <message>
        <source>Place a region</source>
        <translation>放置区域</translation>
    </message>
    <message>
        <source>From the other side</source>
        <translation>从另一侧</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Seat a region that goes through a wall by its other end</source>
        <translation>对于贯穿壁的区域，改用其另一端贴合</translation>
    </message>
    <message>
        <source>Place a region on another part</source>
        <translation>将区域放置到其他零件上</translation>
    </message>
    <message>
        <source>Select a feature or a region in Model and choose Place on another part, or choose Use this pattern in Patterns.</source>
        <translation>请在“模型”中选择特征或区域，再选择“放置到其他零件”；或在“设计模式”中选择“使用此模式”。</translation>
    </message>
    <message>
        <source>Lifting the region</source>
        <translation>正在提取区域</translation>
    </message>
    <message>
        <source>Faces: %1</source>
        <translation>面：%1</translation>
    </message>
    <message>
        <source>Made for such a face</source>
        <translation>适用于此类面</translation>
    </message>
    <message>
        <source>Made for other faces</source>
        <translation>适用于其他面</translation>
    </message>
</context>
<context>
    <name>cognate::ui::RegionSizeForm</name>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>Circle Ø</source>
        <translation>分布圆 Ø</translation>
    </message>
</context>
<context>
    <name>cognate::ui::RegionsPanel</name>
    <message>
        <source>Make a pattern of this</source>
        <translation>创建为设计模式</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>特征</translation>
    </message>
    <message>
        <source>Complexity</source>
        <translation>复杂度</translation>
    </message>
    <message>
        <source>In library</source>
        <translation>库中次数</translation>
    </message>
    <message>
        <source>Reusability</source>
        <translation>可重用度</translation>
    </message>
    <message>
        <source>A group of features that can be lifted out of the part whole</source>
        <translation>可从零件中整体提取的一组特征</translation>
    </message>
    <message>
        <source>How much design work it holds: a simple feature counts 1, an array or a combined one 2</source>
        <translation>所含的设计工作量：简单特征计 1，阵列或组合特征计 2</translation>
    </message>
    <message>
        <source>How often the library has the same arrangement of features, in any size</source>
        <translation>相同的特征布局在模型库中出现的次数，尺寸不限</translation>
    </message>
    <message>
        <source>Its complexity if the library has it often enough, and else 0</source>
        <translation>在模型库中出现次数足够时等于其复杂度，否则为 0</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation>%1 ×</translation>
    </message>
    <message>
        <source>A mesh has no faces, so it has no features, regions or code. Find similar works on its shape.</source>
        <translation>网格没有面，因此没有特征、区域和编码。“查找相似项”会按其形状查找。</translation>
    </message>
    <message>
        <source>The library has no such region yet. Add this file&apos;s folder to it first.</source>
        <translation>模型库中还没有这样的区域。请先添加此文件所在的文件夹。</translation>
    </message>
    <message>
        <source>Keep the selected region and all its matches as a pattern of your own</source>
        <translation>将所选区域及其全部匹配项保存为自定义设计模式</translation>
    </message>
    <message>
        <source>This model has no regions. If a feature was missed, select its faces and choose Correct, Define feature from faces.</source>
        <translation>此模型没有区域。如有特征未被识别，请选择其面，再选择“修正”中的“用所选面定义特征”。</translation>
    </message>
    <message>
        <source>Select a region in the list first.</source>
        <translation>请先在列表中选择区域。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ResizePage</name>
    <message>
        <source>Choose a part…</source>
        <translation>选择零件…</translation>
    </message>
    <message>
        <source>Resize or edit a part</source>
        <translation>调整或编辑零件</translation>
    </message>
    <message>
        <source>Resize a part, and edit its features</source>
        <translation>调整零件尺寸并编辑其特征</translation>
    </message>
    <message>
        <source>Only what you ask for changes, and the review lists all that follows from it. Choose a file here, or Reuse ▸ Resize and edit in Model.</source>
        <translation>只有您要求的内容会改变，审阅会列出随之发生的一切。请在此选择文件，或在“模型”中选择“重用 ▸ 调整尺寸与编辑”。</translation>
    </message>
    <message>
        <source>Type a dimension of this feature, drag it, or Ctrl+click a second face to set what lies between the two.</source>
        <translation>输入此特征的尺寸、拖动它，或按住 Ctrl 单击第二个面以设定两者之间的尺寸。</translation>
    </message>
    <message>
        <source>Click a dimension, in the view or in the table, and type its new value.</source>
        <translation>在视图或表格中单击一个尺寸，然后输入新值。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ResultList</name>
    <message>
        <source>Show more</source>
        <translation>显示更多</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>导出 CSV…</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Adapt to the query&apos;s sizes</source>
        <translation>按查询模型的尺寸适配</translation>
    </message>
    <message>
        <source>Open result in Model</source>
        <translation>在“模型”中打开结果</translation>
    </message>
    <message>
        <source>The search cannot be run</source>
        <translation>无法执行搜索</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>没有匹配项</translation>
    </message>
    <message>
        <source>The first %1</source>
        <translation>前 %1 个</translation>
    </message>
    <message numerus="yes">
        <source>%n result(s)</source>
        <translation>
            <numerusform>%n 个结果</numerusform>
        </translation>
    </message>
    <message>
        <source>The filters may be too narrow. Clear them to search the whole library.</source>
        <translation>筛选条件可能过严。清除筛选即可搜索整个模型库。</translation>
    </message>
    <message>
        <source>The library has no other model to compare. Add a folder in Library.</source>
        <translation>模型库中没有其他可比较的模型。请在“模型库”中添加文件夹。</translation>
    </message>
    <message>
        <source>Allow other sizes, or pick fewer faces.</source>
        <translation>请允许其他尺寸，或少选一些面。</translation>
    </message>
    <message>
        <source>Pick fewer faces in Model.</source>
        <translation>请在“模型”中少选一些面。</translation>
    </message>
    <message>
        <source>Raise the tolerance, or ask for fewer digits.</source>
        <translation>请加大容差，或减少指定的码位。</translation>
    </message>
    <message>
        <source>%1 similar</source>
        <translation>相似度 %1</translation>
    </message>
    <message>
        <source>Export the results</source>
        <translation>导出结果</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>CSV 文件 (*.csv)</translation>
    </message>
    <message>
        <source>Make editable</source>
        <translation>转为可编辑</translation>
    </message>
    <message>
        <source>Show its family</source>
        <translation>显示其零件族</translation>
    </message>
    <message>
        <source>There are no results to export.</source>
        <translation>没有可导出的结果。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ReuseWorkspace</name>
    <message>
        <source>Adapt</source>
        <translation>适配</translation>
    </message>
    <message>
        <source>Resize and edit</source>
        <translation>调整尺寸与编辑</translation>
    </message>
    <message>
        <source>Make editable</source>
        <translation>转为可编辑</translation>
    </message>
</context>
<context>
    <name>cognate::ui::Review</name>
    <message>
        <source>A mesh has no faces to take sizes from or give them to. Use a STEP, IGES, BREP or FreeCAD file.</source>
        <translation>网格没有可获取或设定尺寸的面。请使用 STEP、IGES、BREP 或 FreeCAD 文件。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ReviewBar</name>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Apply…</source>
        <translation>应用…</translation>
    </message>
    <message>
        <source>Write the result to a new file</source>
        <translation>将结果写入新文件</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>%1 was written, and joins the library.</source>
        <translation>已写入 %1，并将加入模型库。</translation>
    </message>
    <message>
        <source>Open in Model</source>
        <translation>在“模型”中打开</translation>
    </message>
    <message>
        <source>%1 was written.</source>
        <translation>已写入 %1。</translation>
    </message>
    <message>
        <source>Add its folder to the library</source>
        <translation>将其文件夹添加到模型库</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>没有可撤销的操作。</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>没有可重做的操作。</translation>
    </message>
    <message>
        <source>The result is being written. Wait for that, or cancel it.</source>
        <translation>正在写入结果。请等待完成或取消。</translation>
    </message>
    <message>
        <source>A result is still being written, and would not be finished.</source>
        <translation>结果仍在写入，将无法完成。</translation>
    </message>
    <message>
        <source>Your work on %1 has not been applied, and would be lost.</source>
        <translation>您对 %1 所做的工作尚未应用，将会丢失。</translation>
    </message>
    <message>
        <source>There is no verified result to write.</source>
        <translation>没有可写入的已验证结果。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ReviewPage</name>
    <message>
        <source>Keep it parametric</source>
        <translation>保持参数化</translation>
    </message>
    <message>
        <source>Change the FreeCAD document through its own dimensions. A plain solid can take any change, but has no sketches or history.</source>
        <translation>通过 FreeCAD 文档自身的尺寸进行修改。无参实体可接受任何更改，但没有草图和建模历史。</translation>
    </message>
    <message>
        <source>FreeCAD has built something else, which the preview now shows. %1 Nothing has been written.</source>
        <translation>FreeCAD 生成的结果与预期不同，现已显示在预览中。%1尚未写入任何内容。</translation>
    </message>
    <message>
        <source>Write it as it is</source>
        <translation>按现状写入</translation>
    </message>
    <message>
        <source>The preview was stopped.</source>
        <translation>预览已停止。</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>三维视图</translation>
    </message>
    <message>
        <source>Working out the result</source>
        <translation>正在计算结果</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>正在打开 %1…</translation>
    </message>
    <message>
        <source>Preview, with the old shape as a ghost</source>
        <translation>预览，原形状以虚影显示</translation>
    </message>
    <message>
        <source>No preview</source>
        <translation>无预览</translation>
    </message>
    <message>
        <source>resized</source>
        <comment>in a file name</comment>
        <translation>改尺寸</translation>
    </message>
    <message>
        <source>adapted</source>
        <comment>in a file name</comment>
        <translation>已适配</translation>
    </message>
    <message>
        <source>FreeCAD documents (*.FCStd)</source>
        <translation>FreeCAD 文档 (*.FCStd)</translation>
    </message>
    <message>
        <source>STEP files (*.step *.stp)</source>
        <translation>STEP 文件 (*.step *.stp)</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>正在处理…</translation>
    </message>
    <message numerus="yes">
        <source>%n change(s).</source>
        <translation>
            <numerusform>%n 项更改。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n size(s) could not be met.</source>
        <translation>
            <numerusform>%n 个尺寸无法满足。</numerusform>
        </translation>
    </message>
    <message>
        <source>The result is one valid solid.</source>
        <translation>结果是单个有效实体。</translation>
    </message>
    <message>
        <source>FreeCAD is not installed, so the document cannot be regenerated. A plain solid has no sketches or history.</source>
        <translation>未安装 FreeCAD，无法重新生成文档。无参实体没有草图和建模历史。</translation>
    </message>
    <message>
        <source>Use the plain solid</source>
        <translation>使用无参实体</translation>
    </message>
    <message>
        <source>The part cannot be opened</source>
        <translation>无法打开零件</translation>
    </message>
    <message>
        <source>edited</source>
        <comment>in a file name</comment>
        <translation>已编辑</translation>
    </message>
    <message numerus="yes">
        <source>%n other feature(s) changed with it.</source>
        <translation>
            <numerusform>另有 %n 个特征随之改变。</numerusform>
        </translation>
    </message>
    <message>
        <source>A radius that is kept stands in the way.</source>
        <translation>有一个被保持的半径造成阻碍。</translation>
    </message>
    <message>
        <source>In the way: %1.</source>
        <translation>阻碍：%1。</translation>
    </message>
    <message>
        <source>Free it</source>
        <translation>释放</translation>
    </message>
    <message>
        <source>Editable FreeCAD documents (*.FCStd)</source>
        <translation>可编辑的 FreeCAD 文档 (*.FCStd)</translation>
    </message>
    <message>
        <source>Open the other part anyway</source>
        <translation>仍然打开另一个零件</translation>
    </message>
    <message>
        <source>An edit of a feature cannot be made through the document&apos;s own dimensions.</source>
        <translation>无法通过文档自身的尺寸来编辑特征。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::SavedSearches</name>
    <message>
        <source>Saved searches</source>
        <translation>已保存的搜索</translation>
    </message>
    <message>
        <source>Save this search…</source>
        <translation>保存此搜索…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Like %1</source>
        <translation>类似 %1</translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation>编码 %1</translation>
    </message>
    <message>
        <source>Mechanism</source>
        <translation>机构</translation>
    </message>
    <message>
        <source>Save this search</source>
        <translation>保存此搜索</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>名称：</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>The search was not saved: it needs a name.</source>
        <translation>搜索未保存：需要一个名称。</translation>
    </message>
    <message>
        <source>There is a saved search called &quot;%1&quot;. Replace it?</source>
        <translation>已存在名为“%1”的搜索。要替换吗？</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>There is no search to save yet.</source>
        <translation>尚无可保存的搜索。</translation>
    </message>
    <message>
        <source>No search has been saved.</source>
        <translation>尚未保存任何搜索。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::SearchWorkspace</name>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>前进</translation>
    </message>
    <message>
        <source>Choose file…</source>
        <translation>选择文件…</translation>
    </message>
    <message>
        <source>Search by code</source>
        <translation>按编码搜索</translation>
    </message>
    <message>
        <source>Sketch a mechanism</source>
        <translation>绘制机构草图</translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation>重复模型</translation>
    </message>
    <message>
        <source>Search again</source>
        <translation>重新搜索</translation>
    </message>
    <message>
        <source>Open in Model</source>
        <translation>在“模型”中打开</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>正在搜索</translation>
    </message>
    <message>
        <source>Do we have one like this?</source>
        <translation>我们有类似的设计吗？</translation>
    </message>
    <message>
        <source>Drop a CAD or mesh file on this window, or choose Find similar on any model.
To find a detail, pick its faces in Model first.</source>
        <translation>将 CAD 或网格文件拖放到此窗口，或对任意模型选择“查找相似项”。
若要查找局部结构，请先在“模型”中选取其面。</translation>
    </message>
    <message>
        <source>The search was stopped</source>
        <translation>搜索已停止</translation>
    </message>
    <message>
        <source>Find models like this file</source>
        <translation>查找与此文件相似的模型</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>Describe a part</source>
        <translation>描述零件</translation>
    </message>
    <message>
        <source>Families</source>
        <translation>零件族</translation>
    </message>
    <message>
        <source>There is no earlier search.</source>
        <translation>没有更早的搜索。</translation>
    </message>
    <message>
        <source>There is no later search.</source>
        <translation>没有更晚的搜索。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::SectionBar</name>
    <message>
        <source>Keep the other side of %1</source>
        <translation>保留 %1 向的另一侧</translation>
    </message>
    <message>
        <source>Section across %1</source>
        <translation>垂直于 %1 轴剖切</translation>
    </message>
    <message>
        <source>Position along %1</source>
        <translation>%1 向位置</translation>
    </message>
    <message>
        <source>Pick a face</source>
        <translation>选取面</translation>
    </message>
    <message>
        <source>Click a flat face to cut in its plane, or a round one to cut along its axis</source>
        <translation>单击平面可沿该平面剖切，单击回转面可沿其轴线剖切</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>面</translation>
    </message>
    <message>
        <source>Offset along %1</source>
        <translation>沿 %1 的偏移</translation>
    </message>
    <message>
        <source>Pick a face first.</source>
        <translation>请先选取一个面。</translation>
    </message>
    <message>
        <source>A mesh has no faces to pick.</source>
        <translation>网格没有可选取的面。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::SeparationView</name>
    <message>
        <source>Count long waves as base</source>
        <translation>将长波计入基面</translation>
    </message>
    <message>
        <source>Without this, the base is a smooth surface that is fitted to the border.</source>
        <translation>不勾选时，基面是按边界拟合的光滑曲面。</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>截止波长</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>基面</translation>
    </message>
    <message>
        <source>Fitted to the border</source>
        <translation>按边界拟合</translation>
    </message>
    <message>
        <source>Longer than %1</source>
        <translation>波长大于 %1</translation>
    </message>
    <message>
        <source>Embossing</source>
        <translation>浮雕</translation>
    </message>
    <message>
        <source>No surface has been sampled yet.</source>
        <translation>尚未对任何曲面采样。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::SettingsDialog</name>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>Show sizes in</source>
        <translation>尺寸单位</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>毫米</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>英寸</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>配色</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Mouse as in</source>
        <translation>鼠标操作风格</translation>
    </message>
    <message>
        <source> MB</source>
        <translation> MB</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>内存</translation>
    </message>
    <message>
        <source>File size</source>
        <translation>文件大小</translation>
    </message>
    <message>
        <source>Unpacked size</source>
        <translation>解压后大小</translation>
    </message>
    <message>
        <source>Levels of nesting</source>
        <translation>嵌套层数</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>组件数</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>A command, such as freecad</source>
        <translation>命令，如 freecad</translation>
    </message>
    <message>
        <source>CAD system</source>
        <translation>CAD 系统</translation>
    </message>
    <message>
        <source>Limits for one file</source>
        <translation>单个文件的上限</translation>
    </message>
    <message>
        <source>Found automatically</source>
        <translation>自动查找</translation>
    </message>
    <message>
        <source>The path of freecadcmd or of FreeCAD&apos;s AppImage, for writing adapted documents</source>
        <translation>freecadcmd 或 FreeCAD AppImage 的路径，用于写出适配后的文档</translation>
    </message>
    <message>
        <source>FreeCAD program</source>
        <translation>FreeCAD 程序</translation>
    </message>
</context>
<context>
    <name>cognate::ui::SiteForm</name>
    <message>
        <source>Turn</source>
        <translation>旋转</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Z</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>Centre on the face</source>
        <translation>在面上居中</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source> %</source>
        <translation> %</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>A factor on the height. Below 0, the embossing is engraved.</source>
        <translation>高度的倍数。小于 0 时，浮雕变为凹刻。</translation>
    </message>
    <message>
        <source>Choose what to place first.</source>
        <translation>请先选择要放置的对象。</translation>
    </message>
    <message>
        <source>Click a face of the part to put it there.</source>
        <translation>单击零件的某个面即可放置到该处。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::SpectrumPlot</name>
    <message>
        <source>Spectrum of the surface</source>
        <translation>曲面频谱</translation>
    </message>
    <message>
        <source>Height of the waves by their length in %1</source>
        <translation>波高随波长的分布（%1）</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>基面</translation>
    </message>
    <message>
        <source>Embossing</source>
        <translation>浮雕</translation>
    </message>
</context>
<context>
    <name>cognate::ui::StepList</name>
    <message>
        <source>Pad</source>
        <translation>凸台</translation>
    </message>
    <message>
        <source>Pocket</source>
        <translation>凹坑</translation>
    </message>
    <message>
        <source>Revolution</source>
        <translation>旋转体</translation>
    </message>
    <message>
        <source>Groove</source>
        <translation>旋转切除</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>扫掠</translation>
    </message>
    <message>
        <source>Fillet</source>
        <translation>圆角</translation>
    </message>
    <message>
        <source>Chamfer</source>
        <translation>倒角</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>What it makes</source>
        <translation>生成内容</translation>
    </message>
    <message>
        <source>This step is improvised: the tree says otherwise.</source>
        <translation>此步骤为临时补充：与特征树不符。</translation>
    </message>
    <message>
        <source>In the way. Click one to correct it in Model.</source>
        <translation>障碍。单击其中一项可在“模型”中更正。</translation>
    </message>
    <message>
        <source>Linear array</source>
        <translation>线性阵列</translation>
    </message>
    <message>
        <source>Circular array</source>
        <translation>圆周阵列</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ToleranceDialog</name>
    <message>
        <source>Tolerances of joints</source>
        <translation>连接容差</translation>
    </message>
    <message>
        <source>Parts touch within</source>
        <translation>零件视为接触的最大距离</translation>
    </message>
    <message>
        <source>A shaft fits its bore with a play of up to</source>
        <translation>轴与孔视为配合的最大间隙</translation>
    </message>
    <message>
        <source>A pin or a gear works across a gap of up to</source>
        <translation>销或齿轮仍能工作的最大间隙</translation>
    </message>
    <message>
        <source> mm</source>
        <translation> mm</translation>
    </message>
    <message>
        <source>After a change, the library reads its assemblies again.</source>
        <translation>更改后，库会重新读取其中的装配体。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::UsedInList</name>
    <message>
        <source>Assembly</source>
        <translation>装配体</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Used in</source>
        <translation>用于</translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation>%1 ×</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ViewTools</name>
    <message>
        <source>Section</source>
        <translation>剖切</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>测量</translation>
    </message>
    <message>
        <source>Explode</source>
        <translation>爆炸</translation>
    </message>
    <message>
        <source>View</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>Isometric</source>
        <translation>等轴测</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>前</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>下</translation>
    </message>
    <message>
        <source>Shaded with edges</source>
        <translation>带边着色</translation>
    </message>
    <message>
        <source>Shaded</source>
        <translation>着色</translation>
    </message>
    <message>
        <source>Wireframe</source>
        <translation>线框</translation>
    </message>
    <message>
        <source>Perspective</source>
        <translation>透视</translation>
    </message>
    <message>
        <source>Save picture…</source>
        <translation>保存图片…</translation>
    </message>
    <message>
        <source>Save a picture</source>
        <translation>保存图片</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
</context>
<context>
    <name>cognate::ui::Viewer</name>
    <message>
        <source>3D view</source>
        <translation>三维视图</translation>
    </message>
    <message>
        <source>The 3D view cannot use this display&apos;s OpenGL. Check the graphics driver, or start Cognate with LIBGL_ALWAYS_SOFTWARE=1.</source>
        <translation>三维视图无法使用当前显示环境的 OpenGL。请检查显卡驱动程序，或用 LIBGL_ALWAYS_SOFTWARE=1 启动 Cognate。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::WarningList</name>
    <message>
        <source>Further warnings: %1</source>
        <translation>其他警告：%1</translation>
    </message>
</context>
<context>
    <name>cognate::ui::Workbench</name>
    <message>
        <source>Choose the part to put it on</source>
        <translation>选择要放置到的零件</translation>
    </message>
    <message>
        <source>Placing</source>
        <translation>正在放置</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>正在写入</translation>
    </message>
    <message>
        <source>new</source>
        <comment>ends a file&apos;s name</comment>
        <translation>新</translation>
    </message>
    <message>
        <source>STEP files (*.step *.stp)</source>
        <translation>STEP 文件 (*.step *.stp)</translation>
    </message>
    <message>
        <source>STL files (*.stl)</source>
        <translation>STL 文件 (*.stl)</translation>
    </message>
    <message>
        <source>Choose a region.</source>
        <translation>请选择区域。</translation>
    </message>
    <message>
        <source>Choose the part to put it on.</source>
        <translation>请选择要放置到的零件。</translation>
    </message>
    <message>
        <source>Click a face of the part to put it there.</source>
        <translation>单击零件的某个面即可放置到该处。</translation>
    </message>
    <message>
        <source>Placing…</source>
        <translation>正在放置…</translation>
    </message>
    <message>
        <source>It removes %1.</source>
        <translation>将去除 %1。</translation>
    </message>
    <message>
        <source>It adds %1.</source>
        <translation>将增加 %1。</translation>
    </message>
    <message>
        <source>There is no result to apply.</source>
        <translation>没有可应用的结果。</translation>
    </message>
    <message>
        <source>Choose an embossing.</source>
        <translation>请选择浮雕。</translation>
    </message>
</context>
<context>
    <name>cognate::ui::Workspaces</name>
    <message>
        <source>Library</source>
        <translation>模型库</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>设计模式</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Reuse</source>
        <translation>重用</translation>
    </message>
</context>
</TS>
