::  Rule builders: gates that make parsers, often out of other parsers.
|%
::  Never match.
++  fail
  |=  tub=nail
  [p=p.tub q=~]

::  Always match, taking no text, with the product huf.
++  easy
  |*  huf=*
  |=  tub=nail
  ^-  (like _huf)
  [p.tub ~ huf tub]

::  Match any one character.
++  next
  |=  tub=nail
  ^-  (like char)
  ?~  q.tub  [p.tub ~]
  =/  after  (lust i.q.tub p.tub)
  [after ~ i.q.tub after t.q.tub]

::  Match one given character.
++  just
  |=  daf=char
  |=  tub=nail
  ^-  (like char)
  ?:(&(?=(^ q.tub) =(daf i.q.tub)) (next tub) [p.tub ~])

::  Match one character from les to mos.
++  shim
  |=  [les=@ mos=@]
  |=  tub=nail
  ^-  (like char)
  ?:(&(?=(^ q.tub) (lte les i.q.tub) (lte i.q.tub mos)) (next tub) [p.tub ~])

::  Match one character of a list.
++  mask
  |=  bud=(list char)
  |=  tub=nail
  ^-  (like char)
  ?~  q.tub  [p.tub ~]
  |-  ^-  (like char)
  ?~  bud  [p.tub ~]
  ?:(=(i.bud i.q.tub) (next tub) $(bud t.bud))

::  Match the text of a cord.
++  jest
  |=  daf=@t
  |=  tub=nail
  =/  wanted  (rip 3 daf)
  |-  ^-  (like @t)
  ?~  wanted  [p.tub ~ daf tub]
  ?.  &(?=(^ q.tub) =(i.wanted i.q.tub))  [p.tub ~]
  $(wanted t.wanted, tub [(lust i.wanted p.tub) t.q.tub])

::  Match the cord sic as yes, or the cord non as no.
++  fuss
  |=  [sic=@t non=@t]
  ;~  pose
    (cold %& (jest sic))
    (cold %| (jest non))
  ==

::  Match one of a tuple of terms, keeping its constant type.
++  perk
  |*  a=(pole @tas)
  ?~(a fail ;~(pose (cold -.a (jest -.a)) $(a +.a)))

::  Replace the product of a rule with a constant.
++  cold
  |*  [cus=* sef=rule]
  |=  tub=nail
  =/  tried  (sef tub)
  ?~  q.tried  tried
  [p=p.tried q=[~ u=[p=cus q=q.u.q.tried]]]

::  Apply a gate to the product of a rule.
++  cook
  |*  [poq=gate sef=rule]
  |=  tub=nail
  =/  tried  (sef tub)
  ?~  q.tried  tried
  [p=p.tried q=[~ u=[p=(poq p.u.q.tried) q=q.u.q.tried]]]

::  Apply a gate to the product of a rule, and fail if it gives an empty unit.
++  sear
  |*  [pyq=$-(* (unit)) sef=rule]
  |=  tub=nail
  =/  tried  ((cook pyq sef) tub)
  ?~  q.tried  tried
  =/  verdict  p.u.q.tried
  ?~(verdict tried(q ~) tried(p.u.q u.verdict))

::  Put a label before the product of a rule.
++  stag
  |*  [gob=* sef=rule]
  |=  tub=nail
  =/  tried  (sef tub)
  ?~  q.tried  tried
  [p=p.tried q=[~ u=[p=[gob p.u.q.tried] q=q.u.q.tried]]]

::  Apply a gate to the range that a rule matched and its product.
++  here
  |*  [hez=_|=([a=pint b=*] [a b]) sef=rule]
  |=  tub=nail
  =/  tried  (sef tub)
  ?~  q.tried  tried
  =/  rest  q.u.q.tried
  [p=p.tried q=[~ u=[p=(hez [p.tub p.rest] p.u.q.tried) q=rest]]]

::  Match a rule only if it takes all of the text.
++  full
  |*  sef=rule
  |=  tub=nail
  =/  tried  (sef tub)
  ?~  q.tried  tried
  ?:(=(~ q.q.u.q.tried) tried [p=p.tried q=~])

::  Put a tape before the text, then match a rule.
++  funk
  |*  [pre=tape sef=rule]
  |=  tub=nail
  (sef p.tub (weld pre q.tub))

::  Match a rule between two others, such as brackets.
++  ifix
  |*  [fel=[rule rule] hof=rule]
  ~!  +<
  ~!  +<:-.fel
  ~!  +<:+.fel
  ;~(pfix -.fel ;~(sfix hof +.fel))

::  Match rule a as [%& product], or else rule b as [%| product].
++  pick
  |*  [a=rule b=rule]
  ;~(pose (stag %& a) (stag %| b))

::  Match a rule if it is there, giving a unit.
++  punt
  |*  [a=rule]
  ;~(pose (stag ~ a) (easy ~))

::  Make a rule only when it is needed, so that it can recurse; gar is an example product.
++  knee
  |*  [gar=* sef=_|.(*rule)]
  |=  tub=nail
  ^-  (like _gar)
  ((sef) tub)

::  Choose a rule by the next character, from a list of characters or ranges and rules.
++  stew
  |*  leh=(list [p=?(@ [@ @]) q=rule])
  =/  choices  `(list _?>(?=(^ leh) i.leh))`leh
  |=  tub=nail
  ?~  q.tub  (fail tub)
  |-
  ?~  choices  (fail tub)
  =/  key=?(@ [@ @])  p.i.choices
  ?:  ?@(key =(key i.q.tub) (byte-between -.key +.key i.q.tub))
    (q.i.choices tub)
  $(choices t.choices)

::  Give a list of keys and rules the faces that +stew needs.
++  stet
  |*  leh=(list [?(@ [@ @]) rule])
  |-
  ?~(leh ~ [i=[p=-.i.leh q=+.i.leh] t=$(leh t.leh)])

::  Match a rule against a block indented to the current column, without the indent.
++  inde
  |*  sef=rule
  |=  nail
  ^+  (sef)
  =/  margin  (dec q.p)
  =/  block  (take-indented-block margin q)
  =/  inner  (sef p(q 1) lines.block)
  =/  farthest  p.inner(q (add margin q.p.inner))
  ?~  q.inner  inner(p farthest)
  =/  [stop=hair unread=tape]  q.u.q.inner
  =/  indented=tape
    %+  reel  unread
    |:  [byte=*@ rest=rest.block]
    ^-  tape
    [byte ?.(=('\0a' byte) rest (runt [margin ' '] rest))]
  inner(p farthest, q.u.q [stop(q (add margin q.stop)) indented])

::  Another name for +inde.
++  iny  inde

::  Split off the lines that are indented by a margin, and remove that margin.
++  take-indented-block
  |=  [margin=@ rest=tape]
  ^-  [lines=tape rest=tape]
  =/  indent  (runt [margin ' '] ~)
  =|  lines=tape
  |-  ^-  [lines=tape rest=tape]
  ?~  rest  [(flop lines) ~]
  ?:  &(=('\0a' i.rest) =(indent (scag margin t.rest)))
    $(rest (slag margin t.rest), lines [i.rest lines])
  ?:  ?|  ?=([%'\0a' %'\0a' *] rest)
          &((gte i.rest ' ') !=(127 i.rest))
      ==
    $(rest t.rest, lines [i.rest lines])
  [(flop lines) rest]
--
