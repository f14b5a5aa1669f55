::  The molds of types, vases and Nock formulas.
|%
::  Any atom.
+$  atom  @

::  The name of an atom's format, such as %ud.
+$  aura  @ta

::  Null, the atom ~.
+$  null  ~

::  A type: a set of nouns, with their faces and auras.
+$  type
  $+  type
  $~  %noun
  $@  ?(%noun %void)
  $%  [%atom p=term q=(unit @)]
      [%cell p=type q=type]
      [%core p=type q=coil]
      [%face p=$@(term tune) q=type]
      [%fork p=(set type)]
      [%hint p=(pair type note) q=type]
      [%hold p=type q=hoon]
  ==

::  A value together with its type.
+$  vase  [p=type q=*]

::  A type from an older compiler.
+$  typo  type

::  A vase from an older compiler.
+$  vise  [p=typo q=*]

::  The mold that !> uses for the type in a vase.
+$  abel  typo

::  What a core's type knows: its kind, its context, and its battery and arms.
+$  coil
  $:  p=garb
      q=type
      r=(pair seminoun (map term tome))
  ==

::  The name, wetness and variance of a core.
+$  garb  (trel (unit term) poly vair)

::  Whether a core is wet (generic) or dry.
+$  poly  ?(%wet %dry)

::  The variance of a core: invariant, contravariant, bivariant or covariant.
+$  vair  ?(%gold %iron %lead %zinc)

::  The kind of access wanted to a core's payload.
+$  vial  ?(%read %rite %both %free)

::  An arm's expression, with its wetness.
+$  foot
  $%  [%dry p=hoon]  ::  checked once
      [%wet p=hoon]  ::  rechecked at each call
  ==

::  $note: A remark on a type: documentation, a standard name, or the mold that made it.
+$  note
  $%  [%help p=help]                       ::  from a comment
      [%know p=stud]                       ::  from the rune $+
      [%made p=term q=(unit (list wing))]  ::  from the rune +$
  ==

::  $tune: The aliases and bridges that =* and =, add to a type.
+$  tune
  $~  [~ ~]
  [p=(map term (unit hoon)) q=(list hoon)]

::  A face: a name or a tune.
+$  tool  $@(term tune)

::  $tope: The shape of a noun, without its auras and faces.
+$  tope
  $@  $?  %&        ::  either
          %|        ::  an atom
      ==
  (pair tope tope)  ::  both halves of a cell

::  The axes that a search for a wing passed through.
+$  vein  (list (unit axis))

::  $opal: What a limb names: a leg, or arms at an axis.
+$  opal
  $%  [%& p=type]                          ::  data
      [%| p=axis q=(set [p=type q=foot])]  ::  code
  ==

::  Where a wing was found, and what it names.
+$  palo  (pair vein opal)

::  The result of a search: a place in the subject, or the code of an alias.
+$  port  (each palo (pair type nock))

::  Arms about to be run, each with its core.
+$  onyx  (list (pair type foot))

::  A change to a noun: an axis and the formula for its new value.
+$  pock  (pair axis nock)

::  A Nock formula.
+$  nock
  $^  [p=nock q=nock]
  $%  [%1 p=*]                           ::  constant
      [%2 p=nock q=nock]                 ::  compute a formula and run it
      [%3 p=nock]                        ::  check for a cell
      [%4 p=nock]                        ::  increase by one
      [%5 p=nock q=nock]                 ::  equality
      [%6 p=nock q=nock r=nock]          ::  if, then and else
      [%7 p=nock q=nock]                 ::  run one formula after another
      [%8 p=nock q=nock]                 ::  pin a value to the subject
      [%9 p=@ q=nock]                    ::  run an arm
      [%10 p=[p=@ q=nock] q=nock]        ::  edit a part
      [%11 p=$@(@ [p=@ q=nock]) q=nock]  ::  hint
      [%12 p=nock q=nock]                ::  fetch from outside
      [%0 p=@]                           ::  address a part
  ==

::  A noun of which only parts are known.
+$  seminoun
  $~  [[%full / ~ ~] ~]
  [mask=stencil data=noun]

::  $stencil: Which parts of a seminoun are known.
+$  stencil
  $%  [%half left=stencil rite=stencil]
      [%full blocks=(set block)]
      [%lazy fragment=axis resolve=thunk]
  ==

::  $block: The name of something that a computation waits for.
+$  block  path

::  $thunk: A gate that makes a part of a noun on demand.
+$  thunk  $-(@ud (unit noun))

::  $result: A partly known product, or ~ for a crash.
+$  result  $@(~ seminoun)

::  A finished product or what it waits for; empty after a crash.
+$  output
  %-  unit
  $%  [%done p=noun]
      [%wait p=(list block)]
  ==

::  $tony: The result of running Nock on a partly known subject.
+$  tony
  $%  [%0 p=tine q=*]        ::  it worked
      [%1 p=(set)]           ::  it blocked
      [%2 p=(list [@ta *])]  ::  it crashed
  ==

::  $tine: Which parts of a noun are blocked.
+$  tine
  $@  ~  ::  not at all
  $%  [%& p=tine q=tine]  ::  in part
      [%| p=(set)]        ::  altogether
  ==

::  A profile: its samples, hit counts and call graph.
+$  doss  [mon=moan hit=(map term @ud) cut=(map path hump)]

::  $moan: A profile's samples, by the part of the runtime that was at work.
+$  moan  [fun=@ud noc=@ud glu=@ud mal=@ud far=@ud coy=@ud euq=@ud]

::  A node of a profile's call graph: its samples, callees and callers.
+$  hump  [mon=moan out=(map path @ud) inn=(map path @ud)]
--
