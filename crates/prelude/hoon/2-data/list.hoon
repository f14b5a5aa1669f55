::  Lists: making, measuring, slicing and joining them.
::
::  Most of these gates are wet, so a product keeps the type of the items passed in.
::  The idiom _?>(?=(^ a) i.a) names that type: "whatever the head of a would be".
|%
::  Give a list the plain list type of its items.
++  homo
  |*  a=(list)
  ::  The example is never run: only its recursive type is wanted.
  ^+  =<  $
      |@
      ++  $  ?:(*? ~ [i=(snag 0 a) t=$])
      --
  a

::  Give a null-terminated tuple a list type.
++  limo
  |*  a=*
  ^+  =<  $
      |@
      ++  $  ?~(a ~ ?:(*? [i=-.a t=$] $(a +.a)))
      --
  a

::  A list of one item.
++  lure
  |*  a=*
  [i=a t=~]

::  The atoms from a to b, both included.
++  gulf
  ~/  %gulf
  |=  [a=@ b=@]
  ^-  (list @)
  ?>  (lte a b)
  =|  above=(list @)
  |-  ^-  (list @)
  ?:  =(a b)  [b above]
  $(b (dec b), above [b above])

::  A list of a copies of b.
++  reap
  ~/  %reap
  |*  [a=@ b=*]
  |-  ^-  (list _b)
  ?~(a ~ [b $(a (dec a))])

::  The length of a list.
++  lent
  ~/  %lent
  |=  a=(list)
  ^-  @
  =/  count  0
  |-  ^-  @
  ?~(a count $(a t.a, count +(count)))

::  Reverse a list.
++  flop
  ~/  %flop
  |*  a=(list)
  =>  .(a (homo a))
  ^+  a
  =/  reversed  `_a`~
  |-  ^+  a
  ?~  a  reversed
  $(a t.a, reversed [i.a reversed])

::  The item at index a, counting from zero; crashes past the end.
++  snag
  ~/  %snag
  |*  [a=@ b=(list)]
  |-  ^+  ?>(?=(^ b) i.b)
  ?~  b  !!
  ?:(=(0 a) i.b $(b t.b, a (dec a)))

::  The last item of a list; crashes if it is empty.
++  rear
  |*  a=(list)
  ^-  _?>(?=(^ a) i.a)
  ?>  ?=(^ a)
  ?:(=(~ t.a) i.a $(a t.a))

::  The first a items of a list.
++  scag
  ~/  %scag
  |*  [a=@ b=(list)]
  |-  ^+  b
  ?:  |(?=(~ b) =(0 a))  ~
  [i.b $(a (dec a), b t.b)]

::  A list without its first a items.
++  slag
  ~/  %slag
  |*  [a=@ b=(list)]
  |-  ^+  b
  ?:  =(0 a)  b
  ?~(b ~ $(a (dec a), b t.b))

::  The b items of a list that start at index a.
++  swag
  |*  [[a=@ b=@] c=(list)]
  =+  [start=+<-< length=+<->]
  (scag length (slag start c))

::  A list without its last item.
++  snip
  |*  a=(list)
  ^+  a
  ?~  a  ~
  ?:(=(~ t.a) ~ [i.a $(a t.a)])

::  Remove b items from a list, starting at index a.
++  oust
  |*  [[a=@ b=@] c=(list)]
  =+  [start=+<-< length=+<->]
  (weld (scag start c) (slag (add start length) c))

::  Replace the item at index b with c.
++  snap
  |*  [a=(list) b=@ c=*]
  ^+  a
  (weld (scag b a) [c (slag +(b) a)])

::  Insert c at index b.
++  into
  |*  [a=(list) b=@ c=*]
  ^+  a
  (weld (scag b a) [c (slag b a)])

::  Add an item to the end of a list.
++  snoc
  |*  [a=(list) b=*]
  (weld a ^+(a [b ~]))

::  Join two lists; the product has the type of the second.
++  weld
  ~/  %weld
  |*  [a=(list) b=(list)]
  =>  .(a ^.(homo a), b ^.(homo b))
  |-  ^+  b
  ?~(a b [i.a $(a t.a)])

::  Join two lists of any types, with or without faces.
++  welp
  ~/  %welp
  |*  [* *]
  ::  The sample has no faces: +<- is the first list and +<+ the second.
  ?~  +<-  +<-(. +<+)
  +<-(+ $(+<- +<->))

::  Join a list of lists into one list.
++  zing
  ~/  %zing
  |*  *
  ?~(+< +< (welp +<- $(+< +<+)))

::  Put sep between each two items of a list.
++  join
  |*  [sep=* lit=(list)]
  =.  sep  `_?>(?=(^ lit) i.lit)`sep
  ?~  lit  ~
  =|  behind=(list _?>(?=(^ lit) i.lit))
  |-  ^+  behind
  =.  behind  [i.lit behind]
  ?~  t.lit  (flop behind)
  $(lit t.lit, behind [sep behind])

::  The index where the list nedl first occurs in the list hstk.
++  find
  |=  [nedl=(list) hstk=(list)]
  ^-  (unit @ud)
  =/  index  0
  |-  ^-  (unit @ud)
  ?~  hstk  ~
  ?:  (list-starts-with nedl hstk)  [~ index]
  $(hstk t.hstk, index +(index))

::  Every index where the list nedl occurs in the list hstk.
++  fand
  |=  [nedl=(list) hstk=(list)]
  ^-  (list @ud)
  =/  index  0
  =|  found=(list @ud)
  |-  ^+  found
  ?~  hstk  (flop found)
  =?  found  (list-starts-with nedl hstk)  [index found]
  $(hstk t.hstk, index +(index))

::  Does a list begin with a prefix of at least one item?
++  list-starts-with
  |=  [prefix=(list) items=(list)]
  ^-  ?
  ?~  prefix  |
  ?~  items  |
  ?&  =(i.prefix i.items)
      |(=(~ t.prefix) $(prefix t.prefix, items t.items))
  ==
--
