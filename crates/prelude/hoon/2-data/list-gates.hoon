::  Lists and gates: mapping, filtering, folding and sorting.
|%
::  Apply a gate to each item of a list.
++  turn
  |*  [a=(list) b=gate]
  =>  .(a (homo a))
  ^-  (list _?>(?=(^ a) (b i.a)))
  |-
  ?~(a ~ [i=(b i.a) t=$(a t.a)])

::  Apply a gate that produces units to each item, and keep the values.
++  murn
  |*  [a=(list) b=$-(* (unit))]
  =/  left  (homo a)
  |-  ^-  (list _?>(?=(^ left) (need (b i.left))))
  ?~  left  ~
  =+  [verdict=(b i.left) rest=$(left t.left)]
  ?^(verdict [+.verdict rest] rest)

::  Apply a gate to each item while threading the state b; gives both.
++  spin
  |*  [a=(list) b=* c=_|=(^ [** +<+])]
  =/  advance  `$-([_?>(?=(^ a) i.a) _b] [_-:(c) _b])`c
  |-  ^-  (pair (list _-:(advance)) _b)
  ?~  a  [~ b]
  =/  first  (advance i.a b)
  =/  rest  $(a t.a, b +.first)
  [[-.first p.rest] q.rest]

::  Apply a gate to each item while threading the state in its sample.
++  spun
  |*  [a=(list) b=_|=(^ [** +<+])]
  p:(spin a +<+.b b)

::  Does every item pass the test?
++  levy
  |*  [a=(list) b=$-(* ?)]
  |-  ^-  ?
  ?~(a & ?:((b i.a) $(a t.a) |))

::  Does any item pass the test?
++  lien
  |*  [a=(list) b=$-(* ?)]
  |-  ^-  ?
  ?~(a | ?:((b i.a) & $(a t.a)))

::  The items that pass the test.
++  skim
  |*  [a=(list) b=$-(* ?)]
  |-  ^+  a
  ?~  a  ~
  ?.  (b i.a)  $(a t.a)
  [i.a $(a t.a)]

::  The items that fail the test.
++  skip
  |*  [a=(list) b=$-(* ?)]
  |-  ^+  a
  ?~  a  ~
  ?:  (b i.a)  $(a t.a)
  [i.a $(a t.a)]

::  Split a list into the items that pass the test and those that fail it.
++  skid
  |*  [a=(list) b=$-(* ?)]
  |-  ^+  [p=a q=a]
  ?~  a  [~ ~]
  =/  rest  $(a t.a)
  ?:  (b i.a)  rest(p [i.a p.rest])
  rest(q [i.a q.rest])

::  Fold from the left; the tail of the gate's sample is the starting value.
++  roll
  |*  [a=(list) b=_=>(~ |=([* *] +<+))]
  |-  ^+  ,.+<+.b
  ?~  a  +<+.b
  $(a t.a, +<+.b (b i.a +<+.b))

::  Fold from the right; the tail of the gate's sample is the starting value.
++  reel
  |*  [a=(list) b=_=>(~ |=([* *] +<+))]
  |-  ^+  ,.+<+.b
  ?~(a +<+.b (b i.a $(a t.a)))

::  Sort a list, given a test of whether one item goes before another.
++  sort
  ~/  %sort
  |*  [a=(list) b=$-([* *] ?)]
  =>  .(a ^.(homo a))
  ::  Quicksort around the head, building the product from its far end.
  =/  sorted  ^+(a ~)
  |-  ^+  a
  ?~  a  sorted
  =/  sides  (skid t.a |:(item=i.a (b item i.a)))
  $(a p.sides, sorted [i.a $(a q.sides)])
--
