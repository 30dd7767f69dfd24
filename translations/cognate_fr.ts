<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR">
<context>
    <name>About</name>
    <message>
        <source>About Cognate</source>
        <translation>À propos de Cognate</translation>
    </message>
    <message>
        <source>Reuse what your team has already designed. Free software under the MIT licence.</source>
        <translation>Réutilisez ce que votre équipe a déjà conçu. Logiciel libre sous licence MIT.</translation>
    </message>
    <message>
        <source>Its methods come from five papers:</source>
        <translation>Ses méthodes sont issues de cinq articles&#xa0;:</translation>
    </message>
    <message>
        <source>It uses Qt %1 under the GNU LGPL 3, and Open CASCADE Technology %2 under the GNU LGPL 2.1 with its exception; also Eigen, Boost, Assimp, SQLite, libzip, zlib, libpng and gperftools.</source>
        <translation>Il utilise Qt %1 sous licence GNU LGPL 3 et Open CASCADE Technology %2 sous licence GNU LGPL 2.1 avec son exception, ainsi qu’Eigen, Boost, Assimp, SQLite, libzip, zlib, libpng et gperftools.</translation>
    </message>
</context>
<context>
    <name>Adaptation</name>
    <message>
        <source>The faces of the regenerated solid do not follow %1.</source>
        <translation>Les faces du solide régénéré ne suivent pas %1.</translation>
    </message>
    <message>
        <source>There was no preview to compare it with.</source>
        <translation>Il n’y avait pas d’aperçu auquel le comparer.</translation>
    </message>
    <message>
        <source>Its overall size is %1 × %2 × %3.</source>
        <translation>Son encombrement est de %1 × %2 × %3.</translation>
    </message>
    <message>
        <source>Some of its faces have other places or sizes.</source>
        <translation>Certaines de ses faces ont d’autres positions ou dimensions.</translation>
    </message>
    <message>
        <source>%1 You can write the plain solid as STEP instead, without the sketches and the history.</source>
        <translation>%1 Vous pouvez à la place enregistrer le solide seul en STEP, sans les esquisses ni l’historique.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be %2. %3</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas valoir %2. %3</translation>
    </message>
    <message>
        <source>There is no preview, but FreeCAD may still build it. %1</source>
        <translation>Il n’y a pas d’aperçu, mais FreeCAD pourra peut-être construire la pièce. %1</translation>
    </message>
    <message>
        <source>Slanted faces take other angles.</source>
        <translation>Des faces inclinées changent d’angle.</translation>
    </message>
    <message>
        <source>The faces cannot be rebuilt at that size.</source>
        <translation>Les faces ne peuvent pas être reconstruites à cette dimension.</translation>
    </message>
    <message>
        <source>It fails together with others. %1</source>
        <translation>Cette modification échoue en combinaison avec d’autres. %1</translation>
    </message>
    <message>
        <source>It works down to %1.</source>
        <translation>Minimum possible&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It works up to %1.</source>
        <translation>Maximum possible&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The part has no dimension %1. &quot;dimensions&quot; lists those that it has.</source>
        <translation>La pièce n’a pas de cote %1. «&#xa0;dimensions&#xa0;» donne la liste de ses cotes.</translation>
    </message>
    <message>
        <source>The part has no dimension %1. Those faces have %2.</source>
        <translation>La pièce n’a pas de cote %1. Ces faces ont %2.</translation>
    </message>
    <message>
        <source>%1 cannot be %2: give a value above 0.</source>
        <translation>%1 ne peut pas valoir %2&#xa0;: donnez une valeur supérieure à 0.</translation>
    </message>
    <message>
        <source>%1 cannot be %2: give an angle below 180°.</source>
        <translation>%1 ne peut pas valoir %2&#xa0;: donnez un angle inférieur à 180°.</translation>
    </message>
    <message>
        <source>There is no face %1: the part has faces 1 to %2.</source>
        <translation>Il n’y a pas de face %1&#xa0;: les faces de la pièce vont de 1 à %2.</translation>
    </message>
    <message>
        <source>In the query: %1</source>
        <translation>Dans la requête&#xa0;: %1</translation>
    </message>
    <message>
        <source>There is no alternative %1: choose one from 1 to %2.</source>
        <translation>Il n’y a pas de solution %1&#xa0;: choisissez-en une de 1 à %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; ends on a feature that is removed. Undo one of the two.</source>
        <translation>«&#xa0;%1&#xa0;» aboutit à une fonction supprimée. Annulez l’un des deux.</translation>
    </message>
    <message>
        <source>The query&apos;s shape</source>
        <translation>La forme de la requête</translation>
    </message>
    <message>
        <source>The result departs from it, for example at %1.</source>
        <translation>Le résultat s’en écarte, par exemple à cet endroit&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Move of %1</source>
        <translation>Déplacement&#xa0;: %1</translation>
    </message>
    <message>
        <source>Count of %1</source>
        <translation>Nombre&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 is locked, and would have to change.</source>
        <translation>%1&#xa0;: cet élément est verrouillé et devrait changer.</translation>
    </message>
    <message>
        <source>No dimension of the document, nor a chain of them, sets it.</source>
        <translation>Aucune cote ni chaîne de cotes du document ne la pilote.</translation>
    </message>
    <message>
        <source>Cognate cannot tell which faces &quot;%1&quot; moves.</source>
        <translation>Cognate ne peut pas savoir quelles faces «&#xa0;%1&#xa0;» déplace.</translation>
    </message>
    <message>
        <source>FreeCAD has built the part without those faces.</source>
        <translation>FreeCAD a construit la pièce sans ces faces.</translation>
    </message>
    <message>
        <source>FreeCAD has made it %1.</source>
        <translation>FreeCAD l’a portée à %1.</translation>
    </message>
    <message>
        <source>%1 cannot be %2: give a whole number.</source>
        <translation>%1 ne peut pas valoir %2&#xa0;: donnez un nombre entier.</translation>
    </message>
    <message>
        <source>Those two faces cannot be paired: they differ in kind or direction.</source>
        <translation>Ces deux faces ne peuvent pas être appariées&#xa0;: leur type ou leur direction diffère.</translation>
    </message>
    <message>
        <source>Nothing in the part corresponds to it.</source>
        <translation>Rien dans la pièce n’y correspond.</translation>
    </message>
    <message>
        <source>The two shapes have too little in common: most faces of the query correspond to none of the part. Choose a part of the same rough shape.</source>
        <translation>Les deux formes ont trop peu en commun&#xa0;: la plupart des faces de la requête ne correspondent à aucune face de la pièce. Choisissez une pièce de même forme générale.</translation>
    </message>
    <message>
        <source>A distance is taken on a flat face, from another flat face that stands on it or ends it.</source>
        <translation>Une distance se prend sur une face plane, depuis une autre face plane qui s’y dresse ou la termine.</translation>
    </message>
    <message>
        <source>Give distances from one edge, or from two that are not parallel.</source>
        <translation>Donnez les distances depuis un bord, ou depuis deux bords non parallèles.</translation>
    </message>
    <message>
        <source>The result cannot be made editable. %1 Name a STEP file instead.</source>
        <translation>Le résultat ne peut pas être rendu modifiable. %1 Indiquez plutôt un fichier STEP.</translation>
    </message>
</context>
<context>
    <name>Archive</name>
    <message>
        <source>Stored data is damaged. Remove its folder from the library and add it again.</source>
        <translation>Des données stockées sont endommagées. Retirez leur dossier de la bibliothèque, puis ajoutez-le à nouveau.</translation>
    </message>
