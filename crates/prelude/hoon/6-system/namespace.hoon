::  Global names for files, and their form as paths.
|%
::  $desk: The name of a branch of a ship's files.
+$  desk  @tas
::  $case: A revision: by date, label, number or hash.
+$  case  $%([%da p=@da] [%tas p=@tas] [%ud p=@ud] [%uv p=@uv])
::  $beak: A revision of a desk on a ship.
+$  beak  (trel ship desk case)
::  $beam: A path within a revision of a desk.
+$  beam  [beak s=path]
::  $view: Which vane to ask, and for what.
+$  view  $@(term [way=term car=term])
::  $omen: A question for the namespace.
+$  omen  [vis=view bem=beam]
::  One level of a directory: its own item and its children's names.
++  axil  |$([item] [fil=(unit item) dir=(map @ta ~)])
::  $arch: A directory listing.
+$  arch  (axil @uvI)
::  A gate that answers questions for the namespace with values of a mold.
++  room
  |$  [a]
  $~  =>(~ |~(* ~))
  $-([lyc=gang pov=path omen] (unit (unit (cask a))))
::  $roof: A namespace of vases.
+$  roof  (room vase)
::  $rook: A namespace of untyped vases.
+$  rook  (room meta)
::  $roon: A vane's own part of the namespace.
+$  roon
  $~  =>(~ |~(* ~))
  $-([lyc=gang pov=path car=term bem=beam] (unit (unit cage)))
::  $root: A gate that answers .^ for +mink: ~ if it cannot yet, and [~ ~] if it never will.
+$  root  $-(^ (unit (unit)))
::  Answer .^ from a namespace, where the answer is of the type that was asked for.
++  look
  |=  [rof=roof lyc=gang pov=path]
  ^-  root
  |=  [ref=* raw=*]
  ^-  (unit (unit))
  =/  question  (biff ((soft path) raw) de-omen)
  =/  answer=(unit (unit cage))  ?~(question ~ (rof lyc pov u.question))
  ?.  ?=([~ ~ *] answer)  answer
  =/  found=vase  q.u.u.answer
  =/  fits  |=(wanted=type (~(nest ut wanted) | p.found))
  ?:  &(?=(^ ref) =(-.ref hoon-version) =(& (slum fits +.ref)))  ``q.found
  ((slog leaf+"arvo: scry-lost" ~) ~)
::  Write a beam as a path.
++  en-beam
  |=  b=beam
  ^-  path
  [(scot %p p.b) q.b (scot r.b) s.b]
::  Read a revision from a path segment.
++  de-case
  |=  =knot
  ^-  (unit case)
  =/  auras=(list ?(%ud %da %uv %tas))  ~[%ud %da %uv %tas]
  |-  ^-  (unit case)
  ?~  auras  ~
  =/  value  (slaw i.auras knot)
  ?~  value  $(auras t.auras)
  `(case [i.auras u.value])
::  Read a beam from a path.
++  de-beam
  |=  p=path
  ^-  (unit beam)
  ?.  ?=([@ @ @ *] p)  ~
  =/  owner=(unit @)   (slaw %p i.p)
  =/  branch=(unit @)  ?:(=(%$ i.t.p) `0 (slaw %tas i.t.p))
  =/  revision         (de-case i.t.t.p)
  ?.  &(?=(^ owner) ?=(^ branch) ?=(^ revision))  ~
  `[[u.owner u.branch u.revision] t.t.t.p]
::  Write an omen as a path.
++  en-omen
  |=  omen
  ^-  path
  =/  first=@ta
    ?@  vis  vis
    ~(rent co %many ~[[%$ %tas way.vis] [%$ %tas car.vis]])
  [first (en-beam bem)]
::  Read an omen from a path.
++  de-omen
  |=  pax=path
  ^-  (unit omen)
  ?~  pax  ~
  =/  place  (de-beam t.pax)
  ?~  place  ~
  ?:  ((sane %tas) i.pax)  `[i.pax u.place]
  =/  read=*  (slay i.pax)
  ?.  ?=([~ %many [%$ %tas way=@] [%$ %tas car=@] ~] read)  ~
  `[[way.read car.read] u.place]
--
