::  Maps that keep their keys in an order of your choice.
|%
::  The mold of an ordered map: ((mop key value) order).
++  mop
  |*  [key=mold value=mold]
  |=  ord=$-([key key] ?)
  |=  a=*
  =/  entries  ;;((tree [key=key val=value]) a)
  =/  engine   ((on key value) ord)
  ?>((apt:engine entries) entries)
::  Another name for +on.
++  ordered-map  on
::  Operations on an ordered map: ((on key value) order).
++  on
  |*  [key=mold val=mold]
  =>  |%
      ::  A key and its value.
      +$  item  [key=key val=val]
      --
  |=  compare=$-([key key] ?)
  =>  |%
      ::  The items whose keys come before a bound.
      ++  before
        |=  [a=(tree item) bound=key]
        ^-  (tree item)
        ?~  a  ~
        ?:  =(bound key.n.a)  l.a
        ?.  (compare key.n.a bound)  $(a l.a)
        [n.a l.a $(a r.a)]
      ::  The items whose keys come after a bound.
      ++  after
        |=  [a=(tree item) bound=key]
        ^-  (tree item)
        ?~  a  ~
        ?:  =(bound key.n.a)  r.a
        ?:  (compare key.n.a bound)  $(a r.a)
        [n.a $(a l.a) r.a]
      ::  Join two maps, where every key of the first comes before the second's.
      ++  splice
        |=  [low=(tree item) high=(tree item)]
        ^-  (tree item)
        ?~  low   high
        ?~  high  low
        ?:  (mor key.n.low key.n.high)
          [n.low l.low $(low r.low)]
        [n.high $(high l.high) r.high]
      --
  |%
  ::  The value at a key, if any.
  ++  get
    |=  [a=(tree item) b=key]
    ^-  (unit val)
    ?~  a  ~
    ?:  =(key.n.a b)  [~ val.n.a]
    $(a ?:((compare b key.n.a) l.a r.a))
  ::  The value at a key; crash if there is none.
  ++  got
    |=  [a=(tree item) b=key]
    ^-  val
    (need (get a b))
  ::  Is a key present?
  ++  has
    |=  [a=(tree item) b=key]
    ^-  ?
    ?=(^ (get a b))
  ::  Add an item, or replace the value at its key.
  ++  put
    |=  [a=(tree item) =key =val]
    ^-  (tree item)
    ?~  a  [[key val] ~ ~]
    ?:  =(key key.n.a)  [[key val] l.a r.a]
    ::  The tree is a heap by +mor, so the new key may belong above this one.
    ?.  (mor key.n.a key)
      [[key val] (before a key) (after a key)]
    ?:  (compare key key.n.a)
      [n.a $(a l.a) r.a]
    [n.a l.a $(a r.a)]
  ::  Add a list of items.
  ++  gas
    |=  [a=(tree item) b=(list item)]
    ^-  (tree item)
    ?~(b a $(a (put a i.b), b t.b))
  ::  Remove a key: the value it had, if any, and the map without it.
  ++  del
    |=  [a=(tree item) =key]
    ^-  [(unit val) (tree item)]
    :-  (get a key)
    |-  ^-  (tree item)
    ?~  a  ~
    ?:  =(key key.n.a)  (splice l.a r.a)
    ?:  (compare key key.n.a)
      [n.a $(a l.a) r.a]
    [n.a l.a $(a r.a)]
  ::  Remove the root of the tree; crash if it is empty.
  ++  nip
    |=  a=(tree item)
    ^-  (tree item)
    ?~(a !! (splice l.a r.a))
  ::  The first item, if any.
  ++  pry
    |=  a=(tree item)
    ^-  (unit item)
    ?~  a  ~
    ?:(=(~ l.a) [~ n.a] $(a l.a))
  ::  The last item, if any.
  ++  ram
    |=  a=(tree item)
    ^-  (unit item)
    ?~  a  ~
    ?:(=(~ r.a) [~ n.a] $(a r.a))
  ::  The first item and the rest; crash if the map is empty.
  ++  pop
    |=  a=(tree item)
    ^-  [head=item rest=(tree item)]
    ?~  a  !!
    ?:  =(~ l.a)  [n.a r.a]
    =/  left  $(a l.a)
    [head.left n.a rest.left r.a]
  ::  The items, first to last.
  ++  tap
    |=  a=(tree item)
    ^-  (list item)
    =|  later=(list item)
    |-  ^-  (list item)
    ?~(a later $(later [n.a $(a r.a)], a l.a))
  ::  The items, last to first.
  ++  bap
    |=  a=(tree item)
    ^-  (list item)
    (flop (tap a))
  ::  Up to c items, from the start or from after the key b.
  ++  tab
    |=  [a=(tree item) b=(unit key) c=@]
    ^-  (list item)
    =/  rest=(tree item)  ?~(b a (after a u.b))
    |-  ^-  (list item)
    ?:  |(=(0 c) =(~ rest))  ~
    =^  first  rest  (pop rest)
    [first $(c (dec c))]
  ::  The part of a map strictly between two keys; either bound may be ~.
  ++  lot
    |=  [tre=(tree item) start=(unit key) end=(unit key)]
    ^-  (tree item)
    ?>  ?~(start & ?~(end & (compare u.start u.end)))
    =/  rest=(tree item)  ?~(start tre (after tre u.start))
    ?~(end rest (before rest u.end))
  ::  The items of both maps; where a key is in both, the second wins.
  ++  uni
    |=  [a=(tree item) b=(tree item)]
    ^-  (tree item)
    ?~  a  b
    ?~  b  a
    =/  top=key  ?:((mor key.n.a key.n.b) key.n.a key.n.b)
    :+  ?:(=(top key.n.b) n.b n.a)
      $(a (before a top), b (before b top))
    $(a (after a top), b (after b top))
  ::  The number of items.
  ++  wyt
    |=  a=(tree item)
    ^-  @ud
    ?~(a 0 :(add 1 $(a l.a) $(a r.a)))
  ::  Does every item pass a test?
  ++  all
    |=  [a=(tree item) b=$-(item ?)]
    ^-  ?
    !(any a |=(entry=item !(b entry)))
  ::  Does some item pass a test?
  ++  any
    |=  [a=(tree item) b=$-(item ?)]
    ^-  ?
    ?~(a | |((b n.a) $(a l.a) $(a r.a)))
  ::  Apply a gate to every value.
  ++  run
    |*  [a=(tree item) b=$-(val *)]
    |-
    ?~  a  a
    :+  n=[key.n.a (b val.n.a)]
      l=$(a l.a)
    r=$(a r.a)
  ::  Walk in order with a state; the gate gives [new-value-or-~ stop state].
  ++  dip
    |*  state=mold
    |=  [a=(tree item) =state f=$-([state item] [(unit val) ? state])]
    ^+  [state a]
    =-  [-> rest.-<]
    |-  ^-  [[stop=? rest=(tree item)] _state]
    ?~  a  [[| ~] state]
    =^  left  state  $(a l.a)
    ?:  stop.left  [[& n.a rest.left r.a] state]
    =/  [new=(unit val) stop=? next=_state]  (f state n.a)
    =/  [right=[stop=? rest=(tree item)] last=_state]
      ?:(stop [[& r.a] next] $(a r.a, state next))
    :_  last
    :-  stop.right
    ?~  new  (splice rest.left rest.right)
    [[key.n.a u.new] rest.left rest.right]
  ::  Is a tree a well-formed ordered map?
  ++  apt
    |=  a=(tree item)
    ^-  ?
    ?&  =/  items  (tap a)
        |-  ^-  ?
        ?.  ?=([* ^] items)  &
        &((compare key.i.items key.i.t.items) $(items t.items))
      ::
        =|  parent=(unit key)
        |-  ^-  ?
        ?~  a  &
        ?&  ?~(parent & (mor u.parent key.n.a))
            $(a l.a, parent `key.n.a)
            $(a r.a, parent `key.n.a)
    ==  ==
  --
--