</context>
<context>
    <name>Assembly</name>
    <message>
        <source>%1, body %2</source>
        <translation>%1, corps %2</translation>
    </message>
    <message>
        <source>Just touch</source>
        <translation>Simplement se toucher</translation>
    </message>
    <message>
        <source>Move the same way</source>
        <translation>Avoir le même mouvement</translation>
    </message>
    <message>
        <source>Have the same contacts</source>
        <translation>Avoir les mêmes contacts</translation>
    </message>
    <message>
        <source>Global</source>
        <translation>Global</translation>
    </message>
    <message>
        <source>Partial</source>
        <translation>Partiel</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation>Formes</translation>
    </message>
    <message>
        <source>Joints</source>
        <translation>Liaisons</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Positions</translation>
    </message>
    <message>
        <source>Structure</source>
        <translation>Structure</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known here. Use one of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas reconnu ici. Valeurs possibles&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Touches</source>
        <translation>Contact</translation>
    </message>
    <message>
        <source>Rolls or meshes</source>
        <translation>Roule ou engrène</translation>
    </message>
    <message>
        <source>A joint must be between two different parts, numbered from 1 to %1.</source>
        <translation>Une liaison doit relier deux pièces différentes, numérotées de 1 à %1.</translation>
    </message>
    <message>
        <source>Line contact</source>
        <translation>Contact linéaire</translation>
    </message>
    <message>
        <source>Point contact</source>
        <translation>Contact ponctuel</translation>
    </message>
    <message>
        <source>Unsolved</source>
        <translation>Non résolue</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a class of part. Use one of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une classe de pièce. Valeurs possibles&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Bearing</source>
        <translation>Roulement</translation>
    </message>
    <message>
        <source>Bearing part</source>
        <translation>Élément de roulement</translation>
    </message>
    <message>
        <source>Circlip</source>
        <translation>Circlip</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloc</translation>
    </message>
    <message>
        <source>Pin or rod</source>
        <translation>Goupille ou tige</translation>
    </message>
    <message>
        <source>Gear</source>
        <translation>Engrenage</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clavette</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Biellette</translation>
    </message>
    <message>
        <source>Nut</source>
        <translation>Écrou</translation>
    </message>
    <message>
        <source>Screw</source>
        <translation>Vis</translation>
    </message>
    <message>
        <source>Shaft</source>
        <translation>Arbre</translation>
    </message>
    <message>
        <source>Spacer or washer</source>
        <translation>Entretoise ou rondelle</translation>
    </message>
    <message>
        <source>Ball</source>
        <translation>Bille</translation>
    </message>
    <message>
        <source>O-ring</source>
        <translation>Joint torique</translation>
    </message>
    <message>
        <source>Other part</source>
        <translation>Autre pièce</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Rangée</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Cercle</translation>
    </message>
    <message>
        <source>Circle, not turned</source>
        <translation>Cercle, sans rotation</translation>
    </message>
    <message>
        <source>Mirrored pair</source>
        <translation>Paire symétrique</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Encastrement</translation>
    </message>
    <message>
        <source>Turns</source>
        <translation>Pivot</translation>
    </message>
    <message>
        <source>Slides</source>
        <translation>Glissière</translation>
    </message>
    <message>
        <source>Turns and slides</source>
        <translation>Pivot glissant</translation>
    </message>
    <message>
        <source>Face to face</source>
        <translation>Appui plan</translation>
    </message>
    <message>
        <source>Ball joint</source>
        <translation>Rotule</translation>
    </message>
    <message>
        <source>Slides: %1, turns: %2</source>
        <translation>Translations&#xa0;: %1, rotations&#xa0;: %2</translation>
    </message>
    <message>
        <source>The parts overlap</source>
        <translation>Les pièces interfèrent</translation>
    </message>
    <message>
        <source>Thread or press fit Ø%1</source>
        <translation>Filetage ou ajustement serré Ø%1</translation>
    </message>
    <message>
        <source>Flat faces</source>
        <translation>Faces planes</translation>
    </message>
    <message>
        <source>Fit Ø%1</source>
        <translation>Ajustement Ø%1</translation>
    </message>
    <message>
        <source>Conical seat</source>
        <translation>Portée conique</translation>
    </message>
    <message>
        <source>Spherical seat</source>
        <translation>Portée sphérique</translation>
    </message>
    <message>
        <source>Round groove</source>
        <translation>Gorge torique</translation>
    </message>
    <message>
        <source>Freeform faces</source>
        <translation>Faces gauches</translation>
    </message>
    <message>
        <source>%1 in a row, %2 apart</source>
        <translation>%1 en ligne, au pas de %2</translation>
    </message>
    <message>
        <source>Mirrored pair, %1 apart</source>
        <translation>Paire symétrique, écart de %1</translation>
    </message>
    <message>
        <source>%1 on a circle Ø%2, %3° apart</source>
        <translation>%1 sur un cercle Ø%2, au pas de %3°</translation>
    </message>
    <message>
        <source>Similar, any size</source>
        <translation>Similaire, toute taille</translation>
    </message>
    <message>
        <source>Same product</source>
        <translation>Même produit</translation>
    </message>
    <message>
        <source>Contains this</source>
        <translation>Contient ceci</translation>
    </message>
    <message>
        <source>Same mechanism, any shape</source>
        <translation>Même mécanisme, toute forme</translation>
    </message>
    <message>
        <source>There is no component %1: the assembly&apos;s components are 1 to %2.</source>
        <translation>Il n’y a pas de composant %1&#xa0;: les composants de l’assemblage vont de 1 à %2.</translation>
    </message>
    <message>
        <source>The query has fewer than two parts besides its fasteners. Add parts to it, or do not ignore fasteners.</source>
        <translation>La requête compte moins de deux pièces hors visserie. Ajoutez-y des pièces, ou n’ignorez pas la visserie.</translation>
    </message>
    <message>
        <source>The query has fewer than two parts. Add parts to it, or use the search for parts.</source>
        <translation>La requête compte moins de deux pièces. Ajoutez-y des pièces, ou utilisez la recherche de pièces.</translation>
    </message>
    <message>
        <source>This is a single part, not an assembly. Use the search for parts (&quot;search&quot; on the command line), which also looks inside assemblies.</source>
        <translation>C’est une pièce seule, pas un assemblage. Utilisez la recherche de pièces («&#xa0;search&#xa0;» en ligne de commande), qui cherche aussi dans les assemblages.</translation>
    </message>
    <message>
        <source>The library %1 has no assemblies, or an older Cognate indexed it. Index a folder with assemblies.</source>
        <translation>La bibliothèque %1 n’a pas d’assemblages, ou a été indexée par une ancienne version de Cognate. Indexez un dossier contenant des assemblages.</translation>
    </message>
    <message>
        <source>There is no component %1: the file has %2.</source>
        <translation>Il n’y a pas de composant %1&#xa0;: le fichier en compte %2.</translation>
    </message>
    <message>
        <source>The size and the group of a part cannot be below 0.</source>
        <translation>La taille et le groupe d’une pièce ne peuvent pas être inférieurs à 0.</translation>
    </message>
    <message>
        <source>Ball bearing</source>
        <translation>Roulement à billes</translation>
    </message>
    <message>
        <source>Linear bearing</source>
        <translation>Douille à billes</translation>
    </message>
    <message>
        <source>Bearing in a housing</source>
        <translation>Palier</translation>
    </message>
    <message>
        <source>Washer</source>
        <translation>Rondelle</translation>
    </message>
    <message>
        <source>Spring washer</source>
        <translation>Rondelle élastique</translation>
    </message>
    <message>
        <source>Standoff</source>
        <translation>Colonnette</translation>
    </message>
    <message>
        <source>Set screw</source>
        <translation>Vis sans tête</translation>
    </message>
    <message>
        <source>T-nut</source>
        <translation>Écrou en T</translation>
    </message>
    <message>
        <source>Threaded insert</source>
        <translation>Insert fileté</translation>
    </message>
    <message>
        <source>Pulley</source>
        <translation>Poulie</translation>
    </message>
    <message>
        <source>Rack</source>
        <translation>Crémaillère</translation>
    </message>
    <message>
        <source>Spring</source>
        <translation>Ressort</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Goupille</translation>
    </message>
    <message>
        <source>Structural profile</source>
        <translation>Profilé</translation>
    </message>
    <message>
        <source>Plate</source>
        <translation>Plaque</translation>
    </message>
    <message>
        <source>Sheet-metal part</source>
        <translation>Pièce de tôlerie</translation>
    </message>
    <message>
        <source>Rack and pinion, %1 a turn</source>
        <translation>Pignon et crémaillère, %1 par tour</translation>
    </message>
    <message>
        <source>Gears %1 : %2</source>
        <translation>Engrenage %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1, with clearance</source>
        <translation>%1, avec jeu</translation>
    </message>
    <message>
        <source>Backlash of %1</source>
        <translation>Jeu de denture de %1</translation>
    </message>
    <message>
        <source>Clearance of %1 at Ø%2</source>
        <translation>Jeu de %1 sur Ø%2</translation>
    </message>
    <message>
        <source>Gap of %1</source>
        <translation>Écart de %1</translation>
    </message>
    <message>
        <source>About %1, within %2</source>
        <translation>Environ %1, dans %2</translation>
    </message>
</context>
<context>
    <name>BrepReader</name>
    <message>
        <source>The stored shape is damaged or cut short. Save it again.</source>
        <translation>La forme stockée est endommagée ou tronquée. Enregistrez-la à nouveau.</translation>
    </message>
</context>
<context>
    <name>Chains</name>
    <message>
        <source>No dimension of the document, nor a chain of them, sets it.</source>
        <translation>Aucune cote ni chaîne de cotes du document ne la pilote.</translation>
    </message>
    <message>
        <source>The document&apos;s dimensions tie it to another size, or to one that is to stay.</source>
        <translation>Les cotes du document la lient à une autre dimension, ou à une dimension qui doit rester inchangée.</translation>
    </message>
    <message>
        <source>The document calculates it as %1. Change that in FreeCAD.</source>
        <translation>Le document la calcule par la formule %1. Modifiez celle-ci dans FreeCAD.</translation>
    </message>
    <message>
        <source>One of the document&apos;s dimensions would shrink to nothing.</source>
        <translation>Une des cotes du document deviendrait nulle.</translation>
    </message>
</context>
<context>
    <name>Corrections</name>
    <message>
        <source>It names no faces.</source>
        <translation>Elle ne désigne aucune face.</translation>
    </message>
    <message>
        <source>The faces lie on different bodies. Correct one body at a time.</source>
        <translation>Les faces appartiennent à des corps différents. Corrigez un corps à la fois.</translation>
    </message>
    <message>
        <source>There is no face %1: the model&apos;s faces are 1 to %2.</source>
        <translation>Il n’y a pas de face %1&#xa0;: les faces du modèle vont de 1 à %2.</translation>
    </message>
    <message>
        <source>That would leave the primary shape without a face. Leave at least one out.</source>
        <translation>La forme de base n’aurait plus aucune face. Laissez-lui-en au moins une.</translation>
    </message>
    <message>
        <source>The faces belong to one feature already. Name faces of two or more.</source>
        <translation>Les faces appartiennent déjà à une même fonction. Désignez des faces d’au moins deux fonctions.</translation>
    </message>
    <message>
        <source>The primary shape is the root of the tree and stays. To take faces out of it, define a feature from them.</source>
        <translation>La forme de base est la racine de l’arbre et doit rester. Pour lui retirer des faces, définissez une fonction à partir de celles-ci.</translation>
    </message>
    <message>
        <source>That would make a cycle: &quot;%1&quot; cannot go under itself or under one of its own features.</source>
        <translation>Cela créerait un cycle&#xa0;: «&#xa0;%1&#xa0;» ne peut pas dépendre de soi-même ni d’une de ses propres fonctions.</translation>
    </message>
    <message>
        <source>The new parent is on another body.</source>
        <translation>Le nouveau parent est sur un autre corps.</translation>
    </message>
    <message>
        <source>A fillet or a chamfer cannot carry features. Choose the feature that it rounds.</source>
        <translation>Un congé ou un chanfrein ne peut pas porter de fonctions. Choisissez la fonction à laquelle il s’applique.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is all of a piece. To split faces off it, define a feature from them.</source>
        <translation>«&#xa0;%1&#xa0;» est d’un seul tenant. Pour en détacher des faces, définissez une fonction à partir de celles-ci.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs face ids, which are whole numbers from 1.</source>
        <translation>«&#xa0;%1&#xa0;» attend des numéros de face, c’est-à-dire des entiers à partir de 1.</translation>
    </message>
    <message>
        <source>&quot;faces&quot; must be a list of one or more face ids.</source>
        <translation>«&#xa0;faces&#xa0;» doit être une liste d’un ou de plusieurs numéros de face.</translation>
    </message>
    <message>
        <source>&quot;type&quot; must be primary, boss, hole, pocket, slot, notch, fillet, chamfer or other.</source>
        <translation>«&#xa0;type&#xa0;» doit valoir primary, boss, hole, pocket, slot, notch, fillet, chamfer ou other.</translation>
    </message>
    <message>
        <source>The text is not JSON: %1 at byte %2.</source>
        <translation>Le texte n’est pas du JSON&#xa0;: %1 à l’octet %2.</translation>
    </message>
    <message>
        <source>The corrections must be a JSON list: put them between [ and ].</source>
        <translation>Les corrections doivent former une liste JSON&#xa0;: placez-les entre [ et ].</translation>
    </message>
    <message>
        <source>Correction %1: %2</source>
        <translation>Correction %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>With the type %1, &quot;style&quot; must be one of: %2.</source>
        <translation>Avec le type %1, &quot;style&quot; doit être l’un de : %2.</translation>
    </message>
    <message>
        <source>&quot;name&quot; must be a text. An empty one gives the feature its own name back.</source>
        <translation>&quot;name&quot; doit être un texte. Un texte vide rétablit le nom automatique.</translation>
    </message>
    <message>
        <source>Only a part of one body can be read anew.</source>
        <translation>Seule une pièce à un seul corps peut être relue.</translation>
    </message>
    <message>
        <source>&quot;action&quot; must be define, retype, merge, split, reparent, delete, rename or reread.</source>
        <translation>&quot;action&quot; doit valoir define, retype, merge, split, reparent, delete, rename ou reread.</translation>
    </message>
</context>
<context>
    <name>Database</name>
    <message>
        <source>The library %1 is damaged, and was left as it is. Restore it from a backup, or choose a new file name.</source>
        <translation>La bibliothèque %1 est endommagée et a été laissée telle quelle. Restaurez une sauvegarde, ou choisissez un nouveau nom de fichier.</translation>
    </message>
    <message>
        <source>The disk of the library %1 is full. All that was stored is kept. Free some space, and try again.</source>
        <translation>Le disque de la bibliothèque %1 est plein. Tout ce qui a été stocké est conservé. Libérez de l’espace, puis réessayez.</translation>
    </message>
    <message>
        <source>The library %1 cannot be used: %2. Check that it is writable and that its disk has space, or choose another.</source>
        <translation>La bibliothèque %1 est inutilisable&#xa0;: %2. Vérifiez qu’elle est accessible en écriture et que son disque n’est pas plein, ou choisissez-en une autre.</translation>
    </message>
    <message>
        <source>Another program is keeping the library %1 locked. Try again when it has finished.</source>
        <translation>Un autre programme maintient la bibliothèque %1 verrouillée. Réessayez quand il aura terminé.</translation>
    </message>
    <message>
        <source>An update of the library %1 was interrupted. Nothing is lost: ask its owner to open it once.</source>
        <translation>Une mise à jour de la bibliothèque %1 a été interrompue. Rien n’est perdu : demandez à son propriétaire de l’ouvrir une fois.</translation>
    </message>
    <message>
        <source>Neither the library %1 nor your own data folder is writable, so the change cannot be kept. Check your home folder, or set XDG_DATA_HOME.</source>
        <translation>Ni la bibliothèque %1 ni votre dossier de données ne sont accessibles en écriture : la modification ne peut pas être conservée. Vérifiez votre dossier personnel, ou définissez XDG_DATA_HOME.</translation>
    </message>
    <message>
        <source>The library %1 is from an older Cognate, and is not writable for you. Ask its owner to open it once with this version, or open a copy in a folder of your own.</source>
        <translation>La bibliothèque %1 vient d’un Cognate plus ancien et vous ne pouvez pas y écrire. Demandez à son propriétaire de l’ouvrir une fois avec cette version, ou ouvrez-en une copie dans un dossier à vous.</translation>
    </message>
</context>
<context>
    <name>Dialogs</name>
    <message>
        <source>CAD and mesh files (%1);;All files (*)</source>
        <translation>Fichiers CAO et maillages (%1);;Tous les fichiers (*)</translation>
    </message>
</context>
<context>
    <name>Difference</name>
    <message>
        <source>%1, %2 away</source>
        <translation>%1, à %2 de distance</translation>
    </message>
    <message>
        <source>%1, placed differently</source>
        <translation>%1, autre position</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Surface area</source>
        <translation>Aire</translation>
    </message>
</context>
<context>
    <name>Dimension</name>
    <message>
        <source>constraint %1</source>
        <translation>contrainte %1</translation>
    </message>
    <message>
        <source>Cone angle of %1</source>
        <translation>Angle du cône&#xa0;: %1</translation>
    </message>
    <message>
        <source>Radius of %1</source>
        <translation>Rayon&#xa0;: %1</translation>
    </message>
    <message>
        <source>Overall size along %1</source>
        <translation>Encombrement suivant %1</translation>
    </message>
    <message>
        <source>R%1</source>
        <comment>a radius</comment>
        <translation>R%1</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Bolt circle Ø</source>
        <translation>Ø du cercle de perçages</translation>
    </message>
    <message>
        <source>Pitch circle Ø</source>
        <translation>Ø du cercle de répartition</translation>
    </message>
    <message>
        <source>Hole pitch</source>
        <translation>Entraxe des perçages</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>%1 along %2</source>
        <translation>%1 selon %2</translation>
    </message>
    <message>
        <source>%1 across</source>
        <translation>%1 en travers</translation>
    </message>
    <message>
        <source>Sheet thickness</source>
        <translation>Épaisseur de tôle</translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation>Épaisseur de paroi</translation>
    </message>
    <message>
        <source>There is nothing to measure there. Choose two flat faces, a flat face and a hole along it, two holes, or one round face.</source>
        <translation>Il n’y a rien à mesurer ici. Choisissez deux faces planes, une face plane et un perçage qui la longe, deux perçages ou une face ronde.</translation>
    </message>
    <message>
        <source>the inside Ø%1</source>
        <translation>l’intérieur Ø%1</translation>
    </message>
    <message>
        <source>the outside Ø%1</source>
        <translation>l’extérieur Ø%1</translation>
    </message>
    <message>
        <source>a curved side</source>
        <translation>un côté courbe</translation>
    </message>
    <message>
        <source>an outer side</source>
        <translation>un côté extérieur</translation>
    </message>
    <message>
        <source>an inner side</source>
        <translation>un côté intérieur</translation>
    </message>
    <message>
        <source>the %1 side</source>
        <translation>le côté %1</translation>
    </message>
    <message>
        <source>an inner %1 side</source>
        <translation>un côté intérieur %1</translation>
    </message>
    <message>
        <source>Plate thickness</source>
        <translation>Épaisseur de plaque</translation>
    </message>
    <message>
        <source>Slope of %1</source>
        <translation>Pente&#xa0;: %1</translation>
    </message>
    <message>
        <source>Inner radius of the bend</source>
        <translation>Rayon intérieur du pli</translation>
    </message>
    <message>
        <source>Outer radius of the bend</source>
        <translation>Rayon extérieur du pli</translation>
    </message>
    <message>
        <source>Corner radius of %1</source>
        <translation>Rayon d’angle&#xa0;: %1</translation>
    </message>
    <message>
        <source>Bore Ø</source>
        <translation>Ø d’alésage</translation>
    </message>
    <message>
        <source>Outside Ø</source>
        <translation>Ø extérieur</translation>
    </message>
    <message>
        <source>Counterbore Ø of %1</source>
        <translation>Ø du lamage&#xa0;: %1</translation>
    </message>
    <message>
        <source>Ø of %1</source>
        <translation>Ø&#xa0;: %1</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Épaulement</translation>
    </message>
    <message>
        <source>Inside width</source>
        <translation>Largeur intérieure</translation>
    </message>
    <message>
        <source>Across flats</source>
        <translation>Sur plats</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Pitch of %1</source>
        <translation>Pas&#xa0;: %1</translation>
    </message>
    <message>
        <source>Size of %1</source>
        <translation>Taille&#xa0;: %1</translation>
    </message>
    <message>
        <source>Centre distance of %1</source>
        <translation>Entraxe&#xa0;: %1</translation>
    </message>
    <message>
        <source>Step in %1</source>
        <translation>Épaulement&#xa0;: %1</translation>
    </message>
    <message>
        <source>Across flats of %1</source>
        <translation>Sur plats&#xa0;: %1</translation>
    </message>
    <message>
        <source>Length of %1</source>
        <translation>Longueur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Width of %1</source>
        <translation>Largeur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Counterbore depth of %1</source>
        <translation>Profondeur du lamage&#xa0;: %1</translation>
    </message>
    <message>
        <source>Depth of %1</source>
        <translation>Profondeur&#xa0;: %1</translation>
    </message>
    <message>
        <source>Height of %1</source>
        <translation>Hauteur&#xa0;: %1</translation>
    </message>
    <message>
        <source>the floor of %1</source>
        <translation>le fond (%1)</translation>
    </message>
    <message>
        <source>the axis of %1</source>
        <translation>l’axe (%1)</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 depuis %2</translation>
    </message>
    <message>
        <source>%1 clearance hole</source>
        <translation>trou de passage %1</translation>
    </message>
    <message>
        <source>%1 bearing seat</source>
        <translation>logement de roulement %1</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <comment>M3, nut trap</comment>
        <translation>%2 %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot;</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>two faces of %1</source>
        <translation>deux faces de %1</translation>
    </message>
</context>
<context>
    <name>Editing</name>
    <message>
        <source>Its members lie in no row, grid or circle. Move or remove them one by one.</source>
        <translation>Ses éléments ne forment ni rangée, ni grille, ni cercle. Déplacez-les ou supprimez-les un à un.</translation>
    </message>
    <message>
        <source>It is a single feature. To make a row of it, give the step to the next.</source>
        <translation>C’est une fonction isolée. Pour en faire une rangée, donnez le pas jusqu’à la suivante.</translation>
    </message>
    <message>
        <source>Its members lie on a circle, which has a diameter and no pitch.</source>
        <translation>Ses éléments sont sur un cercle, qui a un diamètre et n’a pas de pas.</translation>
    </message>
    <message>
        <source>Its members are not evenly spaced. Give a pitch as well.</source>
        <translation>Ses éléments ne sont pas régulièrement espacés. Donnez aussi un pas.</translation>
    </message>
    <message>
        <source>Its members lie in a grid, which has two pitches and no circle.</source>
        <translation>Ses éléments forment une grille, qui a deux pas et n’a pas de cercle.</translation>
    </message>
    <message>
        <source>Its members lie in a row, which has only one pitch.</source>
        <translation>Ses éléments forment une rangée, qui n’a qu’un pas.</translation>
    </message>
    <message>
        <source>It is a grid of %1 rows, so its count must be a multiple of %1.</source>
        <translation>C’est une grille de %1 rangées&#xa0;; leur nombre doit donc être un multiple de %1.</translation>
    </message>
    <message>
        <source>The faces could not be joined into a solid.</source>
        <translation>Les faces n’ont pas pu être réunies en un solide.</translation>
    </message>
    <message>
        <source>%1 is no longer there, because of another edit.</source>
        <translation>%1&#xa0;: cet élément n’existe plus, à cause d’une autre modification.</translation>
    </message>
    <message>
        <source>That face, %1, belongs to the primary shape. Choose a face of a hole, a boss or another feature, or resize the part.</source>
        <translation>Cette face, %1, appartient à la forme de base. Choisissez une face d’un perçage, d’un bossage ou d’une autre fonction, ou redimensionnez la pièce.</translation>
    </message>
    <message>
        <source>The part is not a valid solid to begin with. Repair it in its CAD system.</source>
        <translation>La pièce d’origine n’est pas un solide valide. Réparez-la dans son logiciel de CAO.</translation>
    </message>
    <message>
        <source>A fillet or a chamfer stays on its edge.</source>
        <translation>Un congé ou un chanfrein reste sur son arête.</translation>
    </message>
    <message>
        <source>An array can have at most %1 members.</source>
        <translation>Une répétition compte au plus %1 éléments.</translation>
    </message>
    <message>
        <source>%1 cannot be removed.</source>
        <translation>Impossible de supprimer %1.</translation>
    </message>
    <message>
        <source>%1 cannot be moved by %2.</source>
        <translation>Impossible de déplacer %1 de %2.</translation>
    </message>
    <message>
        <source>%1 cannot be laid out like that.</source>
        <translation>Impossible de disposer %1 ainsi.</translation>
    </message>
    <message>
        <source>%1 cannot become that kind of hole.</source>
        <translation>%1 ne peut pas devenir ce type de perçage.</translation>
    </message>
    <message>
        <source>%1 cannot become %2.</source>
        <translation>%1 ne peut pas devenir %2.</translation>
    </message>
    <message>
        <source>It works up to %1.</source>
        <translation>Maximum possible&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It works down to %1.</source>
        <translation>Minimum possible&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The seat for its head or its nut would go right through the wall.</source>
        <translation>Le logement de la tête ou de l’écrou traverserait la paroi.</translation>
    </message>
    <message>
        <source>It would break out of the part, or into the hole beside it.</source>
        <translation>Il déboucherait hors de la pièce ou dans le perçage voisin.</translation>
    </message>
    <message>
        <source>It would swallow %1.</source>
        <translation>Il engloutirait %1.</translation>
    </message>
    <message>
        <source>It is no round hole, and has none in it.</source>
        <translation>Ce n’est pas un perçage rond, et il n’en contient aucun.</translation>
    </message>
    <message>
        <source>It fits no standard screw. Choose a size as well.</source>
        <translation>Il ne convient à aucune vis normalisée. Choisissez aussi une taille.</translation>
    </message>
    <message>
        <source>It is blind, so it has no other end for the head.</source>
        <translation>Il est borgne et n’a donc pas d’autre extrémité pour la tête.</translation>
    </message>
    <message>
        <source>It would break out of %1.</source>
        <translation>La fonction sortirait par %1.</translation>
    </message>
    <message>
        <source>Two of them would run into each other.</source>
        <translation>Deux d’entre eux se rencontreraient.</translation>
    </message>
    <message>
        <source>It would run into %1.</source>
        <translation>La fonction rencontrerait %1.</translation>
    </message>
    <message>
        <source>It would no longer sit on the part as it does now.</source>
        <translation>La fonction ne reposerait plus sur la pièce comme à présent.</translation>
    </message>
    <message>
        <source>The faces around it do not close the gap.</source>
        <translation>Les faces voisines ne referment pas le vide.</translation>
    </message>
    <message>
        <source>The part would fall into pieces without it.</source>
        <translation>Sans cette fonction, la pièce tomberait en morceaux.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no screw size that Cognate knows. Choose one of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une taille de vis que Cognate connaît. Choisissez parmi&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Its faces do not enclose a volume that could be placed elsewhere.</source>
        <translation>Ses faces n’enferment pas de volume qui puisse être placé ailleurs.</translation>
    </message>
    <message>
        <source>It would leave the face that it is on.</source>
        <translation>La fonction quitterait la face qui la porte.</translation>
    </message>
</context>
<context>
    <name>Excerpt</name>
    <message>
        <source>These faces are not valid geometry in their file. Repair the model in its CAD system.</source>
        <translation>La géométrie de ces faces n’est pas valide dans leur fichier. Réparez le modèle dans son logiciel de CAO.</translation>
    </message>
    <message>
        <source>The model has no face %1.</source>
        <translation>Le modèle n’a pas de face %1.</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>The file has changed since it was indexed. Index it again.</source>
        <translation>Le fichier a changé depuis son indexation. Indexez-le à nouveau.</translation>
    </message>
</context>
<context>
    <name>FamilyTable</name>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
</context>
<context>
    <name>Fault</name>
    <message>
        <source>The memory ran out. Close other programs, and try again.</source>
        <translation>La mémoire est épuisée. Fermez d’autres programmes et réessayez.</translation>
    </message>
    <message>
        <source>This is a fault of Cognate %1, not of your model (%2). Please report it with this message, what you did, and the file if you may share it.</source>
        <translation>Il s’agit d’une erreur de Cognate %1, et non de votre modèle (%2). Merci de la signaler avec ce message, ce que vous avez fait, et le fichier si vous pouvez le partager.</translation>
    </message>
</context>
<context>
    <name>Feature</name>
    <message>
        <source>block</source>
        <translation>bloc</translation>
    </message>
    <message>
        <source>plate</source>
        <translation>plaque</translation>
    </message>
    <message>
        <source>cylinder</source>
        <translation>cylindre</translation>
    </message>
    <message>
        <source>extruded outline</source>
        <translation>profil extrudé</translation>
    </message>
    <message>
        <source>revolved outline</source>
        <translation>profil de révolution</translation>
    </message>
    <message>
        <source>counterbored hole</source>
        <translation>perçage lamé</translation>
    </message>
    <message>
        <source>counterbored holes</source>
        <translation>perçages lamés</translation>
    </message>
    <message>
        <source>countersunk hole</source>
        <translation>perçage fraisé</translation>
    </message>
    <message>
        <source>countersunk holes</source>
        <translation>perçages fraisés</translation>
    </message>
    <message>
        <source>stepped hole</source>
        <translation>perçage étagé</translation>
    </message>
    <message>
        <source>stepped holes</source>
        <translation>perçages étagés</translation>
    </message>
    <message>
        <source>stepped boss</source>
        <translation>bossage étagé</translation>
    </message>
    <message>
        <source>stepped bosses</source>
        <translation>bossages étagés</translation>
    </message>
    <message>
        <source>rib</source>
        <translation>nervure</translation>
    </message>
    <message>
        <source>ribs</source>
        <translation>nervures</translation>
    </message>
    <message>
        <source>gusset</source>
        <translation>gousset</translation>
    </message>
    <message>
        <source>gussets</source>
        <translation>goussets</translation>
    </message>
    <message>
        <source>ring groove</source>
        <translation>gorge</translation>
    </message>
    <message>
        <source>ring grooves</source>
        <translation>gorges</translation>
    </message>
    <message>
        <source>keyway</source>
        <translation>rainure de clavette</translation>
    </message>
    <message>
        <source>keyways</source>
        <translation>rainures de clavette</translation>
    </message>
    <message>
        <source>flat</source>
        <translation>méplat</translation>
    </message>
    <message>
        <source>flats</source>
        <translation>méplats</translation>
    </message>
    <message>
        <source>sealed cavity</source>
        <translation>cavité fermée</translation>
    </message>
    <message>
        <source>sealed cavities</source>
        <translation>cavités fermées</translation>
    </message>
    <message>
        <source>threaded hole</source>
        <translation>trou taraudé</translation>
    </message>
    <message>
        <source>threaded holes</source>
        <translation>trous taraudés</translation>
    </message>
    <message>
        <source>thread</source>
        <translation>filetage</translation>
    </message>
    <message>
        <source>threads</source>
        <translation>filetages</translation>
    </message>
    <message>
        <source>ring ridges</source>
        <translation>stries annulaires</translation>
    </message>
    <message>
        <source>internal teeth</source>
        <translation>dents intérieures</translation>
    </message>
    <message>
        <source>teeth</source>
        <translation>dents</translation>
    </message>
    <message>
        <source>knurl</source>
        <translation>moletage</translation>
    </message>
    <message>
        <source>knurls</source>
        <translation>moletages</translation>
    </message>
    <message>
        <source>engraved lettering</source>
        <translation>texte gravé</translation>
    </message>
    <message>
        <source>raised lettering</source>
        <translation>texte en relief</translation>
    </message>
    <message>
        <source>round boss</source>
        <translation>bossage cylindrique</translation>
    </message>
    <message>
        <source>round bosses</source>
        <translation>bossages cylindriques</translation>
    </message>
    <message>
        <source>rectangular boss</source>
        <translation>bossage rectangulaire</translation>
    </message>
    <message>
        <source>rectangular bosses</source>
        <translation>bossages rectangulaires</translation>
    </message>
    <message>
        <source>hexagon boss</source>
        <translation>bossage hexagonal</translation>
    </message>
    <message>
        <source>hexagon bosses</source>
        <translation>bossages hexagonaux</translation>
    </message>
    <message>
        <source>lug</source>
        <translation>oreille</translation>
    </message>
    <message>
        <source>lugs</source>
        <translation>oreilles</translation>
    </message>
    <message>
        <source>boss</source>
        <translation>bossage</translation>
    </message>
    <message>
        <source>bosses</source>
        <translation>bossages</translation>
    </message>
    <message>
        <source>rectangular pocket</source>
        <translation>poche rectangulaire</translation>
    </message>
    <message>
        <source>rectangular pockets</source>
        <translation>poches rectangulaires</translation>
    </message>
    <message>
        <source>triangular pocket</source>
        <translation>poche triangulaire</translation>
    </message>
    <message>
        <source>triangular pockets</source>
        <translation>poches triangulaires</translation>
    </message>
    <message>
        <source>hexagon pocket</source>
        <translation>poche hexagonale</translation>
    </message>
    <message>
        <source>hexagon pockets</source>
        <translation>poches hexagonales</translation>
    </message>
    <message>
        <source>oblong pocket</source>
        <translation>poche oblongue</translation>
    </message>
    <message>
        <source>oblong pockets</source>
        <translation>poches oblongues</translation>
    </message>
    <message>
        <source>face groove</source>
        <translation>gorge frontale</translation>
    </message>
    <message>
        <source>face grooves</source>
        <translation>gorges frontales</translation>
    </message>
    <message>
        <source>pocket</source>
        <translation>poche</translation>
    </message>
    <message>
        <source>pockets</source>
        <translation>poches</translation>
    </message>
    <message>
        <source>rectangular opening</source>
        <translation>ouverture rectangulaire</translation>
    </message>
    <message>
        <source>rectangular openings</source>
        <translation>ouvertures rectangulaires</translation>
    </message>
    <message>
        <source>triangular opening</source>
        <translation>ouverture triangulaire</translation>
    </message>
    <message>
        <source>triangular openings</source>
        <translation>ouvertures triangulaires</translation>
    </message>
    <message>
        <source>hexagon opening</source>
        <translation>ouverture hexagonale</translation>
    </message>
    <message>
        <source>hexagon openings</source>
        <translation>ouvertures hexagonales</translation>
    </message>
    <message>
        <source>oblong hole</source>
        <translation>trou oblong</translation>
    </message>
    <message>
        <source>oblong holes</source>
        <translation>trous oblongs</translation>
    </message>
    <message>
        <source>opening</source>
        <translation>ouverture</translation>
    </message>
    <message>
        <source>openings</source>
        <translation>ouvertures</translation>
    </message>
    <message>
        <source>V-slot</source>
        <translation>rainure en V</translation>
    </message>
    <message>
        <source>V-slots</source>
        <translation>rainures en V</translation>
    </message>
    <message>
        <source>round slot</source>
        <translation>rainure demi-ronde</translation>
    </message>
    <message>
        <source>round slots</source>
        <translation>rainures demi-rondes</translation>
    </message>
    <message>
        <source>round-ended slot</source>
        <translation>rainure à bout rond</translation>
    </message>
    <message>
        <source>round-ended slots</source>
        <translation>rainures à bout rond</translation>
    </message>
    <message>
        <source>round-bottomed slot</source>
        <translation>rainure à fond rond</translation>
    </message>
    <message>
        <source>round-bottomed slots</source>
        <translation>rainures à fond rond</translation>
    </message>
    <message>
        <source>slot</source>
        <translation>rainure</translation>
    </message>
    <message>
        <source>slots</source>
        <translation>rainures</translation>
    </message>
    <message>
        <source>blind slot</source>
        <translation>rainure borgne</translation>
    </message>
    <message>
        <source>blind slots</source>
        <translation>rainures borgnes</translation>
    </message>
    <message>
        <source>turned step</source>
        <translation>épaulement tourné</translation>
    </message>
    <message>
        <source>turned steps</source>
        <translation>épaulements tournés</translation>
    </message>
    <message>
        <source>slanted step</source>
        <translation>épaulement oblique</translation>
    </message>
    <message>
        <source>slanted steps</source>
        <translation>épaulements obliques</translation>
    </message>
    <message>
        <source>two-sided step</source>
        <translation>épaulement à deux pans</translation>
    </message>
    <message>
        <source>two-sided steps</source>
        <translation>épaulements à deux pans</translation>
    </message>
    <message>
        <source>round notch</source>
        <translation>encoche ronde</translation>
    </message>
    <message>
        <source>round notches</source>
        <translation>encoches rondes</translation>
    </message>
    <message>
        <source>step</source>
        <translation>épaulement</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>épaulements</translation>
    </message>
    <message>
        <source>notch</source>
        <translation>encoche</translation>
    </message>
    <message>
        <source>notches</source>
        <translation>encoches</translation>
    </message>
    <message>
        <source>body</source>
        <translation>corps</translation>
    </message>
    <message>
        <source>through hole</source>
        <translation>perçage débouchant</translation>
    </message>
    <message>
        <source>through holes</source>
        <translation>perçages débouchants</translation>
    </message>
    <message>
        <source>blind hole</source>
        <translation>perçage borgne</translation>
    </message>
    <message>
        <source>blind holes</source>
        <translation>perçages borgnes</translation>
    </message>
    <message>
        <source>fillet</source>
        <translation>congé</translation>
    </message>
    <message>
        <source>chamfer</source>
        <translation>chanfrein</translation>
    </message>
    <message>
        <source>unrecognised faces</source>
        <translation>faces non reconnues</translation>
    </message>
    <message>
        <source>R%1</source>
        <translation>R%1</translation>
    </message>
    <message>
        <source>In a line</source>
        <translation>Linéaire</translation>
    </message>
    <message>
        <source>In a grid</source>
        <translation>Rectangulaire</translation>
    </message>
    <message>
        <source>On a circle</source>
        <translation>Circulaire</translation>
    </message>
    <message>
        <source>Mirrored</source>
        <translation>Symétrique</translation>
    </message>
    <message>
        <source>Irregular</source>
        <translation>Irrégulière</translation>
    </message>
    <message>
        <source>Primary shape</source>
        <translation>Forme de base</translation>
    </message>
    <message>
        <source>Boss</source>
        <translation>Bossage</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>Perçage</translation>
    </message>
    <message>
        <source>Pocket</source>
        <translation>Poche</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>Rainure</translation>
    </message>
    <message>
        <source>Notch</source>
        <translation>Encoche</translation>
    </message>
    <message>
        <source>Fillet</source>
        <translation>Congé</translation>
    </message>
    <message>
        <source>Chamfer</source>
        <translation>Chanfrein</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Autre</translation>
    </message>
    <message>
        <source>On a flat face</source>
        <translation>Sur une face plane</translation>
    </message>
    <message>
        <source>On a curved face</source>
        <translation>Sur une face courbe</translation>
    </message>
    <message>
        <source>Across several faces</source>
        <translation>Sur plusieurs faces</translation>
    </message>
    <message>
        <source>Touches</source>
        <translation>Touche</translation>
    </message>
    <message>
        <source>Intersects</source>
        <translation>Coupe</translation>
    </message>
    <message>
        <source>Aligned with</source>
        <translation>Alignée avec</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diamètre</translation>
    </message>
    <message>
        <source>Outer diameter</source>
        <translation>Diamètre extérieur</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Rayon</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profondeur</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fond</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>Débouchant</translation>
    </message>
    <message>
        <source>Blind</source>
        <translation>Borgne</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Répétition</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Circle diameter</source>
        <translation>Diamètre du cercle</translation>
    </message>
    <message>
        <source>coil</source>
        <translation>ressort hélicoïdal</translation>
    </message>
    <message>
        <source>bent hexagon bar</source>
        <translation>barre hexagonale coudée</translation>
    </message>
    <message>
        <source>bent tube</source>
        <translation>tube cintré</translation>
    </message>
    <message>
        <source>bent bar</source>
        <translation>barre cintrée</translation>
    </message>
    <message>
        <source>hexagon prism</source>
        <translation>prisme hexagonal</translation>
    </message>
    <message>
        <source>ball</source>
        <translation>bille</translation>
    </message>
    <message>
        <source>sheet metal</source>
        <translation>tôle</translation>
    </message>
    <message>
        <source>shell</source>
        <translation>coque</translation>
    </message>
    <message>
        <source>teardrop hole</source>
        <translation>perçage en goutte</translation>
    </message>
    <message>
        <source>teardrop holes</source>
        <translation>perçages en goutte</translation>
    </message>
    <message>
        <source>D-bore</source>
        <translation>alésage à méplat</translation>
    </message>
    <message>
        <source>D-bores</source>
        <translation>alésages à méplat</translation>
    </message>
    <message>
        <source>screw boss</source>
        <translation>bossage de vissage</translation>
    </message>
    <message>
        <source>screw bosses</source>
        <translation>bossages de vissage</translation>
    </message>
    <message>
        <source>lip</source>
        <translation>lèvre</translation>
    </message>
    <message>
        <source>lips</source>
        <translation>lèvres</translation>
    </message>
    <message>
        <source>snap hook</source>
        <translation>clip</translation>
    </message>
    <message>
        <source>snap hooks</source>
        <translation>clips</translation>
    </message>
    <message>
        <source>dome</source>
        <translation>dôme</translation>
    </message>
    <message>
        <source>domes</source>
        <translation>dômes</translation>
    </message>
    <message>
        <source>lofted boss</source>
        <translation>bossage lissé</translation>
    </message>
    <message>
        <source>lofted bosses</source>
        <translation>bossages lissés</translation>
    </message>
    <message>
        <source>flange</source>
        <translation>bord tombé</translation>
    </message>
    <message>
        <source>flanges</source>
        <translation>bords tombés</translation>
    </message>
    <message>
        <source>hem</source>
        <translation>pli écrasé</translation>
    </message>
    <message>
        <source>hems</source>
        <translation>plis écrasés</translation>
    </message>
    <message>
        <source>formed feature</source>
        <translation>embouti</translation>
    </message>
    <message>
        <source>formed features</source>
        <translation>emboutis</translation>
    </message>
    <message>
        <source>bend</source>
        <translation>pli</translation>
    </message>
    <message>
        <source>bends</source>
        <translation>plis</translation>
    </message>
    <message>
        <source>full round</source>
        <translation>arrondi complet</translation>
    </message>
    <message>
        <source>full rounds</source>
        <translation>arrondis complets</translation>
    </message>
    <message>
        <source>curved channel</source>
        <translation>canal courbe</translation>
    </message>
    <message>
        <source>curved channels</source>
        <translation>canaux courbes</translation>
    </message>
    <message>
        <source>bend relief</source>
        <translation>grugeage</translation>
    </message>
    <message>
        <source>bend reliefs</source>
        <translation>grugeages</translation>
    </message>
    <message>
        <source>nut trap</source>
        <translation>logement d’écrou</translation>
    </message>
    <message>
        <source>nut traps</source>
        <translation>logements d’écrou</translation>
    </message>
    <message>
        <source>bevel</source>
        <translation>biseau</translation>
    </message>
    <message>
        <source>bevels</source>
        <translation>biseaux</translation>
    </message>
    <message>
        <source>revolved cut</source>
        <translation>enlèvement par révolution</translation>
    </message>
    <message>
        <source>revolved cuts</source>
        <translation>enlèvements par révolution</translation>
    </message>
    <message>
        <source>profile cut</source>
        <translation>découpe de profil</translation>
    </message>
    <message>
        <source>profile cuts</source>
        <translation>découpes de profil</translation>
    </message>
    <message>
        <source>%1, %2 thick</source>
        <translation>%1, épaisseur %2</translation>
    </message>
    <message>
        <source>Ø%1, wire Ø%2</source>
        <translation>Ø%1, fil Ø%2</translation>
    </message>
    <message>
        <source>%1 R%2</source>
        <translation>%1 R%2</translation>
    </message>
    <message>
        <source>%1 clearance</source>
        <translation>passage %1</translation>
    </message>
    <message>
        <source>%1 counterbore</source>
        <translation>lamage %1</translation>
    </message>
    <message>
        <source>%1 countersink</source>
        <translation>fraisure %1</translation>
    </message>
    <message>
        <source>%1 nut</source>
        <translation>écrou %1</translation>
    </message>
    <message>
        <source>%1 thread</source>
        <translation>filetage %1</translation>
    </message>
    <message>
        <source>%1 bearing</source>
        <translation>roulement %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Counterbore depth</source>
        <translation>Profondeur du lamage</translation>
    </message>
    <message>
        <source>Across flats</source>
        <translation>Sur plats</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Épaisseur</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Angle</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Dépouille</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Norme</translation>
    </message>
    <message>
        <source>Pitch across</source>
        <translation>Pas transversal</translation>
    </message>
</context>
<context>
    <name>FeatureQuery</name>
    <message>
        <source>&quot;%1&quot; is not understood. Give one kind of feature or one length between commas, as in &quot;at least 4 M3 holes, sheet of 1.5, under 100 mm&quot;.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas compris. Donnez un seul type de fonction ou une seule longueur entre virgules, comme dans «&#xa0;au moins 4 trous M3, tôle de 1,5, moins de 100 mm&#xa0;».</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not understood. Ask for counts and sizes of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas compris. Demandez des nombres et des dimensions de&#xa0;: %2.</translation>
    </message>
</context>
<context>
    <name>FileFormat</name>
    <message>
        <source>The file is in a native format (%1). Open it there and export it as STEP.</source>
        <translation>Le fichier est dans un format natif (%1). Ouvrez-le dans ce logiciel et exportez-le en STEP.</translation>
    </message>
    <message>
        <source>The file is not STEP, IGES, BREP, a FreeCAD document or a mesh. If it is in the native format of a CAD system, open it there and export it as STEP.</source>
        <translation>Le fichier n’est ni du STEP, de l’IGES ou du BREP, ni un document FreeCAD, ni un maillage. S’il est au format natif d’un logiciel de CAO, ouvrez-le dans celui-ci et exportez-le en STEP.</translation>
    </message>
    <message>
        <source>The archive holds several models. Unpack it into a folder, and add that.</source>
        <translation>L’archive contient plusieurs modèles. Décompressez-la dans un dossier, puis ajoutez celui-ci.</translation>
    </message>
    <message>
        <source>The file is empty. Export or copy it again.</source>
        <translation>Le fichier est vide. Exportez-le ou copiez-le à nouveau.</translation>
    </message>
    <message>
        <source>The file is a Git LFS pointer, not the model itself. Fetch it with &quot;git lfs pull&quot;.</source>
        <translation>Le fichier est un pointeur Git LFS, pas le modèle lui-même. Récupérez-le avec «&#xa0;git lfs pull&#xa0;».</translation>
    </message>
    <message>
        <source>The file is a saved web page (HTML), not a model. Download the raw file instead.</source>
        <translation>Le fichier est une page web enregistrée (HTML), pas un modèle. Téléchargez plutôt le fichier brut.</translation>
    </message>
    <message>
        <source>The file does not exist. Check its path.</source>
        <translation>Le fichier n’existe pas. Vérifiez son chemin.</translation>
    </message>
    <message>
        <source>This is not a file. Name a CAD file, or add the folder to a library.</source>
        <translation>Ce n’est pas un fichier. Indiquez un fichier CAO, ou ajoutez le dossier à une bibliothèque.</translation>
    </message>
    <message>
        <source>The file cannot be opened (%1). Check its permissions.</source>
        <translation>Impossible d’ouvrir le fichier (%1). Vérifiez ses droits d’accès.</translation>
    </message>
    <message>
        <source>The file cannot be read to its end (%1). Check its drive.</source>
        <translation>Impossible de lire le fichier jusqu’au bout (%1). Vérifiez son disque.</translation>
    </message>
</context>
<context>
    <name>FreeCad</name>
    <message>
        <source>The document links to %1, which is missing or no FreeCAD document. Put it back there.</source>
        <translation>Le document est lié à %1, qui est introuvable ou n’est pas un document FreeCAD. Remettez-le à cet emplacement.</translation>
    </message>
    <message>
        <source>The FreeCAD document is damaged at line %1. Open it in FreeCAD and save it again.</source>
        <translation>Le document FreeCAD est endommagé à la ligne %1. Ouvrez-le dans FreeCAD et enregistrez-le à nouveau.</translation>
    </message>
    <message>
        <source>FreeCAD is not installed, so the document cannot be regenerated. Install freecad-python3.</source>
        <translation>FreeCAD n’est pas installé&#xa0;: le document ne peut pas être régénéré. Installez freecad-python3.</translation>
    </message>
    <message>
        <source>FreeCAD passed the time limit of %1 s.</source>
        <translation>FreeCAD a dépassé la limite de temps de %1 s.</translation>
    </message>
    <message>
        <source>FreeCAD cannot regenerate the document (%1).</source>
        <translation>FreeCAD ne peut pas régénérer le document (%1).</translation>
    </message>
    <message>
        <source>The document shows only objects that Cognate cannot read: %1. Export it as STEP.</source>
        <translation>Le document n’affiche que des objets que Cognate ne sait pas lire : %1. Exportez-le en STEP.</translation>
    </message>
    <message>
        <source>A mesh or a link array in the document is damaged. Open it in FreeCAD and save it again.</source>
        <translation>Un maillage ou un réseau de liens du document est endommagé. Ouvrez-le dans FreeCAD et enregistrez-le à nouveau.</translation>
    </message>
    <message>
        <source>FreeCAD would lose %1, because it lacks the workbench or add-on %2.</source>
        <translation>FreeCAD perdrait %1, car il lui manque l’atelier ou l’extension %2.</translation>
    </message>
    <message>
        <source>FreeCAD would lose or alter &quot;%1&quot; of %2, which is no part of the change.</source>
        <translation>FreeCAD perdrait ou altérerait « %1 » de %2, qui ne fait pas partie de la modification.</translation>
    </message>
    <message>
        <source>%1 depends on the change, and only the add-on %2 can recompute it. Make the change in FreeCAD.</source>
        <translation>%1 dépend de la modification, et seule l’extension %2 peut le recalculer. Faites la modification dans FreeCAD.</translation>
    </message>
    <message>
        <source>FreeCAD (%1) stopped without a result.</source>
        <translation>FreeCAD (%1) s’est arrêté sans résultat.</translation>
    </message>
    <message>
        <source>FreeCAD is not installed as %1. Choose its program in the settings, or with --freecad.</source>
        <translation>FreeCAD n’est pas installé sous %1. Choisissez son programme dans les paramètres, ou avec --freecad.</translation>
    </message>
    <message>
        <source>The document was saved by FreeCAD %1, and the older FreeCAD %2 (%3) would damage it. Install FreeCAD %1 or newer, and choose it in the settings or with --freecad.</source>
        <translation>Le document a été enregistré par FreeCAD %1, et FreeCAD %2 (%3), plus ancien, l’endommagerait. Installez FreeCAD %1 ou plus récent, et choisissez-le dans les paramètres ou avec --freecad.</translation>
    </message>
    <message>
        <source>The original was saved by FreeCAD %1, and the new document by FreeCAD %2. Older releases may not read all of it.</source>
        <translation>L’original a été enregistré par FreeCAD %1, et le nouveau document par FreeCAD %2. Les versions plus anciennes pourraient ne pas tout lire.</translation>
    </message>
    <message>
        <source>Recompute the new document in FreeCAD to update the objects of these add-ons: %1.</source>
        <translation>Recalculez le nouveau document dans FreeCAD pour mettre à jour les objets de ces extensions : %1.</translation>
    </message>
</context>
<context>
    <name>FreeformFeatures</name>
    <message>
        <source>Unnamed embossing</source>
        <translation>Forme libre sans nom</translation>
    </message>
    <message>
        <source>Embossings (*.json)</source>
        <translation>Formes libres (*.json)</translation>
    </message>
    <message>
        <source>embossing</source>
        <translation>forme-libre</translation>
    </message>
</context>
<context>
    <name>History</name>
    <message>
        <source>FreeCAD makes another solid of these steps than the replay did, so nothing was written.</source>
        <translation>FreeCAD tire de ces étapes un autre solide que le rejeu&#xa0;; rien n’a donc été enregistré.</translation>
    </message>
    <message>
        <source>In the way: %1.</source>
        <translation>Font obstacle&#xa0;: %1.</translation>
    </message>
    <message>
        <source>FreeCAD is not installed, so the history cannot be written as a document. Install freecad-python3, or choose its program in the settings or with --freecad.</source>
        <translation>FreeCAD n’est pas installé&#xa0;; l’historique ne peut donc pas être enregistré comme document. Installez freecad-python3, ou choisissez son programme dans les réglages ou avec --freecad.</translation>
    </message>
    <message>
        <source>This is only a part of the model. Missing or wrong: %1.</source>
        <translation>Ceci n’est qu’une partie du modèle. Manquant ou faux&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 (partial)</source>
        <translation>%1 (partiel)</translation>
    </message>
    <message>
        <source>%1, sketch</source>
        <translation>%1, esquisse</translation>
    </message>
    <message>
        <source>%1, path</source>
        <translation>%1, trajectoire</translation>
    </message>
    <message>
        <source>it leaves no valid solid</source>
        <translation>il ne reste aucun solide valide</translation>
    </message>
    <message>
        <source>FreeCAD cannot make the document (%1), so nothing was written.</source>
        <translation>FreeCAD ne peut pas créer le document (%1)&#xa0;; rien n’a donc été enregistré.</translation>
    </message>
    <message>
        <source>FreeCAD finds these sketches not fully constrained: %1.</source>
        <translation>Pour FreeCAD, ces esquisses ne sont pas entièrement contraintes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Fillet R%1</source>
        <translation>Congé R%1</translation>
    </message>
    <message>
        <source>Chamfer %1</source>
        <translation>Chanfrein %1</translation>
    </message>
    <message>
        <source>Filling</source>
        <translation>Remplissage</translation>
    </message>
    <message>
        <source>Its features do not give the part to within %1.</source>
        <translation>Ses fonctions ne redonnent pas la pièce à %1 près.</translation>
    </message>
    <message>
        <source>A history makes one solid, and this model is not one. Export the part alone, as a closed solid.</source>
        <translation>Un historique produit un seul solide, et ce modèle n’en est pas un. Exportez la pièce seule, en solide fermé.</translation>
    </message>
    <message>
        <source>Drawing the steps</source>
        <translation>Dessin des étapes</translation>
    </message>
    <message>
        <source>FreeCAD is making the document</source>
        <translation>FreeCAD crée le document</translation>
    </message>
    <message>
        <source>it comes out differently when it is opened again</source>
        <translation>il donne un autre résultat une fois rouvert</translation>
    </message>
    <message>
        <source>%1, array</source>
        <translation>%1, répétition</translation>
    </message>
</context>
<context>
    <name>HoleGroup</name>
    <message>
        <source>Freed: each hole follows the edges near it.</source>
        <translation>Libéré&#xa0;: chaque perçage suit les bords voisins.</translation>
    </message>
    <message>
        <source>Taken for single holes, which each follow the edges near them.</source>
        <translation>Considérés comme des perçages isolés, qui suivent chacun les bords voisins.</translation>
    </message>
    <message>
        <source>Kept as one group, because it surrounds a bore or a boss.</source>
        <translation>Conservé en groupe, car il entoure un alésage ou un bossage.</translation>
    </message>
    <message>
        <source>Kept as one group, because it is a bolt circle.</source>
        <translation>Conservé en groupe, car c’est un cercle de perçages.</translation>
    </message>
    <message>
        <source>Kept as one group, because other parts have this spacing.</source>
        <translation>Conservé en groupe, car d’autres pièces ont cet entraxe.</translation>
    </message>
    <message>
        <source>Kept as one group, because its spacing is a standard.</source>
        <translation>Conservé en groupe, car son entraxe est normalisé.</translation>
    </message>
    <message>
        <source>Kept as one group, as you chose.</source>
        <translation>Conservé en groupe, selon votre choix.</translation>
    </message>
    <message>
        <source>The part has no group of holes %1. &quot;dimensions&quot; lists those that it has.</source>
        <translation>La pièce n’a pas de groupe de perçages %1. «&#xa0;dimensions&#xa0;» liste ceux qu’elle a.</translation>
    </message>
    <message>
        <source>Not kept, because the query has holes of its own that say where these go.</source>
        <translation>Non conservé, car la requête a ses propres trous, qui fixent la place de ceux-ci.</translation>
    </message>
</context>
<context>
    <name>HtmlCatalogue</name>
    <message>
        <source>Features</source>
        <translation>Fonctions</translation>
    </message>
    <message>
        <source>Functions</source>
        <translation>Rôles</translation>
    </message>
    <message>
        <source>Fields of use</source>
        <translation>Domaines d’emploi</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notes</translation>
    </message>
    <message>
        <source>Instances: %1 · Parts: %2 · Information: %3 bits</source>
        <translation>Occurrences&#xa0;: %1 · Pièces&#xa0;: %2 · Information&#xa0;: %3 bits</translation>
    </message>
    <message>
        <source>Also in these files</source>
        <translation>Également dans ces fichiers</translation>
    </message>
    <message>
        <source>Design patterns</source>
        <translation>Motifs de conception</translation>
    </message>
    <message>
        <source>Patterns: %1 · Models in the library: %2</source>
        <translation>Motifs&#xa0;: %1 · Modèles dans la bibliothèque&#xa0;: %2</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Dimensions</translation>
    </message>
</context>
<context>
    <name>IgesReader</name>
    <message>
        <source>The file is cut short: its end is missing. Export or copy it again.</source>
        <translation>Le fichier est tronqué&#xa0;: sa fin manque. Exportez-le ou copiez-le à nouveau.</translation>
    </message>
    <message>
        <source>A temporary file cannot be written (%1). Free some disk space.</source>
        <translation>Impossible d’écrire un fichier temporaire (%1). Libérez de l’espace disque.</translation>
    </message>
    <message>
        <source>The IGES text is damaged and cannot be parsed. Export the file again.</source>
        <translation>Le texte IGES est endommagé et ne peut pas être analysé. Exportez à nouveau le fichier.</translation>
    </message>
</context>
<context>
    <name>Indexer</name>
    <message>
        <source>%1 is not a folder that can be read. Check its path and permissions, and that its drive is connected.</source>
        <translation>%1 n’est pas un dossier lisible. Vérifiez son chemin, ses droits d’accès et que son disque est connecté.</translation>
    </message>
    <message>
        <source>%1 is not one of the library&apos;s folders. Add it, to give it an encoding of its own.</source>
        <translation>%1 n’est pas un dossier de la bibliothèque. Ajoutez-le pour lui donner son propre encodage.</translation>
    </message>
</context>
<context>
    <name>Interface</name>
    <message>
        <source>%1, %2 apart</source>
        <translation>%1, entraxe %2</translation>
    </message>
    <message>
        <source>%1 in a row of %2</source>
        <translation>%1 en ligne sur %2</translation>
    </message>
    <message>
        <source>%1 on %2 × %3</source>
        <translation>%1 sur %2 × %3</translation>
    </message>
    <message>
        <source>%1 on Ø%2</source>
        <translation>%1 sur Ø%2</translation>
    </message>
    <message>
        <source>%1 within %2 × %3</source>
        <translation>%1 dans %2 × %3</translation>
    </message>
    <message>
        <source>%1 · bore Ø%2</source>
        <translation>%1 · alésage Ø%2</translation>
    </message>
    <message>
        <source>%1 motor mount</source>
        <translation>Fixation de moteur %1</translation>
    </message>
    <message>
        <source>%1 fan mount</source>
        <translation>Fixation de ventilateur %1</translation>
    </message>
    <message>
        <source>%1 display mount</source>
        <translation>Fixation d’écran %1</translation>
    </message>
    <message>
        <source>%1 carriage mount</source>
        <translation>Fixation de patin %1</translation>
    </message>
    <message>
        <source>%1 pipe flange</source>
        <translation>Bride de tuyauterie %1</translation>
    </message>
    <message>
        <source>%1 board mount</source>
        <translation>Fixation de carte %1</translation>
    </message>
</context>
<context>
    <name>Keys</name>
    <message>
        <source>left button</source>
        <translation>bouton gauche</translation>
    </message>
    <message>
        <source>middle button</source>
        <translation>bouton du milieu</translation>
    </message>
    <message>
        <source>right button</source>
        <translation>bouton droit</translation>
    </message>
    <message>
        <source>Drag with %1</source>
        <translation>Glisser avec %1</translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation>Tourner</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Déplacer la vue</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomer</translation>
    </message>
    <message>
        <source>Arrow keys</source>
        <translation>Flèches</translation>
    </message>
    <message>
        <source>Shift + arrow keys</source>
        <translation>Maj + flèches</translation>
    </message>
    <message>
        <source>Wheel, or + and -</source>
        <translation>Molette, ou + et -</translation>
    </message>
    <message>
        <source>Add to the selection</source>
        <translation>Ajouter à la sélection</translation>
    </message>
    <message>
        <source>Ctrl + click</source>
        <translation>Ctrl + clic</translation>
    </message>
    <message>
        <source>Go to the filter field</source>
        <translation>Aller au champ de filtre</translation>
    </message>
    <message>
        <source>Keys and mouse</source>
        <translation>Clavier et souris</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>Vue 3D</translation>
    </message>
    <message>
        <source>Everywhere</source>
        <translation>Partout</translation>
    </message>
</context>
<context>
    <name>Library</name>
    <message>
        <source>%1 is a folder, but a library is a single file. Give a file name.</source>
        <translation>%1 est un dossier, or une bibliothèque est un fichier unique. Indiquez un nom de fichier.</translation>
    </message>
    <message>
        <source>There is no library at %1. Index a folder to make one.</source>
        <translation>Il n’y a pas de bibliothèque à l’emplacement %1. Indexez un dossier pour en créer une.</translation>
    </message>
    <message>
        <source>The library %1 cannot be created, because its folder does not exist. Create the folder, or choose another.</source>
        <translation>Impossible de créer la bibliothèque %1, car son dossier n’existe pas. Créez ce dossier, ou choisissez-en un autre.</translation>
    </message>
    <message>
        <source>%1 is not one of the library&apos;s folders.</source>
        <translation>%1 n’est pas un dossier de la bibliothèque.</translation>
    </message>
    <message>
        <source>%1 is not a Cognate library, and was left as it is. Choose a library, or a new file name.</source>
        <translation>%1 n’est pas une bibliothèque Cognate et a été laissé tel quel. Choisissez une bibliothèque ou un nouveau nom de fichier.</translation>
    </message>
    <message>
        <source>The library %1 must be backed up before it is upgraded, but %2 cannot be written. Check that the folder is writable.</source>
        <translation>La bibliothèque %1 doit être sauvegardée avant sa mise à niveau, mais il est impossible d’écrire %2. Vérifiez que le dossier est accessible en écriture.</translation>
    </message>
    <message>
        <source>The library %1 has format %2, from a newer Cognate, and was left as it is. Update Cognate to open it.</source>
        <translation>La bibliothèque %1 est au format %2, d’une version plus récente de Cognate, et a été laissée telle quelle. Mettez Cognate à jour pour l’ouvrir.</translation>
    </message>
    <message>
        <source>The pattern&apos;s list of instances is damaged. Save its name or its notes again.</source>
        <translation>La liste des occurrences du motif est endommagée. Enregistrez à nouveau son nom ou ses notes.</translation>
    </message>
    <message>
        <source>%1 belongs to another account, and keeps you from changing the library. Ask that account to make it writable for you.</source>
        <translation>%1 appartient à un autre compte et vous empêche de modifier la bibliothèque. Demandez à ce compte de vous y donner le droit d’écriture.</translation>
    </message>
    <message>
        <source>The library %1 is not writable for you, so only its owner can index it or change its folders. Ask its owner, or use a library of your own.</source>
        <translation>Vous ne pouvez pas écrire dans la bibliothèque %1 : seul son propriétaire peut l’indexer ou changer ses dossiers. Adressez-vous à lui, ou utilisez votre propre bibliothèque.</translation>
    </message>
    <message>
        <source>Your own data in %1 cannot be opened. Check its permissions and its disk, or restore it from a backup.</source>
        <translation>Vos données dans %1 ne peuvent pas être ouvertes. Vérifiez ses droits et son disque, ou restaurez une sauvegarde.</translation>
    </message>
    <message>
        <source>Your own data in %1 is from a newer Cognate. Update Cognate to open it.</source>
        <translation>Vos données dans %1 viennent d’un Cognate plus récent. Mettez Cognate à jour pour les ouvrir.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot point up. Use y, z or automatic.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas désigner le haut. Utilisez y, z ou automatic.</translation>
    </message>
</context>
<context>
    <name>Limits</name>
    <message>
        <source>%1 If the file is sound, raise the limit in Settings or with %2.</source>
        <translation>%1 Si le fichier est sain, augmentez la limite dans Paramètres ou avec %2.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>Le fichier dépasse la limite de %1 Mo.</translation>
    </message>
    <message>
        <source>Unpacked, the file is larger than the limit of %1 MB.</source>
        <translation>Une fois décompressé, le fichier dépasse la limite de %1 Mo.</translation>
    </message>
    <message>
        <source>The file nests deeper than the limit of %1 levels, or refers to itself.</source>
        <translation>Le fichier dépasse la limite de %1 niveaux d’imbrication, ou se référence lui-même.</translation>
    </message>
    <message>
        <source>The assembly has more than the limit of %1 components.</source>
        <translation>L’assemblage dépasse la limite de %1 composants.</translation>
    </message>
</context>
<context>
    <name>List</name>
    <message>
        <source>%1 and %2</source>
        <comment>ends a list</comment>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>, </source>
        <comment>stands between the items of a list</comment>
        <translation>, </translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Arrière</translation>
    </message>
    <message>
        <source>This is the first page.</source>
        <translation>C’est la première page.</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Chercher dans cette page</translation>
    </message>
</context>
<context>
    <name>Marks</name>
    <message>
        <source>&quot;%1&quot; is not a mark. Use preferred, obsolete or none.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un statut. Utilisez preferred, obsolete ou none.</translation>
    </message>
    <message>
        <source>Preferred</source>
        <translation>Préféré</translation>
    </message>
    <message>
        <source>Obsolete</source>
        <translation>Obsolète</translation>
    </message>
    <message>
        <source>%1 is not a model of the library. Index its folder first.</source>
        <translation>%1 n’est pas un modèle de la bibliothèque. Indexez d’abord son dossier.</translation>
    </message>
    <message>
        <source>Mark as preferred</source>
        <translation>Marquer comme préféré</translation>
    </message>
    <message>
        <source>Mark as obsolete</source>
        <translation>Marquer comme obsolète</translation>
    </message>
    <message>
        <source>Remove mark</source>
        <translation>Retirer le statut</translation>
    </message>
</context>
<context>
    <name>Measurement</name>
    <message>
        <source>Area %1</source>
        <translation>Aire %1</translation>
    </message>
    <message>
        <source>Diameter %1</source>
        <translation>Diamètre %1</translation>
    </message>
    <message>
        <source>Radius %1</source>
        <translation>Rayon %1</translation>
    </message>
    <message>
        <source>Cone angle %1</source>
        <translation>Angle du cône %1</translation>
    </message>
    <message>
        <source>Distance %1</source>
        <translation>Distance %1</translation>
    </message>
    <message>
        <source>Centre distance %1</source>
        <translation>Entraxe %1</translation>
    </message>
    <message>
        <source>Angle %1</source>
        <translation>Angle %1</translation>
    </message>
    <message>
        <source>circle</source>
        <translation>cercle</translation>
    </message>
    <message>
        <source>arc</source>
        <translation>arc</translation>
    </message>
    <message>
        <source>face</source>
        <translation>face</translation>
    </message>
    <message>
        <source>edge</source>
        <translation>arête</translation>
    </message>
    <message>
        <source>corner</source>
        <translation>sommet</translation>
    </message>
    <message>
        <source>centre</source>
        <translation>centre</translation>
    </message>
    <message>
        <source>point</source>
        <translation>point</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>Longueur %1</translation>
    </message>
    <message>
        <source>Least distance %1</source>
        <translation>Distance minimale %1</translation>
    </message>
    <message>
        <source>Wall thickness %1</source>
        <translation>Épaisseur de paroi %1</translation>
    </message>
    <message>
        <source>%1 (X %2, Y %3, Z %4)</source>
        <translation>%1 (X %2&#xa0;; Y %3&#xa0;; Z %4)</translation>
    </message>
    <message>
        <source>R%1</source>
        <translation>R%1</translation>
    </message>
    <message>
        <source>This cannot be measured on the file&apos;s geometry. If the file has changed, open it again.</source>
        <translation>Cela ne peut pas être mesuré sur la géométrie du fichier. Si le fichier a changé, rouvrez-le.</translation>
    </message>
</context>
<context>
    <name>MeshFormat</name>
    <message>
        <source>The file is cut short, or is not what its name says. Export or copy it again.</source>
        <translation>Le fichier est tronqué, ou ne correspond pas à son extension. Exportez-le ou copiez-le à nouveau.</translation>
    </message>
    <message>
        <source>The file cannot be read as a mesh: it is damaged, or is not what its name says. Export it again.</source>
        <translation>Le fichier ne peut pas être lu comme un maillage : il est endommagé, ou n’est pas ce que son nom indique. Exportez-le à nouveau.</translation>
    </message>
</context>
<context>
    <name>MeshReader</name>
    <message>
        <source>The file has no triangles. Export the model as a surface, not as points or lines.</source>
        <translation>Le fichier ne contient pas de triangles. Exportez le modèle sous forme de surface, et non de points ou de lignes.</translation>
    </message>
    <message>
        <source>Some coordinates in the file are not finite numbers. Export it again.</source>
        <translation>Certaines coordonnées du fichier ne sont pas des nombres finis. Exportez-le à nouveau.</translation>
    </message>
    <message>
        <source>The file is compressed with %1 in a way that cannot be read. Export it again without compression.</source>
        <translation>Le fichier est compressé avec %1 d’une manière illisible. Exportez-le à nouveau sans compression.</translation>
    </message>
    <message>
        <source>The file keeps its triangles in %1, which is missing. Put it beside it.</source>
        <translation>Le fichier garde ses triangles dans %1, qui manque. Placez-le à côté.</translation>
    </message>
</context>
<context>
    <name>MeshWriter</name>
    <message>
        <source>These faces have no triangles. Export them as STEP.</source>
        <translation>Ces faces n’ont pas de triangles. Exportez-les en STEP.</translation>
    </message>
    <message>
        <source>The mesh cannot be written. Choose another format.</source>
        <translation>Le maillage ne peut pas être écrit. Choisissez un autre format.</translation>
    </message>
</context>
<context>
    <name>ModelExport</name>
    <message>
        <source>There is no face %1: the model&apos;s faces are 1 to %2.</source>
        <translation>Il n’y a pas de face %1&#xa0;: les faces du modèle vont de 1 à %2.</translation>
    </message>
    <message>
        <source>%1 names no format that can be written. End it in .step, .stl or .glb.</source>
        <translation>%1 ne désigne aucun format d’export. Terminez le nom par .step, .stl ou .glb.</translation>
    </message>
</context>
<context>
    <name>ModelKind</name>
    <message>
        <source>Part %1 of %2</source>
        <translation>Pièce %1 de %2</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Pièce</translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation>Assemblage</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>Maillage</translation>
    </message>
</context>
<context>
    <name>ModelReader</name>
    <message>
        <source>The file has no geometry: no solid or surface. Export it again with its bodies.</source>
        <translation>Le fichier n’a pas de géométrie&#xa0;: ni solide ni surface. Exportez-le à nouveau avec ses corps.</translation>
    </message>
    <message>
        <source>The file is a mesh: it holds only triangles, and this needs exact faces. Export the model from its CAD system as STEP.</source>
        <translation>Le fichier est un maillage&#xa0;: il ne contient que des triangles, or il faut ici des faces exactes. Exportez le modèle en STEP depuis son logiciel de CAO.</translation>
    </message>
</context>
<context>
    <name>MousePreset</name>
    <message>
        <source>Cognate: drag to orbit</source>
        <translation>Cognate&#xa0;: glisser pour pivoter</translation>
    </message>
</context>
<context>
    <name>NamedSize</name>
    <message>
        <source>length</source>
        <translation>longueur</translation>
    </message>
    <message>
        <source>width</source>
        <translation>largeur</translation>
    </message>
    <message>
        <source>height</source>
        <translation>hauteur</translation>
    </message>
    <message>
        <source>thickness</source>
        <translation>épaisseur</translation>
    </message>
    <message>
        <source>depth</source>
        <translation>profondeur</translation>
    </message>
    <message>
        <source>floor</source>
        <translation>fond</translation>
    </message>
    <message>
        <source>diameter</source>
        <translation>diamètre</translation>
    </message>
    <message>
        <source>bore</source>
        <translation>alésage</translation>
    </message>
    <message>
        <source>radius</source>
        <translation>rayon</translation>
    </message>
    <message>
        <source>size</source>
        <translation>taille</translation>
    </message>
    <message>
        <source>pitch</source>
        <translation>pas</translation>
    </message>
    <message>
        <source>count</source>
        <translation>nombre</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>OutputFile</name>
    <message>
        <source>%1 cannot be written (%2). Choose another place.</source>
        <translation>Impossible d’écrire %1 (%2). Choisissez un autre emplacement.</translation>
    </message>
    <message>
        <source>%1 is an input, and inputs are never overwritten. Give the result another name.</source>
        <translation>%1 est un fichier d’entrée, et ceux-ci ne sont jamais écrasés. Donnez un autre nom au résultat.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be created. Choose another place.</source>
        <translation>Impossible de créer le dossier %1. Choisissez un autre emplacement.</translation>
    </message>
</context>
<context>
    <name>PatternSearch</name>
    <message>
        <source>or</source>
        <translation>ou</translation>
    </message>
    <message>
        <source>and</source>
        <translation>et</translation>
    </message>
</context>
<context>
    <name>PatternText</name>
    <message>
        <source>Hidden</source>
        <translation>Masqué</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Personnel</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groupe</translation>
    </message>
    <message numerus="yes">
        <source>%n time(s) in %1</source>
        <translation>
            <numerusform>%n fois dans %1</numerusform>
            <numerusform>%n fois dans %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Too rare: a pattern occurs more than %n time(s). Give it a name to list it anyway.</source>
        <translation>
            <numerusform>Trop rare&#xa0;: un motif doit apparaître plus de %n fois. Nommez-le pour le lister quand même.</numerusform>
            <numerusform>Trop rare&#xa0;: un motif doit apparaître plus de %n fois. Nommez-le pour le lister quand même.</numerusform>
        </translation>
    </message>
    <message>
        <source>Too common: a pattern has more than %1 bits. Give it a name to list it anyway.</source>
        <translation>Trop courant&#xa0;: un motif doit dépasser %1 bits. Nommez-le pour le lister quand même.</translation>
    </message>
    <message numerus="yes">
        <source>In %n part(s)</source>
        <translation>
            <numerusform>Dans %n pièce</numerusform>
            <numerusform>Dans %n pièces</numerusform>
        </translation>
    </message>
    <message>
        <source>No part has all of its members</source>
        <translation>Aucune pièce n’a tous ses membres</translation>
    </message>
    <message numerus="yes">
        <source>%n part(s)</source>
        <translation>
            <numerusform>%n pièce</numerusform>
            <numerusform>%n pièces</numerusform>
        </translation>
    </message>
    <message>
        <source>Information: %1 bits, since %2% of the library&apos;s parts have it. The fewer have it, the more it tells about a design.</source>
        <translation>Information&#xa0;: %1 bits, car %2&#xa0;% des pièces de la bibliothèque le possèdent. Plus il est rare, plus il en dit sur une conception.</translation>
    </message>
    <message>
        <source>Too rare: only one design has it. Give it a name to list it anyway.</source>
        <translation>Trop rare&#xa0;: une seule conception le possède. Nommez-le pour le lister quand même.</translation>
    </message>
</context>
<context>
    <name>Pieces</name>
    <message>
        <source>%1: The work on the geometry did not end within %2 s, and was stopped. Move or turn the piece a little, or choose a simpler one.</source>
        <translation>%1&#xa0;: le calcul géométrique n’a pas abouti en %2 s et a été arrêté. Déplacez ou tournez un peu l’élément, ou choisissez-en un plus simple.</translation>
    </message>
    <message>
        <source>%1: The work on the geometry crashed or ran out of memory. Move or turn the piece a little, or choose a simpler one.</source>
        <translation>%1&#xa0;: le calcul géométrique a planté ou manqué de mémoire. Déplacez ou tournez un peu l’élément, ou choisissez-en un plus simple.</translation>
    </message>
    <message>
        <source>The file has triangles or points, but no faces. Regions need exact geometry, such as STEP.</source>
        <translation>Le fichier contient des triangles ou des points, mais pas de faces. Les régions exigent une géométrie exacte, par exemple STEP.</translation>
    </message>
    <message>
        <source>The result cannot be written as %1. End its name in .%2.</source>
        <translation>Impossible d’enregistrer le résultat sous %1. Terminez son nom par .%2.</translation>
    </message>
    <message>
        <source>Choose a face, or a rectangle on the part.</source>
        <translation>Choisissez une face, ou un rectangle sur la pièce.</translation>
    </message>
    <message>
        <source>The file has only points. Make a mesh of them to paste on.</source>
        <translation>Le fichier ne contient que des points. Faites-en un maillage pour pouvoir y coller une forme.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing, or lacks some numbers</source>
        <translation>«&#xa0;%1&#xa0;» est absent, ou il lui manque des nombres</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a size in millimetres</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une dimension en millimètres</translation>
    </message>
    <message>
        <source>%1 at byte %2</source>
        <translation>%1 à l’octet %2</translation>
    </message>
    <message>
        <source>it has no format version</source>
        <translation>elle n’a pas de version de format</translation>
    </message>
    <message>
        <source>&quot;heights&quot; has fewer than four rows or columns</source>
        <translation>«&#xa0;heights&#xa0;» a moins de quatre lignes ou colonnes</translation>
    </message>
    <message>
        <source>%1 cannot be read (%2). Check its name and its permissions.</source>
        <translation>Impossible de lire %1 (%2). Vérifiez son nom et ses droits d’accès.</translation>
    </message>
    <message>
        <source>The point %1 is not on the part. Choose a point on one of its faces.</source>
        <translation>Le point %1 n’est pas sur la pièce. Choisissez un point sur une de ses faces.</translation>
    </message>
    <message>
        <source>Line %1 is not a point. Each line must start with x, y and z.</source>
        <translation>La ligne %1 n’est pas un point. Chaque ligne doit commencer par x, y et z.</translation>
    </message>
    <message>
        <source>The file cannot be read (%1). Check its name and its permissions.</source>
        <translation>Impossible de lire le fichier (%1). Vérifiez son nom et ses droits d’accès.</translation>
    </message>
    <message>
        <source>Some coordinates in the file are not finite numbers. Export it again.</source>
        <translation>Certaines coordonnées du fichier ne sont pas des nombres finis. Exportez-le à nouveau.</translation>
    </message>
    <message>
        <source>The file has fewer than %1 points, which make no surface. Export it again.</source>
        <translation>Le fichier compte moins de %1 points, ce qui ne forme pas une surface. Exportez-le à nouveau.</translation>
    </message>
    <message>
        <source>There is too little surface here to sample. Choose a wider face, or a rectangle that lies on the surface.</source>
        <translation>Il y a trop peu de surface à échantillonner ici. Choisissez une face plus large, ou un rectangle situé sur la surface.</translation>
    </message>
    <message>
        <source>This grid misses detail of up to %1. Choose a finer one.</source>
        <translation>Cette grille perd des détails allant jusqu’à %1. Choisissez-en une plus fine.</translation>
    </message>
    <message>
        <source>The surface folds over itself, so it has no single height at each place. Choose a smaller rectangle that can be seen whole from one side.</source>
        <translation>La surface se replie sur elle-même&#xa0;: sa hauteur n’est pas unique en chaque point. Choisissez un rectangle plus petit, entièrement visible d’un seul côté.</translation>
    </message>
    <message>
        <source>Nothing stands out from the base here. Choose a surface with a bump, a dent or a texture, or a longer cut-off.</source>
        <translation>Rien ne se détache ici de la base. Choisissez une surface avec une bosse, un creux ou une texture, ou une longueur de coupure plus grande.</translation>
    </message>
    <message>
        <source>It overhangs the edge of the face.</source>
        <translation>L’élément dépasse du bord de la face.</translation>
    </message>
    <message>
        <source>It runs into an existing feature: %1.</source>
        <translation>L’élément heurte une fonction existante&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It breaks through the wall, or meets another side of the part.</source>
        <translation>L’élément traverse la paroi, ou rencontre un autre côté de la pièce.</translation>
    </message>
    <message>
        <source>The target is not a solid. Close its surfaces in its CAD system, and export it again.</source>
        <translation>La cible n’est pas un solide. Fermez ses surfaces dans son logiciel de CAO, puis exportez-la à nouveau.</translation>
    </message>
    <message>
        <source>The target has %1 solids. Export the one part that is to get the piece.</source>
        <translation>La cible compte %1 solides. Exportez la seule pièce qui doit recevoir l’élément.</translation>
    </message>
    <message>
        <source>The target is not a valid solid. Repair it in its CAD system, and export it again.</source>
        <translation>La cible n’est pas un solide valide. Réparez-la dans son logiciel de CAO, puis exportez-la à nouveau.</translation>
    </message>
    <message>
        <source>The point %1 is beside face %2. Choose a point on the face.</source>
        <translation>Le point %1 est en dehors de la face %2. Choisissez un point sur la face.</translation>
    </message>
    <message>
        <source>No faces are chosen. Choose a feature or a region.</source>
        <translation>Aucune face n’est choisie. Choisissez une fonction ou une région.</translation>
    </message>
    <message>
        <source>These faces form no closed region with the faces around them. Choose all the faces of a feature or a region.</source>
        <translation>Ces faces ne forment pas une région fermée avec les faces voisines. Choisissez toutes les faces d’une fonction ou d’une région.</translation>
    </message>
    <message>
        <source>The region does not go through its wall, so it has no other side to sit on.</source>
        <translation>La région ne traverse pas sa paroi&#xa0;: elle n’a donc pas d’autre côté d’appui.</translation>
    </message>
    <message>
        <source>The region goes round the part, so no one face carries it. Choose a region that sits on one side.</source>
        <translation>La région fait le tour de la pièce&#xa0;: aucune face ne la porte à elle seule. Choisissez une région située d’un seul côté.</translation>
    </message>
    <message>
        <source>The region&apos;s faces pass through each other. Repair the model in its CAD system, or choose another instance.</source>
        <translation>Les faces de la région s’interpénètrent. Réparez le modèle dans son logiciel de CAO, ou choisissez une autre occurrence.</translation>
    </message>
    <message>
        <source>The region&apos;s faces do not close into a valid solid. Repair the model in its CAD system, or choose another instance.</source>
        <translation>Les faces de la région ne forment pas un solide fermé valide. Réparez le modèle dans son logiciel de CAO, ou choisissez une autre occurrence.</translation>
    </message>
    <message>
        <source>The piece could not be joined to the target.</source>
        <translation>L’élément n’a pas pu être raccordé à la cible.</translation>
    </message>
    <message>
        <source>The piece changes nothing here.</source>
        <translation>L’élément ne change rien ici.</translation>
    </message>
    <message>
        <source>Faces of the result would pass through each other.</source>
        <translation>Des faces du résultat s’interpénétreraient.</translation>
    </message>
    <message>
        <source>%1 Move, turn or scale the piece.</source>
        <translation>%1 Déplacez, tournez ou redimensionnez l’élément.</translation>
    </message>
    <message>
        <source>There is no face %1: the faces are 1 to %2.</source>
        <translation>Il n’y a pas de face %1&#xa0;: les faces vont de 1 à %2.</translation>
    </message>
    <message>
        <source>The region has no hole for a screw.</source>
        <translation>La région n’a pas de perçage pour une vis.</translation>
    </message>
    <message>
        <source>The region has no row, grid or circle of equal features.</source>
        <translation>La région n’a ni rangée, ni grille, ni cercle de fonctions identiques.</translation>
    </message>
    <message>
        <source>A blind cut of it breaks through: it is %1 deep where the wall is %2 thick.</source>
        <translation>Un de ses enlèvements borgnes débouche&#xa0;: il est profond de %1 là où la paroi fait %2.</translation>
    </message>
    <message>
        <source>Give the embossing a name to keep it by.</source>
        <translation>Donnez un nom à la forme libre pour la conserver.</translation>
    </message>
    <message>
        <source>The library has an embossing called &quot;%1&quot; already. Choose another name, or remove that one.</source>
        <translation>La bibliothèque contient déjà une forme libre nommée «&#xa0;%1&#xa0;». Choisissez un autre nom, ou retirez l’existante.</translation>
    </message>
    <message>
        <source>With a gain of %1 the embossing breaks through the wall. Keep the gain between 0 and %2.</source>
        <translation>Avec un gain de %1, la forme libre traverse la paroi. Gardez le gain entre 0 et %2.</translation>
    </message>
    <message>
        <source>With a gain of %1 the embossing runs into another face of the part. Keep the gain between 0 and %2.</source>
        <translation>Avec un gain de %1, la forme libre heurte une autre face de la pièce. Gardez le gain entre 0 et %2.</translation>
    </message>
    <message>
        <source>The embossing is higher than the face is curved, so its surface would fold over itself. Lower the gain.</source>
        <translation>La forme libre est trop haute pour la courbure de la face&#xa0;: sa surface se replierait sur elle-même. Réduisez le gain.</translation>
    </message>
    <message>
        <source>The embossing would be too shallow to change the surface. Raise its gain or its size.</source>
        <translation>La forme libre aurait trop peu de relief pour modifier la surface. Augmentez son gain ou sa taille.</translation>
    </message>
    <message>
        <source>At %1 the embossing runs over an edge or a hole. Move it, or make it %2 or smaller.</source>
        <translation>À la taille de %1, la forme libre déborde sur une arête ou un trou. Déplacez-la, ou réduisez-la à %2 au plus.</translation>
    </message>
    <message>
        <source>The rim of the embossing did not fit, and was trimmed from %1 to %2.</source>
        <translation>Le bord de la forme libre dépassait&#xa0;: elle a été rognée de %1 à %2.</translation>
    </message>
    <message>
        <source>There is no room for an embossing here. Choose a point further from edges and holes.</source>
        <translation>Il n’y a pas de place ici pour une forme libre. Choisissez un point plus éloigné des arêtes et des trous.</translation>
    </message>
    <message>
        <source>The embossing is damaged: %1. Extract it again.</source>
        <translation>La forme libre est endommagée&#xa0;: %1. Extrayez-la à nouveau.</translation>
    </message>
    <message>
        <source>This is not an embossing. Choose a file that Cognate has extracted.</source>
        <translation>Ce n’est pas une forme libre. Choisissez un fichier extrait par Cognate.</translation>
    </message>
    <message>
        <source>The embossing has format version %1, and this Cognate reads up to %2. Update Cognate.</source>
        <translation>La forme libre est au format %1, et cette version de Cognate lit jusqu’au format %2. Mettez Cognate à jour.</translation>
    </message>
    <message>
        <source>The embossing could not be joined to the face. Move it clear of small holes, or make it smaller.</source>
        <translation>La forme libre n’a pas pu être raccordée à la face. Éloignez-la des petits trous, ou réduisez-la.</translation>
    </message>
    <message>
        <source>Sharp edges will be rounded over about %1. To keep them sharp, place it as a region instead.</source>
        <translation>Les arêtes vives seront arrondies sur environ %1. Pour les garder vives, placez plutôt la forme comme une région.</translation>
    </message>
</context>
<context>
    <name>Program</name>
    <message>
        <source>Browse the features, reusable regions and design patterns of your CAD files. For scripts, use cognate-cli.</source>
        <translation>Parcourez les fonctions, les régions réutilisables et les motifs de conception de vos fichiers CAO. Pour les scripts, utilisez cognate-cli.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Affiche cette aide.</translation>
    </message>
    <message>
        <source>Use this library, creating it if need be, instead of your own.</source>
        <translation>Utilise cette bibliothèque, créée si besoin, au lieu de la vôtre.</translation>
    </message>
    <message>
        <source>A CAD file to open, or a folder to add to the library.</source>
        <translation>Un fichier CAO à ouvrir, ou un dossier à ajouter à la bibliothèque.</translation>
    </message>
    <message>
        <source>cognate: Name one file or folder at most.</source>
        <translation>cognate&#xa0;: indiquez au plus un fichier ou un dossier.</translation>
    </message>
    <message>
        <source>cognate: No window can be opened on the display &quot;%1&quot;. Cognate needs X11, or XWayland on a Wayland desktop. Without a display, use cognate-cli.</source>
        <translation>cognate&#xa0;: impossible d’ouvrir une fenêtre sur l’affichage «&#xa0;%1&#xa0;». Cognate nécessite X11, ou XWayland sur un bureau Wayland. Sans affichage, utilisez cognate-cli.</translation>
    </message>
    <message>
        <source>This display offers no OpenGL, which the 3D view needs. Install your graphics driver or Mesa (libgl1-mesa-dri), or enable GLX in your remote desktop. cognate-cli works without it.</source>
        <translation>Cet affichage ne fournit pas OpenGL, nécessaire à la vue 3D. Installez votre pilote graphique ou Mesa (libgl1-mesa-dri), ou activez GLX dans votre bureau à distance. cognate-cli fonctionne sans OpenGL.</translation>
    </message>
</context>
<context>
    <name>QueryWords</name>
    <message>
        <source>holes|hole|bores|bore</source>
        <translation>perçages|perçage|trous|trou|alésages|alésage</translation>
    </message>
    <message>
        <source>through holes|through hole</source>
        <translation>perçages débouchants|perçage débouchant|trous débouchants|trou débouchant</translation>
    </message>
    <message>
        <source>blind holes|blind hole</source>
        <translation>perçages borgnes|perçage borgne|trous borgnes|trou borgne</translation>
    </message>
    <message>
        <source>counterbores|counterbore|counterbored holes|counterbored hole</source>
        <translation>lamages|lamage|perçages lamés|perçage lamé|trous lamés|trou lamé</translation>
    </message>
    <message>
        <source>countersinks|countersink|countersunk holes|countersunk hole</source>
        <translation>fraisures|fraisure|perçages fraisés|perçage fraisé|trous fraisés|trou fraisé</translation>
    </message>
    <message>
        <source>threads|thread</source>
        <translation>filetages|filetage|taraudages|taraudage</translation>
    </message>
    <message>
        <source>oblong holes|oblong hole</source>
        <translation>trous oblongs|trou oblong</translation>
    </message>
    <message>
        <source>nut traps|nut trap</source>
        <translation>logements d’écrou|logement d’écrou|logements d&apos;écrou|logement d&apos;écrou</translation>
    </message>
    <message>
        <source>bearing seats|bearing seat|bearings|bearing</source>
        <translation>logements de roulement|logement de roulement|roulements|roulement</translation>
    </message>
    <message>
        <source>screw bosses|screw boss</source>
        <translation>bossages de vissage|bossage de vissage</translation>
    </message>
    <message>
        <source>bosses|boss</source>
        <translation>bossages|bossage</translation>
    </message>
    <message>
        <source>ribs|rib|gussets|gusset</source>
        <translation>nervures|nervure|goussets|gousset</translation>
    </message>
    <message>
        <source>snap hooks|snap hook</source>
        <translation>clips|clip</translation>
    </message>
    <message>
        <source>pockets|pocket</source>
        <translation>poches|poche</translation>
    </message>
    <message>
        <source>openings|opening</source>
        <translation>ouvertures|ouverture</translation>
    </message>
    <message>
        <source>slots|slot</source>
        <translation>rainures|rainure</translation>
    </message>
    <message>
        <source>keyways|keyway</source>
        <translation>rainures de clavette|rainure de clavette</translation>
    </message>
    <message>
        <source>grooves|groove</source>
        <translation>gorges|gorge</translation>
    </message>
    <message>
        <source>teeth|tooth</source>
        <translation>dents|dent</translation>
    </message>
    <message>
        <source>bends|bend</source>
        <translation>plis|pli</translation>
    </message>
    <message>
        <source>fillets|fillet</source>
        <translation>congés|congé</translation>
    </message>
    <message>
        <source>chamfers|chamfer</source>
        <translation>chanfreins|chanfrein</translation>
    </message>
    <message>
        <source>sheet|sheet metal</source>
        <translation>tôle</translation>
    </message>
    <message>
        <source>plate</source>
        <translation>plaque</translation>
    </message>
    <message>
        <source>shell</source>
        <translation>coque</translation>
    </message>
    <message>
        <source>exactly</source>
        <translation>exactement</translation>
    </message>
    <message>
        <source>at least|from|&gt;=|≥</source>
        <translation>au moins</translation>
    </message>
    <message>
        <source>at most|up to|to|&lt;=|≤</source>
        <translation>au plus|jusqu’à|jusqu&apos;à|à</translation>
    </message>
    <message>
        <source>over|more than|above|&gt;</source>
        <translation>plus de</translation>
    </message>
    <message>
        <source>under|less than|fewer than|below|&lt;</source>
        <translation>moins de</translation>
    </message>
    <message>
        <source>no|without</source>
        <translation>sans|aucun|aucune|pas de</translation>
    </message>
    <message>
        <source>Ø|⌀|R|diameter|radius</source>
        <translation>diamètre|rayon</translation>
    </message>
    <message>
        <source>of|with|for|a|an|x|×|thick|long|wide</source>
        <translation>de|avec|pour|un|une|d’épaisseur|d&apos;épaisseur</translation>
    </message>
    <message>
        <source>,|;|and</source>
        <translation>et</translation>
    </message>
</context>
<context>
    <name>QuickShape</name>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>Diamètre</translation>
    </message>
    <message>
        <source>Bore</source>
        <translation>Alésage</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Paroi</translation>
    </message>
    <message>
        <source>Diameter %1</source>
        <translation>Diamètre %1</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>Longueur %1</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloc</translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation>Cylindre</translation>
    </message>
    <message>
        <source>Tube</source>
        <translation>Tube</translation>
    </message>
    <message>
        <source>Stepped shaft</source>
        <translation>Arbre épaulé</translation>
    </message>
    <message>
        <source>Flange</source>
        <translation>Bride</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Épaisseur</translation>
    </message>
    <message>
        <source>Hub diameter</source>
        <translation>Diamètre du moyeu</translation>
    </message>
    <message>
        <source>L profile</source>
        <translation>Profilé en L</translation>
    </message>
    <message>
        <source>U profile</source>
        <translation>Profilé en U</translation>
    </message>
    <message>
        <source>There is no shape &quot;%1&quot;. Choose one of: %2.</source>
        <translation>Il n’y a pas de forme «&#xa0;%1&#xa0;». Formes possibles&#xa0;: %2.</translation>
    </message>
    <message>
        <source>This shape takes these sizes: %1.</source>
        <translation>Cette forme attend ces dimensions&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Every size must be above 0.</source>
        <translation>Chaque dimension doit être supérieure à 0.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too large for &quot;%2&quot;. Change one of them.</source>
        <translation>La dimension «&#xa0;%1&#xa0;» est trop grande pour «&#xa0;%2&#xa0;». Modifiez l’une des deux.</translation>
    </message>
</context>
<context>
    <name>ReadingNotes</name>
    <message>
        <source>These files of the assembly are missing or cannot be read, so their parts are left out: %1. Put them beside it.</source>
        <translation>Ces fichiers de l’assemblage sont introuvables ou illisibles, et leurs pièces sont donc omises&#xa0;: %1. Placez-les à côté de l’assemblage.</translation>
    </message>
    <message>
        <source>Faces in the file that could not be read, and are missing here: %1. Export it again.</source>
        <translation>Faces du fichier illisibles, et absentes ici&#xa0;: %1. Exportez-le à nouveau.</translation>
    </message>
    <message>
        <source>The file holds only triangles. It can be searched by shape, but has no features and cannot be adapted.</source>
        <translation>Le fichier ne contient que des triangles. Il peut être recherché par sa forme, mais n’a pas de fonctions et ne peut pas être adapté.</translation>
    </message>
    <message>
        <source>The faces do not close into a solid. The model can be searched by shape, but has no volume and cannot be adapted, and its features may be incomplete.</source>
        <translation>Les faces ne forment pas un solide fermé. Le modèle peut être recherché par sa forme, mais n’a pas de volume et ne peut pas être adapté&#xa0;; ses fonctions peuvent être incomplètes.</translation>
    </message>
    <message>
        <source>Solids with invalid or missing faces: %1. The volume may be far off. Repair the model in its CAD system, and export it again.</source>
        <translation>Solides aux faces invalides ou manquantes : %1. Le volume peut être très inexact. Réparez le modèle dans son logiciel de CAO et exportez-le à nouveau.</translation>
    </message>
    <message>
        <source>The file has some parts only as triangles. Each triangle is a flat face here, so round features of those parts are not recognised.</source>
        <translation>Certaines pièces ne figurent dans le fichier que sous forme de triangles. Chaque triangle est ici une face plane : les formes rondes de ces pièces ne sont donc pas reconnues.</translation>
    </message>
    <message>
        <source>Bodies that the file has only as triangles, and that are missing here: %1. Export them with exact faces, or as files of their own.</source>
        <translation>Corps présents seulement sous forme de triangles, et absents ici : %1. Exportez-les avec des faces exactes, ou dans des fichiers à part.</translation>
    </message>
    <message>
        <source>Visible objects in the document that could not be read, and are missing here: %1 (%2). Convert them to shapes in FreeCAD.</source>
        <translation>Objets visibles du document qui n’ont pas pu être lus, et absents ici : %1 (%2). Convertissez-les en formes dans FreeCAD.</translation>
    </message>
</context>
<context>
    <name>RegionTitle</name>
    <message>
        <source>%1 and more</source>
        <translation>%1, etc.</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1 avec %2</translation>
    </message>
    <message>
        <source>%1, then %2</source>
        <translation>%1, puis %2</translation>
    </message>
    <message>
        <source>%1 in a circle of %2</source>
        <translation>%1 au centre de %2 en cercle</translation>
    </message>
    <message>
        <source>%1, in a circle of %2</source>
        <translation>%1, au centre de %2 en cercle</translation>
    </message>
    <message>
        <source>%1 on Ø%2</source>
        <translation>%1 sur Ø%2</translation>
    </message>
    <message>
        <source>length %1</source>
        <translation>longueur %1</translation>
    </message>
    <message>
        <source>width %1</source>
        <translation>largeur %1</translation>
    </message>
    <message>
        <source>depth %1</source>
        <translation>profondeur %1</translation>
    </message>
    <message>
        <source>height %1</source>
        <translation>hauteur %1</translation>
    </message>
    <message>
        <source>circle Ø%1</source>
        <translation>cercle Ø%1</translation>
    </message>
    <message>
        <source>Screw boss Ø%1 for %2</source>
        <translation>Bossage de vissage Ø%1 pour %2</translation>
    </message>
    <message>
        <source>Screw boss Ø%1</source>
        <translation>Bossage de vissage Ø%1</translation>
    </message>
    <message>
        <source>%1 nut trap</source>
        <translation>logement d’écrou %1</translation>
    </message>
    <message>
        <source>%1 nut trap from the side</source>
        <translation>logement d’écrou %1 latéral</translation>
    </message>
    <message>
        <source>%1 bearing seat</source>
        <translation>logement de roulement %1</translation>
    </message>
    <message>
        <source>%1 across flats</source>
        <translation>%1 sur plats</translation>
    </message>
</context>
<context>
    <name>Resizing</name>
    <message>
        <source>A round face would shrink to nothing.</source>
        <translation>Une face cylindrique disparaîtrait.</translation>
    </message>
    <message>
        <source>The outline is regular, so another overall size (%1) would have to change as well. Free or set it.</source>
        <translation>Le contour est régulier&#xa0;: une autre cote d’encombrement (%1) devrait donc changer aussi. Libérez-la ou définissez-la.</translation>
    </message>
    <message>
        <source>Another overall size (%1) would have to change as well. Free or set it.</source>
        <translation>Une autre cote d’encombrement (%1) devrait changer aussi. Libérez-la ou définissez-la.</translation>
    </message>
    <message>
        <source>The values contradict each other.</source>
        <translation>Les valeurs se contredisent.</translation>
    </message>
    <message>
        <source>It would turn or bend %1, or contradicts another value.</source>
        <translation>Cette valeur ferait pivoter ou déformerait la géométrie (%1), ou en contredit une autre.</translation>
    </message>
    <message>
        <source>The wall or gap between %1 would collapse.</source>
        <translation>La paroi ou l’intervalle (%1) disparaîtrait.</translation>
    </message>
    <message>
        <source>The part is not a valid solid to begin with. Repair it in its CAD system.</source>
        <translation>La pièce d’origine n’est pas un solide valide. Réparez-la dans son logiciel de CAO.</translation>
    </message>
    <message>
        <source>The result would pass through itself at %1.</source>
        <translation>Le résultat s’auto-intersecterait (%1).</translation>
    </message>
    <message>
        <source>The solid has loose edges. Repair it in its CAD system first.</source>
        <translation>Le solide a des arêtes libres. Réparez-le d’abord dans son logiciel de CAO.</translation>
    </message>
    <message>
        <source>%1 is locked, and would have to change.</source>
        <translation>%1&#xa0;: cet élément est verrouillé et devrait changer.</translation>
    </message>
    <message>
        <source>The regular outline at %1 would be distorted.</source>
        <translation>Le contour régulier serait déformé à cet endroit&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The sheet would no longer have one thickness.</source>
        <translation>La tôle n’aurait plus une seule épaisseur.</translation>
    </message>
    <message>
        <source>The radius at %1 (%2) would have to change as well. Free or set it.</source>
        <translation>Le rayon de %1 (%2) devrait changer aussi. Libérez-le ou fixez sa valeur.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; (%2)</source>
        <translation>«&#xa0;%1&#xa0;» (%2)</translation>
    </message>
    <message>
        <source>It would break the interface %1. Free it, if nothing has to fit there.</source>
        <translation>Cela romprait l’interface %1. Libérez-la si rien ne doit s’y monter.</translation>
    </message>
    <message>
        <source>An edge of %1 cannot follow the change.</source>
        <translation>Une arête de %1 ne peut pas suivre la modification.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; would come out as %2 instead of %3.</source>
        <translation>«&#xa0;%1&#xa0;» vaudrait %2 au lieu de %3.</translation>
    </message>
    <message>
        <source>A face of %1 cannot take its new shape.</source>
        <translation>Une face de %1 ne peut pas prendre sa nouvelle forme.</translation>
    </message>
    <message>
        <source>An edge of %1 would collapse.</source>
        <translation>Une arête de %1 disparaîtrait.</translation>
    </message>
    <message>
        <source>Only a single closed solid can be resized or edited. Export the one part on its own.</source>
        <translation>Seul un solide fermé unique peut être redimensionné ou modifié. Exportez la pièce seule.</translation>
    </message>
</context>
<context>
    <name>ResultText</name>
    <message>
        <source>Alike in every respect</source>
        <translation>Semblable en tout point</translation>
    </message>
    <message>
        <source>Nearest in %1</source>
        <translation>Le plus proche&#xa0;: %1</translation>
    </message>
    <message>
        <source>Alike: %1</source>
        <translation>Semblable&#xa0;: %1</translation>
    </message>
    <message>
        <source>Differs: %1</source>
        <translation>Diffère&#xa0;: %1</translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation>Code %1</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exact</translation>
    </message>
    <message>
        <source>Near</source>
        <translation>Proche</translation>
    </message>
    <message>
        <source>In %1 and %2 more</source>
        <translation>Dans %1 et %2 autre(s)</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>Dans %1</translation>
    </message>
    <message>
        <source>Unnamed part</source>
        <translation>Pièce sans nom</translation>
    </message>
    <message>
        <source>Used in:</source>
        <translation>Cas d’emploi&#xa0;:</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Click to open it.</source>
        <translation>Cliquez pour l’ouvrir.</translation>
    </message>
    <message>
        <source>Click to compare it with the query.</source>
        <translation>Cliquez pour le comparer à la requête.</translation>
    </message>
</context>
<context>
    <name>ReuseActions</name>
    <message>
        <source>Place on another part</source>
        <translation>Placer sur une autre pièce</translation>
    </message>
    <message>
        <source>Find parts with this interface</source>
        <translation>Trouver les pièces ayant cette interface</translation>
    </message>
    <message>
        <source>Pick two or more parallel holes, to find the parts that have them too</source>
        <translation>Sélectionnez au moins deux perçages parallèles pour trouver les pièces qui les ont aussi</translation>
    </message>
    <message>
        <source>Resize and edit</source>
        <translation>Redimensionner et modifier</translation>
    </message>
    <message>
        <source>Make editable</source>
        <translation>Rendre modifiable</translation>
    </message>
    <message>
        <source>Replay the features, and write them as a FreeCAD document</source>
        <translation>Rejouer les fonctions et les enregistrer comme document FreeCAD</translation>
    </message>
    <message>
        <source>Lift an embossing</source>
        <translation>Extraire une forme libre</translation>
    </message>
    <message>
        <source>A mesh has no faces or features. Use a STEP, IGES, BREP or FreeCAD file.</source>
        <translation>Un maillage n’a ni faces ni fonctions. Utilisez un fichier STEP, IGES, BREP ou FreeCAD.</translation>
    </message>
    <message>
        <source>No model is open.</source>
        <translation>Aucun modèle n’est ouvert.</translation>
    </message>
    <message>
        <source>Select a feature or a region first.</source>
        <translation>Sélectionnez d’abord une fonction ou une région.</translation>
    </message>
    <message>
        <source>Select two or more holes first.</source>
        <translation>Sélectionnez d’abord au moins deux perçages.</translation>
    </message>
</context>
<context>
    <name>Review</name>
    <message>
        <source>moved by %1 along %2</source>
        <translation>déplacement de %1 selon %2</translation>
    </message>
    <message>
        <source>moved by %1, %2, %3</source>
        <translation>déplacement de %1&#xa0;; %2&#xa0;; %3</translation>
    </message>
    <message>
        <source>now with a nut trap</source>
        <translation>désormais avec logement d’écrou</translation>
    </message>
    <message>
        <source>now counterbored</source>
        <translation>désormais lamé</translation>
    </message>
    <message>
        <source>now countersunk</source>
        <translation>désormais fraisé</translation>
    </message>
    <message>
        <source>now plain</source>
        <translation>désormais simple</translation>
    </message>
    <message>
        <source>; </source>
        <translation>&#xa0;; </translation>
    </message>
    <message>
        <source>thickness %1</source>
        <translation>épaisseur %1</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>suppression</translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation>%1 sur %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>another shape</source>
        <translation>autre forme</translation>
    </message>
    <message>
        <source>number of edges %1</source>
        <translation>nombre d’arêtes %1</translation>
    </message>
    <message>
        <source>count %1</source>
        <translation>nombre %1</translation>
    </message>
    <message>
        <source>circle Ø%1</source>
        <translation>cercle Ø%1</translation>
    </message>
    <message>
        <source>pitch %1</source>
        <translation>pas %1</translation>
    </message>
    <message>
        <source>faces moved</source>
        <translation>faces déplacées</translation>
    </message>
    <message>
        <source>now meets %1</source>
        <translation>rencontre désormais %1</translation>
    </message>
    <message>
        <source>depth %1</source>
        <translation>profondeur %1</translation>
    </message>
    <message>
        <source>height %1</source>
        <translation>hauteur %1</translation>
    </message>
    <message>
        <source>length %1</source>
        <translation>longueur %1</translation>
    </message>
    <message>
        <source>%1 along %2</source>
        <translation>%1 selon %2</translation>
    </message>
    <message>
        <source>it has lost %1 of its %2 holes</source>
        <translation>elle a perdu %1 de ses %2 perçages</translation>
    </message>
    <message>
        <source>what was in its middle is gone</source>
        <translation>ce qui était en son centre a disparu</translation>
    </message>
    <message>
        <source>its holes are no longer where they were to each other and to its middle</source>
        <translation>ses perçages ont changé de place entre eux et par rapport à son centre</translation>
    </message>
    <message>
        <source>it is now %1</source>
        <translation>elle est désormais %1</translation>
    </message>
    <message>
        <source>holes of Ø%1 are for other screws</source>
        <translation>des perçages Ø%1 conviennent à d’autres vis</translation>
    </message>
    <message>
        <source>its middle is now Ø%1</source>
        <translation>son centre fait désormais Ø%1</translation>
    </message>
    <message>
        <source>The part is no longer symmetric.</source>
        <translation>La pièce n’est plus symétrique.</translation>
    </message>
    <message>
        <source>The part is no longer symmetric along %1.</source>
        <translation>La pièce n’est plus symétrique selon %1.</translation>
    </message>
    <message>
        <source>The interface &quot;%1&quot; is broken: %2.</source>
        <translation>L’interface «&#xa0;%1&#xa0;» est rompue&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 now runs into %2.</source>
        <translation>%1 rencontre désormais %2.</translation>
    </message>
</context>
<context>
    <name>Samples</name>
    <message>
        <source>A sample part could not be modelled.</source>
        <translation>Une pièce d’exemple n’a pas pu être modélisée.</translation>
    </message>
</context>
<context>
    <name>Search</name>
    <message>
        <source>The saved search is damaged. Delete it and save it again.</source>
        <translation>La recherche enregistrée est endommagée. Supprimez-la et enregistrez-la à nouveau.</translation>
    </message>
    <message>
        <source>A mesh has no code of its own. Set some of its digits, or search by shape.</source>
        <translation>Un maillage n’a pas de code propre. Définissez certains de ses chiffres, ou cherchez par forme.</translation>
    </message>
    <message>
        <source>A mesh has no faces to pick. Search with the whole of it.</source>
        <translation>Un maillage n’a pas de faces à sélectionner. Cherchez avec le maillage entier.</translation>
    </message>
    <message>
        <source>No face is picked. Pick a face, a feature or a region.</source>
        <translation>Aucune face n’est sélectionnée. Sélectionnez une face, une fonction ou une région.</translation>
    </message>
    <message>
        <source>There is no face %1: the model&apos;s faces are 1 to %2.</source>
        <translation>Il n’y a pas de face %1&#xa0;: les faces du modèle vont de 1 à %2.</translation>
    </message>
    <message>
        <source>A mesh has no features to compare. Search by its shape instead.</source>
        <translation>Un maillage n’a pas de fonctions à comparer. Cherchez plutôt par sa forme.</translation>
    </message>
    <message>
        <source>The search needs a model. Choose a file.</source>
        <translation>La recherche nécessite un modèle. Choisissez un fichier.</translation>
    </message>
    <message>
        <source>The library %1 was indexed by an older Cognate. Index it again.</source>
        <translation>La bibliothèque %1 a été indexée par une ancienne version de Cognate. Indexez-la à nouveau.</translation>
    </message>
    <message>
        <source>The library %1 is empty. Add a folder with CAD files to it first.</source>
        <translation>La bibliothèque %1 est vide. Ajoutez-y d’abord un dossier de fichiers CAO.</translation>
    </message>
    <message>
        <source>%1 cannot be read.
%2</source>
        <translation>Impossible de lire %1.
%2</translation>
    </message>
    <message>
        <source>A mesh has no faces to take sizes from. Use a STEP, IGES, BREP or FreeCAD file.</source>
        <translation>Un maillage n’a pas de faces dont tirer des cotes. Utilisez un fichier STEP, IGES, BREP ou FreeCAD.</translation>
    </message>
</context>
<context>
    <name>Shards</name>
    <message>
        <source>The shard %1 was made by another version of Cognate. Index it again.</source>
        <translation>Le fragment %1 a été créé par une autre version de Cognate. Indexez-le à nouveau.</translation>
    </message>
    <message>
        <source>The shard %1 does not exist. Index it, or check its path.</source>
        <translation>Le fragment %1 n’existe pas. Indexez-le, ou vérifiez son chemin.</translation>
    </message>
    <message>
        <source>%1 is a library, but no shard. Make shards with &quot;index --shard&quot;.</source>
        <translation>%1 est une bibliothèque, mais pas un fragment. Créez des fragments avec «&#xa0;index --shard&#xa0;».</translation>
    </message>
    <message>
        <source>The shard %1 was not indexed to its end. Index it again, and it goes on.</source>
        <translation>Le fragment %1 n’a pas été indexé jusqu’au bout. Relancez l’indexation&#xa0;: elle reprendra où elle s’est arrêtée.</translation>
    </message>
    <message>
        <source>%1 and %2 are shards of different folders, or of a different number. Merge one set at a time.</source>
        <translation>%1 et %2 sont des fragments de dossiers ou de découpages différents. Fusionnez un seul jeu à la fois.</translation>
    </message>
    <message>
        <source>Shard %1 is repeated: %2 and %3. Name each once.</source>
        <translation>Le fragment %1 est en double&#xa0;: %2 et %3. Indiquez chacun une seule fois.</translation>
    </message>
    <message>
        <source>These shards are missing: %1. Name all of them.</source>
        <translation>Ces fragments manquent&#xa0;: %1. Indiquez-les tous.</translation>
    </message>
    <message>
        <source>%1 is shard %2/%3. Index it as that, or merge it into a library.</source>
        <translation>%1 est le fragment %2/%3. Indexez-le comme tel, ou fusionnez-le dans une bibliothèque.</translation>
    </message>
    <message>
        <source>%1 is a whole library. Give each shard a new file of its own.</source>
        <translation>%1 est une bibliothèque entière. Donnez à chaque fragment son propre nouveau fichier.</translation>
    </message>
</context>
<context>
    <name>Similarity</name>
    <message>
        <source>Same shape, any size</source>
        <translation>Même forme, toute taille</translation>
    </message>
    <message>
        <source>Same shape and size</source>
        <translation>Mêmes forme et taille</translation>
    </message>
    <message>
        <source>Same features</source>
        <translation>Mêmes fonctions</translation>
    </message>
    <message>
        <source>Rough shape</source>
        <translation>Forme générale</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>Proportions</source>
        <translation>Proportions</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>Contour</translation>
    </message>
    <message>
        <source>Surfaces</source>
        <translation>Surfaces</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Fonctions</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Solidity</source>
        <translation>Compacité</translation>
    </message>
</context>
<context>
    <name>SiteMarks</name>
    <message>
        <source>Centre</source>
        <translation>Centre</translation>
    </message>
</context>
<context>
    <name>StepReader</name>
    <message>
        <source>The file is damaged: some of its faces or edges are missing. Export it again.</source>
        <translation>Le fichier est endommagé&#xa0;: il lui manque des faces ou des arêtes. Exportez-le à nouveau.</translation>
    </message>
    <message>
        <source>The STEP text is damaged and cannot be parsed. Export the file again.</source>
        <translation>Le texte STEP est endommagé et ne peut pas être analysé. Exportez à nouveau le fichier.</translation>
    </message>
    <message>
        <source>The assembly&apos;s parts are in other files, which are missing: %1. Put them beside it.</source>
        <translation>Les pièces de l’assemblage sont dans d’autres fichiers, introuvables&#xa0;: %1. Placez-les à côté de l’assemblage.</translation>
    </message>
    <message>
        <source>The file is cut short: its end is missing. Export or copy it again.</source>
        <translation>Le fichier est tronqué&#xa0;: sa fin manque. Exportez-le ou copiez-le à nouveau.</translation>
    </message>
    <message>
        <source>The file is damaged: its triangles refer to points that it lacks. Export it again.</source>
        <translation>Le fichier est endommagé&#xa0;: ses triangles font référence à des points absents. Exportez-le à nouveau.</translation>
    </message>
    <message>
        <source>The file&apos;s unit of length cannot be understood. Export it again in millimetres.</source>
        <translation>L’unité de longueur du fichier est incompréhensible. Exportez-le à nouveau en millimètres.</translation>
    </message>
    <message>
        <source>The file takes entities from other files through a REFERENCE section, which cannot be read. Export it again as one file.</source>
        <translation>Le fichier prend des entités dans d’autres fichiers par une section REFERENCE, qui ne peut pas être lue. Exportez-le à nouveau en un seul fichier.</translation>
    </message>
    <message>
        <source>The file has curved triangles, which cannot be read. Export it again with exact faces or with flat triangles.</source>
        <translation>Le fichier contient des triangles courbes, qui ne peuvent pas être lus. Exportez-le à nouveau avec des faces exactes ou des triangles plans.</translation>
    </message>
</context>
<context>
    <name>StepWriter</name>
    <message>
        <source>The shape for %1 cannot be expressed in STEP.</source>
        <translation>La forme destinée à %1 ne peut pas être exprimée en STEP.</translation>
    </message>
</context>
<context>
    <name>TechnologyCode</name>
    <message>
        <source>The code contains &quot;%1&quot;. Use the digits 0 to 9, and * for any digit.</source>
        <translation>Le code contient «&#xa0;%1&#xa0;». Utilisez les chiffres de 0 à 9, et * pour un chiffre quelconque.</translation>
    </message>
    <message>
        <source>The code is empty. Give up to nine digits, with * for any digit.</source>
        <translation>Le code est vide. Donnez jusqu’à neuf chiffres, avec * pour un chiffre quelconque.</translation>
    </message>
    <message>
        <source>The code has %1 digits. Give nine at most.</source>
        <translation>Le code compte %1 chiffres. Donnez-en neuf au plus.</translation>
    </message>
    <message>
        <source>Part class</source>
        <translation>Classe de pièce</translation>
    </message>
    <message>
        <source>Round, disc-like (L/D up to 0.5)</source>
        <translation>De révolution, type disque (L/D ≤ 0,5)</translation>
    </message>
    <message>
        <source>Round, medium length (L/D from 0.5 to 3)</source>
        <translation>De révolution, longueur moyenne (L/D de 0,5 à 3)</translation>
    </message>
    <message>
        <source>Round, shaft-like (L/D of 3 or more)</source>
        <translation>De révolution, type arbre (L/D ≥ 3)</translation>
    </message>
    <message>
        <source>Round with deviations, short (L/D up to 2)</source>
        <translation>De révolution avec écarts, courte (L/D ≤ 2)</translation>
    </message>
    <message>
        <source>Round with deviations, long (L/D over 2)</source>
        <translation>De révolution avec écarts, longue (L/D &gt; 2)</translation>
    </message>
    <message>
        <source>Round, of a special kind</source>
        <translation>De révolution, spéciale</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Plate</translation>
    </message>
    <message>
        <source>Long</source>
        <translation>Longue</translation>
    </message>
    <message>
        <source>Block-like</source>
        <translation>Cubique</translation>
    </message>
    <message>
        <source>Not round, of a special kind</source>
        <translation>Prismatique, spéciale</translation>
    </message>
    <message>
        <source>External shape</source>
        <translation>Forme extérieure</translation>
    </message>
    <message>
        <source>One diameter</source>
        <translation>Un seul diamètre</translation>
    </message>
    <message>
        <source>Stepped toward one end</source>
        <translation>Étagée d’un côté</translation>
    </message>
    <message>
        <source>Plain or stepped toward one end, with a thread</source>
        <translation>Lisse ou étagée d’un côté, avec filetage</translation>
    </message>
    <message>
        <source>Plain or stepped toward one end, with a groove</source>
        <translation>Lisse ou étagée d’un côté, avec gorge</translation>
    </message>
    <message>
        <source>Stepped toward both ends</source>
        <translation>Étagée des deux côtés</translation>
    </message>
    <message>
        <source>Stepped toward both ends, with a thread</source>
        <translation>Étagée des deux côtés, avec filetage</translation>
    </message>
    <message>
        <source>Stepped toward both ends, with a groove</source>
        <translation>Étagée des deux côtés, avec gorge</translation>
    </message>
    <message>
        <source>With a working taper</source>
        <translation>Avec cône fonctionnel</translation>
    </message>
    <message>
        <source>With a thread that drives</source>
        <translation>Avec filetage de manœuvre</translation>
    </message>
    <message>
        <source>Another outside shape</source>
        <translation>Autre forme extérieure</translation>
    </message>
    <message>
        <source>Overall shape</source>
        <translation>Forme générale</translation>
    </message>
    <message>
        <source>Hexagon section</source>
        <translation>Section hexagonale</translation>
    </message>
    <message>
        <source>Square or other regular section</source>
        <translation>Section carrée ou autre section régulière</translation>
    </message>
    <message>
        <source>Another balanced section</source>
        <translation>Autre section équilibrée</translation>
    </message>
    <message>
        <source>An unbalanced section</source>
        <translation>Section non équilibrée</translation>
    </message>
    <message>
        <source>A segment, cut after turning</source>
        <translation>Segment découpé après tournage</translation>
    </message>
    <message>
        <source>A segment, cut before turning</source>
        <translation>Segment découpé avant tournage</translation>
    </message>
    <message>
        <source>Curved axis</source>
        <translation>Axe courbe</translation>
    </message>
    <message>
        <source>Several parallel axes</source>
        <translation>Plusieurs axes parallèles</translation>
    </message>
    <message>
        <source>Axes that cross</source>
        <translation>Axes sécants</translation>
    </message>
    <message>
        <source>Another overall shape</source>
        <translation>Autre forme générale</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>Rectangle</translation>
    </message>
    <message>
        <source>Rectangle with one corner or notch cut away</source>
        <translation>Rectangle avec un coin coupé ou une encoche</translation>
    </message>
    <message>
        <source>Outline with several angles</source>
        <translation>Contour à plusieurs angles</translation>
    </message>
    <message>
        <source>Outline with arcs</source>
        <translation>Contour avec arcs</translation>
    </message>
    <message>
        <source>Another flat outline</source>
        <translation>Autre contour plan</translation>
    </message>
    <message>
        <source>Roughly rectangular, with raised or formed areas</source>
        <translation>Presque rectangulaire, avec reliefs ou zones formées</translation>
    </message>
    <message>
        <source>Round or irregular, with raised or formed areas</source>
        <translation>Ronde ou irrégulière, avec reliefs ou zones formées</translation>
    </message>
    <message>
        <source>Evenly arched or dished</source>
        <translation>Cintrée ou bombée régulièrement</translation>
    </message>
    <message>
        <source>Unevenly arched or dished</source>
        <translation>Cintrée ou bombée irrégulièrement</translation>
    </message>
    <message>
        <source>Straight, with one rectangular section</source>
        <translation>Droite, à section rectangulaire constante</translation>
    </message>
    <message>
        <source>Straight, with one rectangular section that has a cut</source>
        <translation>Droite, à section rectangulaire constante entaillée</translation>
    </message>
    <message>
        <source>Straight, with one section of another shape</source>
        <translation>Droite, à section constante d’une autre forme</translation>
    </message>
    <message>
        <source>Straight, with changing rectangular sections</source>
        <translation>Droite, à section rectangulaire variable</translation>
    </message>
    <message>
        <source>Straight, with changing rectangular sections and one deviation</source>
        <translation>Droite, à section rectangulaire variable avec un écart</translation>
    </message>
    <message>
        <source>Straight, with changing sections of another shape</source>
        <translation>Droite, à section variable d’une autre forme</translation>
    </message>
    <message>
        <source>Formed</source>
        <translation>Formée</translation>
    </message>
    <message>
        <source>Formed, and leaving its main axis</source>
        <translation>Formée, s’écartant de son axe principal</translation>
    </message>
    <message>
        <source>Cuboid</source>
        <translation>Parallélépipède</translation>
    </message>
    <message>
        <source>Cuboid with cuts</source>
        <translation>Parallélépipède entaillé</translation>
    </message>
    <message>
        <source>Made up of cuboids</source>
        <translation>Composée de parallélépipèdes</translation>
    </message>
    <message>
        <source>Mounting face and a main bore</source>
        <translation>Face d’appui et alésage principal</translation>
    </message>
    <message>
        <source>Mounting face and a main bore, split</source>
        <translation>Face d’appui et alésage principal, avec plan de joint</translation>
    </message>
    <message>
        <source>Another solid shape</source>
        <translation>Autre forme massive</translation>
    </message>
    <message>
        <source>One-piece housing, box-like</source>
        <translation>Carter monobloc, parallélépipédique</translation>
    </message>
    <message>
        <source>One-piece housing of another shape</source>
        <translation>Carter monobloc d’une autre forme</translation>
    </message>
    <message>
        <source>Split housing, box-like</source>
        <translation>Carter à plan de joint, parallélépipédique</translation>
    </message>
    <message>
        <source>Split housing of another shape</source>
        <translation>Carter à plan de joint d’une autre forme</translation>
    </message>
    <message>
        <source>Internal shape</source>
        <translation>Forme intérieure</translation>
    </message>
    <message>
        <source>No bore</source>
        <translation>Sans alésage</translation>
    </message>
    <message>
        <source>Bore, plain or stepped toward one end</source>
        <translation>Alésage lisse ou étagé d’un côté</translation>
    </message>
    <message>
        <source>Bore, plain or stepped toward one end, with a thread</source>
        <translation>Alésage lisse ou étagé d’un côté, avec taraudage</translation>
    </message>
    <message>
        <source>Bore, plain or stepped toward one end, with a groove</source>
        <translation>Alésage lisse ou étagé d’un côté, avec gorge</translation>
    </message>
    <message>
        <source>Bore stepped toward both ends</source>
        <translation>Alésage étagé des deux côtés</translation>
    </message>
    <message>
        <source>Bore stepped toward both ends, with a thread</source>
        <translation>Alésage étagé des deux côtés, avec taraudage</translation>
    </message>
    <message>
        <source>Bore stepped toward both ends, with a groove</source>
        <translation>Alésage étagé des deux côtés, avec gorge</translation>
    </message>
    <message>
        <source>Bore with a working taper</source>
        <translation>Alésage avec cône fonctionnel</translation>
    </message>
    <message>
        <source>Bore with a thread that drives</source>
        <translation>Alésage avec taraudage de manœuvre</translation>
    </message>
    <message>
        <source>Another inside shape</source>
        <translation>Autre forme intérieure</translation>
    </message>
    <message>
        <source>Turned surfaces</source>
        <translation>Surfaces tournées</translation>
    </message>
    <message>
        <source>Nothing turned</source>
        <translation>Sans tournage</translation>
    </message>
    <message>
        <source>Turned outside</source>
        <translation>Tournage extérieur</translation>
    </message>
    <message>
        <source>Turned outside, with a thread</source>
        <translation>Tournage extérieur, avec filetage</translation>
    </message>
    <message>
        <source>Plain bore</source>
        <translation>Alésage lisse</translation>
    </message>
    <message>
        <source>Stepped bore</source>
        <translation>Alésage étagé</translation>
    </message>
    <message>
        <source>Threaded bore</source>
        <translation>Alésage taraudé</translation>
    </message>
    <message>
        <source>Turned outside and inside</source>
        <translation>Tournage extérieur et intérieur</translation>
    </message>
    <message>
        <source>Turned outside and inside, with a thread</source>
        <translation>Tournage extérieur et intérieur, avec filetage</translation>
    </message>
    <message>
        <source>Turned outside, with grooves or tapers</source>
        <translation>Tournage extérieur, avec gorges ou cônes</translation>
    </message>
    <message>
        <source>Other turning</source>
        <translation>Autre tournage</translation>
    </message>
    <message>
        <source>Main bores</source>
        <translation>Alésages principaux</translation>
    </message>
    <message>
        <source>No main bore</source>
        <translation>Sans alésage principal</translation>
    </message>
    <message>
        <source>One plain main bore</source>
        <translation>Un alésage principal lisse</translation>
    </message>
    <message>
        <source>One stepped main bore</source>
        <translation>Un alésage principal étagé</translation>
    </message>
    <message>
        <source>One main bore with a thread or a groove</source>
        <translation>Un alésage principal avec taraudage ou gorge</translation>
    </message>
    <message>
        <source>Two parallel main bores</source>
        <translation>Deux alésages principaux parallèles</translation>
    </message>
    <message>
        <source>More than two parallel main bores</source>
        <translation>Plus de deux alésages principaux parallèles</translation>
    </message>
    <message>
        <source>Main bores in several directions</source>
        <translation>Alésages principaux dans plusieurs directions</translation>
    </message>
    <message>
        <source>Ring faces or ring grooves</source>
        <translation>Faces annulaires ou gorges</translation>
    </message>
    <message>
        <source>Ring faces or ring grooves, and main bores</source>
        <translation>Faces annulaires ou gorges, et alésages principaux</translation>
    </message>
    <message>
        <source>Other bores</source>
        <translation>Autres alésages</translation>
    </message>
    <message>
        <source>Milled faces</source>
        <translation>Faces fraisées</translation>
    </message>
    <message>
        <source>No milled faces</source>
        <translation>Sans faces fraisées</translation>
    </message>
    <message>
        <source>A flat outside</source>
        <translation>Un méplat extérieur</translation>
    </message>
    <message>
        <source>Flats spaced around the outside</source>
        <translation>Méplats répartis sur le pourtour</translation>
    </message>
    <message>
        <source>A keyway or slot outside</source>
        <translation>Rainure extérieure, de clavette ou autre</translation>
    </message>
    <message>
        <source>A spline or polygon outside</source>
        <translation>Cannelures ou polygone extérieurs</translation>
    </message>
    <message>
        <source>A spline outside, with a flat or slot</source>
        <translation>Cannelures extérieures, avec méplat ou rainure</translation>
    </message>
    <message>
        <source>A flat or keyway inside</source>
        <translation>Méplat ou rainure de clavette intérieurs</translation>
    </message>
    <message>
        <source>A spline or polygon inside</source>
        <translation>Cannelures ou polygone intérieurs</translation>
    </message>
    <message>
        <source>Flats, slots or polygons both inside and outside</source>
        <translation>Méplats, rainures ou polygones intérieurs et extérieurs</translation>
    </message>
    <message>
        <source>Other milled faces</source>
        <translation>Autres faces fraisées</translation>
    </message>
    <message>
        <source>Chamfers</source>
        <translation>Chanfreins</translation>
    </message>
    <message>
        <source>One flat face</source>
        <translation>Une face plane</translation>
    </message>
    <message>
        <source>Stepped faces</source>
        <translation>Faces étagées</translation>
    </message>
    <message>
        <source>Stepped faces in several directions</source>
        <translation>Faces étagées dans plusieurs directions</translation>
    </message>
    <message>
        <source>Slots or grooves</source>
        <translation>Rainures ou gorges</translation>
    </message>
    <message>
        <source>Slots or grooves, and stepped faces in several directions</source>
        <translation>Rainures ou gorges, et faces étagées dans plusieurs directions</translation>
    </message>
    <message>
        <source>Curved faces</source>
        <translation>Faces courbes</translation>
    </message>
    <message>
        <source>Guideways</source>
        <translation>Surfaces de guidage</translation>
    </message>
    <message>
        <source>Further holes and teeth</source>
        <translation>Perçages auxiliaires et denture</translation>
    </message>
    <message>
        <source>No further holes or teeth</source>
        <translation>Sans perçages auxiliaires ni denture</translation>
    </message>
    <message>
        <source>Axial holes</source>
        <translation>Perçages axiaux</translation>
    </message>
    <message>
        <source>Radial holes</source>
        <translation>Perçages radiaux</translation>
    </message>
    <message>
        <source>Holes in several directions</source>
        <translation>Perçages dans plusieurs directions</translation>
    </message>
    <message>
        <source>Spur teeth</source>
        <translation>Denture cylindrique</translation>
    </message>
    <message>
        <source>Bevel teeth</source>
        <translation>Denture conique</translation>
    </message>
    <message>
        <source>Other teeth</source>
        <translation>Autre denture</translation>
    </message>
    <message>
        <source>Other holes or teeth</source>
        <translation>Autres perçages ou dentures</translation>
    </message>
    <message>
        <source>Further holes, forming and teeth</source>
        <translation>Perçages auxiliaires, formage et denture</translation>
    </message>
    <message>
        <source>Holes in other directions</source>
        <translation>Perçages dans d’autres directions</translation>
    </message>
    <message>
        <source>Formed, without holes</source>
        <translation>Formage, sans perçages</translation>
    </message>
    <message>
        <source>Formed, with holes</source>
        <translation>Formage, avec perçages</translation>
    </message>
    <message>
        <source>Teeth, without holes</source>
        <translation>Denture, sans perçages</translation>
    </message>
    <message>
        <source>Teeth, with holes</source>
        <translation>Denture, avec perçages</translation>
    </message>
    <message>
        <source>Holes in one direction</source>
        <translation>Perçages dans une direction</translation>
    </message>
    <message>
        <source>Diameter or length</source>
        <translation>Diamètre ou longueur</translation>
    </message>
    <message>
        <source>Up to 20 mm</source>
        <translation>Jusqu’à 20 mm</translation>
    </message>
    <message>
        <source>Over 20, up to 50 mm</source>
        <translation>Plus de 20, jusqu’à 50 mm</translation>
    </message>
    <message>
        <source>Over 50, up to 100 mm</source>
        <translation>Plus de 50, jusqu’à 100 mm</translation>
    </message>
    <message>
        <source>Over 100, up to 160 mm</source>
        <translation>Plus de 100, jusqu’à 160 mm</translation>
    </message>
    <message>
        <source>Over 160, up to 250 mm</source>
        <translation>Plus de 160, jusqu’à 250 mm</translation>
    </message>
    <message>
        <source>Over 250, up to 400 mm</source>
        <translation>Plus de 250, jusqu’à 400 mm</translation>
    </message>
    <message>
        <source>Over 400, up to 600 mm</source>
        <translation>Plus de 400, jusqu’à 600 mm</translation>
    </message>
    <message>
        <source>Over 600, up to 1000 mm</source>
        <translation>Plus de 600, jusqu’à 1000 mm</translation>
    </message>
    <message>
        <source>Over 1000, up to 2000 mm</source>
        <translation>Plus de 1000, jusqu’à 2000 mm</translation>
    </message>
    <message>
        <source>Over 2000 mm</source>
        <translation>Plus de 2000 mm</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Matériau</translation>
    </message>
    <message>
        <source>Grey cast iron</source>
        <translation>Fonte grise</translation>
    </message>
    <message>
        <source>Ductile or malleable iron</source>
        <translation>Fonte ductile ou malléable</translation>
    </message>
    <message>
        <source>Mild steel, not heat-treated</source>
        <translation>Acier doux, non traité</translation>
    </message>
    <message>
        <source>Stronger carbon steel, not heat-treated</source>
        <translation>Acier au carbone plus résistant, non traité</translation>
    </message>
    <message>
        <source>Mild or carbon steel, heat-treated</source>
        <translation>Acier doux ou au carbone, traité thermiquement</translation>
    </message>
    <message>
        <source>Alloy steel, not heat-treated</source>
        <translation>Acier allié, non traité</translation>
    </message>
    <message>
        <source>Alloy steel, heat-treated</source>
        <translation>Acier allié, traité thermiquement</translation>
    </message>
    <message>
        <source>Non-ferrous metal</source>
        <translation>Métal non ferreux</translation>
    </message>
    <message>
        <source>Light alloy</source>
        <translation>Alliage léger</translation>
    </message>
    <message>
        <source>Another material</source>
        <translation>Autre matériau</translation>
    </message>
    <message>
        <source>Raw form</source>
        <translation>Forme du brut</translation>
    </message>
    <message>
        <source>Round bar, as rolled</source>
        <translation>Barre ronde laminée</translation>
    </message>
    <message>
        <source>Round bar, drawn bright</source>
        <translation>Barre ronde étirée</translation>
    </message>
    <message>
        <source>Bar of another section</source>
        <translation>Barre d’une autre section</translation>
    </message>
    <message>
        <source>Tube</source>
        <translation>Tube</translation>
    </message>
    <message>
        <source>Angle, channel or tee</source>
        <translation>Cornière, profilé en U ou en T</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Tôle</translation>
    </message>
    <message>
        <source>Plate or slab</source>
        <translation>Plaque ou brame</translation>
    </message>
    <message>
        <source>Casting or forging</source>
        <translation>Brut de fonderie ou de forge</translation>
    </message>
    <message>
        <source>Welded assembly</source>
        <translation>Ensemble mécano-soudé</translation>
    </message>
    <message>
        <source>Part machined beforehand</source>
        <translation>Pièce pré-usinée</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Précision</translation>
    </message>
    <message>
        <source>Nothing needs high accuracy</source>
        <translation>Aucune précision particulière</translation>
    </message>
    <message>
        <source>Accurate in digit 2</source>
        <translation>Précision sur le chiffre 2</translation>
    </message>
    <message>
        <source>Accurate in digit 3</source>
        <translation>Précision sur le chiffre 3</translation>
    </message>
    <message>
        <source>Accurate in digit 4</source>
        <translation>Précision sur le chiffre 4</translation>
    </message>
    <message>
        <source>Accurate in digit 5</source>
        <translation>Précision sur le chiffre 5</translation>
    </message>
    <message>
        <source>Accurate in digits 2 and 3</source>
        <translation>Précision sur les chiffres 2 et 3</translation>
    </message>
    <message>
        <source>Accurate in digits 2 and 4</source>
        <translation>Précision sur les chiffres 2 et 4</translation>
    </message>
    <message>
        <source>Accurate in digits 2 and 5</source>
        <translation>Précision sur les chiffres 2 et 5</translation>
    </message>
    <message>
        <source>Accurate in digits 3 and 4</source>
        <translation>Précision sur les chiffres 3 et 4</translation>
    </message>
    <message>
        <source>Accurate in digits 2 to 5</source>
        <translation>Précision sur les chiffres 2 à 5</translation>
    </message>
    <message>
        <source>Axial holes in an array</source>
        <translation>Perçages axiaux en répétition</translation>
    </message>
    <message>
        <source>Holes in several directions, in an array</source>
        <translation>Perçages dans plusieurs directions, en répétition</translation>
    </message>
    <message>
        <source>Holes in other directions, in an array</source>
        <translation>Perçages dans d’autres directions, en répétition</translation>
    </message>
    <message>
        <source>Holes in one direction, in an array</source>
        <translation>Perçages dans une direction, en répétition</translation>
    </message>
</context>
<context>
    <name>TextEncoding</name>
    <message>
        <source>&quot;%1&quot; is not a known encoding. Use one of: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un encodage connu. Utilisez l’un de ceux-ci&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Chinese (GBK)</source>
        <translation>Chinois (GBK)</translation>
    </message>
    <message>
        <source>Traditional Chinese (Big5)</source>
        <translation>Chinois traditionnel (Big5)</translation>
    </message>
    <message>
        <source>Japanese (Shift-JIS)</source>
        <translation>Japonais (Shift-JIS)</translation>
    </message>
    <message>
        <source>Korean (EUC-KR)</source>
        <translation>Coréen (EUC-KR)</translation>
    </message>
    <message>
        <source>Central European (Windows-1250)</source>
        <translation>Europe centrale (Windows-1250)</translation>
    </message>
    <message>
        <source>Cyrillic (Windows-1251)</source>
        <translation>Cyrillique (Windows-1251)</translation>
    </message>
    <message>
        <source>Western European (Windows-1252)</source>
        <translation>Europe occidentale (Windows-1252)</translation>
    </message>
    <message>
        <source>Detect automatically</source>
        <translation>Détecter automatiquement</translation>
    </message>
</context>
<context>
    <name>UserData</name>
    <message>
        <source>An item of &quot;%1&quot; lacks its &quot;%2&quot;. Export the data again.</source>
        <translation>Il manque «&#xa0;%2&#xa0;» à un élément de «&#xa0;%1&#xa0;». Exportez à nouveau les données.</translation>
    </message>
    <message>
        <source>The file is not data that Cognate exported, or is cut short. Export it again.</source>
        <translation>Le fichier n’est pas un export de données de Cognate, ou il est tronqué. Exportez-le à nouveau.</translation>
    </message>
    <message>
        <source>The data is from a newer Cognate. Update Cognate to import it.</source>
        <translation>Les données proviennent d’une version plus récente de Cognate. Mettez Cognate à jour pour les importer.</translation>
    </message>
</context>
<context>
    <name>Verification</name>
    <message>
        <source>The file is damaged (%1). Export your own data, and import it into a new library; or restore a backup.</source>
        <translation>Le fichier est endommagé (%1). Exportez vos données et importez-les dans une nouvelle bibliothèque, ou restaurez une sauvegarde.</translation>
    </message>
    <message>
        <source>What is stored of %1 is damaged. A repair reads the file again.</source>
        <translation>Les données stockées pour %1 sont endommagées. Une réparation relit le fichier.</translation>
    </message>
    <message>
        <source>The result would not be a closed solid.</source>
        <translation>Le résultat ne serait pas un solide fermé.</translation>
    </message>
    <message>
        <source>The result would fall into %1 pieces.</source>
        <translation>Le résultat se séparerait en %1 morceaux.</translation>
    </message>
    <message>
        <source>The result would not be a valid solid.</source>
        <translation>Le résultat ne serait pas un solide valide.</translation>
    </message>
    <message>
        <source>The result would be inside out.</source>
        <translation>Le résultat serait un solide inversé.</translation>
    </message>
    <message>
        <source>Faces of the result would pass through each other.</source>
        <translation>Des faces du résultat s’interpénétreraient.</translation>
    </message>
    <message>
        <source>It does not stay a valid solid when it is saved as STEP.</source>
        <translation>Le solide ne reste pas valide une fois enregistré en STEP.</translation>
    </message>
    <message>
        <source>It does not keep its shape when it is saved as STEP.</source>
        <translation>Le solide ne garde pas sa forme une fois enregistré en STEP.</translation>
    </message>
    <message>
        <source>It does not keep its name and colours when it is saved as STEP.</source>
        <translation>Le solide ne garde pas son nom et ses couleurs une fois enregistré en STEP.</translation>
    </message>
    <message>
        <source>%1 was not written. %2 Try a slightly different size or place.</source>
        <translation>%1 n’a pas été écrit. %2 Essayez une taille ou une position légèrement différente.</translation>
    </message>
</context>
<context>
    <name>ViewCube</name>
    <message>
        <source>Front</source>
        <translation>Face</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Arrière</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Dessus</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Dessous</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Droite</translation>
    </message>
</context>
<context>
    <name>Worker</name>
    <message>
        <source>%1, which reads the CAD files, cannot be started (%2). Install or build Cognate again.</source>
        <translation>Impossible de lancer %1, qui lit les fichiers CAO (%2). Réinstallez ou recompilez Cognate.</translation>
    </message>
    <message>
        <source>The file crashed the reader, so it is probably damaged. Export it again.</source>
        <translation>Le fichier a fait planter le lecteur&#xa0;: il est probablement endommagé. Exportez-le à nouveau.</translation>
    </message>
    <message>
        <source>The work passed the time limit of %1 s. The file may be damaged; if it is just large, raise the limit in Settings or with --time-limit.</source>
        <translation>Le traitement a dépassé la limite de temps de %1 s. Le fichier est peut-être endommagé&#xa0;; s’il est simplement volumineux, augmentez la limite dans Paramètres ou avec --time-limit.</translation>
    </message>
    <message>
        <source>The work passed the memory limit of %1 MB. The file may be damaged; if it is just large, raise the limit in Settings or with --memory-limit.</source>
        <translation>Le traitement a dépassé la limite de mémoire de %1 Mo. Le fichier est peut-être endommagé&#xa0;; s’il est simplement volumineux, augmentez la limite dans Paramètres ou avec --memory-limit.</translation>
    </message>
    <message>
        <source>The geometry could not be processed. Check the model in its CAD system, and export it again.</source>
        <translation>La géométrie n’a pas pu être traitée. Vérifiez le modèle dans son logiciel de CAO et exportez-le à nouveau.</translation>
    </message>
</context>
<context>
    <name>ZipArchive</name>
    <message>
        <source>The compressed file is damaged or cut short. Save or copy it again.</source>
        <translation>Le fichier compressé est endommagé ou tronqué. Enregistrez-le ou copiez-le à nouveau.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::AbstractQueryEditor</name>
    <message>
        <source>Any part</source>
        <translation>Pièce quelconque</translation>
    </message>
    <message>
        <source>Repeated or not</source>
        <translation>Répétée ou non</translation>
    </message>
    <message>
        <source>Drag one part onto another to join them. Click a part or a joint to change it.</source>
        <translation>Faites glisser une pièce sur une autre pour les lier. Cliquez sur une pièce ou une liaison pour la modifier.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Sketch of a mechanism</source>
        <translation>Esquisse d’un mécanisme</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>Mouvement</translation>
    </message>
    <message>
        <source>Add part</source>
        <translation>Ajouter une pièce</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Longest side</source>
        <translation>Plus grand côté</translation>
    </message>
    <message>
        <source>Its longest side. Results in which the part is nearer to this size rank higher.</source>
        <translation>Son plus grand côté. Les résultats où la pièce est plus proche de cette taille sont mieux classés.</translation>
    </message>
    <message>
        <source>Any size</source>
        <translation>Toute taille</translation>
    </message>
    <message>
        <source>Sub-assembly</source>
        <translation>Sous-ensemble</translation>
    </message>
    <message>
        <source>Results rank higher if the parts with one number share a sub-assembly there.</source>
        <translation>Un résultat est mieux classé si les pièces de même numéro y partagent un sous-ensemble.</translation>
    </message>
    <message>
        <source>Any sub-assembly</source>
        <translation>Tout sous-ensemble</translation>
    </message>
    <message>
        <source>Arrangement</source>
        <translation>Disposition</translation>
    </message>
    <message>
        <source>Select a part or a joint first.</source>
        <translation>Sélectionnez d’abord une pièce ou une liaison.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::AdaptPage</name>
    <message>
        <source>Choose two files…</source>
        <translation>Choisir deux fichiers…</translation>
    </message>
    <message>
        <source>Leave unpaired</source>
        <translation>Ne pas apparier</translation>
    </message>
    <message>
        <source>The query fits the part in more than one way</source>
        <translation>La requête correspond à la pièce de plusieurs façons</translation>
    </message>
    <message>
        <source>Found: %1</source>
        <translation>Pièce trouvée&#xa0;: %1</translation>
    </message>
    <message>
        <source>Get a part of yours in the sizes that you need</source>
        <translation>Obtenez une de vos pièces aux dimensions voulues</translation>
    </message>
    <message>
        <source>Type a plain shape above, or choose Adapt on a search result.</source>
        <translation>Saisissez une forme simple ci-dessus, ou choisissez Adapter sur un résultat de recherche.</translation>
    </message>
    <message>
        <source>First, the plain shape with the sizes that you need</source>
        <translation>D’abord, la forme simple aux dimensions voulues</translation>
    </message>
    <message>
        <source>Now the part that is to take them</source>
        <translation>Ensuite, la pièce qui doit les recevoir</translation>
    </message>
    <message>
        <source>Query: your shape</source>
        <translation>Requête&#xa0;: votre forme</translation>
    </message>
    <message>
        <source>Query: %1</source>
        <translation>Requête&#xa0;: %1</translation>
    </message>
    <message>
        <source>Another way round (%1 of %2)</source>
        <translation>Autre orientation (%1 sur %2)</translation>
    </message>
    <message>
        <source>Now click the face of the found part that is to take this one&apos;s place.</source>
        <translation>Cliquez maintenant sur la face de la pièce trouvée qui doit correspondre à celle-ci.</translation>
    </message>
    <message>
        <source>Untick a change or type another value. To pair two faces yourself, click the query&apos;s first.</source>
        <translation>Décochez une modification ou saisissez une autre valeur. Pour apparier vous-même deux faces, cliquez d’abord sur celle de la requête.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::AssemblyOverview</name>
    <message>
        <source>Qty</source>
        <translation>Qté</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Pièce</translation>
    </message>
    <message>
        <source>Size, %1</source>
        <translation>Taille, %1</translation>
    </message>
    <message>
        <source>Diagram of the joints</source>
        <translation>Graphe des liaisons</translation>
    </message>
    <message>
        <source>Joint diagram</source>
        <translation>Liaisons</translation>
    </message>
    <message>
        <source>Bill of materials</source>
        <translation>Nomenclature</translation>
    </message>
    <message>
        <source>Repeats</source>
        <translation>Répétitions</translation>
    </message>
    <message>
        <source>%1 (other hand)</source>
        <translation>%1 (symétrique)</translation>
    </message>
    <message>
        <source>%1 × %2 × %3</source>
        <translation>%1 × %2 × %3</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Interferences</source>
        <translation>Interférences</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>Arrangement</source>
        <translation>Disposition</translation>
    </message>
</context>
<context>
    <name>cognate::ui::AssemblyPane</name>
    <message>
        <source>Show joints</source>
        <translation>Voir les liaisons</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Cadrer</translation>
    </message>
    <message>
        <source>Select nothing</source>
        <translation>Tout désélectionner</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Couleur</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Masquer</translation>
    </message>
    <message>
        <source>Isolate</source>
        <translation>Isoler</translation>
    </message>
    <message>
        <source>Make transparent</source>
        <translation>Rendre transparent</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Tout afficher</translation>
    </message>
    <message>
        <source>By class</source>
        <translation>Par classe</translation>
    </message>
    <message>
        <source>As in the file</source>
        <translation>Selon le fichier</translation>
    </message>
    <message>
        <source>Automatic class</source>
        <translation>Classe automatique</translation>
    </message>
    <message>
        <source>Export the parts and joints</source>
        <translation>Exporter les pièces et les liaisons</translation>
    </message>
    <message>
        <source>JSON files (*.json)</source>
        <translation>Fichiers JSON (*.json)</translation>
    </message>
    <message>
        <source>Bill of materials as CSV…</source>
        <translation>Nomenclature en CSV…</translation>
    </message>
    <message>
        <source>Parts and joints as JSON…</source>
        <translation>Pièces et liaisons en JSON…</translation>
    </message>
    <message>
        <source>Open part</source>
        <translation>Ouvrir la pièce</translation>
    </message>
    <message>
        <source>Open the selected part alone, to see its features and to adapt or edit it</source>
        <translation>Ouvrir seule la pièce sélectionnée, pour voir ses fonctions et l’adapter ou la modifier</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Export the bill of materials</source>
        <translation>Exporter la nomenclature</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Fichiers CSV (*.csv)</translation>
    </message>
    <message>
        <source>By arrangement</source>
        <translation>Par disposition</translation>
    </message>
    <message>
        <source>Select a part first.</source>
        <translation>Sélectionnez d’abord une pièce.</translation>
    </message>
    <message>
        <source>Select one part to open it alone.</source>
        <translation>Sélectionnez une seule pièce pour l’ouvrir à part.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::AssemblyQueryPanel</name>
    <message>
        <source>Ignore screws, nuts and circlips</source>
        <translation>Ignorer vis, écrous et circlips</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avancé</translation>
    </message>
    <message>
        <source>Search for</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Your own criteria, under Advanced.</source>
        <translation>Vos propres critères, sous Avancé.</translation>
    </message>
    <message>
        <source>Assemblies with parts of like shapes that move in the same way.</source>
        <translation>Assemblages dont les pièces ont des formes voisines et les mêmes mouvements.</translation>
    </message>
    <message>
        <source>Copies and versions, however they are grouped and whoever exported them.</source>
        <translation>Copies et versions, quels que soient leur structure et l’auteur de l’export.</translation>
    </message>
    <message>
        <source>Assemblies that have most of these parts somewhere in them.</source>
        <translation>Assemblages contenant la plupart de ces pièces.</translation>
    </message>
    <message>
        <source>Gears, shafts and bearings that work together in the same way, however they are drawn.</source>
        <translation>Engrenages, arbres et roulements qui fonctionnent ensemble de la même façon, quel que soit leur dessin.</translation>
    </message>
    <message>
        <source>Parts: %1, joints: %2</source>
        <translation>Pièces&#xa0;: %1, liaisons&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 of its %2 parts</source>
        <translation>%1 de ses %2 pièces</translation>
    </message>
</context>
<context>
    <name>cognate::ui::AssemblySearchPage</name>
    <message>
        <source>Open in Model</source>
        <translation>Ouvrir dans Modèle</translation>
    </message>
    <message>
        <source>Search by outer shape instead</source>
        <translation>Chercher par forme extérieure</translation>
    </message>
    <message>
        <source>Within these results</source>
        <translation>Dans ces résultats</translation>
    </message>
    <message>
        <source>Search again</source>
        <translation>Relancer la recherche</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>Appariement</translation>
    </message>
    <message>
        <source>Find similar</source>
        <translation>Similaires</translation>
    </message>
    <message>
        <source>Open result in Model</source>
        <translation>Ouvrir le résultat dans Modèle</translation>
    </message>
    <message>
        <source>The search was stopped</source>
        <translation>La recherche a été arrêtée</translation>
    </message>
    <message>
        <source>Rank by</source>
        <translation>Classer par</translation>
    </message>
    <message>
        <source>Global: alike as a whole</source>
        <translation>Global&#xa0;: semblable dans l’ensemble</translation>
    </message>
    <message>
        <source>Partial: holds most of the query</source>
        <translation>Partiel&#xa0;: contient l’essentiel de la requête</translation>
    </message>
    <message>
        <source>Local: the matched parts are alike</source>
        <translation>Local&#xa0;: pièces appariées semblables</translation>
    </message>
    <message>
        <source>Keep the next searches to the assemblies that are listed now</source>
        <translation>Limiter les prochaines recherches aux assemblages actuellement listés</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>Assemblies found: %1</source>
        <translation>Assemblages trouvés&#xa0;: %1</translation>
    </message>
    <message>
        <source>Sketch a mechanism</source>
        <translation>Esquisser un mécanisme</translation>
    </message>
    <message>
        <source>Add two parts or more, and join them.</source>
        <translation>Ajoutez au moins deux pièces et reliez-les.</translation>
    </message>
    <message>
        <source>The search cannot be run</source>
        <translation>Impossible de lancer la recherche</translation>
    </message>
    <message>
        <source>No assembly matches</source>
        <translation>Aucun assemblage ne correspond</translation>
    </message>
    <message>
        <source>Take a part or a joint out of the sketch, or ask for less of it under Advanced.</source>
        <translation>Retirez une pièce ou une liaison de l’esquisse, ou réduisez les exigences sous Avancé.</translation>
    </message>
    <message>
        <source>Try another kind of search, ignore the fasteners, or pick fewer parts in Model.</source>
        <translation>Essayez un autre type de recherche, ignorez la visserie, ou sélectionnez moins de pièces dans Modèle.</translation>
    </message>
    <message>
        <source>There are no results to keep to.</source>
        <translation>Il n’y a aucun résultat auquel se limiter.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::AssemblyTree</name>
    <message>
        <source>Part</source>
        <translation>Pièce</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Sub-assembly</source>
        <translation>Sous-assemblage</translation>
    </message>
    <message>
        <source>%1 ✎</source>
        <translation>%1 ✎</translation>
    </message>
    <message>
        <source>The class was set by hand</source>
        <translation>La classe a été définie manuellement</translation>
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
        <translation>Interférence&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>cognate::ui::BackgroundStatus</name>
    <message>
        <source>Indexing</source>
        <translation>Indexation</translation>
    </message>
    <message>
        <source>Indexing has stopped. What was read is kept.</source>
        <translation>L’indexation est arrêtée. Ce qui a été lu est conservé.</translation>
    </message>
    <message>
        <source>Finding patterns</source>
        <translation>Recherche des motifs</translation>
    </message>
    <message>
        <source>The patterns are not up to date.</source>
        <translation>Les motifs ne sont pas à jour.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reprendre</translation>
    </message>
</context>
<context>
    <name>cognate::ui::CandidateStrip</name>
    <message>
        <source>No preview</source>
        <translation>Pas d’aperçu</translation>
    </message>
    <message>
        <source>Takes all sizes</source>
        <translation>Toutes cotes atteintes</translation>
    </message>
    <message numerus="yes">
        <source>%n size(s) not met</source>
        <translation>
            <numerusform>%n cote non atteinte</numerusform>
            <numerusform>%n cotes non atteintes</numerusform>
        </translation>
    </message>
    <message>
        <source>Parts to adapt</source>
        <translation>Pièces à adapter</translation>
    </message>
    <message>
        <source>Adapting…</source>
        <translation>Adaptation…</translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation>
            <numerusform>%n avertissement</numerusform>
            <numerusform>%n avertissements</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::CardView</name>
    <message>
        <source>Find similar</source>
        <translation>Similaires</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ChangeList</name>
    <message>
        <source>Changed features</source>
        <translation>Fonctions modifiées</translation>
    </message>
    <message>
        <source>Changed feature</source>
        <translation>Fonction modifiée</translation>
    </message>
    <message>
        <source>What happens to it</source>
        <translation>Ce qui lui arrive</translation>
    </message>
    <message>
        <source>As asked (%1)</source>
        <translation>Comme demandé (%1)</translation>
    </message>
    <message>
        <source>Not asked for (%1)</source>
        <translation>Non demandé (%1)</translation>
    </message>
    <message>
        <source>Only longer or shorter, with their walls and edges (%1)</source>
        <translation>Seulement plus longues ou plus courtes, avec leurs parois et arêtes (%1)</translation>
    </message>
    <message>
        <source>Every feature that changes is listed here, and coloured in the preview.</source>
        <translation>Chaque fonction qui change est listée ici et colorée dans l’aperçu.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::CodeForm</name>
    <message>
        <source>Keep for this part</source>
        <translation>Garder pour la pièce</translation>
    </message>
    <message>
        <source>Back to derived</source>
        <translation>Code calculé</translation>
    </message>
    <message>
        <source>Without the model</source>
        <translation>Sans le modèle</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolérance</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exact</translation>
    </message>
    <message>
        <source>How far the digits may differ, all added up</source>
        <translation>Écart total admis sur l’ensemble des chiffres</translation>
    </message>
    <message>
        <source>Make the changed digits this part&apos;s own, for every later search</source>
        <translation>Attribuer à cette pièce les chiffres modifiés, pour toutes les recherches à venir</translation>
    </message>
    <message>
        <source>Forget the digits that were set for this part</source>
        <translation>Oublier les chiffres définis pour cette pièce</translation>
    </message>
    <message>
        <source>Go on with this code alone, in which every digit can be &quot;Any&quot;</source>
        <translation>Continuer avec ce code seul, dont chaque chiffre peut être «&#xa0;Indifférent&#xa0;»</translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation>Code %1</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>%1 (changed)</source>
        <translation>%1 (modifié)</translation>
    </message>
    <message>
        <source>%1 (set by you)</source>
        <translation>%1 (défini par vous)</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Indifférent</translation>
    </message>
    <message>
        <source>What this digit means depends on the part class. Choose that first.</source>
        <translation>Le sens de ce chiffre dépend de la classe de pièce. Choisissez-la d’abord.</translation>
    </message>
    <message>
        <source>No digit has been changed.</source>
        <translation>Aucun chiffre n’a été modifié.</translation>
    </message>
    <message>
        <source>All digits are the derived ones.</source>
        <translation>Tous les chiffres sont ceux qui ont été déduits.</translation>
    </message>
    <message>
        <source>In this class of part, the digit has only one value.</source>
        <translation>Dans cette classe de pièces, ce chiffre n’a qu’une valeur.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ComparisonPage</name>
    <message>
        <source>Previous</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Back to the list</source>
        <translation>Retour à la liste</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Cadrer</translation>
    </message>
    <message>
        <source>Adapt</source>
        <translation>Adapter</translation>
    </message>
    <message>
        <source>Give the model on the right the sizes of the one on the left</source>
        <translation>Donner au modèle de droite les dimensions de celui de gauche</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>The models cannot be compared</source>
        <translation>Impossible de comparer les modèles</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>Vue 3D</translation>
    </message>
    <message>
        <source>Open in Model</source>
        <translation>Ouvrir dans Modèle</translation>
    </message>
    <message>
        <source>Find similar</source>
        <translation>Similaires</translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation>%1 sur %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>A part of %1</source>
        <translation>Une pièce de %1</translation>
    </message>
    <message>
        <source>The faces that matched are orange. The table compares the whole parts.</source>
        <translation>Les faces concordantes sont en orange. Le tableau compare les pièces entières.</translation>
    </message>
    <message>
        <source>Identical: the two have the same geometry.</source>
        <translation>Identiques&#xa0;: les deux ont la même géométrie.</translation>
    </message>
    <message>
        <source>Mirrored: one is the mirror image of the other.</source>
        <translation>Symétriques&#xa0;: l’un est l’image miroir de l’autre.</translation>
    </message>
    <message>
        <source>Scaled: the same shape in another size.</source>
        <translation>Homothétiques&#xa0;: même forme à une autre échelle.</translation>
    </message>
    <message>
        <source>A mesh has no faces or features, so only the overall sizes are compared.</source>
        <translation>Un maillage n’a ni faces ni fonctions&#xa0;: seul l’encombrement est comparé.</translation>
    </message>
    <message>
        <source>The faces that differ are orange: %1 on the left, %2 on the right. Click a row to see its faces in blue.</source>
        <translation>Les faces qui diffèrent sont en orange&#xa0;: %1 à gauche, %2 à droite. Cliquez sur une ligne pour voir ses faces en bleu.</translation>
    </message>
    <message>
        <source>Make editable</source>
        <translation>Rendre modifiable</translation>
    </message>
    <message>
        <source>Write the model on the right as a FreeCAD document with sketches and named sizes</source>
        <translation>Enregistrer le modèle de droite comme document FreeCAD, avec esquisses et cotes nommées</translation>
    </message>
    <message>
        <source>This is the first.</source>
        <translation>C’est le premier.</translation>
    </message>
    <message>
        <source>This is the last.</source>
        <translation>C’est le dernier.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::CorrectionActions</name>
    <message>
        <source>Define feature from faces</source>
        <translation>Définir une fonction à partir des faces</translation>
    </message>
    <message>
        <source>Change type</source>
        <translation>Changer le type</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Fusionner</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Scinder</translation>
    </message>
    <message>
        <source>Move under…</source>
        <translation>Déplacer sous…</translation>
    </message>
    <message>
        <source>Delete feature</source>
        <translation>Supprimer la fonction</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Back to automatic</source>
        <translation>Revenir à l’automatique</translation>
    </message>
    <message>
        <source>Click the new parent, in the tree or on the model.</source>
        <translation>Cliquez sur le nouveau parent, dans l’arbre ou sur le modèle.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renommer…</translation>
    </message>
    <message>
        <source>Rename feature</source>
        <translation>Renommer la fonction</translation>
    </message>
    <message>
        <source>Name (leave it empty for the automatic one):</source>
        <translation>Nom (laissez vide pour le nom automatique) :</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Select a face or a feature first.</source>
        <translation>Sélectionnez d’abord une face ou une fonction.</translation>
    </message>
    <message>
        <source>Select two or more features with Ctrl+click first.</source>
        <translation>Sélectionnez d’abord au moins deux fonctions avec Ctrl+clic.</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>Il n’y a rien à annuler.</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>Il n’y a rien à rétablir.</translation>
    </message>
    <message>
        <source>This tree has no corrections.</source>
        <translation>Cet arbre n’a aucune correction.</translation>
    </message>
    <message>
        <source>No tree is ready to be corrected.</source>
        <translation>Aucun arbre n’est prêt à être corrigé.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::CriteriaForm</name>
    <message>
        <source>Weights</source>
        <translation>Pondérations</translation>
    </message>
    <message>
        <source>Parts must be alike in</source>
        <translation>Pièces semblables en</translation>
    </message>
    <message>
        <source>Shape, within</source>
        <translation>Forme, écart max.</translation>
    </message>
    <message>
        <source>Shape within</source>
        <translation>Écart maximal de forme</translation>
    </message>
    <message>
        <source>Volume, within</source>
        <translation>Volume, écart max.</translation>
    </message>
    <message>
        <source>Volume within</source>
        <translation>Écart maximal de volume</translation>
    </message>
    <message>
        <source>and area, within</source>
        <translation>et aire, écart max.</translation>
    </message>
    <message>
        <source>Area within</source>
        <translation>Écart maximal d’aire</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Joints must</source>
        <translation>Critère sur les liaisons</translation>
    </message>
    <message>
        <source>Joined parts must</source>
        <translation>Les pièces liées doivent</translation>
    </message>
    <message>
        <source>Match at least</source>
        <translation>Apparier au moins</translation>
    </message>
    <message>
        <source>Of the query</source>
        <translation>De la requête</translation>
    </message>
    <message>
        <source>Query coverage</source>
        <translation>Couverture de la requête</translation>
    </message>
    <message>
        <source>Of a result</source>
        <translation>D’un résultat</translation>
    </message>
    <message>
        <source>Result coverage</source>
        <translation>Couverture du résultat</translation>
    </message>
    <message>
        <source>Fewest: %1</source>
        <translation>Minimum&#xa0;: %1</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>Most: %1</source>
        <translation>Maximum&#xa0;: %1</translation>
    </message>
    <message>
        <source>Steps of search</source>
        <translation>Itérations</translation>
    </message>
    <message>
        <source>For each assembly. With more, fewer matches are left unproven.</source>
        <translation>Par assemblage. Plus il y en a, moins il reste d’appariements non prouvés.</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Also parts without their neighbours</source>
        <translation>Aussi les pièces sans leurs voisines</translation>
    </message>
    <message>
        <source>Such as the planets of a gear set, or the balls of a bearing, in another housing.</source>
        <translation>Par exemple les satellites d’un train ou les billes d’un roulement, dans un autre carter.</translation>
    </message>
    <message>
        <source>Arrangement</source>
        <translation>Disposition</translation>
    </message>
    <message>
        <source>Number of arrangements in a result</source>
        <translation>Nombre de dispositions dans un résultat</translation>
    </message>
</context>
<context>
    <name>cognate::ui::DendrogramView</name>
    <message>
        <source>No two kinds of region are alike enough to merge. Add more models.</source>
        <translation>Aucun type de région n’est assez proche d’un autre pour fusionner. Ajoutez des modèles.</translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation>%1 ×</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>Dendrogram</source>
        <translation>Dendrogramme</translation>
    </message>
</context>
<context>
    <name>cognate::ui::DifferenceTable</name>
    <message>
        <source>Differences</source>
        <translation>Différences</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Différence</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Droite</translation>
    </message>
    <message>
        <source>none</source>
        <translation>néant</translation>
    </message>
</context>
<context>
    <name>cognate::ui::DimensionTable</name>
    <message>
        <source>Dimensions</source>
        <translation>Cotes</translation>
    </message>
    <message>
        <source>Dimension</source>
        <translation>Cote</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Remarque</translation>
    </message>
    <message>
        <source>Main sizes</source>
        <translation>Cotes principales</translation>
    </message>
    <message>
        <source>The document&apos;s own</source>
        <translation>Cotes du document</translation>
    </message>
    <message>
        <source>Only in the query</source>
        <translation>Seulement dans la requête</translation>
    </message>
    <message>
        <source>Kept; untick to free it</source>
        <translation>Figée&#xa0;; décochez pour libérer</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Libre</translation>
    </message>
    <message>
        <source>Stays as it is</source>
        <translation>Inchangée</translation>
    </message>
    <message>
        <source>Follows from the others</source>
        <translation>Découle des autres</translation>
    </message>
    <message>
        <source>Not met. %1</source>
        <translation>Non atteinte. %1</translation>
    </message>
    <message>
        <source>Interfaces: ticked groups of holes move only as a whole</source>
        <translation>Interfaces&#xa0;: les groupes de perçages cochés ne se déplacent qu’en bloc</translation>
    </message>
    <message>
        <source>%1 is the size of a screw, which only the diameter of a hole takes. Type a number here.</source>
        <translation>%1 est une taille de vis, que seul le diamètre d’un perçage accepte. Saisissez ici un nombre.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no count. Type a whole number from 1.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une quantité. Saisissez un nombre entier à partir de 1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a diameter nor a screw that Cognate knows. Type a length such as 4.5, or for a hole a size from M1.6 to M20.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni un diamètre ni une vis que Cognate connaît. Saisissez une longueur telle que 4,5 ou, pour un perçage, une taille de M1.6 à M20.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no size. Type a number above 0, such as 12.5.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une cote. Saisissez un nombre supérieur à 0, tel que 12,5.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::DuplicatesPage</name>
    <message>
        <source>Look again</source>
        <translation>Relancer</translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation>Doublons</translation>
    </message>
    <message>
        <source>Open duplicate in Model</source>
        <translation>Ouvrir le doublon dans Modèle</translation>
    </message>
    <message>
        <source>Looking for duplicates</source>
        <translation>Recherche des doublons</translation>
    </message>
    <message>
        <source>The search cannot be run</source>
        <translation>Impossible de lancer la recherche</translation>
    </message>
    <message>
        <source>The search for duplicates was cancelled</source>
        <translation>La recherche des doublons a été annulée</translation>
    </message>
    <message>
        <source>Identical</source>
        <translation>Identique</translation>
    </message>
    <message>
        <source>Mirrored</source>
        <translation>Symétrique</translation>
    </message>
    <message>
        <source>Scaled</source>
        <translation>Homothétique</translation>
    </message>
    <message>
        <source>Each likely pair is checked on its geometry.</source>
        <translation>La géométrie de chaque paire probable est vérifiée.</translation>
    </message>
    <message>
        <source>%1: %2 files</source>
        <translation>%1&#xa0;: %2 fichiers</translation>
    </message>
    <message>
        <source>No duplicates</source>
        <translation>Aucun doublon</translation>
    </message>
    <message>
        <source>No model is a copy of another, mirrored or scaled.</source>
        <translation>Aucun modèle n’est la copie d’un autre, même symétrique ou à une autre échelle.</translation>
    </message>
    <message numerus="yes">
        <source>%n group(s) of duplicates. Click a model to compare it with the first of its group.</source>
        <translation>
            <numerusform>%n groupe de doublons. Cliquez sur un modèle pour le comparer au premier de son groupe.</numerusform>
            <numerusform>%n groupes de doublons. Cliquez sur un modèle pour le comparer au premier de son groupe.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Export CSV…</translation>
    </message>
    <message>
        <source>Export the duplicates</source>
        <translation>Exporter les doublons</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Fichiers CSV (*.csv)</translation>
    </message>
</context>
<context>
    <name>cognate::ui::EdgeFields</name>
    <message>
        <source>From edge %1</source>
        <translation>Depuis le bord %1</translation>
    </message>
    <message>
        <source>From the %1 edge</source>
        <translation>Depuis le bord %1</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FailureList</name>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Cause</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) could not be read</source>
        <translation>
            <numerusform>%n fichier n’a pas pu être lu</numerusform>
            <numerusform>%n fichiers n’ont pas pu être lus</numerusform>
        </translation>
    </message>
    <message>
        <source>Files that could not be read</source>
        <translation>Fichiers qui n’ont pas pu être lus</translation>
    </message>
    <message>
        <source>Only the owner of this library can index it.</source>
        <translation>Seul le propriétaire de cette bibliothèque peut l’indexer.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FamiliesPage</name>
    <message>
        <source>Look again</source>
        <translation>Relancer</translation>
    </message>
    <message>
        <source>Families</source>
        <translation>Familles</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Export CSV…</translation>
    </message>
    <message>
        <source>Looking for families</source>
        <translation>Recherche des familles</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportation</translation>
    </message>
    <message>
        <source>Families are still being exported, and that would stop.</source>
        <translation>L’export des familles est en cours et serait interrompu.</translation>
    </message>
    <message>
        <source>The search cannot be run</source>
        <translation>Impossible de lancer la recherche</translation>
    </message>
    <message>
        <source>The search for families was cancelled</source>
        <translation>La recherche des familles a été annulée</translation>
    </message>
    <message>
        <source>Members of the family</source>
        <translation>Membres de la famille</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Open in Model</source>
        <translation>Ouvrir dans Modèle</translation>
    </message>
    <message>
        <source>Compare the selected member with the preferred one, or else with the first</source>
        <translation>Comparer le membre sélectionné au membre préféré, ou sinon au premier</translation>
    </message>
    <message>
        <source>Select a member in the table first.</source>
        <translation>Sélectionnez d’abord un membre dans le tableau.</translation>
    </message>
    <message>
        <source>Near copies, revisions and other sizes are told by their geometry.</source>
        <translation>Les quasi-copies, les révisions et les autres tailles sont reconnues à leur géométrie.</translation>
    </message>
    <message>
        <source>No families</source>
        <translation>Aucune famille</translation>
    </message>
    <message>
        <source>No model is a near copy, a revision or another size of another.</source>
        <translation>Aucun modèle n’est une quasi-copie, une révision ou une autre taille d’un autre.</translation>
    </message>
    <message numerus="yes">
        <source>%n family(ies)</source>
        <translation>
            <numerusform>%n famille</numerusform>
            <numerusform>%n familles</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n member(s)</source>
        <translation>
            <numerusform>%n membre</numerusform>
            <numerusform>%n membres</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 belongs to no family.</source>
        <translation>%1 n’appartient à aucune famille.</translation>
    </message>
    <message>
        <source>No size differs. Compare two members to see whether anything has moved.</source>
        <translation>Aucune dimension ne diffère. Comparez deux membres pour voir si quelque chose a été déplacé.</translation>
    </message>
    <message>
        <source>Only the sizes that differ are listed, in %1.</source>
        <translation>Seules les dimensions qui diffèrent sont listées, en %1.</translation>
    </message>
    <message>
        <source>Of one family</source>
        <translation>De la même famille</translation>
    </message>
    <message>
        <source>Export the families</source>
        <translation>Exporter les familles</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Fichiers CSV (*.csv)</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Exporté vers %1.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FamilyModel</name>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Statut</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FeatureBrowser</name>
    <message>
        <source>Save to a file…</source>
        <translation>Enregistrer dans un fichier…</translation>
    </message>
    <message>
        <source>Remove from the library…</source>
        <translation>Retirer de la bibliothèque…</translation>
    </message>
    <message>
        <source>Most like %1</source>
        <translation>Les plus proches de %1</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>Par nom</translation>
    </message>
    <message>
        <source>%1% alike</source>
        <translation>Similaire à %1&#xa0;%</translation>
    </message>
    <message>
        <source>Not in the library</source>
        <translation>Hors bibliothèque</translation>
    </message>
    <message>
        <source>Remove &quot;%1&quot; from the library? This cannot be undone.</source>
        <translation>Retirer «&#xa0;%1&#xa0;» de la bibliothèque&#xa0;? Cette action est irréversible.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Find similar embossings</source>
        <translation>Formes libres similaires</translation>
    </message>
    <message>
        <source>Find an embossing by name</source>
        <translation>Chercher une forme par nom</translation>
    </message>
    <message>
        <source>Embossings</source>
        <translation>Formes libres</translation>
    </message>
    <message>
        <source>Open an embossing…</source>
        <translation>Ouvrir une forme…</translation>
    </message>
    <message>
        <source>The library has no embossings yet. Lift one off a part, open a file, or add the sample library.</source>
        <translation>La bibliothèque n’a pas encore de formes libres. Extrayez-en une d’une pièce, ouvrez un fichier ou ajoutez la bibliothèque d’exemple.</translation>
    </message>
    <message>
        <source>Select an embossing first.</source>
        <translation>Sélectionnez d’abord une forme libre.</translation>
    </message>
    <message>
        <source>Only an embossing that the library itself keeps can be removed. One in a file leaves with its file.</source>
        <translation>Seule une forme libre gardée par la bibliothèque elle-même peut être retirée. Celle d’un fichier part avec son fichier.</translation>
    </message>
    <message>
        <source>Open an embossing</source>
        <translation>Ouvrir une forme libre</translation>
    </message>
    <message>
        <source>Save the embossing</source>
        <translation>Enregistrer la forme libre</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FeaturePanel</name>
    <message>
        <source>Click a hole, a boss or another feature to remove, move or lock it, or to give it another screw.</source>
        <translation>Cliquez sur un perçage, un bossage ou une autre fonction pour la supprimer, la déplacer, la verrouiller ou lui donner une autre vis.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Verrouiller</translation>
    </message>
    <message>
        <source>At the other end</source>
        <translation>À l’autre extrémité</translation>
    </message>
    <message>
        <source>The feature keeps its shape, size and place, whatever else changes</source>
        <translation>La fonction garde sa forme, sa taille et sa position, quoi qu’il change par ailleurs</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Selon %1</translation>
    </message>
    <message>
        <source>Copies</source>
        <translation>Copies</translation>
    </message>
    <message>
        <source>The feature stays, and this many copies follow it in steps of the move</source>
        <translation>La fonction reste en place, et autant de copies la suivent au pas du déplacement</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>Perçage</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacement</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Fonction</translation>
    </message>
    <message>
        <source>Bore</source>
        <translation>Alésage</translation>
    </message>
    <message>
        <source>Remove or move all %1</source>
        <translation>Supprimer ou déplacer les %1</translation>
    </message>
    <message>
        <source>Click a feature on the part first.</source>
        <translation>Cliquez d’abord sur une fonction de la pièce.</translation>
    </message>
    <message>
        <source>The feature is locked.</source>
        <translation>La fonction est verrouillée.</translation>
    </message>
    <message>
        <source>The feature is removed.</source>
        <translation>La fonction est supprimée.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FeatureTreeView</name>
    <message>
        <source>Features</source>
        <translation>Fonctions</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FileActions</name>
    <message>
        <source>Open recent</source>
        <translation>Fichiers récents</translation>
    </message>
    <message>
        <source>Show in folder</source>
        <translation>Afficher dans le dossier</translation>
    </message>
    <message>
        <source>Open in CAD system</source>
        <translation>Ouvrir dans le logiciel de CAO</translation>
    </message>
    <message>
        <source>Export model…</source>
        <translation>Exporter le modèle…</translation>
    </message>
    <message>
        <source>Export selection…</source>
        <translation>Exporter la sélection…</translation>
    </message>
    <message>
        <source>Nothing is selected. Click a part, a feature or some faces first.</source>
        <translation>Rien n’est sélectionné. Cliquez d’abord sur une pièce, une fonction ou des faces.</translation>
    </message>
    <message>
        <source>No file manager could be started. The file is in %1.</source>
        <translation>Aucun gestionnaire de fichiers n’a pu être lancé. Le fichier se trouve dans %1.</translation>
    </message>
    <message>
        <source>Name the program of your CAD system in Settings first.</source>
        <translation>Indiquez d’abord votre logiciel de CAO dans Paramètres.</translation>
    </message>
    <message>
        <source>%1 cannot be started. Check the CAD system in Settings.</source>
        <translation>Impossible de lancer %1. Vérifiez le logiciel de CAO dans Paramètres.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Exporté vers %1.</translation>
    </message>
    <message>
        <source>No model is open.</source>
        <translation>Aucun modèle n’est ouvert.</translation>
    </message>
    <message>
        <source>A model is still being exported, and that would stop.</source>
        <translation>L’export d’un modèle est en cours et serait interrompu.</translation>
    </message>
    <message>
        <source>No model has been opened yet.</source>
        <translation>Aucun modèle n’a encore été ouvert.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FilterBar</name>
    <message>
        <source>Folder</source>
        <translation>Dossier</translation>
    </message>
    <message>
        <source>All folders</source>
        <translation>Tous les dossiers</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>Filtrer par nom</translation>
    </message>
    <message>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>à</translation>
    </message>
    <message>
        <source>Within these results</source>
        <translation>Dans ces résultats</translation>
    </message>
    <message>
        <source>Clear filters</source>
        <translation>Effacer les filtres</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Tous types</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Assemblies</source>
        <translation>Assemblages</translation>
    </message>
    <message>
        <source>Meshes</source>
        <translation>Maillages</translation>
    </message>
    <message>
        <source>Keep the next searches to the models that are listed now</source>
        <translation>Limiter les prochaines recherches aux modèles actuellement listés</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Length %1</source>
        <translation>Longueur %1</translation>
    </message>
    <message>
        <source>The longest side of a model</source>
        <translation>Le plus grand côté d’un modèle</translation>
    </message>
    <message numerus="yes">
        <source>Within %n result(s)</source>
        <translation>
            <numerusform>Dans %n résultat</numerusform>
            <numerusform>Dans %n résultats</numerusform>
        </translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Fonctions</translation>
    </message>
    <message>
        <source>Features and sizes, such as: at least 4 M3 holes, sheet of 1.5, under 100 mm</source>
        <translation>Fonctions et dimensions, par exemple&#xa0;: au moins 4 trous M3, tôle de 1,5, moins de 100 mm</translation>
    </message>
    <message>
        <source>Filter by file, subfolder or product name</source>
        <translation>Filtrer par fichier, sous-dossier ou produit</translation>
    </message>
    <message>
        <source>No filter is set.</source>
        <translation>Aucun filtre n’est défini.</translation>
    </message>
    <message>
        <source>There are no results to keep to.</source>
        <translation>Il n’y a aucun résultat auquel se limiter.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FolderTree</name>
    <message>
        <source>Folders</source>
        <translation>Dossiers</translation>
    </message>
    <message>
        <source>All folders</source>
        <translation>Tous les dossiers</translation>
    </message>
    <message>
        <source>%1 (offline)</source>
        <translation>%1 (hors ligne)</translation>
    </message>
    <message>
        <source>This folder is out of reach. Connect its drive and choose Update, or remove it.</source>
        <translation>Ce dossier est inaccessible. Connectez son disque et choisissez Actualiser, ou retirez-le.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::FrequencyPlot</name>
    <message>
        <source>Plot of frequency against information</source>
        <translation>Graphique de la fréquence en fonction de l’information</translation>
    </message>
    <message>
        <source>Frequency: how often it occurs</source>
        <translation>Fréquence&#xa0;: nombre d’occurrences</translation>
    </message>
    <message>
        <source>Information in bits: how few models have it</source>
        <translation>Information en bits&#xa0;: rareté parmi les modèles</translation>
    </message>
</context>
<context>
    <name>cognate::ui::Gallery</name>
    <message>
        <source>Models</source>
        <translation>Modèles</translation>
    </message>
    <message numerus="yes">
        <source>%n model(s)</source>
        <translation>
            <numerusform>%n modèle</numerusform>
            <numerusform>%n modèles</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n model(s)</source>
        <translation>
            <numerusform>%1 sur %n modèle</numerusform>
            <numerusform>%1 sur %n modèles</numerusform>
        </translation>
    </message>
    <message>
        <source>No model matches</source>
        <translation>Aucun modèle ne correspond</translation>
    </message>
    <message>
        <source>Reading your files</source>
        <translation>Lecture de vos fichiers</translation>
    </message>
    <message>
        <source>Each model appears here as soon as it has been read.</source>
        <translation>Chaque modèle apparaît ici dès qu’il a été lu.</translation>
    </message>
    <message>
        <source>No models here</source>
        <translation>Aucun modèle ici</translation>
    </message>
    <message>
        <source>Put CAD or mesh files into the folder, or add another folder.</source>
        <translation>Placez des fichiers CAO ou des maillages dans le dossier, ou ajoutez un autre dossier.</translation>
    </message>
    <message>
        <source>Reverse the order</source>
        <translation>Inverser l’ordre</translation>
    </message>
    <message>
        <source>Filtering</source>
        <translation>Filtrage</translation>
    </message>
    <message>
        <source>The models cannot be listed</source>
        <translation>Les modèles ne peuvent pas être listés</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordre</translation>
    </message>
    <message>
        <source>By folder</source>
        <translation>Par dossier</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>Par nom</translation>
    </message>
    <message>
        <source>By size</source>
        <translation>Par taille</translation>
    </message>
    <message>
        <source>By date</source>
        <translation>Par date</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Find similar</source>
        <translation>Similaires</translation>
    </message>
    <message>
        <source>Show its family</source>
        <translation>Afficher sa famille</translation>
    </message>
    <message>
        <source>Try fewer words, or clear the filters.</source>
        <translation>Essayez moins de mots, ou effacez les filtres.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::HistoryPage</name>
    <message>
        <source>Choose a part…</source>
        <translation>Choisir une pièce…</translation>
    </message>
    <message>
        <source>Make a part editable</source>
        <translation>Rendre une pièce modifiable</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>Vue 3D</translation>
    </message>
    <message>
        <source>Working out the history</source>
        <translation>Calcul de l’historique</translation>
    </message>
    <message>
        <source>%1 cannot be made editable</source>
        <translation>%1 ne peut pas être rendu modifiable</translation>
    </message>
    <message>
        <source>Replaying the features of %1…</source>
        <translation>Rejeu des fonctions de %1…</translation>
    </message>
    <message>
        <source>Its features are replayed one by one, and written as a FreeCAD document with sketches and named sizes. Choose a file here, or Reuse ▸ Make editable in Model.</source>
        <translation>Ses fonctions sont rejouées une à une, puis enregistrées comme document FreeCAD, avec esquisses et cotes nommées. Choisissez un fichier ici, ou Réutiliser ▸ Rendre modifiable dans Modèle.</translation>
    </message>
    <message>
        <source>No step could be made</source>
        <translation>Aucune étape n’a pu être réalisée</translation>
    </message>
    <message>
        <source>After step %1 of %2</source>
        <translation>Après l’étape %1 sur %2</translation>
    </message>
    <message numerus="yes">
        <source>The tree is proven: its %n step(s) give the part.</source>
        <translation>
            <numerusform>L’arbre est prouvé&#xa0;: son %n étape redonne la pièce.</numerusform>
            <numerusform>L’arbre est prouvé&#xa0;: ses %n étapes redonnent la pièce.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %n step(s) give the part, but those with a warning sign go against its tree.</source>
        <translation>
            <numerusform>%n étape redonne la pièce, mais elle contredit son arbre.</numerusform>
            <numerusform>Les %n étapes redonnent la pièce, mais celles qui portent un avertissement contredisent son arbre.</numerusform>
        </translation>
    </message>
    <message>
        <source>Another reading of the part worked better, and is its tree from now on.</source>
        <translation>Une autre lecture de la pièce a mieux réussi et devient son arbre.</translation>
    </message>
    <message>
        <source>editable</source>
        <comment>in a file name</comment>
        <translation>modifiable</translation>
    </message>
    <message>
        <source>partial</source>
        <comment>in a file name</comment>
        <translation>partiel</translation>
    </message>
    <message>
        <source>FreeCAD documents (*.FCStd)</source>
        <translation>Documents FreeCAD (*.FCStd)</translation>
    </message>
    <message>
        <source>What differs is red. You can still have the rest, in a document that is marked as partial.</source>
        <translation>Ce qui diffère est en rouge. Vous pouvez tout de même obtenir le reste, dans un document marqué comme partiel.</translation>
    </message>
    <message>
        <source>Write what could be rebuilt…</source>
        <translation>Enregistrer ce qui a pu être reconstruit…</translation>
    </message>
    <message>
        <source>Open the other part anyway</source>
        <translation>Ouvrir quand même l’autre pièce</translation>
    </message>
</context>
<context>
    <name>cognate::ui::HoleForm</name>
    <message>
        <source>As it is</source>
        <translation>Tel quel</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Simple</translation>
    </message>
    <message>
        <source>Counterbored</source>
        <translation>Lamé</translation>
    </message>
    <message>
        <source>Countersunk</source>
        <translation>Fraisé</translation>
    </message>
    <message>
        <source>With a nut trap</source>
        <translation>Avec logement d’écrou</translation>
    </message>
    <message>
        <source>Screw</source>
        <translation>Vis</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>As it is (%1)</source>
        <translation>Tel quel (%1)</translation>
    </message>
</context>
<context>
    <name>cognate::ui::InstanceGrid</name>
    <message>
        <source>Hide instance</source>
        <translation>Masquer l’occurrence</translation>
    </message>
    <message>
        <source>Unhide instance</source>
        <translation>Réafficher l’occurrence</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Occurrences</translation>
    </message>
    <message>
        <source>Place on another part</source>
        <translation>Placer sur une autre pièce</translation>
    </message>
    <message>
        <source>Click to open it. Right-click to hide it.</source>
        <translation>Cliquez pour l’ouvrir. Clic droit pour la masquer.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Masquées</translation>
    </message>
    <message>
        <source>Select an instance that is not hidden first.</source>
        <translation>Sélectionnez d’abord une occurrence non masquée.</translation>
    </message>
    <message>
        <source>Select a hidden instance first.</source>
        <translation>Sélectionnez d’abord une occurrence masquée.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::InterfacePage</name>
    <message>
        <source>Look again</source>
        <translation>Relancer</translation>
    </message>
    <message>
        <source>Find parts with this interface</source>
        <translation>Trouver les pièces ayant cette interface</translation>
    </message>
    <message>
        <source>Also where these holes are among others, or in adjusting slots</source>
        <translation>Même là où ces perçages sont parmi d’autres, ou dans des lumières de réglage</translation>
    </message>
    <message>
        <source>Interfaces</source>
        <translation>Interfaces</translation>
    </message>
    <message>
        <source>Parts with this interface</source>
        <translation>Pièces ayant cette interface</translation>
    </message>
    <message>
        <source>Looking for interfaces</source>
        <translation>Recherche des interfaces</translation>
    </message>
    <message>
        <source>The interfaces cannot be listed</source>
        <translation>Les interfaces ne peuvent pas être listées</translation>
    </message>
    <message>
        <source>The search for interfaces was cancelled</source>
        <translation>La recherche des interfaces a été annulée</translation>
    </message>
    <message numerus="yes">
        <source>In %n part(s)</source>
        <translation>
            <numerusform>Dans %n pièce</numerusform>
            <numerusform>Dans %n pièces</numerusform>
        </translation>
    </message>
    <message>
        <source>No interfaces yet</source>
        <translation>Pas encore d’interface</translation>
    </message>
    <message>
        <source>An interface is a group of mounting holes that lie alike in two parts or more.</source>
        <translation>Une interface est un groupe de trous de fixation disposés de même dans au moins deux pièces.</translation>
    </message>
    <message>
        <source>Select an interface to see the parts that have it.</source>
        <translation>Sélectionnez une interface pour voir les pièces qui l’ont.</translation>
    </message>
    <message numerus="yes">
        <source>In %n part(s). Copies and revisions count once.</source>
        <translation>
            <numerusform>Dans %n pièce. Les copies et les révisions comptent une fois.</numerusform>
            <numerusform>Dans %n pièces. Les copies et les révisions comptent une fois.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cognate::ui::JointList</name>
    <message>
        <source>With</source>
        <translation>Avec</translation>
    </message>
    <message>
        <source>Joint</source>
        <translation>Liaison</translation>
    </message>
    <message>
        <source>It touches no other part.</source>
        <translation>Elle ne touche aucune autre pièce.</translation>
    </message>
    <message>
        <source>They are all the same part. Click one of them to see its joints.</source>
        <translation>Il s’agit chaque fois de la même pièce. Cliquez sur l’une d’elles pour voir ses liaisons.</translation>
    </message>
    <message>
        <source>Find these parts looks for them, joined as they are here, in other assemblies.</source>
        <translation>«&#xa0;Chercher ces pièces&#xa0;» les recherche, liées comme ici, dans d’autres assemblages.</translation>
    </message>
    <message>
        <source>Parts: %1, of which different: %2</source>
        <translation>Pièces&#xa0;: %1, dont distinctes&#xa0;: %2</translation>
    </message>
    <message>
        <source>Joints: %1</source>
        <translation>Liaisons&#xa0;: %1</translation>
    </message>
    <message>
        <source>Click a part to see its joints. Hold Ctrl to pick several.</source>
        <translation>Cliquez sur une pièce pour voir ses liaisons. Maintenez Ctrl pour en sélectionner plusieurs.</translation>
    </message>
    <message>
        <source>Joints of %1</source>
        <translation>Liaisons de %1</translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation>Assemblage</translation>
    </message>
    <message>
        <source>Picked parts: %1</source>
        <translation>Pièces sélectionnées&#xa0;: %1</translation>
    </message>
    <message>
        <source>Unsolved: %1. There the parts only overlap.</source>
        <translation>Non résolues&#xa0;: %1. Les pièces ne font que s’y chevaucher.</translation>
    </message>
    <message>
        <source>Interference: %1</source>
        <translation>Interférence&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>cognate::ui::LibraryMenu</name>
    <message>
        <source>Cognate data (*.json)</source>
        <translation>Données Cognate (*.json)</translation>
    </message>
    <message>
        <source>Check library</source>
        <translation>Vérifier la bibliothèque</translation>
    </message>
    <message>
        <source>Export my data…</source>
        <translation>Exporter mes données…</translation>
    </message>
    <message>
        <source>Import data…</source>
        <translation>Importer des données…</translation>
    </message>
    <message>
        <source>Import data</source>
        <translation>Importer des données</translation>
    </message>
    <message>
        <source>Checking the library…</source>
        <translation>Vérification de la bibliothèque…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message numerus="yes">
        <source>The library is sound: %n model(s) and your own data were checked.</source>
        <translation>
            <numerusform>La bibliothèque est saine&#xa0;: %n modèle et vos données ont été vérifiés.</numerusform>
            <numerusform>La bibliothèque est saine&#xa0;: %n modèles et vos données ont été vérifiés.</numerusform>
        </translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Réparer</translation>
    </message>
    <message>
        <source>Your data is in %1.</source>
        <translation>Vos données sont dans %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) were added.</source>
        <translation>
            <numerusform>%n élément a été ajouté.</numerusform>
            <numerusform>%n éléments ont été ajoutés.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) differ from the library&apos;s own, which were kept.</source>
        <translation>
            <numerusform>%n élément diffère de celui de la bibliothèque, qui a été conservé.</numerusform>
            <numerusform>%n éléments diffèrent de ceux de la bibliothèque, qui ont été conservés.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tolerances of joints…</source>
        <translation>Tolérances des liaisons…</translation>
    </message>
    <message>
        <source>Export corrections, notes, marks, searches and embossings</source>
        <translation>Exporter les corrections, notes, statuts, recherches et formes libres</translation>
    </message>
    <message>
        <source>The library is still being checked or changed.</source>
        <translation>La bibliothèque est encore en cours de vérification ou de modification.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::LibraryWorkspace</name>
    <message>
        <source>Add folder…</source>
        <translation>Ajouter un dossier…</translation>
    </message>
    <message>
        <source>Open the sample library</source>
        <translation>Ouvrir la bibliothèque d’exemple</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Actualiser</translation>
    </message>
    <message>
        <source>Look for new, changed and removed files (F5)</source>
        <translation>Rechercher les fichiers nouveaux, modifiés ou supprimés (F5)</translation>
    </message>
    <message>
        <source>Remove folder…</source>
        <translation>Retirer le dossier…</translation>
    </message>
    <message>
        <source>Add a folder of STEP or mesh files</source>
        <translation>Ajouter un dossier de fichiers STEP ou de maillages</translation>
    </message>
    <message>
        <source>Remove %1 from the library?

