::  Parser combinators: the gates that ;~ uses to join rules.
::
::  Each takes the edge that the first rule gave, and the second rule, whose sample
::  is already set to the original input. So (sab) runs it from the same place.
|%
::  The farther of two positions.
++  last
  |=  [zyc=hair naz=hair]
  ^-  hair
  ?:  ?:(=(p.zyc p.naz) (gth q.zyc q.naz) (gth p.zyc p.naz))
    zyc
  naz

::  The position after a character.
++  lust
  |=  [weq=char naz=hair]
  ^-  hair
  ?.(=('\0a' weq) naz(q +(q.naz)) [+(p.naz) 1])

::  Match one rule and then the next, and pair their products.
++  plug
  |*  [vex=edge sab=rule]
  ?~  q.vex  vex
  ::  The second rule's edge becomes that of both.
  =/  both  =+((sab q.u.q.vex) [p=(last p.vex p.-) q=q.-])
  ?~  q.both  both
  both(q `u=[p=[p.u.q.vex p.u.q.both] q=q.u.q.both])

::  Match the first rule, or else the next.
++  pose
  |*  [vex=edge sab=rule]
  ?~  q.vex
    =/  other  (sab)
    [p=(last p.vex p.other) q=q.other]
  vex

::  Make a combinator like +plug that joins the two products with a gate.
++  comp
  |*  raq=_|*([a=* b=*] [a b])
  |*  [vex=edge sab=rule]
  ~!  +<
  =/  both  (plug vex sab)
  ?~(q.both both both(p.u.q (raq p.u.q.both)))

::  Make a combinator whose second rule is optional, and whose gate may refuse it.
++  bend
  |*  raq=_|*([a=* b=*] [~ u=[a b]])
  |*  [vex=edge sab=rule]
  ?~  q.vex  vex
  =/  both  (plug vex sab)
  =/  first-alone  [p=p.both q=q.vex]
  ?~  q.both  first-alone
  =/  joined  (raq p.u.q.both)
  ::  The default gate never refuses, so the compiler would drop a bare ?~ here.
  ?:  =(~ joined)  first-alone
  ?~(joined first-alone both(p.u.q u.joined))

::  Match two rules, and keep the product of the second.
++  pfix
  |*  sam=[vex=edge sab=rule]
  =/  both  (plug sam)
  ?~(q.both both both(p.u.q +.p.u.q.both))

::  Match two rules, and keep the product of the first.
++  sfix
  |*  sam=[vex=edge sab=rule]
  =/  both  (plug sam)
  ?~(q.both both both(p.u.q -.p.u.q.both))

::  Make a combinator like +plug that expects the rule bus in between.
++  glue
  |*  bus=rule
  |*  [vex=edge sab=rule]
  (plug vex ;~(pfix bus sab))

::  Match the second rule, only where the first does not match.
++  less
  |*  [vex=edge sab=rule]
  ?~  q.vex
    =/  allowed  (sab)
    [p=(last p.vex p.allowed) q=q.allowed]
  (fail +<.sab)

::  Match the second rule, only where the first matches too.
++  simu
  |*  [vex=edge sab=rule]
  ?~(q.vex vex (sab))
--
