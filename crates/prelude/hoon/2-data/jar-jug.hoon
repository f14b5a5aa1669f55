::  Maps that hold many values for a key: jars of lists and jugs of sets.
|%
::  A map from keys to lists.
++  jar
  |$  [key value]
  (map key (list value))  ::  newest value first

::  A map from keys to sets.
++  jug
  |$  [key value]
  (map key (set value))  ::  no key has an empty set

::  The operations on a jar a, as in (~(add ja a) %key 1).
++  ja
  =|  a=(tree (pair * (list)))
  |@
  ::  The list at key b; empty if there is none.
  ++  get
    |*  b=*
    =/  found  (~(get by a) b)
    ?~(found ~ u.found)

  ::  Put c at the front of the list at key b.
  ++  add
    |*  [b=* c=*]
    =/  items  (get b)
    (~(put by a) b [c items])

  ::  Every item with its key, as a list.
  ++  zip
    =/  pairs  `(list _?>(?=([[* ^] *] a) [p=p q=i.q]:n.a))`~
    |-  ^+  pairs
    ?~  a  pairs
    =.  pairs  $(a l.a)
    =/  items  (flop q.n.a)
    |-  ^+  pairs
    ?~  items  ^$(a r.a)
    $(items t.items, pairs [[p.n.a i.items] pairs])
  --

::  The operations on a jug a, as in (~(put ju a) %key 1).
++  ju
  =|  a=(tree (pair * (tree)))
  |@
  ::  The set at key b; empty if there is none.
  ++  get
    |*  b=*
    =/  found  (~(get by a) b)
    ?~(found ~ u.found)

  ::  Is c in the set at key b?
  ++  has
    |*  [b=* c=*]
    ^-  ?
    (~(has in (get b)) c)

  ::  Add c to the set at key b.
  ++  put
    |*  [b=* c=*]
    ^+  a
    =/  items  (get b)
    (~(put by a) b (~(put in items) c))

  ::  Remove c from the set at key b, and the key too if nothing is left.
  ++  del
    |*  [b=* c=*]
    ^+  a
    =/  left  (~(del in (get b)) c)
    ?~(left (~(del by a) b) (~(put by a) b left))

  ::  Add every [key item] pair of a list.
  ++  gas
    |*  b=(list [p=* q=*])
    =/  left=(list _?>(?=([[* ^] ^] a) [p.n.a n.q.n.a]))  b
    =/  so-far  a
    |-  ^+  a
    ?~  left  so-far
    $(left t.left, so-far (~(put ju so-far) i.left))
  --
--
