::  Maps: treaps of [key value] pairs, ordered by key as sets are.
|%
::  A map from keys to values.
++  map
  |$  [key value]
  $|  (tree (pair key value))
  |=(a=(tree (pair)) ?:(=(~ a) & ~(apt by a)))

::  Make a map from a list of cells.
++  malt
  |*  a=(list)
  (molt `(list [p=_-<.a q=_->.a])`a)

::  Make a map from a list of pairs with the faces p and q.
++  molt
  |*  a=(list (pair))
  =/  empty  `(tree [p=_p.i.-.a q=_q.i.-.a])`~
  (~(gas by empty) a)

::  The operations on a map a, as in (~(get by a) %key).
++  by
  =|  a=(tree (pair))
  |@
  ::  The value at key b, as a unit.
  ++  get
    ~/  %get
    |*  b=*
    =>  .(b `_?>(?=(^ a) p.n.a)`b)
    |-  ^-  (unit _?>(?=(^ a) q.n.a))
    ?~  a  ~
    ?.  =(b p.n.a)  $(a ?:((gor b p.n.a) l.a r.a))
    [~ q.n.a]

  ::  The value at key b; crashes if there is none.
  ++  got
    |*  b=*
    (need (get b))

  ::  The value at key b, or else the default c.
  ++  gut
    |*  [b=* c=*]
    (fall (get b) c)

  ::  Is there a value at key b?
  ++  has
    ~/  %has
    |*  b=*
    ^-  ?
    !=(~ (get b))

  ::  Set the value at key b to c.
  ++  put
    ~/  %put
    |*  [b=* c=*]
    |-  ^+  a
    ?~  a  [[b c] ~ ~]
    ?:  =(b p.n.a)  a(n [b c])
    ::  Add it below, then rotate it up if it outranks this node.
    ?:  (gor b p.n.a)
      =.  l.a  $(a l.a)
      ?.  &(?=(^ l.a) !(mor p.n.a p.n.l.a))  a
      [n.l.a l.l.a n.a r.l.a r.a]
    =.  r.a  $(a r.a)
    ?.  &(?=(^ r.a) !(mor p.n.a p.n.r.a))  a
    [n.r.a [n.a l.a l.r.a] r.r.a]

  ::  Remove the key b.
  ++  del
    ~/  %del
    |*  b=*
    |-  ^+  a
    ?~  a  ~
    ?.  =(b p.n.a)
      ?:((gor b p.n.a) [n.a $(a l.a) r.a] [n.a l.a $(a r.a)])
    ::  Rotate the node down until it has only one child to take its place.
    ?~  l.a  r.a
    ?~  r.a  l.a
    ?:  (mor p.n.l.a p.n.r.a)
      [n.l.a l.l.a $(l.a r.l.a)]
    [n.r.a $(r.a l.r.a) r.r.a]

  ::  Set the value at key b from a unit, or remove the key if the unit is empty.
  ++  mar
    |*  [b=* c=(unit *)]
    ?~(c (del b) (put b u.c))

  ::  Apply a gate to the value at a key; crashes if there is none.
  ++  jab
    |*  [key=_?>(?=(^ a) p.n.a) fun=$-(_?>(?=(^ a) q.n.a) _?>(?=(^ a) q.n.a))]
    ^+  a
    ?>  ?=(^ a)
    ?.  =(key p.n.a)
      =/  leftward  (gor key p.n.a)
      =/  changed  $(a ?:(leftward l.a r.a))
      [n.a ?:(leftward [changed r.a] [l.a changed])]
    a(q.n (fun q.n.a))

  ::  Add every pair of a list.
  ++  gas
    ~/  %gas
    |*  b=(list [p=* q=*])
    =>  .(b `(list _?>(?=(^ a) n.a))`b)
    |-  ^+  a
    ?~(b a $(a (put p.i.b q.i.b), b t.b))

  ::  The pairs, as a list.
  ++  tap
    =/  pairs  `(list _?>(?=(^ a) n.a))`~
    |-  ^+  pairs
    ?~  a  pairs
    $(a r.a, pairs [n.a $(a l.a)])

  ::  The keys, as a set.
  ++  key
    =/  no-keys  `(set _?>(?=(^ a) p.n.a))`~
    ::  A set is ordered as a map's keys are, so the shape carries over.
    |-  ^+  no-keys
    ?~  a  no-keys
    [p.n.a $(a l.a) $(a r.a)]

  ::  The values, as a list.
  ++  val
    =/  values  `(list _?>(?=(^ a) q.n.a))`~
    |-  ^+  values
    ?~  a  values
    $(a r.a, values [q.n.a $(a l.a)])

  ::  How many pairs there are.
  ++  wyt
    =|  count=@
    |-  ^-  @
    ?~  a  count
    $(a r.a, count +($(a l.a)))

  ::  Does every value pass the test?
  ++  all
    |*  b=$-(* ?)
    |-  ^-  ?
    ?~(a & &((b q.n.a) $(a l.a) $(a r.a)))

  ::  Does any value pass the test?
  ++  any
    |*  b=$-(* ?)
    |-  ^-  ?
    ?~(a | |((b q.n.a) $(a l.a) $(a r.a)))

  ::  Apply a gate to each value.
  ++  run
    |*  b=gate
    |-
    ?~  a  a
    =/  node  [p=p.n.a q=(b q.n.a)]
    [n=node l=$(a l.a) r=$(a r.a)]

  ::  Apply a gate to each key and value, giving the new value.
  ++  urn
    |*  b=$-([* *] *)
    |-
    ?~  a  ~
    =/  node  n.a(q (b p.n.a q.n.a))
    a(n node, l $(a l.a), r $(a r.a))

  ::  Fold the pairs; the tail of the gate's sample is the starting value.
  ++  rep
    |*  b=_=>(~ |=([* *] +<+))
    |-
    ?~  a  +<+.b
    =/  with-node  (b n.a +<+.b)
    =/  with-left  $(a l.a, +<+.b with-node)
    $(a r.a, +<+.b with-left)

  ::  Replace each pair while threading the state b; gives the state and the map.
  ++  rib
    |*  [b=* c=gate]
    |-  ^+  [b a]
    ?~  a  [b ~]
    =/  visited  (c n.a b)
    =.  n.a  +.visited
    =/  left  $(b -.visited, a l.a)
    =/  right  $(b -.left, a r.a)
    [-.right n.a +.left +.right]

  ::  The pairs of both maps; where they share a key, b's value wins.
  ++  uni
    ~/  %uni
    |*  b=_a
    =/  swapped=?  |
    |-  ^+  a
    ?~  b  a
    ?:  =(~ a)  b
    =/  same-type  ^+(n.b ?>(?=(^ a) n.a))
    ::  Walk the map whose root ranks lower, since it is likely to be the smaller.
    ?.  (mor ?>(?=(^ a) p.n.a) p.n.b)  $(a b, b a, swapped !swapped)
    =.  a  $(b l.b)
    $(b r.b, a ?:(&(swapped (has p.n.b)) a (put p.n.b q.n.b)))

  ::  The pairs of both maps, with a gate to settle each key that they share.
  ++  uno
    |*  b=_a
    |*  meg=$-([* * *] *)
    |-  ^+  a
    ?~  b  a
    ?:  =(~ a)  b
    =/  mine  (get p.n.b)
    =/  value
      ?~  mine  q.n.b
      `_?>(?=(^ a) q.n.a)`(meg p.n.b u.mine q.n.b)
    =.  a  $(b l.b)
    $(b r.b, a (put p.n.b value))

  ::  The pairs of b whose keys are also in this map.
  ++  int
    |*  b=_a
    |-  ^+  a
    =/  whole  a
    ?~  b  ~
    ?~  a  ~
    =/  halves  (~(bif by whole) p.n.b)
    =/  kept  ^+(whole b(l $(a l.halves, b l.b), r $(a r.halves, b r.b)))
    ?:  (~(has by whole) p.n.b)  kept
    (~(del by kept) p.n.b)

  ::  The pairs whose keys are not in the map b.
  ++  dif
    |*  b=_a
    |-  ^+  a
    ?~  b  a
    ?:  =(~ a)  a
    =/  halves  (bif p.n.b)
    =/  below  $(a l.halves, b l.b)
    =/  above  $(a r.halves, b r.b)
    ::  Join the halves under any node, and remove that node.
    =/  node  ?>(?=(^ a) n.a)
    (~(del by ^+(a [node below above])) p.node)

  ::  Split the map into the pairs on the left of key b and those on its right.
  ++  bif
    |*  b=*
    |-  ^+  [l=a r=a]
    ?~  a  [~ ~]
    ?:  =(b p.n.a)  +.a
    ?:  (gor b p.n.a)
      =/  halves  $(a l.a)
      [l.halves n.a r.halves r.a]
    =/  halves  $(a r.a)
    [[n.a l.a l.halves] r.halves]

  ::  The axis of the pair with key b within the map.
  ++  dig
    |=  b=*
    =/  node  1
    |-  ^-  (unit @)
    ?~  a  ~
    ?:  =(b p.n.a)  [~ (mul 2 node)]
    =/  children  (mul 2 +((mul 2 node)))
    ?:((gor b p.n.a) $(a l.a, node children) $(a r.a, node +(children)))

  ::  Is this tree a well-formed map?
  ++  apt
    =|  [floor=(unit) ceiling=(unit) parent=(unit)]
    |-  ^-  ?
    ?~  a  &
    ?&  (treap-node-fits p.n.a floor ceiling parent)
        ?~(l.a & $(a l.a, ceiling `p.n.a, parent `p.n.a))
        ?~(r.a & $(a r.a, floor `p.n.a, parent `p.n.a))
    ==
  --
--
