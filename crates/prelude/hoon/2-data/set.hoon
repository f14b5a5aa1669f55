::  Sets.
::
::  A set is a treap: a search tree in +gor order that is also a heap in +mor order.
::  Those two orders fix its shape, so sets with the same items are the same noun.
|%
::  A set of items.
++  set
  |$  [item]
  $|  (tree item)
  |=(a=(tree) ?:(=(~ a) & ~(apt in a)))

::  Make a set from a list.
++  silt
  |*  a=(list)
  =/  empty  *(tree _?>(?=(^ a) i.a))
  (~(gas in empty) a)

::  The operations on a set a, as in (~(put in a) 1).
++  in
  =|  a=(tree)
  |@
  ::  Is b in the set?
  ++  has
    ~/  %has
    |*  b=*
    ^-  ?
    ::  The gate checks b against the type of the items. Its sample is a unit
    ::  because an empty set has no item to serve as a default.
    %.  [~ b]
    |=  checked=(unit _?>(?=(^ a) n.a))
    |-  ^-  ?
    ?~  a  |
    ?:  =(b n.a)  &
    $(a ?:((gor b n.a) l.a r.a))

  ::  Add an item.
  ++  put
    ~/  %put
    |*  b=*
    |-  ^+  a
    ?~  a  [b ~ ~]
    ?:  =(b n.a)  a
    ::  Add it below, then rotate it up if it outranks this node.
    ?:  (gor b n.a)
      =.  l.a  $(a l.a)
      ?.  &(?=(^ l.a) !(mor n.a n.l.a))  a
      [n.l.a l.l.a n.a r.l.a r.a]
    =.  r.a  $(a r.a)
    ?.  &(?=(^ r.a) !(mor n.a n.r.a))  a
    [n.r.a [n.a l.a l.r.a] r.r.a]

  ::  Remove an item.
  ++  del
    ~/  %del
    |*  b=*
    |-  ^+  a
    ?~  a  ~
    ?.  =(b n.a)
      ?:((gor b n.a) [n.a $(a l.a) r.a] [n.a l.a $(a r.a)])
    ::  Rotate the node down until it has only one child to take its place.
    ?~  l.a  r.a
    ?~  r.a  l.a
    ?:  (mor n.l.a n.r.a)
      [n.l.a l.l.a $(l.a r.l.a)]
    [n.r.a $(r.a l.r.a) r.r.a]

  ::  Add every item of a list.
  ++  gas
    ~/  %gas
    |=  b=(list _?>(?=(^ a) n.a))
    |-  ^+  a
    ?~(b a $(b t.b, a (put i.b)))

  ::  The items, as a list.
  ++  tap
    =/  items  `(list _?>(?=(^ a) n.a))`~
    |-  ^+  items
    ?~  a  items
    $(a r.a, items [n.a $(a l.a)])

  ::  How many items there are.
  ++  wyt
    =|  count=@
    |-  ^-  @
    ?~  a  count
    $(a r.a, count +($(a l.a)))

  ::  Does every item pass the test?
  ++  all
    |*  b=$-(* ?)
    |-  ^-  ?
    ?~(a & &((b n.a) $(a l.a) $(a r.a)))

  ::  Does any item pass the test?
  ++  any
    |*  b=$-(* ?)
    |-  ^-  ?
    ?~(a | |((b n.a) $(a l.a) $(a r.a)))

  ::  Fold the items; the tail of the gate's sample is the starting value.
  ++  rep
    |*  b=_=>(~ |=([* *] +<+))
    |-
    ?~  a  +<+.b
    =/  with-node  (b n.a +<+.b)
    =/  with-left  $(a l.a, +<+.b with-node)
    $(a r.a, +<+.b with-left)

  ::  Apply a gate to each item, giving a set of the products.
  ++  run
    |*  b=gate
    =/  products  `(set _?>(?=(^ a) (b n.a)))`~
    |-
    ?~  a  products
    =.  products  (~(put in products) (b n.a))
    $(a r.a, products $(a l.a))

  ::  The items that are in either set.
  ++  uni
    ~/  %uni
    |*  b=_a
    ?:  =(a b)  a
    |-  ^+  a
    ?~  b  a
    ?:  =(~ a)  b
    =/  same-type  ^+(n.b ?>(?=(^ a) n.a))
    ::  Walk the set whose root ranks lower, since it is likely to be the smaller.
    ?.  (mor ?>(?=(^ a) n.a) n.b)  $(a b, b a)
    =.  a  $(b l.b)
    $(b r.b, a (put n.b))

  ::  The items that are in both sets.
  ++  int
    ~/  %int
    |*  b=_a
    |-  ^+  a
    =/  whole  a
    ?~  b  ~
    ?~  a  ~
    ::  Walk the set whose root ranks lower, since it is likely to be the smaller.
    ?.  (mor n.a n.b)  $(a b, b a)
    =/  kept  ^+(whole b(l $(b l.b), r $(b r.b)))
    ?:  (~(has in whole) n.b)  kept
    (~(del in kept) n.b)

  ::  The items that are not in the set b.
  ++  dif
    ~/  %dif
    |*  b=_a
    |-  ^+  a
    ?~  b  a
    ?:  =(~ a)  a
    =/  halves  (bif n.b)
    =/  below  $(a l.halves, b l.b)
    =/  above  $(a r.halves, b r.b)
    (~(del in ^+(a [n.b below above])) n.b)

  ::  Split the set into the items on the left of b and those on its right.
  ++  bif
    |*  b=*
    |-  ^+  [l=a r=a]
    =/  whole  a
    ?~  a
      =/  same-type  ^+(whole [b ~ ~])
      [~ ~]
    ?:  =(b n.a)  +.a
    ?:  (gor b n.a)
      =/  halves  $(a l.a)
      [l.halves n.a r.halves r.a]
    =/  halves  $(a r.a)
    [[n.a l.a l.halves] r.halves]

  ::  The axis of an item within the set.
  ++  dig
    |=  b=*
    =/  node  1
    |-  ^-  (unit @)
    ?~  a  ~
    ?:  =(b n.a)  [~ (mul 2 node)]
    =/  children  (mul 2 +((mul 2 node)))
    ?:((gor b n.a) $(a l.a, node children) $(a r.a, node +(children)))

  ::  Is this tree a well-formed set?
  ++  apt
    =|  [floor=(unit) ceiling=(unit) parent=(unit)]
    |-  ^-  ?
    ?~  a  &
    ?&  (treap-node-fits n.a floor ceiling parent)
        ?~(l.a & $(a l.a, ceiling `n.a, parent `n.a))
        ?~(r.a & $(a r.a, floor `n.a, parent `n.a))
    ==
  --

::  Does a key lie strictly between its bounds, and strictly below its parent?
++  treap-node-fits
  |=  [key=* floor=(unit) ceiling=(unit) parent=(unit)]
  ^-  ?
  ?&  ?~(floor & !(gor key u.floor))
      ?~(ceiling & !(gor u.ceiling key))
      ?~(parent & !(mor key u.parent))
  ==
--
