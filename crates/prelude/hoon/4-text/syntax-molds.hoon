::  The molds of Hoon's syntax tree, as +ream gives it.
|%
::  $hoon: An expression. A rune's tag is its name without vowels: %brts is bartis, |=.
+$  hoon
  $+  hoon
  $~  [%zpzp ~]
  $^  [p=hoon q=hoon]
  $%  [%$ p=axis]                                      ::  subject at an axis
      [%base p=base]                                   ::  basic mold
      [%bust p=base]                                   ::  bunt of a basic mold
      [%dbug p=spot q=hoon]                            ::  code with its source spot
      [%eror p=tape]                                   ::  an error to report
      [%hand p=type q=nock]                            ::  precompiled code
      [%note p=note q=hoon]                            ::  a note on the type
      [%fits p=hoon q=wing]                            ::  type test
      [%knit p=(list woof)]                            ::  a tape
      [%leaf p=(pair term @)]                          ::  symbol mold
      [%limb p=term]                                   ::  the subject at a name
      [%lost p=hoon]                                   ::  leftover case
      [%rock p=term q=*]                               ::  constant
      [%sand p=term q=*]                               ::  value of its aura
      [%tell p=(list hoon)]                            ::  printed as a tape
      [%tune p=$@(term tune)]                          ::  face on the subject
      [%wing p=wing]                                   ::  the subject at a wing
      [%yell p=(list hoon)]                            ::  printed as a tank
      [%xray p=manx:hoot]                              ::  ;tag markup
      [%brbc sample=(lest term) body=spec]             ::  |$
      [%brcb p=spec q=alas r=(map term tome)]          ::  |_
      [%brcl p=hoon q=hoon]                            ::  |:
      [%brcn p=(unit term) q=(map term tome)]          ::  |%
      [%brdt p=hoon]                                   ::  |.
      [%brkt p=hoon q=(map term tome)]                 ::  |^
      [%brhp p=hoon]                                   ::  |-
      [%brsg p=spec q=hoon]                            ::  |~
      [%brtr p=spec q=hoon]                            ::  |*
      [%brts p=spec q=hoon]                            ::  |=
      [%brpt p=(unit term) q=(map term tome)]          ::  |@
      [%brwt p=hoon]                                   ::  |?
      [%clcb p=hoon q=hoon]                            ::  :_
      [%clkt p=hoon q=hoon r=hoon s=hoon]              ::  :^
      [%clhp p=hoon q=hoon]                            ::  :-
      [%clls p=hoon q=hoon r=hoon]                     ::  :+
      [%clsg p=(list hoon)]                            ::  :~
      [%cltr p=(list hoon)]                            ::  :*
      [%cncb p=wing q=(list (pair wing hoon))]         ::  %_
      [%cndt p=hoon q=hoon]                            ::  %.
      [%cnhp p=hoon q=hoon]                            ::  %-
      [%cncl p=hoon q=(list hoon)]                     ::  %:
      [%cntr p=wing q=hoon r=(list (pair wing hoon))]  ::  %*
      [%cnkt p=hoon q=hoon r=hoon s=hoon]              ::  %^
      [%cnls p=hoon q=hoon r=hoon]                     ::  %+
      [%cnsg p=wing q=hoon r=(list hoon)]              ::  %~
      [%cnts p=wing q=(list (pair wing hoon))]         ::  %=
      [%dtkt p=spec q=hoon]                            ::  .^
      [%dtls p=hoon]                                   ::  .+
      [%dttr p=hoon q=hoon]                            ::  .*
      [%dtts p=hoon q=hoon]                            ::  .=
      [%dtwt p=hoon]                                   ::  .?
      [%ktbr p=hoon]                                   ::  ^|
      [%ktdt p=hoon q=hoon]                            ::  ^.
      [%ktls p=hoon q=hoon]                            ::  ^+
      [%kthp p=spec q=hoon]                            ::  ^-
      [%ktpm p=hoon]                                   ::  ^&
      [%ktsg p=hoon]                                   ::  ^~
      [%ktts p=skin q=hoon]                            ::  ^=
      [%ktwt p=hoon]                                   ::  ^?
      [%kttr p=spec]                                   ::  ^*
      [%ktcl p=spec]                                   ::  ^:
      [%sgbr p=hoon q=hoon]                            ::  ~|
      [%sgcb p=hoon q=hoon]                            ::  ~_
      [%sgcn p=chum q=hoon r=tyre s=hoon]              ::  ~%
      [%sgfs p=chum q=hoon]                            ::  ~/
      [%sggl p=$@(term [p=term q=hoon]) q=hoon]        ::  ~<
      [%sggr p=$@(term [p=term q=hoon]) q=hoon]        ::  ~>
      [%sgbc p=term q=hoon]                            ::  ~$
      [%sgls p=@ q=hoon]                               ::  ~+
      [%sgpm p=@ud q=hoon r=hoon]                      ::  ~&
      [%sgts p=hoon q=hoon]                            ::  ~=
      [%sgwt p=@ud q=hoon r=hoon s=hoon]               ::  ~?
      [%sgzp p=hoon q=hoon]                            ::  ~!
      [%mcts p=marl:hoot]                              ::  ;=
      [%mccl p=hoon q=(list hoon)]                     ::  ;:
      [%mcfs p=hoon]                                   ::  ;/
      [%mcgl p=spec q=hoon r=hoon s=hoon]              ::  ;<
      [%mcsg p=hoon q=(list hoon)]                     ::  ;~
      [%mcmc p=spec q=hoon]                            ::  ;;
      [%tsbr p=spec q=hoon]                            ::  =|
      [%tscl p=(list (pair wing hoon)) q=hoon]         ::  =:
      [%tsfs p=skin q=hoon r=hoon]                     ::  =/
      [%tsmc p=skin q=hoon r=hoon]                     ::  =;
      [%tsdt p=wing q=hoon r=hoon]                     ::  =.
      [%tswt p=wing q=hoon r=hoon s=hoon]              ::  =?
      [%tsgl p=hoon q=hoon]                            ::  =<
      [%tshp p=hoon q=hoon]                            ::  =-
      [%tsgr p=hoon q=hoon]                            ::  =>
      [%tskt p=skin q=wing r=hoon s=hoon]              ::  =^
      [%tsls p=hoon q=hoon]                            ::  =+
      [%tssg p=(list hoon)]                            ::  =~
      [%tstr p=(pair term (unit spec)) q=hoon r=hoon]  ::  =*
      [%tscm p=hoon q=hoon]                            ::  =,
      [%wtbr p=(list hoon)]                            ::  ?|
      [%wthp p=wing q=(list (pair spec hoon))]         ::  ?-
      [%wtcl p=hoon q=hoon r=hoon]                     ::  ?:
      [%wtdt p=hoon q=hoon r=hoon]                     ::  ?.
      [%wtkt p=wing q=hoon r=hoon]                     ::  ?^
      [%wtgl p=hoon q=hoon]                            ::  ?<
      [%wtgr p=hoon q=hoon]                            ::  ?>
      [%wtls p=wing q=hoon r=(list (pair spec hoon))]  ::  ?+
      [%wtpm p=(list hoon)]                            ::  ?&
      [%wtpt p=wing q=hoon r=hoon]                     ::  ?@
      [%wtsg p=wing q=hoon r=hoon]                     ::  ?~
      [%wthx p=skin q=wing]                            ::  ?#
      [%wtts p=spec q=wing]                            ::  ?=
      [%wtzp p=hoon]                                   ::  ?!
      [%zpcm p=hoon q=hoon]                            ::  !,
      [%zpgr p=hoon]                                   ::  !>
      [%zpgl p=spec q=hoon]                            ::  !<
      [%zpmc p=hoon q=hoon]                            ::  !;
      [%zpts p=hoon]                                   ::  !=
      [%zppt p=(list wing) q=hoon r=hoon]              ::  !@
      [%zpwt p=$@(p=@ [p=@ q=@]) q=hoon]               ::  !?
      [%zpzp ~]                                        ::  !!
  ==

