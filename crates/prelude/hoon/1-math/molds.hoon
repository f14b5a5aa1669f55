::  The basic molds and mold builders.
|%
::  A block size, as a power of two bits: 3 is a byte.
+$  bloq  @

::  A count of blocks; one by default.
++  step  _`@u`1

::  A slice of an atom: a block size, and how many blocks.
+$  bite  $@(bloq [=bloq =step])

::  A function: a core with a sample and the one arm $.
+$  gate  $-(* *)

::  A gate that checks a noun's shape and gives it a type.
+$  mold  $~(* $-(* *))

::  A delayed computation: a core with the one arm $.
++  trap
  |$  [product]
  _|?($:product)

::  One of two types: [%& this] or [%| that].
++  each
  |$  [this that]
  $%  [%| p=that]
      [%& p=this]
  ==

::  A value that may be missing: ~ or [~ u=item].
++  unit
  |$  [item]
  $@(~ [~ u=item])

::  A null-terminated list.
++  list
  |$  [item]
  $@(~ [i=item t=(list item)])

::  A list with at least one item.
++  lest
  |$  [item]
  [i=item t=(list item)]

::  A list without the faces i and t.
++  pole
  |$  [item]
  $@(~ [item (pole item)])

::  A binary tree with a value at each node.
++  tree
  |$  [node]
  $@(~ [n=node l=(tree node) r=(tree node)])

::  One value, with the face p.
++  lone
  |$  [item]
  p=item

::  Two values, with the faces p and q.
++  pair
  |$  [head tail]
  [p=head q=tail]

::  Three values, with the faces p, q and r.
++  trel
  |$  [first second third]
  [p=first q=second r=third]

::  Four values, with the faces p, q, r and s.
++  qual
  |$  [first second third fourth]
  [p=first q=second r=third s=fourth]

::  A list of effects and a new state.
++  quip
  |$  [item state]
  [(list item) state]
--
