::  Operations on styled text.
|%
::  Build, measure and cut styled text.
++  klr
  |%
  ::  Apply a change to a style.
  ++  styd
    |=  [a=styl b=stye]
    ^+  b
    =?  p.b    ?=(^ p.a)    ?~(u.p.a ~ (~(put in p.b) u.p.a))
    =?  p.q.b  ?=(^ p.q.a)  u.p.q.a
    =?  q.q.b  ?=(^ q.q.a)  u.q.q.a
    b
  ::  Flatten nested styles into runs.
  ++  make
    |=  a=styx
    ^-  stub
    =|  style=stye
    %-  pact
    |-  ^-  stub
    ?~  a  ~
    =/  rest  $(a t.a)
    ?@  i.a  [[style (tuba (trip i.a))] rest]
    (weld $(a q.i.a, style (styd p.i.a style)) rest)
  ::  Join neighboring runs of one style.
  ++  pact
    |=  a=stub
    ^-  stub
    ?~  a  ~
    =/  rest  $(a t.a)
    ?.  &(?=(^ rest) =(p.i.a p.i.rest))  [i.a rest]
    [[p.i.a (weld q.i.a q.i.rest)] t.rest]
  ::  The length of each run.
  ++  lnts-char
    |=  a=stub
    ^-  (list @)
    ?~(a ~ [(lent q.i.a) $(a t.a)])
  ::  The number of characters.
  ++  lent-char
    |=  a=stub
    ^-  @
    ?~(a 0 (add (lent q.i.a) $(a t.a)))
  ::  The index at which the sum of some lengths reaches a, and that sum.
  ++  brek
    |=  [a=@ b=(list @)]
    ^-  (unit (pair @ @))
    ?~  b  ~
    ?:  (gte i.b a)  `[0 i.b]
    =/  later  $(a (sub a i.b), b t.b)
    ?~(later ~ `[+(p.u.later) (add i.b q.u.later)])
  ::  The first a characters.
  ++  scag
    |=  [a=@ b=stub]
    ^-  stub
    ?:  |(=(0 a) ?=(~ b))  ~
    =/  taken  (^scag a q.i.b)
    [[p.i.b taken] $(a (sub a (lent taken)), b t.b)]
  ::  All but the first a characters.
  ++  slag
    |=  [a=@ b=stub]
    ^-  stub
    ?:  |(=(0 a) ?=(~ b))  b
    =/  size  (lent q.i.b)
    ?:  (gte a size)  $(a (sub a size), b t.b)
    [[p.i.b (^slag a q.i.b)] t.b]
  ::  The b characters from index a on.
  ++  swag
    |=  [[a=@ b=@] c=stub]
    ^-  stub
    (scag b (slag a c))
  ::  Write c over a from index b on, and fill any gap with the character d.
  ++  wail
    |=  [a=stub b=@ c=stub d=@c]
    ^-  stub
    =/  gap  (sub b (min b (lent-char a)))
    =/  filler=stub  ?:(=(0 gap) ~ ~[[*stye (reap gap d)]])
    :(weld (scag b a) filler c (slag (add (lent-char c) b) a))
  --
--