Its files stay on the disk. Your corrections and pattern notes are kept, and apply again if you add it back.</source>
        <translation>Retirer %1 de la bibliothèque&#xa0;?

Ses fichiers restent sur le disque. Vos corrections et vos notes sur les motifs sont conservées, et s’appliqueront à nouveau si vous le rajoutez.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Making the sample parts</source>
        <translation>Création des pièces d’exemple</translation>
    </message>
    <message>
        <source>They appear here as soon as they have been read.</source>
        <translation>Elles apparaissent ici dès qu’elles ont été lues.</translation>
    </message>
    <message>
        <source>Reuse what your team has designed</source>
        <translation>Réutilisez ce que votre équipe a conçu</translation>
    </message>
    <message>
        <source>Add a folder of STEP files. Cognate finds the features of each part, and the design patterns that recur among them.
Your files are only read, never changed.</source>
        <translation>Ajoutez un dossier de fichiers STEP. Cognate reconnaît les fonctions de chaque pièce et les motifs de conception récurrents.
Vos fichiers sont seulement lus, jamais modifiés.</translation>
    </message>
    <message>
        <source>You can only read this library, and its owner keeps it up to date. Your notes and corrections are saved for you alone.</source>
        <translation>Vous ne pouvez que lire cette bibliothèque, que son propriétaire tient à jour. Vos notes et corrections sont enregistrées pour vous seul.</translation>
    </message>
    <message>
        <source>If the names of parts look garbled, choose the encoding that their files were written in. The folder is then read again.</source>
        <translation>Si les noms des pièces sont illisibles, choisissez l’encodage dans lequel leurs fichiers ont été écrits. Le dossier est alors relu.</translation>
    </message>
    <message>
        <source>Encoding of names</source>
        <translation>Encodage des noms</translation>
    </message>
    <message>
        <source>This library is empty</source>
        <translation>Cette bibliothèque est vide</translation>
    </message>
    <message>
        <source>You can only read it. Ask its owner to add folders.</source>
        <translation>Vous ne pouvez que la lire. Demandez à son propriétaire d’ajouter des dossiers.</translation>
    </message>
    <message>
        <source>Only the owner of this library can change its folders.</source>
        <translation>Seul le propriétaire de cette bibliothèque peut modifier ses dossiers.</translation>
    </message>
    <message>
        <source>Select one of the folders that you have added.</source>
        <translation>Sélectionnez l’un des dossiers que vous avez ajoutés.</translation>
    </message>
    <message>
        <source>If the models of this folder appear upside down or on their side, choose the axis that points up in their CAD system.</source>
        <translation>Si les modèles de ce dossier apparaissent à l’envers ou couchés, choisissez l’axe qui pointe vers le haut dans leur logiciel de CAO.</translation>
    </message>
    <message>
        <source>Whichever shows most</source>
        <translation>Le côté le plus parlant</translation>
    </message>
    <message>
        <source>Up is</source>
        <translation>Le haut est</translation>
    </message>
