::  Trees of items addressed by paths.
|%
::  A directory tree: an item, if any, and the subtrees by name.
++  axal  |$([item] [fil=(unit item) dir=(map @ta $)])
::  Operations on a directory tree.
++  of
  =|  fat=(axal)
  |@
  ::  The subtree at a path; empty if there is none.
  ++  dip
    |=  pax=path
    ^+  fat
    ?~  pax  fat
    =/  child  (~(get by dir.fat) i.pax)
    ?^  child  $(pax t.pax, fat u.child)
    [~ ~]
  ::  The item at a path, if any.
  ++  get  |=(pax=path fil:(dip pax))
  ::  Is there an item at a path?
  ++  has  |=(pax=path `?`?=(^ (get pax)))
  ::  The deepest item along a path, with the rest of the path.
  ++  fit
    |=  pax=path
    ^+  [pax fil.fat]
    =/  best  [pax fil.fat]
    |-  ^+  best
    =?  best  !=(~ fil.fat)  [pax fil.fat]
    ?~  pax  best
    =/  child  (~(get by dir.fat) i.pax)
    ?~(child best $(pax t.pax, fat u.child))
  ::  Put an item at a path.
  ++  put
    |*  [pax=path dat=*]
    =/  item  ^+(fil.fat [~ dat])
    =/  left=path  pax
    |-  ^+  fat
    ?~  left  [item dir.fat]
    =/  child  $(left t.left, fat (dip ~[i.left]))
    [fil.fat (~(put by dir.fat) i.left child)]
  ::  Put many items, each at its path.
  ++  gas
    |=  lit=(list (pair path _?>(?=(^ fil.fat) u.fil.fat)))
    ^+  fat
    ?~(lit fat $(lit t.lit, fat (put i.lit)))
  ::  Remove the item at a path, and keep what lies below it.
  ++  del
    |=  pax=path
    ^+  fat
    ?~  pax  [~ dir.fat]
    ?.  (~(has by dir.fat) i.pax)  fat
    =/  child  $(pax t.pax, fat (dip ~[i.pax]))
    [fil.fat (~(put by dir.fat) i.pax child)]
  ::  Remove the whole subtree at a path.
  ++  lop
    |=  pax=path
    ^+  fat
    ?~  pax  fat
    ?.  (~(has by dir.fat) i.pax)  fat
    :-  fil.fat
    ?:  =(~ t.pax)  (~(del by dir.fat) i.pax)
    (~(put by dir.fat) i.pax $(pax t.pax, fat (dip ~[i.pax])))
  ::  Every item with its path, as a list.
  ++  tap
    =|  found=(list (pair path _?>(?=(^ fil.fat) u.fil.fat)))
    =|  here=path
    |-  ^+  found
    =/  children  ~(tap by dir.fat)
    =.  found  ?~(fil.fat found [[here u.fil.fat] found])
    |-  ^+  found
    ?~  children  found
    =.  found  ^$(fat q.i.children, here (snoc here p.i.children))
    $(children t.children)
  ::  Every item, in a map by path.
  ++  tar
    =|  items=(map path _?>(?=(^ fil.fat) u.fil.fat))
    (~(gas by items) tap)
  --
--
