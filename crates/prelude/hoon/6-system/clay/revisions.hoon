::  Revisions of a desk, and changes to it.
|%
::  A revision's number.
+$  aeon  @ud
::  A revision of a desk on a ship.
+$  beak  [p=ship q=desk r=case]
::  A path within a revision of a desk.
+$  beam  [[p=ship q=desk r=case] s=path]
::  An untyped noun labelled with its mark.
+$  page  ^page
::  A revision's number and date.
+$  cass  [ud=@ud da=@da]
::  $cash: A revision, which may also be named by its commit.
+$  cash  $%([%tako p=tako] case)
::  A range of revisions by number.
+$  moar  [p=@ud q=@ud]
::  The hash of a file.
+$  lobe  @uvI
::  The hash of a commit.
+$  tako  @uvI
::  $yaki: A commit: its parents, files, hash and date.
+$  yaki  [p=(list tako) q=(map path lobe) r=tako t=@da]
::  $yuki: A commit that is yet to be made.
+$  yuki  [p=(list tako) q=(map path (each page lobe))]
::  A commit, made or not.
+$  yoki  (each yuki yaki)
::  $rang: Commits and files by their hashes.
+$  rang  $+(rang [hut=(map tako yaki) lat=(map lobe page)])
::  The hash of a file's contents.
++  page-to-lobe  |=(page `@`(shax (jam +<)))
::  A commit with its hash, given its parents, files and date.
++  make-yaki
  |=  [p=(list tako) q=(map path lobe) t=@da]
  ^-  yaki
  =/  contents  [(roll p add) q t]
  [p q (cat 7 (sham %yaki contents) (sham %tako contents)) t]
::  One run of a diff: so many items kept, or the items p replaced by q.
++  unce
  |*  a=mold
  $%  [%& p=@ud]                  ::  kept
      [%| p=(list a) q=(list a)]  ::  changed
  ==
::  A diff between two lists.
++  urge  |*(a=mold (list (unce a)))
::  $miso: A change to one file.
+$  miso  $%([%del ~] [%ins p=cage] [%dif p=cage] [%mut p=cage])
::  Changes to files.
+$  soba  (list [p=path q=miso])
::  $nori: A change to a desk: to its files, or a new label.
+$  nori  $%([%& p=soba] [%| p=@tas q=(unit aeon)])
::  A desk and a change to it.
+$  toro  [p=@ta q=nori]
::  $misu: A change to one file, whose diff names the version that it starts from.
+$  misu  $%([%del ~] [%ins p=cage] [%dif p=lobe q=cage])
::  Such changes to files.
+$  suba  (list [p=path q=misu])
::  $nuri: Such changes to a desk, or a new label.
+$  nuri  $%([%& p=suba] [%| p=@tas])
::  A desk's latest revision, with the commits and files that lead to it.
+$  mizu  [p=@u q=(map @ud tako) r=rang]
::  Files as bytes; ~ deletes.
+$  mode  (list [path (unit mime)])
::  $germ: A strategy for merging.
+$  germ
  $?  %init  %fine  %meet  %mate  %meld
      %only-this  %only-that  %take-this  %take-that  %meet-this  %meet-that
  ==
--