</context>
<context>
    <name>cognate::ui::LiftPage</name>
    <message>
        <source>Drag a rectangle</source>
        <translation>Tracer un rectangle</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>Échantillonnage</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Grille</translation>
    </message>
    <message>
        <source>Grid as the detail needs</source>
        <translation>Grille selon le détail</translation>
    </message>
    <message>
        <source>Grid of %1</source>
        <translation>Grille de %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Keep in the library</source>
        <translation>Ajouter à la bibliothèque</translation>
    </message>
    <message>
        <source>Find similar</source>
        <translation>Similaires</translation>
    </message>
    <message>
        <source>Paste on a part</source>
        <translation>Coller sur une pièce</translation>
    </message>
    <message>
        <source>Lift a bump, a dent or a texture</source>
        <translation>Extrayez une bosse, un creux ou une texture</translation>
    </message>
    <message>
        <source>Click the face that carries it, with Ctrl for more faces, or drag a rectangle around it.</source>
        <translation>Cliquez sur la face qui porte la forme (avec Ctrl pour plusieurs faces), ou tracez un rectangle autour.</translation>
    </message>
    <message>
        <source>Nothing stands out from the base here.</source>
        <translation>Rien ne se détache ici de la base.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in the library now.</source>
        <translation>«&#xa0;%1&#xa0;» est maintenant dans la bibliothèque.</translation>
    </message>
    <message>
        <source>%1 was written.</source>
        <translation>%1 a été enregistré.</translation>
    </message>
    <message>
        <source>Choose the part to lift an embossing off</source>
        <translation>Choisissez la pièce dont extraire une forme libre</translation>
    </message>
    <message>
        <source>No embossing can be lifted here</source>
        <translation>Aucune forme libre ne peut être extraite ici</translation>
    </message>
    <message>
        <source>The embossing&apos;s name</source>
        <translation>Nom de la forme libre</translation>
    </message>
    <message>
        <source>An embossing of %1, on a grid of %2 × %3. Apply writes it to a file.</source>
        <translation>Forme libre de %1, sur une grille de %2 × %3. Appliquer l’enregistre dans un fichier.</translation>
    </message>
    <message>
        <source>Lift an embossing</source>
        <translation>Extraire une forme libre</translation>
    </message>
