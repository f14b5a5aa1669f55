::  The dais over `typed`, which is the vase of a nave.
=/  arm  |=(name=term `vase`(slap typed [%limb name]))
=/  call  |=([name=term left=vase right=vase] `vase`(slam (arm name) (slop left right)))
=/  open  |=(full=vase `vase`(slap full !,(*hoon ?~(. !! u))))
=/  signed  |=([who=ship where=desk step=vase] `vase`:(slop !>(who) !>(where) step))
^-  dais:clay
|_  held=vase
++  vale
  |:  raw=q:(slap typed !,(*hoon *vale))
  (slam (arm %vale) [%noun raw])
++  form  !<(mark (arm %form))
++  pact  |=(step=vase (call %pact held step))
++  diff  |=(next=vase (call %diff held next))
++  join
  |=  both=[vase vase]
  ^-  (unit (unit vase))
  =/  merged  (call %join both)
  ?+  q.merged  ``(open (open merged))
    ~      ~
    [~ ~]  [~ ~]
  ==
++  mash
  |=  [one=[ship desk vase] two=[ship desk vase]]
  ^-  (unit vase)
  =/  merged  (call %mash (signed one) (signed two))
  ?:(=(~ q.merged) ~ `(open merged))
--
