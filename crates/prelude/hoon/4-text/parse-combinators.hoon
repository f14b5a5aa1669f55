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
  =/  second  (sab q.u.q.vex)
  =/  farthest  (last p.vex p.second)
  ?~  q.second  [p=farthest q=q.second]
  [p=farthest q=[~ u=[p=[p.u.q.vex p.u.q.second] q=q.u.q.second]]]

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
  ?~  q.vex  vex
  =/  second  (sab q.u.q.vex)
  =/  farthest  (last p.vex p.second)
  ?~  q.second  [p=farthest q=q.second]
  [p=farthest q=[~ u=[p=(raq p.u.q.vex p.u.q.second) q=q.u.q.second]]]

::  Make a combinator whose second rule is optional, and whose gate may refuse it.
++  bend
  |*  raq=_|*([a=* b=*] [~ u=[a b]])
  |*  [vex=edge sab=rule]
  ?~  q.vex  vex
  =/  second  (sab q.u.q.vex)
  =/  farthest  (last p.vex p.second)
  =/  first-alone  [p=farthest q=q.vex]
  ?~  q.second  first-alone
  =/  joined  (raq p.u.q.vex p.u.q.second)
  ::  The default gate never refuses, so the compiler would drop a bare ?~ here.
  ?:  =(~ joined)  first-alone
  ?~  joined  first-alone
  [p=farthest q=[~ u=[p=u.joined q=q.u.q.second]]]

::  Match two rules, and keep the product of the second.
++  pfix
  |*  sam=[vex=edge sab=rule]
  ((comp |*([a=* b=*] b)) sam)

::  Match two rules, and keep the product of the first.
++  sfix
  |*  sam=[vex=edge sab=rule]
  ((comp |*([a=* b=*] a)) sam)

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
