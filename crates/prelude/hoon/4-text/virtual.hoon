::  Running code so that a crash is a result and not the end.
|%
::  Run a formula, with a gate that answers scries; a crash gives the raw trace.
++  mink
  |=  [[subject=* formula=*] scry=$@(~ $-(^ (unit (unit))))]
  ^-  tone
  ~>(%native.'mink' !!)

::  Turn the raw trace in a tone into tanks.
++  mook
  |=  ton=tone
  ^-  toon
  ~>(%native.'mook' !!)

::  Run a formula, with a gate that answers scries; a crash gives its trace as tanks.
++  mock
  |=  [[sub=* fol=*] gul=$@(~ $-(^ (unit (unit))))]
  ^-  toon
  (mook (mink [sub fol] gul))

::  Run a formula, giving its product as a unit.
++  mack
  |=  [sub=* fol=*]
  ^-  (unit)
  =/  ran  (mink [sub fol] ~)
  ?:(?=(%0 -.ran) `product.ran ~)

::  Call a gate on a sample as +mock would, without checking types.
++  mong
  |=  [[gat=* sam=*] gul=$-(^ (unit (unit)))]
  ^-  toon
  (mock [[gat sam] slam-formula] gul)

::  Call a gate on a sample, without checking types.
++  slum
  |=  sub=[gat=* sam=*]
  ^-  *
  .*(sub slam-formula)

::  The Nock that calls the gate in the head of its subject on the tail.
++  slam-formula
  ^-  *
  [9 2 10 [6 0 3] 0 2]

::  Make a gate that applies a mold, and gives an empty unit where the mold would crash.
++  soft
  |*  han=$-(* *)
  |=  fud=*
  (mole |.((han fud)))

::  Run a trap, giving its product as a unit.
++  mole  mole:vi

::  Run a trap, giving [%& product] or [%| trace].
++  mule  mule:vi

::  Ways to run a trap; for says whether its scries pass outward or crash it.
++  vi
  |_  for=?
  ::  Run a trap, giving its product as an untyped unit.
  ++  mure
    |=  tap=(trap)
    ^-  (unit)
    ~>(%native.'mure:vi' !!)

  ::  Run a trap, giving its product as a unit.
  ++  mole
    |*  tap=(trap)
    ^-  (unit _$:tap)
    ::  The native only gives its subject this type, so that the trap runs once.
    =>  (mure tap)
    ~>(%native.'mole:vi' !!)

  ::  Run a trap, giving [%& noun] or [%| trace].
  ++  mute
    |=  tap=(trap)
    ^-  (each * (list tank))
    ~>(%native.'mute:vi' !!)

  ::  Run a trap, giving [%& product] or [%| trace].
  ++  mule
    |*  tap=(trap)
    ^+  =/  untyped  (mute tap)
        ?:(?=(%& -.untyped) [%& p=$:tap] [%| p=p.untyped])
    =>  (mute tap)
    ~>(%native.'mule:vi' !!)
  --
--