</context>
<context>
    <name>cognate::ui::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>New library…</source>
        <translation>Nouvelle bibliothèque…</translation>
    </message>
    <message>
        <source>Open library…</source>
        <translation>Ouvrir une bibliothèque…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Paramètres…</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>A&amp;ller</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>About Cognate</source>
        <translation>À propos de Cognate</translation>
    </message>
    <message>
        <source>New library</source>
        <translation>Nouvelle bibliothèque</translation>
    </message>
    <message>
        <source>Cognate libraries (*.db)</source>
        <translation>Bibliothèques Cognate (*.db)</translation>
    </message>
    <message>
        <source>%1 exists already, and a new library never replaces a file. Choose another name, or use Open library.</source>
        <translation>%1 existe déjà, et une nouvelle bibliothèque ne remplace jamais un fichier. Choisissez un autre nom, ou utilisez «&#xa0;Ouvrir une bibliothèque&#xa0;».</translation>
    </message>
    <message>
        <source>Open a library</source>
        <translation>Ouvrir une bibliothèque</translation>
    </message>
    <message>
        <source>Cognate libraries (*.db);;All files (*)</source>
        <translation>Bibliothèques Cognate (*.db);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>The library cannot be opened</source>
        <translation>Impossible d’ouvrir la bibliothèque</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Keys and mouse</source>
        <translation>Clavier et souris</translation>
    </message>
    <message>
        <source>Files are still being indexed. That would stop, and go on when the library is next opened.</source>
        <translation>Des fichiers sont en cours d’indexation. Elle s’arrêterait et reprendrait à la prochaine ouverture de la bibliothèque.</translation>
    </message>
    <message>
        <source>Close this library anyway</source>
        <translation>Fermer quand même cette bibliothèque</translation>
    </message>
    <message>
        <source>The language and the unit change when Cognate next starts. The window can also start afresh now, with the same model open.</source>
        <translation>La langue et l’unité changeront au prochain démarrage de Cognate. La fenêtre peut aussi redémarrer maintenant, avec le même modèle ouvert.</translation>
    </message>
    <message>
        <source>Start afresh now</source>
        <translation>Redémarrer maintenant</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Plus tard</translation>
    </message>
    <message>
        <source>Quit anyway</source>
        <translation>Quitter quand même</translation>
    </message>
