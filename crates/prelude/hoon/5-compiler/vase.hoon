::  Vases: values that carry their types, and running code on them.
|%
::  Compile an expression against a vase, and run it.
++  slap
  |=  [vax=vase gen=hoon]
  ^-  vase
  =/  [product=type formula=nock]  (~(mint ut p.vax) %noun gen)
  [product .*(q.vax formula)]

::  Another name for +slap: the builder always remembers its work.
++  slub  slap

::  Compile an expression against a delayed vase, and delay running it.
++  swat
  |=  [tap=(trap vase) gen=hoon]
  ^-  (trap vase)
  =/  [product=type formula=nock]  (~(mint ut p:$:tap) %noun gen)
  |.  ~+
  [product .*(q:$:tap formula)]

::  Call the gate in one vase on the sample in another.
++  slam
  |=  [gat=vase sam=vase]
  ^-  vase
  :-  p:(~(mint ut [%cell p.gat p.sam]) %noun slam-expression)
  (slum q.gat q.sam)

::  Call the gate in a vase on a sample, without checking the sample's type.
++  slym
  |=  [gat=vase sam=*]
  ^-  vase
  (slap [p.gat .*(q.gat [10 [6 1 sam] 0 1])] [%limb %$])

::  The type of what a gate of one type gives for a sample of another.
++  slit
  |=  [gat=type sam=type]
  ^-  type
  ?>  (levi (~(peek ut gat) %free 6) sam)
  (~(play ut [%cell gat sam]) slam-expression)

::  The expression that calls the gate in the head of its subject on the tail.
++  slam-expression
  ^-  hoon
  [%cnsg ~[%$] [%$ 2] ~[[%$ 3]]]

::  Make a vase of a cell from two vases.
++  slop
  |=  [hed=vase tal=vase]
  ^-  vase
  [[%cell p.hed p.tal] q.hed q.tal]

::  The part of a vase at an axis; crashes if there is none.
++  slot
  |=  [axe=@ vax=vase]
  ^-  vase
  =/  part  .*(q.vax [0 axe])
  [(~(peek ut p.vax) %free axe) part]

::  The part of a vase at an axis, as a unit.
++  slew
  |=  [axe=@ vax=vase]
  ^-  (unit vase)
  ?<  &(=(0 axe) ?=(^ q.vax))
  =/  part  (mack q.vax [0 axe])
  ?~(part ~ `[(~(peek ut p.vax) %free axe) u.part])

::  Narrow the type of a vase to the case that its value is in.
++  sped
  |=  vax=vase
  ^-  vase
  =/  narrow  ~(. ut p.vax)
  ?@  q.vax  [(fuse:narrow [%atom %$ ~]) q.vax]
  ?^  -.q.vax  [(fuse:narrow [%cell %noun %noun]) q.vax]
  =/  has-tag=hoon  [%wtts [%leaf %tas -.q.vax] ~[[%& 2]]]
  [(play:narrow [%wtgr has-tag %$ 1]) q.vax]

::  Can the name cog be reached in a type, with the access way?
++  slab
  |=  [way=?(%read %rite %both) cog=@tas typ=type]
  ^-  ?
  ~>(%native.'slab' !!)

::  Does the outermost core of a type have the arm cog?
++  slob
  |=  [cog=@tas typ=type]
  ^-  ?
  (lien (sloe typ) |=(arm=term =(cog arm)))

::  The arms of the outermost core of a type.
++  sloe
  |=  typ=type
  ^-  (list term)
  ?:  ?=([?(%hold %hint) *] typ)  $(typ ~(repo ut typ))
  ?.  ?=([%core *] typ)  ~
  %+  reel  ~(val by q.r.q.typ)
  |=  [chapter=tome later=(list term)]
  (weld ~(tap in ~(key by q.chapter)) later)

::  A vase's value as a tank.
++  sell
  |=  vax=vase
  ^-  tank
  ~>(%native.'sell' !!)

::  A vase's value as a tape.
++  text
  |=  vax=vase
  ^-  tape
  ~>(%native.'text' !!)

::  A type as a tank.
++  skol
  |=  typ=type
  ^-  tank
  ~>(%native.'skol' !!)

::  The name by which >a< and ~& call +sell.
++  cain  sell

::  The name by which <a> calls +text.
++  noah  text

::  Take an older compiler's type as a type.
++  seem
  |=  toy=typo
  ^-  type
  toy

::  Take an older compiler's vase as a vase.
++  seer
  |=  vix=vise
  ^-  vase
  vix

::  Another name for +seer.
++  slim
  |=  old=vise
  ^-  vase
  old

::  The name by which !> calls +seer.
++  onan  seer
--
