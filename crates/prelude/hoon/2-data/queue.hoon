::  Queues: trees with the newest item leftmost, kept as heaps in +mor order.
|%
::  A first-in, first-out queue.
++  qeu
  |$  [item]
  $|  (tree item)
  |=(a=(tree) ?:(=(~ a) & ~(apt to a)))

::  The operations on a queue a, as in (~(put to a) 1).
++  to
  =|  a=(tree)
  |@
  ::  Add an item at the back.
  ++  put
    |*  b=*
    |-  ^+  a
    ?~(a [b ~ ~] bal(l.a $(a l.a)))

  ::  Add every item of a list at the back.
  ++  gas
    |=  b=(list _?>(?=(^ a) n.a))
    |-  ^+  a
    ?~  b  a
    $(a (put i.b), b t.b)

  ::  The item at the front, as a unit.
  ++  top
    |-  ^-  (unit _?>(?=(^ a) n.a))
    ?~  a  ~
    ?~  r.a  `n.a
    $(a r.a)

  ::  The item at the front and the rest of the queue; crashes if it is empty.
  ++  get
    |-  ^+  ?>(?=(^ a) [p=n.a q=*(tree _n.a)])
    ?~  a  !!
    ?~  r.a  [n.a l.a]
    =/  taken  $(a r.a)
    =/  right  q.taken
    ?.  &(?=(^ right) !(mor n.a n.right))
      [p.taken n.a l.a right]
    [p.taken n.right [n.a l.a l.right] r.right]

  ::  The items as a list, from front to back.
  ++  tap
    =/  items  `(list _?>(?=(^ a) n.a))`~
    |-  ^+  items
    ?~  a  items
    $(a r.a, items [n.a $(a l.a)])

  ::  Apply a gate to each item, keeping the shape of the tree.
  ++  run
    |*  b=gate
    |-
    ?~(a a [n=(b n.a) l=$(a l.a) r=$(a r.a)])

  ::  Remove the root of the tree, merging its children.
  ++  nip
    ^+  a
    =/  [newer=_a older=_a]  ?~(a [~ ~] +.a)
    |-  ^+  a
    ?:  |(?=(~ newer) ?=(~ older))  ?~(newer older newer)
    ::  Whichever root ranks higher stays on top, and the rest meet on its inner side.
    ?:  (mor n.newer n.older)  newer(r $(newer r.newer))
    older(l $(older l.older))

  ::  Remove the root of the tree, promoting the item behind it; crashes if empty.
  ++  nap
    ?>  ?=(^ a)
    ?:  =(~ l.a)  r.a
    =/  taken  get(a l.a)
    bal(n.a p.taken, l.a q.taken)

  ::  Restore heap order at the root, keeping the order of the items.
  ++  bal
    |-  ^+  a
    ?~  a  ~
    ?:  &(?=(^ l.a) !(mor n.a n.l.a))
      =/  lowered  $(l.a r.l.a)
      $(a [n.l.a l.l.a lowered])
    ?:  &(?=(^ r.a) !(mor n.a n.r.a))
      =/  lowered  $(r.a l.r.a)
      $(a [n.r.a lowered r.r.a])
    a

  ::  The depth of the tree.
  ++  dep
    |-  ^-  @
    ?~(a 0 (max +($(a l.a)) +($(a r.a))))

  ::  Is this tree a well-formed queue?
  ++  apt
    =|  parent=(unit)
    |-  ^-  ?
    ?~  a  &
    ?&  ?~(parent & (mor u.parent n.a))
        ?~(l.a & $(a l.a, parent `n.a))
        ?~(r.a & $(a r.a, parent `n.a))
    ==
  --
--