</context>
<context>
    <name>cognate::ui::MatchCards</name>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>In %1 places</source>
        <translation>À %1 endroits</translation>
    </message>
    <message>
        <source>Not proven best</source>
        <translation>Optimum non prouvé</translation>
    </message>
    <message>
        <source>%1 of its %2 parts match</source>
        <translation>Pièces appariées&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Click to compare it with the query.</source>
        <translation>Cliquez pour le comparer à la requête.</translation>
    </message>
    <message>
        <source>%1 of your %2 parts</source>
        <translation>%1 de vos %2 pièces</translation>
    </message>
</context>
<context>
    <name>cognate::ui::MatchPage</name>
    <message>
        <source>Previous</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>See inside</source>
        <translation>Voir l’intérieur</translation>
    </message>
    <message>
        <source>In the query</source>
        <translation>Dans la requête</translation>
    </message>
    <message>
        <source>In the result</source>
        <translation>Dans le résultat</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Back to the list</source>
        <translation>Retour à la liste</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Cadrer</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Also see through the larger of the matched parts</source>
        <translation>Voir aussi à travers les plus grandes des pièces appariées</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>Vue 3D</translation>
    </message>
    <message>
        <source>The assemblies cannot be compared</source>
        <translation>Impossible de comparer les assemblages</translation>
    </message>
    <message>
        <source>Matches in this assembly</source>
        <translation>Appariements dans cet assemblage</translation>
    </message>
    <message>
        <source>Open in Model</source>
        <translation>Ouvrir dans Modèle</translation>
    </message>
    <message>
        <source>%1 has changed or left the library. Search again.</source>
        <translation>%1 a changé ou n’est plus dans la bibliothèque. Relancez la recherche.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Your sketch</source>
        <translation>Votre esquisse</translation>
    </message>
    <message>
        <source>Global %1, partial %2, local %3.</source>
        <translation>Global %1, partiel %2, local %3.</translation>
    </message>
    <message>
        <source>This match is not proven to be the best.</source>
        <translation>Il n’est pas prouvé que cet appariement soit le meilleur.</translation>
    </message>
    <message>
        <source>Click a pair to see it alone.</source>
        <translation>Cliquez sur une paire pour la voir seule.</translation>
    </message>
    <message>
        <source>Match %1: %2 parts</source>
        <translation>Appariement %1&#xa0;: %2 pièces</translation>
    </message>
    <message>
        <source>Of the query</source>
        <translation>De la requête</translation>
    </message>
    <message>
        <source>Of the result</source>
        <translation>Du résultat</translation>
    </message>
    <message>
        <source>This is the first.</source>
        <translation>C’est le premier.</translation>
    </message>
    <message>
        <source>This is the last.</source>
        <translation>C’est le dernier.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::MeasurePanel</name>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Copy the selected measurements, or all of them</source>
        <translation>Copier les mesures sélectionnées, ou toutes</translation>
    </message>
    <message>
        <source>Remove the selected measurements, or all of them</source>
        <translation>Retirer les mesures sélectionnées, ou toutes</translation>
    </message>
    <message>
        <source>Measurements</source>
        <translation>Mesures</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Mesure en cours…</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>At X %1, Y %2, Z %3</source>
        <translation>En X %1&#xa0;; Y %2&#xa0;; Z %3</translation>
    </message>
    <message>
        <source>Nothing has been measured yet.</source>
        <translation>Rien n’a encore été mesuré.</translation>
    </message>
    <message>
        <source>Click a second one to measure between them, or the background to keep this.</source>
        <translation>Cliquez sur un second élément pour mesurer entre les deux, ou sur le fond pour garder ceci.</translation>
    </message>
    <message>
        <source>Click a face, an edge, a corner or the centre of a circle.</source>
        <translation>Cliquez sur une face, une arête, un sommet ou le centre d’un cercle.</translation>
    </message>
    <message>
        <source>Finding the edges…</source>
        <translation>Recherche des arêtes…</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ModelTable</name>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Dossier</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produit</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Modified</source>
        <translation>Modifié</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modèles</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ModelView</name>
    <message>
        <source>Colour by feature</source>
        <translation>Colorer par fonction</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Cadrer</translation>
    </message>
    <message>
        <source>Look at selection</source>
        <translation>Regarder la sélection</translation>
    </message>
    <message>
        <source>Select nothing</source>
        <translation>Tout désélectionner</translation>
    </message>
    <message>
        <source>Reuse</source>
        <translation>Réutiliser</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1, dans %2</translation>
    </message>
    <message>
        <source>Select a face or a feature first.</source>
        <translation>Sélectionnez d’abord une face ou une fonction.</translation>
    </message>
    <message>
        <source>A mesh has no features.</source>
        <translation>Un maillage n’a pas de fonctions.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ModelWorkspace</name>
    <message>
        <source>Open model…</source>
        <translation>Ouvrir un modèle…</translation>
    </message>
    <message>
        <source>Find similar</source>
        <translation>Similaires</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Fonctions</translation>
    </message>
    <message>
        <source>Show the parts of this model, and their joints</source>
        <translation>Afficher les pièces de ce modèle et leurs liaisons</translation>
    </message>
    <message>
        <source>Show the features and regions of this model</source>
        <translation>Afficher les fonctions et les régions de ce modèle</translation>
    </message>
    <message>
        <source>Reading the model</source>
        <translation>Lecture du modèle</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportation</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Corriger</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>Propriétés</translation>
    </message>
    <message>
        <source>Open a model</source>
        <translation>Ouvrir un modèle</translation>
    </message>
    <message>
        <source>Find similar faces</source>
        <translation>Faces similaires</translation>
    </message>
    <message>
        <source>Find similar parts</source>
        <translation>Pièces similaires</translation>
    </message>
    <message>
        <source>Find these parts</source>
        <translation>Chercher ces pièces</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Ouverture de %1…</translation>
    </message>
    <message numerus="yes">
        <source>%n correction(s) are outdated: the geometry has changed since. They are kept, and apply again if it comes back.</source>
        <translation>
            <numerusform>%n correction est obsolète&#xa0;: la géométrie a changé depuis. Elle est conservée, et s’appliquera à nouveau si la géométrie est rétablie.</numerusform>
            <numerusform>%n corrections sont obsolètes&#xa0;: la géométrie a changé depuis. Elles sont conservées, et s’appliqueront à nouveau si la géométrie est rétablie.</numerusform>
        </translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Ignorer</translation>
    </message>
    <message numerus="yes">
        <source>%n correction(s) of yours</source>
        <translation>
            <numerusform>%n correction manuelle</numerusform>
            <numerusform>%n corrections manuelles</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n correction(s) of yours, %1 not in effect</source>
        <translation>
            <numerusform>%n correction manuelle, dont %1 sans effet</numerusform>
            <numerusform>%n corrections manuelles, dont %1 sans effet</numerusform>
        </translation>
    </message>
    <message>
        <source>No model is open</source>
        <translation>Aucun modèle ouvert</translation>
    </message>
    <message>
        <source>Click a model in Library or an instance in Patterns, or open any CAD or mesh file.</source>
        <translation>Cliquez sur un modèle dans Bibliothèque ou sur une occurrence dans Motifs, ou ouvrez un fichier CAO ou un maillage.</translation>
    </message>
    <message>
        <source>%1 cannot be opened</source>
        <translation>Impossible d’ouvrir %1</translation>
    </message>
    <message>
        <source>The tree was not changed. %1</source>
        <translation>L’arbre n’a pas été modifié. %1</translation>
    </message>
    <message>
        <source>Proven: replayed, this tree gives the part.</source>
        <translation>Prouvé&#xa0;: rejoué, cet arbre redonne la pièce.</translation>
    </message>
    <message>
        <source>Not proven: the replay needed steps that go against this tree.</source>
        <translation>Non prouvé&#xa0;: le rejeu a demandé des étapes qui contredisent cet arbre.</translation>
    </message>
    <message>
        <source>Not proven: replayed, this tree does not give the part.</source>
        <translation>Non prouvé&#xa0;: rejoué, cet arbre ne redonne pas la pièce.</translation>
    </message>
    <message>
        <source>Up to its assembly</source>
        <translation>Remonter à son assemblage</translation>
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
        <translation>Décrire le motif</translation>
    </message>
    <message>
        <source>What it does: locates a bearing, seals a cover</source>
        <translation>À quoi il sert&#xa0;: positionner un roulement, étancher un couvercle</translation>
    </message>
    <message>
        <source>Where it is used: gearboxes, electrical</source>
        <translation>Où il sert&#xa0;: réducteurs, matériel électrique</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nom</translation>
    </message>
    <message>
        <source>&amp;Functions</source>
        <translation>&amp;Rôles</translation>
    </message>
    <message>
        <source>Fields of &amp;use</source>
        <translation>&amp;Domaines d’emploi</translation>
    </message>
    <message>
        <source>N&amp;otes</source>
        <translation>No&amp;tes</translation>
    </message>
