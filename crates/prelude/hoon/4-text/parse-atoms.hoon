::  Text as atoms.
|%
::  The atom that txt spells in an aura, if it does: (slaw %ud '5') is [~ 5].
++  slaw
  |=  [mod=@tas txt=@ta]
  ^-  (unit @)
  ~>(%native.'slaw' !!)

::  The atom that txt spells in an aura, or a crash.
++  slav
  |=  [mod=@tas txt=@ta]
  ^-  @
  (need (slaw mod txt))

::  A gate that does +slaw for one aura.
++  slat
  |=  mod=@tas
  |=  txt=@ta
  ^-  (unit @)
  (slaw mod txt)

::  The coin that txt spells, in whatever aura, if it does.
++  slay
  |=  txt=@ta
  ^-  (unit coin)
  ~>(%native.'slay' !!)

::  Parsing rules for Hoon's literals.
++  so
  |%
  ::  Any literal, as a coin.
  ++  nuck
    |=  a=nail
    =/  literal
      |.  ~+
      ;~  pose
        (stag %$ ;~(pose (stag %tas sym) bisk tash))
        ;~(pfix dot perd)
        ;~(pfix sig ;~(pose twid (easy `coin`[%$ %n 0])))
      ==
    ((knee *coin literal) a)

  ::  A literal as it is escaped among several, as in ._1_2__.
  ++  nusk
    %+  sear
      |=  escaped=@ta
      ^-  (unit coin)
      (biff (wick escaped) slay)
    urt:ab

  ::  An unsigned integer in any base, with its aura.
  ++  bisk
    =/  based
      ;~  pose
        ;~(plug (cold %ux (just 'x')) hex:ag)
        ;~(plug (cold %ub (just 'b')) bay:ag)
        ;~(plug (cold %uv (just 'v')) viz:ag)
        ;~(plug (cold %uw (just 'w')) wiz:ag)
        ;~(plug (cold %ui (just 'i')) dim:ag)
        ;~(plug (cold %uc (just 'c')) fim:ag)
      ==
    ;~(pose ;~(pfix (just '0') based) (stag %ud dem:ag))

  ::  A signed integer in any base, with its aura.
  ++  tash
    %+  cook
      |=  [negative=? aura=@ta magnitude=@]
      ^-  dime
      [(sew 3 [0 1 's'] aura) (new:si !negative magnitude)]
    ;~(pfix hep ;~(plug no-hep bisk))

  ::  No if a - is next, which it takes, and otherwise yes.
  ++  no-hep  ;~(pose (cold `?`| hep) (easy `?`&))

  ::  What follows a dot: an atom, or several literals.
  ++  perd
    =/  several  ;~(pfix cab ;~(sfix (more cab nusk) (jest '__')))
    ;~(pose (stag %$ zust) (stag %many several))

  ::  An atom that follows a dot: an address, a float, a flag or a @q.
  ++  zust
    =/  answer  ;~(pose (cold & (just 'y')) (cold | (just 'n')))
    =/  phonetic  ;~(pfix sig feq:ag)
    ;~(pose (stag %is bip:ag) (stag %if lip:ag) royl (stag %f answer) (stag %q phonetic))

  ::  What follows a sig: a jammed noun, or an atom.
  ++  twid
    =/  unjam  |=(jammed=@ (mole |.((cue jammed))))
    =/  blob  (sear unjam ;~(pfix (just '0') vum:ag))
    ;~(pose (stag %blob blob) (stag %$ crub))

  ::  An atom that follows a sig: a date, a span, a ship or text.
  ++  crub
    =/  moment  (cook |=(parts=date `dime`da+(year parts)) when)
    =/  duration  (cook |=(parts=tarp `dime`dr+(yule parts)) span)
    =/  as-knot  ;~(pfix dot (stag %ta urs:ab))
    =/  as-cord  ;~(pfix sig (stag %t urx:ab))
    =/  as-utf32  ;~(pfix hep (stag %c (cook taft urx:ab)))
    ::  Which case prints depends on the hashes of these molds, so they name no arm.
    %+  cook  |=(atom=?([p=@ta q=@] [%p @] [%ta @] [%t @]) atom)
    ;~(pose moment duration (stag %p fed:ag) as-knot as-cord as-utf32)

  ::  The parts of a date, such as 2024.1.31..12.00.00.
  ++  when
    =/  era  (cook |=([count=@ ours=?] [ours count]) ;~(plug dim:ag no-hep))
    =/  field  ;~(pfix dot dum:ag)
    =/  clock  ;~(pfix dot ;~(plug field field field fraction))
    ;~  plug
      era
      ;~(pfix dot mot:ag)
      ;~(pfix dot dip:ag)
      ;~(pose clock (easy [0 0 0 ~]))
    ==

  ::  A span of time such as h1.m30, counted in seconds.
  ++  span
    =/  size
      ;~  pose
        (cold day:yo (just 'd'))
        (cold hor:yo (just 'h'))
        (cold mit:yo (just 'm'))
        (cold 1 (just 's'))
      ==
    %+  cook
      |=  [terms=(list @) groups=(list @)]
      ^-  tarp
      [0 0 0 (roll terms add) groups]
    ;~(plug (most dot (cook mul ;~(plug size dim:ag))) fraction)

  ::  The groups of a fraction of a second, if there are any.
  ++  fraction  ;~(pose ;~(pfix dot dot (most dot qix:ab)) (easy ~))

  ::  A float that follows a dot, with its aura.
  ++  royl
    ;~  pose
      (stag %rs royl-rs)
      (stag %rd royl-rd)
      (stag %rh royl-rh)
      (stag %rq royl-rq)
    ==

  ::  A single-precision float.
  ++  royl-rs  (cook |=(a=rn (ryls (royl-cell a))) royl-rn)

  ::  A double-precision float, after one sig.
  ++  royl-rd  (cook |=(a=rn (ryld (royl-cell a))) ;~(pfix sig royl-rn))

  ::  A half-precision float, after two sigs.
  ++  royl-rh  (cook |=(a=rn (rylh (royl-cell a))) ;~(pfix (jest '~~') royl-rn))

  ::  A quad-precision float, after three sigs.
  ++  royl-rq  (cook |=(a=rn (rylq (royl-cell a))) ;~(pfix (jest '~~~') royl-rn))

  ::  The parts of a float as it is written.
  ++  royl-rn
    =/  counted
      |=  digits=(list @)
      ^-  [@ud @]
      [(lent digits) (roll digits |=([digit=@ sum=@] (add digit (mul 10 sum))))]
    =/  decimals  ;~(pose ;~(pfix dot (cook counted (plus sid:ab))) (easy [0 0]))
    =/  exponent  ;~(pose ;~(pfix (just 'e') ;~(plug no-hep dim:ag)) (easy [& 0]))
    ;~  pose
      (stag %d ;~(plug no-hep dim:ag decimals exponent))
      (stag %i ;~(sfix no-hep (jest 'inf')))
      (cold [%n ~] (jest 'nan'))
    ==

  ::  A written float as digits and a power of ten.
  ++  royl-cell
    |=  rn
    ^-  dn
    =/  written=rn  +<
    ?.  ?=(%d -.written)  written
    =/  [whole=@ [places=@ decimals=@] up=? power=@]  b.written
    =/  digits  (add decimals (mul whole (pow 10 places)))
    [%d a.written (sum:si (new:si up power) (new:si | places)) digits]
  --
--
