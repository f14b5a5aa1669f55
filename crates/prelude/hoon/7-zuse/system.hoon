::  The library's version, and helpers for the kernel's tasks and paths.
|%
::  The kernel version that this library follows.
++  zuse  %409
::  A gate that unwraps a %soft task by checking it against a mold.
++  harden
  |*  task=mold
  |=  wrapped=(hobo task)
  ^-  task
  ?:(?=(%soft -.wrapped) ;;(task +.wrapped) wrapped)
::  Requests to Clay.
++  cloy
  =,  clay
  |%
  ::  The request that makes a desk of some files, after a commit if one is given.
  ++  new-desk
    |=  [=desk tako=(unit tako) files=(map path page)]
    =/  commit  [(drop tako) (~(run by files) (lead %&))]
    [%c %park desk [%& commit] *rang]
  --
::  The mold of a remote read, with its form as a path.
++  balk
  =<  bulk
  |%
  ::  The ship and its keys; the vane, care and revision; and the path.
  +$  bulk  [[her=ship rif=rift lyf=life] [van=@ta car=@ta cas=case] spr=spur]
  ::  Write a remote read as a path.
  ++  en-path
    |=  =bulk
    ^-  path
    =,  bulk
    [(scot %p her) (scot %ud rif) (scot %ud lyf) van car (scot cas) spr]
  ::  Read the part of the path after the ship and its keys.
  ++  de-part
    |=  [=ship =rift =life =(pole knot)]
    ^-  (unit bulk)
    ?.  ?=([vane=@ care=@ when=@ rest=*] pole)  ~
    %+  bind  (de-case when.pole)
    |=(=case [[ship rift life] [vane.pole care.pole case] rest.pole])
  ::  Read a remote read from a path, if it is one.
  ++  de-path-soft
    |=  =(pole knot)
    ^-  (unit bulk)
    ?.  ?=([who=@ resets=@ keys=@ rest=*] pole)  ~
    =/  who     (slaw %p who.pole)
    =/  resets  (slaw %ud resets.pole)
    =/  keys    (slaw %ud keys.pole)
    ?.  &(?=(^ who) ?=(^ resets) ?=(^ keys))  ~
    (de-part u.who u.resets u.keys rest.pole)
  ::  Read a remote read from a path; crash if it is not one.
  ++  de-path
    |=  =path
    ^-  bulk
    (need (de-path-soft path))
  ::  The local question that a remote read asks.
  ++  as-omen
    |=  =bulk
    ^-  omen
    :-  `@`(cat 3 van.bulk car.bulk)
    ?~  spr.bulk  [[her.bulk %$ cas.bulk] ~]
    [[her.bulk `@`i.spr.bulk cas.bulk] t.spr.bulk]
  --
--