::  $spec: A structure: the syntax of a mold.
+$  spec
  $~  [%base %null]
  $%  [%base p=base]                            ::  basic mold
      [%dbug p=spot q=spec]                     ::  with its source spot
      [%gist p=[%help p=help] q=spec]           ::  documented
      [%leaf p=term q=@]                        ::  constant
      [%like p=wing q=(list wing)]              ::  mold by name
      [%loop p=term]                            ::  loop point
      [%made p=(pair term (list term)) q=spec]  ::  a product of a builder
      [%make p=hoon q=(list spec)]              ::  call of a builder
      [%name p=term q=spec]                     ::  a named mold
      [%over p=wing q=spec]                     ::  moved to a wing
      [%bcgr p=spec q=spec]                     ::  $>
      [%bcbc p=spec q=(map term spec)]          ::  $$
      [%bcbr p=spec q=hoon]                     ::  $|
      [%bccb p=hoon]                            ::  $_
      [%bccl p=[i=spec t=(list spec)]]          ::  $:
      [%bccn p=[i=spec t=(list spec)]]          ::  $%
      [%bcdt p=spec q=(map term spec)]          ::  $.
      [%bcgl p=spec q=spec]                     ::  $<
      [%bchp p=spec q=spec]                     ::  $-
      [%bckt p=spec q=spec]                     ::  $^
      [%bcls p=stud q=spec]                     ::  $+
      [%bcfs p=spec q=(map term spec)]          ::  $/
      [%bcmc p=hoon]                            ::  $;
      [%bcpm p=spec q=hoon]                     ::  $&
      [%bcsg p=hoon q=spec]                     ::  $~
      [%bctc p=spec q=(map term spec)]          ::  $`
      [%bcts p=skin q=spec]                     ::  $=
      [%bcpt p=spec q=spec]                     ::  $@
      [%bcwt p=[i=spec t=(list spec)]]          ::  $?
      [%bczp p=spec q=(map term spec)]          ::  $!
  ==

::  $skin: A pattern that gives faces to a noun or tests it.
+$  skin
  $@  =term
  $%  [%base =base]        ::  basic mold
      [%cell =skin =skin]  ::  head and tail
      [%dbug =spot =skin]  ::  with a source spot
      [%leaf =aura =atom]  ::  atom of one value
      [%help =help =skin]  ::  documented
      [%name =term =skin]  ::  adds a face
      [%over =wing =skin]  ::  in the context of a wing
      [%spec =spec =skin]  ::  cast first
      [%wash depth=@ud]    ::  removes faces
  ==

::  $base: A basic mold: * ^ ? ~ !! or an aura.
+$  base
  $@  $?  %noun    ::  any atom or cell
          %cell    ::  a cell
          %flag    ::  yes or no
          %null    ::  zero alone
          %void    ::  no value at all
      ==
  [%atom p=aura]  ::  atoms of an aura

::  A search path into the subject, such as a.b.c.
+$  wing  (list limb)

::  One step of a wing: a name, an axis, or a name with matches to skip.
+$  limb
  $@  term
  $%  [%& p=axis]               ::  an axis
      [%| p=@ud q=(unit term)]  ::  matches to skip, and a name
  ==

::  A chapter of a core: its description and its arms.
+$  tome  (pair what (map term hoon))

::  The aliases of a door.
+$  alas  (list (pair term hoon))

::  A piece of an interpolated tape: a byte or an expression.
+$  woof  $@(@ [~ p=hoon])

::  The name of a jet, perhaps with its vendor and version.
+$  chum
  $?  lef=term                         ::  name alone
      [std=term kel=@]                 ::  name and kelvin
      [ven=term pro=term kel=@]        ::  vendor, name and kelvin
      [ven=term pro=term ver=@ kel=@]  ::  every part
  ==

::  The hooks of a jet hint.
+$  tyre  (list [p=term q=hoon])

::  The segments of a path, some left to be filled in.
+$  tyke  (list (unit hoon))

::  $tiki: What a ? rune tests: a wing or an expression, perhaps named.
+$  tiki
  $%  [%& p=(unit term) q=wing]  ::  in place
      [%| p=(unit term) q=hoon]  ::  computed
  ==

::  $tent: A reference to a mold builder.
+$  tent
  $%  [%| p=wing q=tent r=(list spec)]  ::  through a door
      [%& p=(list wing)]                ::  by name
  ==

::  The molds of Sail markup before it is run.
++  hoot
  |%
  ::  A piece of an attribute: a character or an expression.
  +$  beer  $@(char [~ p=hoon])

  ::  The name of a tag, perhaps with a namespace.
  +$  mane  $@(@tas [@tas @tas])

  ::  A node: a tag and its children.
  +$  manx  $~([[%$ ~] ~] [g=marx c=marl])

  ::  A list of nodes and interpolations.
  +$  marl  (list tuna)

  ::  The attributes of a tag.
  +$  mart  (list [n=mane v=(list beer)])

  ::  A tag: its name and attributes.
  +$  marx  $~([%$ ~] [n=mane a=mart])

  ::  One node or several.
  +$  mare  (each manx marl)

  ::  One node or interpolation, or several.
  +$  maru  (each tuna marl)

  ::  $tuna: A node, or an expression that gives text or nodes.
  +$  tuna
    $~  [[%$ ~] ~]
    $^  manx
    [?(%tape %manx %marl %call) p=hoon]
  --

::  A documentation comment: what it is about, and its text.
+$  help  [=cuff =crib]

::  What a documentation comment is about.
+$  cuff  (list link)

::  $link: A reference to a chapter, constant, face, arm or mold.
+$  link
  $%  [%chat p=term]         ::  written |name
      [%cone p=aura q=atom]  ::  written %name
      [%frag p=term]         ::  written .name
      [%funk p=term]         ::  written +name
      [%plan p=term]         ::  written $name
  ==

::  The summary and paragraphs of a documentation comment.
+$  crib  [summary=cord details=(list sect)]

::  A paragraph of documentation.
+$  sect  (list pica)

::  A line of documentation: prose (&) or code (|).
+$  pica  (pair ? cord)

::  The description of a chapter, if it has one.
+$  what  (unit (pair cord (list sect)))

::  $whit: The documentation comments before an expression.
+$  whit  $:(bat=(map cuff (pair cord (list sect))))

::  The documentation comment after an expression.
+$  whiz  cord
--
