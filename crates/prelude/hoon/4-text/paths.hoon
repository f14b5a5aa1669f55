::  Paths as text, and paths whose segments have auras.
|%
::  A path as a tank.
++  smyt
  |=  bon=path
  ^-  tank
  [%rose ["/" "/" ""] (turn bon |=(segment=@ta leaf+(trip segment)))]

::  A path as a tape.
++  spud
  |=  pax=path
  ^-  tape
  ~(ram re (smyt pax))

::  A path as a cord.
++  spat
  |=  pax=path
  ^-  @t
  (rap 3 (spud pax))

::  The path that a cord spells, or a crash.
++  stab
  |=  zep=@t
  ^-  path
  (rash zep stap)

::  A rule for a path, which may not end in a slash unless it is just that.
++  stap
  =/  finish
    |=  segments=path
    ^-  (unit path)
    ?.  =('' (rear segments))  `segments
    ?:(=(1 (lent segments)) `~ ~)
  (sear finish ;~(pfix fas (most fas urs:ab)))

::  A rule for a path whose segments are literals, such as /a/1/~zod.
++  stip
  =<  swot
  |%
  ::  The whole path.
  ++  swot
    |=  n=nail
    =/  segments  (more fas spot)
    (;~(pfix fas segments) n)

  ::  One segment, which may be empty.
  ++  spot
    =/  literal
      ;~  pose
        sym
        bisk:so
        tash:so
        (stag %t qut)
        ;~(pfix dot zust:so)
        ;~(pfix sig ;~(pose crub:so (easy n+~)))
        (cold %$ (punt buc))
      ==
    (sear (soft iota) literal)
  --

::  Print each segment of a typed path.
++  pout
  |=  =pith
  ^-  path
  ?~  pith  ~
  [?^(i.pith (scot i.pith) i.pith) $(pith t.pith)]

::  Read each segment of a path as a literal, or else keep it as a knot.
++  pave
  |=  =path
  ^-  pith
  ?~  path  ~
  =/  literal  (rush i.path spot:stip)
  [?~(literal ta+i.path u.literal) $(path t.path)]
--