</context>
<context>
    <name>cognate::ui::Notice</name>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>cognate::ui::OptionsPanel</name>
    <message>
        <source>Custom</source>
        <translation>Personnalisé</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Par défaut</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Préréglage</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Régions</translation>
    </message>
    <message>
        <source>Least complexity</source>
        <translation>Complexité min.</translation>
    </message>
    <message>
        <source>Simpler regions take no part in patterns</source>
        <translation>Les régions plus simples sont exclues des motifs</translation>
    </message>
    <message>
        <source>Least repeats</source>
        <translation>Occurrences min.</translation>
    </message>
    <message>
        <source>A region that occurs less often has a reusability of 0</source>
        <translation>Une région moins fréquente a une réutilisabilité de 0</translation>
    </message>
    <message>
        <source>Least reusability</source>
        <translation>Réutilisabilité min.</translation>
    </message>
    <message>
        <source>What the list of reusable regions starts from</source>
        <translation>Seuil de la liste des régions réutilisables</translation>
    </message>
    <message>
        <source>Join a bore and its bolt circle</source>
        <translation>Unir alésage et cercle de perçages</translation>
    </message>
    <message>
        <source>An array that is centred on a round feature is one region with it</source>
        <translation>Une répétition centrée sur une fonction circulaire forme une seule région avec elle</translation>
    </message>
    <message>
        <source>Clustering</source>
        <translation>Regroupement</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>How far an instance may differ from its pattern&apos;s central one: 0 is not at all</source>
        <translation>Écart admis entre une occurrence et l’occurrence centrale de son motif&#xa0;: 0 pour aucun écart</translation>
    </message>
    <message>
        <source>Spread of variants</source>
        <translation>Dispersion des variantes</translation>
    </message>
    <message>
        <source>The same within a variant, where sizes count too</source>
        <translation>De même au sein d’une variante, où les dimensions comptent aussi</translation>
    </message>
    <message>
        <source>Match only like types</source>
        <translation>Types identiques seulement</translation>
    </message>
    <message>
        <source>If off, a hole may stand for a boss</source>
        <translation>Si décoché, un perçage peut tenir lieu de bossage</translation>
    </message>
    <message>
        <source>Stop at the first wide merge</source>
        <translation>Arrêt à la première fusion large</translation>
    </message>
    <message>
        <source>If off, only the merges that pass the spread are refused</source>
        <translation>Si décoché, seules les fusions qui dépassent la dispersion sont refusées</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Motifs</translation>
    </message>
    <message>
        <source>Frequency above</source>
        <translation>Fréquence &gt;</translation>
    </message>
    <message>
        <source>A pattern has more instances than this</source>
        <translation>Un motif a plus d’occurrences que ce nombre</translation>
    </message>
    <message>
        <source>Information above</source>
        <translation>Information &gt;</translation>
    </message>
    <message>
        <source>In bits: 1 keeps what less than half of the models have, 2 a quarter</source>
        <translation>En bits&#xa0;: 1 retient ce qui figure dans moins de la moitié des modèles, 2 dans moins du quart</translation>
    </message>
    <message>
        <source>As published</source>
        <translation>Valeurs publiées</translation>
    </message>
    <message>
        <source>“As published” has the values and rules of the paper, which keep fewer patterns</source>
        <translation>« Valeurs publiées » reprend les valeurs et les règles de l’article, qui retiennent moins de motifs</translation>
    </message>
    <message>
        <source>Only regions of a definite shape</source>
        <translation>Régions de forme définie seulement</translation>
    </message>
    <message>
        <source>Leave out free outlines and what is most of its part, and take in nut traps, seats and screw bosses</source>
        <translation>Écarter les contours libres et ce qui forme l’essentiel de sa pièce, et inclure les logements d’écrou et de roulement et les bossages de vissage</translation>
    </message>
    <message>
        <source>Match only like geometry</source>
        <translation>N’apparier que les géométries semblables</translation>
    </message>
    <message>
        <source>If off, regions with like trees match whatever their proportions</source>
        <translation>Sinon, les régions aux arbres semblables s’apparient quelles que soient leurs proportions</translation>
    </message>
    <message>
        <source>Count each design once</source>
        <translation>Compter chaque conception une fois</translation>
    </message>
    <message>
        <source>Copies and revisions of a part count as one, and so does an assembly</source>
        <translation>Les copies et les révisions d’une pièce comptent pour une, tout comme un assemblage</translation>
    </message>
    <message>
        <source>Weights of the distance</source>
        <translation>Poids de la distance</translation>
    </message>
    <message>
        <source>First level</source>
        <translation>Premier niveau</translation>
    </message>
    <message>
        <source>Second level</source>
        <translation>Deuxième niveau</translation>
    </message>
    <message>
        <source>Third level</source>
        <translation>Troisième niveau</translation>
    </message>
    <message>
        <source>How much the features at this depth of a region count, against the other levels</source>
        <translation>Poids des fonctions à cette profondeur d’une région, par rapport aux autres niveaux</translation>
    </message>
    <message>
        <source>Relations</source>
        <translation>Relations</translation>
    </message>
    <message>
        <source>How much it counts what a feature touches. The rest goes to its kind</source>
        <translation>Poids de ce que touche une fonction. Le reste va à son type</translation>
    </message>
    <message>
        <source>Size in variants</source>
        <translation>Taille dans les variantes</translation>
    </message>
    <message>
        <source>How much size counts within a variant. The rest goes to the number of faces</source>
        <translation>Poids de la taille au sein d’une variante. Le reste va au nombre de faces</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PartPane</name>
    <message>
        <source>Find a part by name</source>
        <translation>Chercher une pièce par nom</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Ouvrir un fichier…</translation>
    </message>
    <message>
        <source>Another part</source>
        <translation>Autre pièce</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Cadrer</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Open a part</source>
        <translation>Ouvrir une pièce</translation>
    </message>
    <message>
        <source>CAD files, meshes and point clouds (%1);;All files (*)</source>
        <translation>Fichiers CAO, maillages et nuages de points (%1);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Open the other part anyway</source>
        <translation>Ouvrir quand même l’autre pièce</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PastePage</name>
    <message>
        <source>Paste an embossing</source>
        <translation>Coller une forme libre</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternDetails</name>
    <message numerus="yes">
        <source>%n time(s)</source>
        <translation>
            <numerusform>%n fois</numerusform>
            <numerusform>%n fois</numerusform>
        </translation>
    </message>
    <message>
        <source>All</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>Membres</translation>
    </message>
    <message>
        <source>Variants: finer patterns, alike in size too</source>
        <translation>Variantes&#xa0;: motifs plus fins, proches aussi en dimensions</translation>
    </message>
    <message>
        <source>Select a pattern or a region to see where it occurs.</source>
        <translation>Sélectionnez un motif ou une région pour voir ses occurrences.</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Variantes</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternExport</name>
    <message>
        <source>Exporting</source>
        <translation>Exportation</translation>
    </message>
    <message numerus="yes">
        <source>%n pattern(s) written to %1.</source>
        <translation>
            <numerusform>%n motif enregistré dans %1.</numerusform>
            <numerusform>%n motifs enregistrés dans %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export as a web page</source>
        <translation>Exporter en page web</translation>
    </message>
    <message>
        <source>Web pages (*.html)</source>
        <translation>Pages web (*.html)</translation>
    </message>
    <message numerus="yes">
        <source>%n instance(s) saved as STEP.</source>
        <translation>
            <numerusform>%n occurrence enregistrée en STEP.</numerusform>
            <numerusform>%n occurrences enregistrées en STEP.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n instance(s) left out, such as:</source>
        <translation>
            <numerusform>%n occurrence omise&#xa0;:</numerusform>
            <numerusform>%n occurrences omises, par exemple&#xa0;:</numerusform>
        </translation>
    </message>
    <message>
        <source>Export as JSON and STEP into a folder</source>
        <translation>Exporter en JSON et STEP dans un dossier</translation>
    </message>
    <message>
        <source>Patterns are still being exported, and that would stop.</source>
        <translation>L’export des motifs est en cours et serait interrompu.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternHeader</name>
    <message>
        <source>Use this pattern</source>
        <translation>Utiliser ce motif</translation>
    </message>
    <message>
        <source>Name and describe…</source>
        <translation>Nommer et décrire…</translation>
    </message>
    <message>
        <source>Hide pattern</source>
        <translation>Masquer le motif</translation>
    </message>
    <message>
        <source>Unhide pattern</source>
        <translation>Réafficher le motif</translation>
    </message>
    <message>
        <source>Delete pattern…</source>
        <translation>Supprimer le motif…</translation>
    </message>
    <message>
        <source>Make a pattern of this</source>
        <translation>En faire un motif</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Features: %1</source>
        <translation>Fonctions&#xa0;: %1</translation>
    </message>
    <message>
        <source>Functions: %1</source>
        <translation>Rôles&#xa0;: %1</translation>
    </message>
    <message>
        <source>Fields of use: %1</source>
        <translation>Domaines d’emploi&#xa0;: %1</translation>
    </message>
    <message numerus="yes">
        <source>The library has it %n time(s).</source>
        <translation>
            <numerusform>Figure %n fois dans la bibliothèque.</numerusform>
            <numerusform>Figure %n fois dans la bibliothèque.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Complexity %1, reusability %2. A region is as reusable as it is complex, once it occurs %n time(s).</source>
        <translation>
            <numerusform>Complexité %1, réutilisabilité %2. La réutilisabilité d’une région égale sa complexité dès qu’elle apparaît %n fois.</numerusform>
            <numerusform>Complexité %1, réutilisabilité %2. La réutilisabilité d’une région égale sa complexité dès qu’elle apparaît %n fois.</numerusform>
        </translation>
    </message>
    <message>
        <source>Delete the pattern &quot;%1&quot; and its notes? Its instances stay in the library.</source>
        <translation>Supprimer le motif «&#xa0;%1&#xa0;» et ses notes&#xa0;? Ses occurrences restent dans la bibliothèque.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternList</name>
    <message>
        <source>Find by name, function, field of use or note</source>
        <translation>Nom, rôle, domaine d’emploi ou note</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grouper</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Motifs</translation>
    </message>
    <message>
        <source>Use this pattern</source>
        <translation>Utiliser ce motif</translation>
    </message>
    <message>
        <source>Patterns (%1)</source>
        <translation>Motifs (%1)</translation>
    </message>
    <message>
        <source>Too rare (%1)</source>
        <translation>Trop rares (%1)</translation>
    </message>
    <message>
        <source>Too common (%1)</source>
        <translation>Trop courants (%1)</translation>
    </message>
    <message>
        <source>Hidden (%1)</source>
        <translation>Masqués (%1)</translation>
    </message>
    <message>
        <source>No pattern matches</source>
        <translation>Aucun motif ne correspond</translation>
    </message>
    <message>
        <source>Try fewer words, or look among the rare and common ones.</source>
        <translation>Essayez avec moins de mots, ou cherchez parmi les motifs trop rares ou trop courants.</translation>
    </message>
    <message>
        <source>There are none</source>
        <translation>Il n’y en a pas</translation>
    </message>
    <message>
        <source>Choose Patterns above to go back.</source>
        <translation>Choisissez Motifs ci-dessus pour revenir.</translation>
    </message>
    <message>
        <source>No patterns yet</source>
        <translation>Pas encore de motifs</translation>
    </message>
    <message>
        <source>A pattern is a region that recurs in some models but not in all. Add more models, look among the rare ones, or lower the thresholds under Advanced.</source>
        <translation>Un motif est une région qui revient dans certains modèles, mais pas dans tous. Ajoutez des modèles, cherchez parmi les motifs trop rares, ou abaissez les seuils sous Avancé.</translation>
    </message>
    <message>
        <source>Patterns to list</source>
        <translation>Motifs à afficher</translation>
    </message>
    <message>
        <source>Make a compound pattern of those that you select with Ctrl+click, to find the parts that have them all</source>
        <translation>Faire un motif composé de ceux que vous sélectionnez par Ctrl+clic, pour trouver les pièces qui les ont tous</translation>
    </message>
    <message>
        <source>Select two or more patterns with Ctrl+click first.</source>
        <translation>Sélectionnez d’abord au moins deux motifs avec Ctrl+clic.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PatternsWorkspace</name>
    <message>
        <source>Patterns</source>
        <translation>Motifs</translation>
    </message>
    <message>
        <source>Reusable regions</source>
        <translation>Régions réutilisables</translation>
    </message>
    <message>
        <source>Regions that join left of the line form one pattern. Drag the line to the right for fewer and looser patterns.</source>
        <translation>Les régions qui se rejoignent à gauche de la ligne forment un motif. Faites glisser la ligne vers la droite pour des motifs moins nombreux et plus larges.</translation>
    </message>
    <message>
        <source>Clustering</source>
        <translation>Regroupement</translation>
    </message>
    <message>
        <source>Filled dots are patterns. Hollow ones are candidates that are too rare or too common. Click one to see it.</source>
        <translation>Les points pleins sont des motifs. Les points creux sont des candidats trop rares ou trop courants. Cliquez sur l’un d’eux pour le voir.</translation>
    </message>
    <message>
        <source>Frequency plot</source>
        <translation>Fréquences</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avancé</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>As a web page…</source>
        <translation>En page web…</translation>
    </message>
    <message>
        <source>As JSON and STEP…</source>
        <translation>En JSON et STEP…</translation>
    </message>
    <message>
        <source>Export the patterns that the list shows</source>
        <translation>Exporter les motifs de la liste</translation>
    </message>
    <message>
        <source>Looking for patterns</source>
        <translation>Recherche des motifs</translation>
    </message>
    <message>
        <source>They appear here when the library has been read.</source>
        <translation>Ils apparaîtront ici une fois la bibliothèque lue.</translation>
    </message>
    <message>
        <source>No patterns yet</source>
        <translation>Pas encore de motifs</translation>
    </message>
    <message>
        <source>Add a folder in Library. What recurs among its parts appears here.</source>
        <translation>Ajoutez un dossier dans Bibliothèque. Ce qui revient d’une pièce à l’autre apparaîtra ici.</translation>
    </message>
    <message>
        <source>Interfaces</source>
        <translation>Interfaces</translation>
    </message>
    <message>
        <source>Regions: %L1, less %L2 too simple, %L3 not recognised and %L4 of no definite shape.   Candidate patterns: %L5, less %L6 too rare and %L7 too common.</source>
        <translation>Régions&#xa0;: %L1, moins %L2 trop simples, %L3 non reconnues et %L4 sans forme définie.   Motifs candidats&#xa0;: %L5, moins %L6 trop rares et %L7 trop courants.</translation>
    </message>
    <message>
        <source>Only patterns can be exported, and none is listed now.</source>
        <translation>Seuls les motifs peuvent être exportés, et aucun n’est listé.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PieceJob</name>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ProgressStrip</name>
    <message>
        <source>%v of %m</source>
        <translation>%v sur %m</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>cognate::ui::PropertiesPanel</name>
    <message>
        <source>Properties</source>
        <translation>Propriétés</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produit</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Extent</source>
        <translation>Encombrement</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Aire</translation>
    </message>
    <message>
        <source>Solids</source>
        <translation>Solides</translation>
    </message>
    <message>
        <source>Faces</source>
        <translation>Faces</translation>
    </message>
    <message>
        <source>Unit in the file</source>
        <translation>Unité du fichier</translation>
    </message>
    <message>
        <source>Depends on</source>
        <translation>Dépend de</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Fonctions</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Sélection</translation>
    </message>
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
    <message>
        <source>The picked faces</source>
        <translation>Faces sélectionnées</translation>
    </message>
    <message>
        <source>In the same sizes</source>
        <translation>Aux mêmes dimensions</translation>
    </message>
    <message>
        <source>Group-technology code</source>
        <translation>Code de technologie de groupe</translation>
    </message>
    <message>
        <source>Look inside assemblies</source>
        <translation>Inclure les pièces d’assemblages</translation>
    </message>
    <message>
        <source>Search for</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Parts that look like this one, however large they are and however they lie.</source>
        <translation>Pièces qui ressemblent à celle-ci, quelles que soient leur taille et leur orientation.</translation>
    </message>
    <message>
        <source>Parts that could take this one&apos;s place.</source>
        <translation>Pièces qui pourraient remplacer celle-ci.</translation>
    </message>
    <message>
        <source>Parts with the same holes, pockets and bosses, whatever their outline.</source>
        <translation>Pièces ayant les mêmes perçages, poches et bossages, quel que soit leur contour.</translation>
    </message>
    <message>
        <source>Details are ignored, so a plain block-out finds the parts that it could become.</source>
        <translation>Les détails sont ignorés&#xa0;: une simple ébauche retrouve les pièces qu’elle pourrait devenir.</translation>
    </message>
    <message numerus="yes">
        <source>Parts that contain something like the %n coloured face(s).</source>
        <translation>
            <numerusform>Pièces contenant une zone semblable à %n face colorée.</numerusform>
            <numerusform>Pièces contenant une zone semblable aux %n faces colorées.</numerusform>
        </translation>
    </message>
    <message>
        <source>Parts of the same family, which are made in the same way.</source>
        <translation>Pièces de la même famille, fabriquées de la même façon.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 dans %2</translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation>Code %1</translation>
    </message>
    <message>
        <source>A mesh: it has a shape, but no faces or features.</source>
        <translation>Maillage&#xa0;: il a une forme, mais ni faces ni fonctions.</translation>
    </message>
    <message>
        <source>Parts that have the coloured faces in the same sizes. Holes must lie alike and take the same screws.</source>
        <translation>Pièces ayant les faces colorées aux mêmes dimensions. Les perçages doivent être disposés de même et recevoir les mêmes vis.</translation>
    </message>
    <message>
        <source>For an interface that must fit, such as a set of mounting holes</source>
        <translation>Pour une interface qui doit s’ajuster, comme un ensemble de trous de fixation</translation>
    </message>
    <message>
        <source>It applies only to a search for the picked faces.</source>
        <translation>Cela ne vaut que pour une recherche des faces sélectionnées.</translation>
    </message>
    <message>
        <source>A mesh has no features.</source>
        <translation>Un maillage n’a pas de fonctions.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::QuickShapeForm</name>
    <message>
        <source>Shape</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>Find and adapt</source>
        <translation>Chercher et adapter</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>The library has no single part of this kind. Try another shape, or add a folder in Library.</source>
        <translation>La bibliothèque n’a aucune pièce de ce type. Essayez une autre forme, ou ajoutez un dossier dans Bibliothèque.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::RadarChart</name>
    <message>
        <source>Measures</source>
        <translation>Mesures</translation>
    </message>
