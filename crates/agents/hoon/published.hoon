::  The values that an agent has published with %grow.
|%
::  What the bowl shows, and for each path the last revision that was deleted.
+$  shelf  [sky=(map path fans:gall) floors=(map path @ud)]
::  A published value, or the hash of one that has been withdrawn.
+$  entry  (pair @da (each page @uvI))
++  revisions  ((on @ud entry) lte)
::  The number of a path's last revision, deleted or not.
++  latest
  |=  [=shelf =path]
  ^-  @ud
  =/  top  (ram:revisions (~(gut by sky.shelf) path ~))
  (max (~(gut by floors.shelf) path 0) ?~(top 0 key.u.top))
::  Carry out a card.
++  change
  |=  [=shelf now=@da =note:agent:gall]
  ^+  shelf
  ?+    -.note  shelf
      %tend  $(note [%grow (weld coop.note path.note) page.note])
      %grow
    =/  old=fans:gall  (~(gut by sky.shelf) spur.note ~)
    =/  when=@da  ?~(top=(ram:revisions old) now (max now +(p.val.u.top)))
    =/  new  (put:revisions old +((latest shelf spur.note)) [when %& page.note])
    shelf(sky (~(put by sky.shelf) spur.note new))
  ::
      %tomb
    ?>  ?=(%ud -.case.note)
    =/  old=fans:gall  (~(gut by sky.shelf) spur.note ~)
    =/  found  (get:revisions old p.case.note)
    ?.  ?=([~ @ %& *] found)  shelf
    =/  new  (put:revisions old p.case.note [p.u.found %| (shax (jam p.q.u.found))])
    shelf(sky (~(put by sky.shelf) spur.note new))
  ::
      %cull
    ?>  ?=(%ud -.case.note)
    =/  old=fans:gall  (~(gut by sky.shelf) spur.note ~)
    ?.  (has:revisions old p.case.note)
      ((slog leaf+"gall: no revision {<p.case.note>} of {<spur.note>} to cull" ~) shelf)
    :-  (~(put by sky.shelf) spur.note (lot:revisions old `p.case.note ~))
    (~(put by floors.shelf) spur.note p.case.note)
  ==
::  Delete everything, so that no revision's number is used again.
++  retire
  |=  =shelf
  ^+  shelf
  :-  (~(run by sky.shelf) |=(* *fans:gall))
  (~(urn by sky.shelf) |=([=path *] (latest shelf path)))
::  Answer a read: %t the paths under one, %w the last revision, %x a value, %z its hash.
++  read
  |=  [=shelf care=term =case =path]
  ^-  (unit vase)
  =/  all=fans:gall  (~(gut by sky.shelf) path ~)
  =/  found=(unit entry)
    ?+  -.case  ~
      %ud  (get:revisions all p.case)
      %da  =/  newest-first=(list entry)  (turn (bap:revisions all) tail)
           ?~(past=(skim newest-first |=(entry (lte p p.case))) ~ `i.past)
    ==
  ?+  care  ~
    %t  `!>((paths-under shelf path))
    %w  ?~(top=(ram:revisions all) ~ `!>([%ud key.u.top]))
    %x  ?.(?=([~ @ %& *] found) ~ `!>(q.p.q.u.found))
    %z  ?~(found ~ `!>(`@uvI`?:(?=(%& -.q.u.found) (shax (jam p.q.u.found)) p.q.u.found)))
  ==
::  The paths strictly under one, in the order in which a tree of maps gives them.
++  paths-under
  |=  [=shelf top=path]
  ^-  (list path)
  %+  sort
    (skim ~(tap in ~(key by sky.shelf)) |=(=path &(!=(top path) =(top (scag (lent top) path)))))
  |=  [a=path b=path]
  ^-  ?
  ?~  a  &
  ?~  b  |
  ?:(=(i.a i.b) $(a t.a, b t.b) (gor i.b i.a))
--
