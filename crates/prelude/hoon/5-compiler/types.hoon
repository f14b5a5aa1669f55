::  Making types, and the builder's operations on them.
|%
::  The type of a loobean.
++  bool
  ^-  type
  (fork ~[[%atom %f `&] [%atom %f `|]])

::  The type of a cell; void if either half is.
++  cell
  |=  [hed=type tal=type]
  ^-  type
  ?:(|(?=(%void hed) ?=(%void tal)) %void [%cell hed tal])

::  The type of a core; void if its payload is.
++  core
  |=  [pac=type con=coil]
  ^-  type
  ?:(?=(%void pac) pac [%core pac con])

::  A type under a face.
++  face
  |=  [giz=$@(term tune) der=type]
  ^-  type
  ?:(?=(%void der) der [%face giz der])

::  A type with a note; * and void take none.
++  hint
  |=  [p=(pair type note) q=type]
  ^-  type
  ?@(q q [%hint p q])

::  The union of a list of types.
++  fork
  |=  yed=(list type)
  ^-  type
  =/  options=(set type)
    %+  roll  yed
    |=  [option=type so-far=(set type)]
    ^-  (set type)
    ?+  option  (~(put in so-far) option)
      %void      so-far
      [%fork *]  (~(uni in so-far) p.option)
    ==
  ?+  options  [%fork options]
    ~        %void
    [* ~ ~]  n.options
  ==

::  Does an atom of the aura wix fit where one of the aura yaz is wanted?
++  fitz
  |=  [yaz=term wix=term]
  ^-  ?
  ::  A final capital letter is a size, and the rest is a name.
  =/  split
    |=  aura=@
    ^-  [name=@ size=@]
    =/  before  (dec (max 1 (met 3 aura)))
    =/  final  (rsh [3 before] aura)
    ?:((byte-between 'A' 'Z' final) [(end [3 before] aura) final] [aura 0])
  =/  wanted  (split yaz)
  =/  given  (split wix)
  =/  shared  (min (met 3 name.wanted) (met 3 name.given))
  ?&  =((end [3 shared] name.wanted) (end [3 shared] name.given))
      |(=(0 size.wanted) (lte size.given size.wanted))
  ==

::  Does the type b nest in the type a? Crashes with both types if not.
++  levi
  |=  [a=type b=type]
  (~(nest ut a) & b)

::  The builder, for a subject of the type sut.
++  ut
  |_  sut=type
  ::  Compile an expression whose type must nest in gol, giving its type and formula.
  ++  mint
    |=  [gol=type gen=hoon]
    ^-  [p=type q=nock]
    ~>(%native.'mint:ut' !!)

  ::  Infer the type of an expression, without checking it.
  ++  play
    |=  gen=hoon
    ^-  type
    ~>(%native.'play:ut' !!)

  ::  Operations on the wing hyp with the changes rig.
  ++  et
    |_  [hyp=wing rig=(list (pair wing hoon))]
    ::  Its type, unchecked.
    ++  play
      ^-  type
      (^play %cnts hyp rig)

    ::  Its type, which must nest in gol, and its formula.
    ++  mint
      |=  gol=type
      ^-  (pair type nock)
      (^mint gol %cnts hyp rig)
    --

  ::  This type with the names of an expression exposed, as by =,.
  ++  busk
    |=  gen=hoon
    ^-  type
    [%face [~ ~[gen]] sut]

  ::  This type where a test has passed.
  ++  gain
    |=  gen=hoon
    ^-  type
    (play %wtcl gen [%$ 1] %zpzp ~)

  ::  This type where a test has failed.
  ++  lose
    |=  gen=hoon
    ^-  type
    (play %wtcl gen [%zpzp ~] %$ 1)

  ::  Does the type ref nest in this one? If not and tel is yes, crash with both types.
  ++  nest
    |=  [tel=? ref=type]
    ^-  ?
    ~>(%native.'nest:ut' !!)

  ::  Does each of two types nest in the other?
  ++  meet
    |=  ref=type
    ^-  ?
    &((nest | ref) (nest(sut ref) | sut))

  ::  The type ref, after a check that this one nests in it.
  ++  clip
    |=  ref=type
    ^-  type
    ?>((nest(sut ref) & sut) ref)

  ::  The type at an axis, as far as the access way may see it.
  ++  peek
    |=  [way=?(%read %rite %both %free) axe=axis]
    ^-  type
    ~>(%native.'peek:ut' !!)

  ::  The part of this type that is also in ref.
  ++  fuse
    |=  ref=type
    ^-  type
    ~>(%native.'fuse:ut' !!)

  ::  The part of this type that is not in ref.
  ++  crop
    |=  ref=type
    ^-  type
    ~>(%native.'crop:ut' !!)

  ::  Is no noun of both this type and ref?
  ++  miss
    |=  ref=type
    ^-  ?
    ~>(%native.'miss:ut' !!)

  ::  This type with the faces of ref added, as a wet gate sees its sample.
  ++  redo
    |=  ref=type
    ^-  type
    ~>(%native.'redo:ut' !!)

  ::  A formula that tests whether the noun at an axis has this type.
  ++  fish
    |=  axe=axis
    ^-  nock
    ~>(%native.'fish:ut' !!)

  ::  Unwrap one face, hint or hold, or see a core as a cell.
  ++  repo
    ^-  type
    ~>(%native.'repo:ut' !!)

  ::  This type as a tank.
  ++  duck
    ^-  tank
    (skol sut)

  ::  This type as a tank, after a label, as in -need.@ud.
  ++  dunk
    |=  paz=term
    ^-  tank
    [%palm ["." "-" "" ""] leaf+(mesc (trip paz)) duck ~]
  --

::  The printer, for values of the type sut.
++  us
  |_  sut=type
  ::  A value of this type as a tank.
  ++  deal
    |=  lum=*
    ^-  tank
    (sell sut lum)

  ::  A tape between the quotes lim, with them, controls and the characters of lam escaped.
  ++  dash
    |=  [mil=tape lim=char lam=tape]
    ^-  tape
    =/  special=tape  ['\\' lim lam]
    =/  spelled
      |=  letter=char
      ^-  tape
      ?^  (find ~[letter] special)  ~['\\' letter]
      ?:((lth letter ' ') ['\\' ((x-co:co 2) letter)] ~[letter])
    [lim (snoc `tape`(zing (turn mil spelled)) lim)]

  ::  This type as a tank.
  ++  duck
    ^-  tank
    (skol sut)
  --
--