</context>
<context>
    <name>cognate::ui::RegionList</name>
    <message>
        <source>Regions</source>
        <translation>Régions</translation>
    </message>
    <message>
        <source>Equal regions together, the most reusable first.</source>
        <translation>Régions identiques regroupées, les plus réutilisables d’abord.</translation>
    </message>
    <message>
        <source>Reusability %1</source>
        <translation>Réutilisabilité %1</translation>
    </message>
    <message numerus="yes">
        <source>%n time(s), complexity %1</source>
        <translation>
            <numerusform>%n fois, complexité %1</numerusform>
            <numerusform>%n fois, complexité %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Reusable (%1)</source>
        <translation>Réutilisables (%1)</translation>
    </message>
    <message>
        <source>Low reusability (%1)</source>
        <translation>Peu réutilisables (%1)</translation>
    </message>
    <message>
        <source>Too simple (%1)</source>
        <translation>Trop simples (%1)</translation>
    </message>
    <message>
        <source>Not recognised (%1)</source>
        <translation>Non reconnues (%1)</translation>
    </message>
    <message>
        <source>There are none</source>
        <translation>Il n’y en a pas</translation>
    </message>
    <message>
        <source>Choose another sort of region above, or add more models.</source>
        <translation>Choisissez une autre catégorie de régions ci-dessus, ou ajoutez des modèles.</translation>
    </message>
    <message>
        <source>Regions to list</source>
        <translation>Régions à afficher</translation>
    </message>
</context>
<context>
    <name>cognate::ui::RegionPage</name>
    <message>
        <source>Place a region</source>
        <translation>Placer une région</translation>
    </message>
    <message>
        <source>From the other side</source>
        <translation>Par l’autre côté</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Régions</translation>
    </message>
    <message>
        <source>Seat a region that goes through a wall by its other end</source>
        <translation>Poser par son autre extrémité une région qui traverse une paroi</translation>
    </message>
    <message>
        <source>Place a region on another part</source>
        <translation>Placez une région sur une autre pièce</translation>
    </message>
    <message>
        <source>Select a feature or a region in Model and choose Place on another part, or choose Use this pattern in Patterns.</source>
        <translation>Sélectionnez une fonction ou une région dans Modèle et choisissez «&#xa0;Placer sur une autre pièce&#xa0;», ou choisissez «&#xa0;Utiliser ce motif&#xa0;» dans Motifs.</translation>
    </message>
    <message>
        <source>Lifting the region</source>
        <translation>Extraction de la région</translation>
    </message>
    <message>
        <source>Faces: %1</source>
        <translation>Faces&#xa0;: %1</translation>
    </message>
    <message>
        <source>Made for such a face</source>
        <translation>Pour ce type de face</translation>
    </message>
    <message>
        <source>Made for other faces</source>
        <translation>Pour d’autres faces</translation>
    </message>
</context>
<context>
    <name>cognate::ui::RegionSizeForm</name>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Circle Ø</source>
        <translation>Ø du cercle</translation>
    </message>
</context>
<context>
    <name>cognate::ui::RegionsPanel</name>
    <message>
        <source>Make a pattern of this</source>
        <translation>En faire un motif</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Région</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Fonctions</translation>
    </message>
    <message>
        <source>Complexity</source>
        <translation>Complexité</translation>
    </message>
    <message>
        <source>In library</source>
        <translation>Occurr.</translation>
    </message>
    <message>
        <source>Reusability</source>
        <translation>Réutilisab.</translation>
    </message>
    <message>
        <source>A group of features that can be lifted out of the part whole</source>
        <translation>Groupe de fonctions qui peut être extrait de la pièce d’un seul bloc</translation>
    </message>
    <message>
        <source>How much design work it holds: a simple feature counts 1, an array or a combined one 2</source>
        <translation>Travail de conception qu’elle représente&#xa0;: une fonction simple compte 1, une répétition ou une fonction combinée 2</translation>
    </message>
    <message>
        <source>How often the library has the same arrangement of features, in any size</source>
        <translation>Nombre d’occurrences du même agencement de fonctions dans la bibliothèque, toutes tailles confondues</translation>
    </message>
    <message>
        <source>Its complexity if the library has it often enough, and else 0</source>
        <translation>Sa complexité si elle est assez fréquente dans la bibliothèque, sinon 0</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Régions</translation>
    </message>
    <message>
        <source>%1 ×</source>
        <translation>%1 ×</translation>
    </message>
    <message>
        <source>A mesh has no faces, so it has no features, regions or code. Find similar works on its shape.</source>
        <translation>Un maillage n’a pas de faces, donc ni fonctions, ni régions, ni code. «&#xa0;Similaires&#xa0;» s’appuie sur sa forme.</translation>
    </message>
    <message>
        <source>The library has no such region yet. Add this file&apos;s folder to it first.</source>
        <translation>La bibliothèque ne contient pas encore cette région. Ajoutez-y d’abord le dossier de ce fichier.</translation>
    </message>
    <message>
        <source>Keep the selected region and all its matches as a pattern of your own</source>
        <translation>Conserver la région sélectionnée et toutes ses occurrences comme motif personnel</translation>
    </message>
    <message>
        <source>This model has no regions. If a feature was missed, select its faces and choose Correct, Define feature from faces.</source>
        <translation>Ce modèle n’a pas de régions. Si une fonction n’a pas été reconnue, sélectionnez ses faces et choisissez Corriger ▸ Définir une fonction à partir des faces.</translation>
    </message>
    <message>
        <source>Select a region in the list first.</source>
        <translation>Sélectionnez d’abord une région dans la liste.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ResizePage</name>
    <message>
        <source>Choose a part…</source>
        <translation>Choisir une pièce…</translation>
    </message>
    <message>
        <source>Resize or edit a part</source>
        <translation>Redimensionner ou modifier une pièce</translation>
    </message>
    <message>
        <source>Resize a part, and edit its features</source>
        <translation>Redimensionner une pièce et modifier ses fonctions</translation>
    </message>
    <message>
        <source>Only what you ask for changes, and the review lists all that follows from it. Choose a file here, or Reuse ▸ Resize and edit in Model.</source>
        <translation>Seul ce que vous demandez change, et la revue liste tout ce qui en découle. Choisissez un fichier ici, ou Réutiliser ▸ Redimensionner et modifier dans Modèle.</translation>
    </message>
    <message>
        <source>Type a dimension of this feature, drag it, or Ctrl+click a second face to set what lies between the two.</source>
        <translation>Saisissez une cote de cette fonction, faites-la glisser, ou faites Ctrl+clic sur une seconde face pour fixer ce qui les sépare.</translation>
    </message>
    <message>
        <source>Click a dimension, in the view or in the table, and type its new value.</source>
        <translation>Cliquez sur une cote, dans la vue ou le tableau, et saisissez sa nouvelle valeur.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ResultList</name>
    <message>
        <source>Show more</source>
        <translation>Afficher plus</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Export CSV…</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Adapt to the query&apos;s sizes</source>
        <translation>Adapter aux cotes de la requête</translation>
    </message>
    <message>
        <source>Open result in Model</source>
        <translation>Ouvrir le résultat dans Modèle</translation>
    </message>
    <message>
        <source>The search cannot be run</source>
        <translation>Impossible de lancer la recherche</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Aucun résultat</translation>
    </message>
    <message>
        <source>The first %1</source>
        <translation>Les %1 premiers</translation>
    </message>
    <message numerus="yes">
        <source>%n result(s)</source>
        <translation>
            <numerusform>%n résultat</numerusform>
            <numerusform>%n résultats</numerusform>
        </translation>
    </message>
    <message>
        <source>The filters may be too narrow. Clear them to search the whole library.</source>
        <translation>Les filtres sont peut-être trop restrictifs. Effacez-les pour chercher dans toute la bibliothèque.</translation>
    </message>
    <message>
        <source>The library has no other model to compare. Add a folder in Library.</source>
        <translation>La bibliothèque n’a pas d’autre modèle à comparer. Ajoutez un dossier dans Bibliothèque.</translation>
    </message>
    <message>
        <source>Allow other sizes, or pick fewer faces.</source>
        <translation>Autorisez d’autres dimensions, ou sélectionnez moins de faces.</translation>
    </message>
    <message>
        <source>Pick fewer faces in Model.</source>
        <translation>Sélectionnez moins de faces dans Modèle.</translation>
    </message>
    <message>
        <source>Raise the tolerance, or ask for fewer digits.</source>
        <translation>Augmentez la tolérance, ou imposez moins de chiffres.</translation>
    </message>
    <message>
        <source>%1 similar</source>
        <translation>Similaire à %1</translation>
    </message>
    <message>
        <source>Export the results</source>
        <translation>Exporter les résultats</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Fichiers CSV (*.csv)</translation>
    </message>
    <message>
        <source>Make editable</source>
        <translation>Rendre modifiable</translation>
    </message>
    <message>
        <source>Show its family</source>
        <translation>Afficher sa famille</translation>
    </message>
    <message>
        <source>There are no results to export.</source>
        <translation>Il n’y a aucun résultat à exporter.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ReuseWorkspace</name>
    <message>
        <source>Adapt</source>
        <translation>Adapter</translation>
    </message>
    <message>
        <source>Resize and edit</source>
        <translation>Redimensionner et modifier</translation>
    </message>
    <message>
        <source>Make editable</source>
        <translation>Rendre modifiable</translation>
    </message>
</context>
<context>
    <name>cognate::ui::Review</name>
    <message>
        <source>A mesh has no faces to take sizes from or give them to. Use a STEP, IGES, BREP or FreeCAD file.</source>
        <translation>Un maillage n’a pas de faces sur lesquelles relever ou imposer des cotes. Utilisez un fichier STEP, IGES, BREP ou FreeCAD.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ReviewBar</name>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Apply…</source>
        <translation>Appliquer…</translation>
    </message>
    <message>
        <source>Write the result to a new file</source>
        <translation>Enregistrer le résultat dans un nouveau fichier</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>%1 was written, and joins the library.</source>
        <translation>%1 a été enregistré et rejoint la bibliothèque.</translation>
    </message>
    <message>
        <source>Open in Model</source>
        <translation>Ouvrir dans Modèle</translation>
    </message>
    <message>
        <source>%1 was written.</source>
        <translation>%1 a été enregistré.</translation>
    </message>
    <message>
        <source>Add its folder to the library</source>
        <translation>Ajouter son dossier à la bibliothèque</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>Il n’y a rien à annuler.</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>Il n’y a rien à rétablir.</translation>
    </message>
    <message>
        <source>The result is being written. Wait for that, or cancel it.</source>
        <translation>Le résultat est en cours d’écriture. Attendez la fin, ou annulez.</translation>
    </message>
    <message>
        <source>A result is still being written, and would not be finished.</source>
        <translation>Un résultat est en cours d’écriture et ne serait pas terminé.</translation>
    </message>
    <message>
        <source>Your work on %1 has not been applied, and would be lost.</source>
        <translation>Votre travail sur %1 n’a pas été appliqué et serait perdu.</translation>
    </message>
    <message>
        <source>There is no verified result to write.</source>
        <translation>Il n’y a aucun résultat vérifié à écrire.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ReviewPage</name>
    <message>
        <source>Keep it parametric</source>
        <translation>Rester paramétrique</translation>
    </message>
    <message>
        <source>Change the FreeCAD document through its own dimensions. A plain solid can take any change, but has no sketches or history.</source>
        <translation>Modifier le document FreeCAD par ses propres cotes. Un solide seul accepte toute modification, mais n’a ni esquisses ni historique.</translation>
    </message>
    <message>
        <source>FreeCAD has built something else, which the preview now shows. %1 Nothing has been written.</source>
        <translation>FreeCAD a construit un résultat différent, que montre maintenant l’aperçu. %1 Rien n’a été enregistré.</translation>
    </message>
    <message>
        <source>Write it as it is</source>
        <translation>Enregistrer tel quel</translation>
    </message>
    <message>
        <source>The preview was stopped.</source>
        <translation>L’aperçu a été arrêté.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>Vue 3D</translation>
    </message>
    <message>
        <source>Working out the result</source>
        <translation>Calcul du résultat</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Ouverture de %1…</translation>
    </message>
    <message>
        <source>Preview, with the old shape as a ghost</source>
        <translation>Aperçu, ancienne forme en transparence</translation>
    </message>
    <message>
        <source>No preview</source>
        <translation>Pas d’aperçu</translation>
    </message>
    <message>
        <source>resized</source>
        <comment>in a file name</comment>
        <translation>redimensionné</translation>
    </message>
    <message>
        <source>adapted</source>
        <comment>in a file name</comment>
        <translation>adapté</translation>
    </message>
    <message>
        <source>FreeCAD documents (*.FCStd)</source>
        <translation>Documents FreeCAD (*.FCStd)</translation>
    </message>
    <message>
        <source>STEP files (*.step *.stp)</source>
        <translation>Fichiers STEP (*.step *.stp)</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Calcul…</translation>
    </message>
    <message numerus="yes">
        <source>%n change(s).</source>
        <translation>
            <numerusform>%n modification.</numerusform>
            <numerusform>%n modifications.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n size(s) could not be met.</source>
        <translation>
            <numerusform>%n cote n’a pas pu être atteinte.</numerusform>
            <numerusform>%n cotes n’ont pas pu être atteintes.</numerusform>
        </translation>
    </message>
    <message>
        <source>The result is one valid solid.</source>
        <translation>Le résultat est un solide unique et valide.</translation>
    </message>
    <message>
        <source>FreeCAD is not installed, so the document cannot be regenerated. A plain solid has no sketches or history.</source>
        <translation>FreeCAD n’est pas installé&#xa0;: le document ne peut pas être régénéré. Un solide seul n’a ni esquisses ni historique.</translation>
    </message>
    <message>
        <source>Use the plain solid</source>
        <translation>Utiliser le solide seul</translation>
    </message>
    <message>
        <source>The part cannot be opened</source>
        <translation>Impossible d’ouvrir la pièce</translation>
    </message>
    <message>
        <source>edited</source>
        <comment>in a file name</comment>
        <translation>modifié</translation>
    </message>
    <message numerus="yes">
        <source>%n other feature(s) changed with it.</source>
        <translation>
            <numerusform>%n autre fonction a changé en même temps.</numerusform>
            <numerusform>%n autres fonctions ont changé en même temps.</numerusform>
        </translation>
    </message>
    <message>
        <source>A radius that is kept stands in the way.</source>
        <translation>Un rayon figé fait obstacle.</translation>
    </message>
    <message>
        <source>In the way: %1.</source>
        <translation>Obstacle&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Free it</source>
        <translation>Libérer</translation>
    </message>
    <message>
        <source>Editable FreeCAD documents (*.FCStd)</source>
        <translation>Documents FreeCAD modifiables (*.FCStd)</translation>
    </message>
    <message>
        <source>Open the other part anyway</source>
        <translation>Ouvrir quand même l’autre pièce</translation>
    </message>
    <message>
        <source>An edit of a feature cannot be made through the document&apos;s own dimensions.</source>
        <translation>La modification d’une fonction ne peut pas passer par les cotes du document.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::SavedSearches</name>
    <message>
        <source>Saved searches</source>
        <translation>Mes recherches</translation>
    </message>
    <message>
        <source>Save this search…</source>
        <translation>Enregistrer cette recherche…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Like %1</source>
        <translation>Comme %1</translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation>Code %1</translation>
    </message>
    <message>
        <source>Mechanism</source>
        <translation>Mécanisme</translation>
    </message>
    <message>
        <source>Save this search</source>
        <translation>Enregistrer cette recherche</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nom&#xa0;:</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>The search was not saved: it needs a name.</source>
        <translation>La recherche n’a pas été enregistrée&#xa0;: il lui faut un nom.</translation>
    </message>
    <message>
        <source>There is a saved search called &quot;%1&quot;. Replace it?</source>
        <translation>Une recherche enregistrée s’appelle déjà «&#xa0;%1&#xa0;». La remplacer&#xa0;?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>There is no search to save yet.</source>
        <translation>Il n’y a pas encore de recherche à enregistrer.</translation>
    </message>
    <message>
        <source>No search has been saved.</source>
        <translation>Aucune recherche n’a été enregistrée.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::SearchWorkspace</name>
    <message>
        <source>Back</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Choose file…</source>
        <translation>Choisir un fichier…</translation>
    </message>
    <message>
        <source>Search by code</source>
        <translation>Chercher par code</translation>
    </message>
    <message>
        <source>Sketch a mechanism</source>
        <translation>Esquisser un mécanisme</translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation>Doublons</translation>
    </message>
    <message>
        <source>Search again</source>
        <translation>Relancer la recherche</translation>
    </message>
    <message>
        <source>Open in Model</source>
        <translation>Ouvrir dans Modèle</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>Do we have one like this?</source>
        <translation>Avons-nous déjà une telle pièce&#xa0;?</translation>
    </message>
    <message>
        <source>Drop a CAD or mesh file on this window, or choose Find similar on any model.
To find a detail, pick its faces in Model first.</source>
        <translation>Déposez un fichier CAO ou un maillage sur cette fenêtre, ou choisissez «&#xa0;Similaires&#xa0;» sur un modèle.
Pour trouver un détail, sélectionnez d’abord ses faces dans Modèle.</translation>
    </message>
    <message>
        <source>The search was stopped</source>
        <translation>La recherche a été arrêtée</translation>
    </message>
    <message>
        <source>Find models like this file</source>
        <translation>Chercher des modèles semblables à ce fichier</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>Describe a part</source>
        <translation>Décrire une pièce</translation>
    </message>
    <message>
        <source>Families</source>
        <translation>Familles</translation>
    </message>
    <message>
        <source>There is no earlier search.</source>
        <translation>Il n’y a pas de recherche précédente.</translation>
    </message>
    <message>
        <source>There is no later search.</source>
        <translation>Il n’y a pas de recherche suivante.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::SectionBar</name>
    <message>
        <source>Keep the other side of %1</source>
        <translation>Garder l’autre côté de %1</translation>
    </message>
    <message>
        <source>Section across %1</source>
        <translation>Coupe normale à %1</translation>
    </message>
    <message>
        <source>Position along %1</source>
        <translation>Position suivant %1</translation>
    </message>
    <message>
        <source>Pick a face</source>
        <translation>Choisir une face</translation>
    </message>
    <message>
        <source>Click a flat face to cut in its plane, or a round one to cut along its axis</source>
        <translation>Cliquez sur une face plane pour couper dans son plan, ou sur une face ronde pour couper selon son axe</translation>
    </message>
    <message>
        <source>Face</source>
        <translation>Face</translation>
    </message>
    <message>
        <source>Offset along %1</source>
        <translation>Décalage selon %1</translation>
    </message>
    <message>
        <source>Pick a face first.</source>
        <translation>Choisissez d’abord une face.</translation>
    </message>
    <message>
        <source>A mesh has no faces to pick.</source>
        <translation>Un maillage n’a pas de faces à sélectionner.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::SeparationView</name>
    <message>
        <source>Count long waves as base</source>
        <translation>Grandes ondes dans la base</translation>
    </message>
    <message>
        <source>Without this, the base is a smooth surface that is fitted to the border.</source>
        <translation>Sans cette option, la base est une surface lisse ajustée au bord.</translation>
    </message>
    <message>
        <source>Cut-off</source>
        <translation>Coupure</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Fitted to the border</source>
        <translation>Ajustée au bord</translation>
    </message>
    <message>
        <source>Longer than %1</source>
        <translation>Au-delà de %1</translation>
    </message>
    <message>
        <source>Embossing</source>
        <translation>Forme libre</translation>
    </message>
    <message>
        <source>No surface has been sampled yet.</source>
        <translation>Aucune surface n’a encore été échantillonnée.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::SettingsDialog</name>
    <message>
        <source>As the system</source>
        <translation>Comme le système</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Show sizes in</source>
        <translation>Unité d’affichage</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Millimètres</translation>
    </message>
    <message>
        <source>Inches</source>
        <translation>Pouces</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Thème</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>Mouse as in</source>
        <translation>Souris comme dans</translation>
    </message>
    <message>
        <source> MB</source>
        <translation> Mo</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Mémoire</translation>
    </message>
    <message>
        <source>File size</source>
        <translation>Taille du fichier</translation>
    </message>
    <message>
        <source>Unpacked size</source>
        <translation>Taille décompressée</translation>
    </message>
    <message>
        <source>Levels of nesting</source>
        <translation>Niveaux d’imbrication</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Composants</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>A command, such as freecad</source>
        <translation>Une commande, par exemple freecad</translation>
    </message>
    <message>
        <source>CAD system</source>
        <translation>Logiciel de CAO</translation>
    </message>
    <message>
        <source>Limits for one file</source>
        <translation>Limites par fichier</translation>
    </message>
    <message>
        <source>Found automatically</source>
        <translation>Trouvé automatiquement</translation>
    </message>
    <message>
        <source>The path of freecadcmd or of FreeCAD&apos;s AppImage, for writing adapted documents</source>
        <translation>Le chemin de freecadcmd ou de l’AppImage de FreeCAD, pour écrire les documents adaptés</translation>
    </message>
    <message>
        <source>FreeCAD program</source>
        <translation>Programme FreeCAD</translation>
    </message>
</context>
<context>
    <name>cognate::ui::SiteForm</name>
    <message>
        <source>Turn</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Échelle</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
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
        <translation>Centrer sur la face</translation>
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
        <translation>Gain</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>A factor on the height. Below 0, the embossing is engraved.</source>
        <translation>Facteur appliqué à la hauteur. S’il est négatif, la forme est en creux.</translation>
    </message>
    <message>
        <source>Choose what to place first.</source>
        <translation>Choisissez d’abord quoi placer.</translation>
    </message>
    <message>
        <source>Click a face of the part to put it there.</source>
        <translation>Cliquez sur une face de la pièce pour y placer l’élément.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::SpectrumPlot</name>
    <message>
        <source>Spectrum of the surface</source>
        <translation>Spectre de la surface</translation>
    </message>
    <message>
        <source>Height of the waves by their length in %1</source>
        <translation>Amplitude selon la longueur d’onde en %1</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Embossing</source>
        <translation>Forme libre</translation>
    </message>
</context>
<context>
    <name>cognate::ui::StepList</name>
    <message>
        <source>Pad</source>
        <translation>Protrusion</translation>
    </message>
    <message>
        <source>Pocket</source>
        <translation>Cavité</translation>
    </message>
    <message>
        <source>Revolution</source>
        <translation>Révolution</translation>
    </message>
    <message>
        <source>Groove</source>
        <translation>Rainure</translation>
    </message>
    <message>
        <source>Hole</source>
        <translation>Perçage</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>Balayage</translation>
    </message>
    <message>
        <source>Fillet</source>
        <translation>Congé</translation>
    </message>
    <message>
        <source>Chamfer</source>
        <translation>Chanfrein</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>What it makes</source>
        <translation>Ce qu’elle réalise</translation>
    </message>
    <message>
        <source>This step is improvised: the tree says otherwise.</source>
        <translation>Cette étape est improvisée&#xa0;: l’arbre dit autre chose.</translation>
    </message>
    <message>
        <source>In the way. Click one to correct it in Model.</source>
        <translation>Font obstacle. Cliquez pour corriger dans Modèle.</translation>
    </message>
    <message>
        <source>Linear array</source>
        <translation>Répétition linéaire</translation>
    </message>
    <message>
        <source>Circular array</source>
        <translation>Répétition circulaire</translation>
    </message>
</context>
<context>
    <name>cognate::ui::ToleranceDialog</name>
    <message>
        <source>Tolerances of joints</source>
        <translation>Tolérances des liaisons</translation>
    </message>
    <message>
        <source>Parts touch within</source>
        <translation>Les pièces se touchent à moins de</translation>
    </message>
    <message>
        <source>A shaft fits its bore with a play of up to</source>
        <translation>Un arbre est ajusté dans son alésage jusqu’à un jeu de</translation>
    </message>
    <message>
        <source>A pin or a gear works across a gap of up to</source>
        <translation>Un axe ou un engrenage fonctionne jusqu’à un écart de</translation>
    </message>
    <message>
        <source> mm</source>
        <translation> mm</translation>
    </message>
    <message>
        <source>After a change, the library reads its assemblies again.</source>
        <translation>Après un changement, la bibliothèque relit ses assemblages.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::UsedInList</name>
    <message>
        <source>Assembly</source>
        <translation>Assemblage</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Quantité</translation>
    </message>
    <message>
        <source>Used in</source>
        <translation>Cas d’emploi</translation>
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
        <translation>Coupe</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesurer</translation>
    </message>
    <message>
        <source>Explode</source>
        <translation>Éclater</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vue</translation>
    </message>
    <message>
        <source>Isometric</source>
        <translation>Isométrique</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Face</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Arrière</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Droite</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Dessus</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Dessous</translation>
    </message>
    <message>
        <source>Shaded with edges</source>
        <translation>Ombré avec arêtes</translation>
    </message>
    <message>
        <source>Shaded</source>
        <translation>Ombré</translation>
    </message>
    <message>
        <source>Wireframe</source>
        <translation>Filaire</translation>
    </message>
    <message>
        <source>Perspective</source>
        <translation>Perspective</translation>
    </message>
    <message>
        <source>Save picture…</source>
        <translation>Enregistrer l’image…</translation>
    </message>
    <message>
        <source>Save a picture</source>
        <translation>Enregistrer une image</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>Images PNG (*.png)</translation>
    </message>
</context>
<context>
    <name>cognate::ui::Viewer</name>
    <message>
        <source>3D view</source>
        <translation>Vue 3D</translation>
    </message>
    <message>
        <source>The 3D view cannot use this display&apos;s OpenGL. Check the graphics driver, or start Cognate with LIBGL_ALWAYS_SOFTWARE=1.</source>
        <translation>La vue 3D ne peut pas utiliser l’OpenGL de cet affichage. Vérifiez le pilote graphique, ou lancez Cognate avec LIBGL_ALWAYS_SOFTWARE=1.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::WarningList</name>
    <message>
        <source>Further warnings: %1</source>
        <translation>Autres avertissements&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>cognate::ui::Workbench</name>
    <message>
        <source>Choose the part to put it on</source>
        <translation>Choisissez la pièce cible</translation>
    </message>
    <message>
        <source>Placing</source>
        <translation>Placement</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>new</source>
        <comment>ends a file&apos;s name</comment>
        <translation>nouveau</translation>
    </message>
    <message>
        <source>STEP files (*.step *.stp)</source>
        <translation>Fichiers STEP (*.step *.stp)</translation>
    </message>
    <message>
        <source>STL files (*.stl)</source>
        <translation>Fichiers STL (*.stl)</translation>
    </message>
    <message>
        <source>Choose a region.</source>
        <translation>Choisissez une région.</translation>
    </message>
    <message>
        <source>Choose the part to put it on.</source>
        <translation>Choisissez la pièce cible.</translation>
    </message>
    <message>
        <source>Click a face of the part to put it there.</source>
        <translation>Cliquez sur une face de la pièce pour y placer l’élément.</translation>
    </message>
    <message>
        <source>Placing…</source>
        <translation>Placement…</translation>
    </message>
    <message>
        <source>It removes %1.</source>
        <translation>Matière enlevée&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It adds %1.</source>
        <translation>Matière ajoutée&#xa0;: %1.</translation>
    </message>
    <message>
        <source>There is no result to apply.</source>
        <translation>Il n’y a pas de résultat à appliquer.</translation>
    </message>
    <message>
        <source>Choose an embossing.</source>
        <translation>Choisissez une forme libre.</translation>
    </message>
</context>
<context>
    <name>cognate::ui::Workspaces</name>
    <message>
        <source>Library</source>
        <translation>Bibliothèque</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Patterns</source>
        <translation>Motifs</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>Reuse</source>
        <translation>Réutiliser</translation>
    </message>
</context>
</TS>
