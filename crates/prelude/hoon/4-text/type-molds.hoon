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
  $%  [%dry p=hoon]
      [%wet p=hoon]
  ==

::  A remark on a type: documentation, a standard name, or the mold that made it.
+$  note
  $%  [%help p=help]
      [%know p=stud]
      [%made p=term q=(unit (list wing))]
  ==

::  The aliases and bridges that =* and =, add to a type.
+$  tune
  $~  [~ ~]
  [p=(map term (unit hoon)) q=(list hoon)]

::  A face: a name or a tune.
+$  tool  $@(term tune)

::  The shape of a noun, without its auras and faces.
+$  tope  $@(?(%& %|) (pair tope tope))

::  The axes that a search for a wing passed through.
+$  vein  (list (unit axis))

::  What a limb names: a leg, or arms at an axis.
+$  opal
  $%  [%& p=type]
      [%| p=axis q=(set [p=type q=foot])]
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
  $%  [%1 p=*]
      [%2 p=nock q=nock]
      [%3 p=nock]
      [%4 p=nock]
      [%5 p=nock q=nock]
      [%6 p=nock q=nock r=nock]
      [%7 p=nock q=nock]
      [%8 p=nock q=nock]
      [%9 p=@ q=nock]
      [%10 p=[p=@ q=nock] q=nock]
      [%11 p=$@(@ [p=@ q=nock]) q=nock]
      [%12 p=nock q=nock]
      [%0 p=@]
  ==

::  A noun of which only parts are known.
+$  seminoun
  $~  [[%full / ~ ~] ~]
  [mask=stencil data=noun]

::  Which parts of a seminoun are known.
+$  stencil
  $%  [%half left=stencil rite=stencil]
      [%full blocks=(set block)]
      [%lazy fragment=axis resolve=thunk]
  ==

::  The name of something that a computation waits for.
+$  block  path

::  A gate that makes a part of a noun on demand.
+$  thunk  $-(@ud (unit noun))

::  A partly known product, or ~ for a crash.
+$  result  $@(~ seminoun)

::  A finished product or what it waits for; empty after a crash.
+$  output
  %-  unit
  $%  [%done p=noun]
      [%wait p=(list block)]
  ==

::  The result of running Nock on a partly known subject.
+$  tony
  $%  [%0 p=tine q=*]
      [%1 p=(set)]
      [%2 p=(list [@ta *])]
  ==

::  Which parts of a noun are blocked.
+$  tine
  $@  ~
  $%  [%& p=tine q=tine]
      [%| p=(set)]
  ==

::  A profile: its samples, hit counts and call graph.
+$  doss  [mon=moan hit=(map term @ud) cut=(map path hump)]

::  A profile's samples, by the part of the runtime that was at work.
+$  moan  [fun=@ud noc=@ud glu=@ud mal=@ud far=@ud coy=@ud euq=@ud]

::  A node of a profile's call graph: its samples, callees and callers.
+$  hump  [mon=moan out=(map path @ud) inn=(map path @ud)]
--
