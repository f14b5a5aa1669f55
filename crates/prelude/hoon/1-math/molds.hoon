::  The basic molds and mold builders.
::
::  A comment after a mold, or one above it that starts with its name, is a formal
::  comment: it becomes a hint in the type, and so changes how a value prints. A list
::  or tree of a mold with such a hint shows its first two levels with their faces,
::  and the commented cases of a union sort by their comments. The library has formal
::  comments exactly where that makes it print as a ship does.
|%
::  A block size, as a power of two bits: 3 is a byte.
+$  bloq  @

::  +step: A count of blocks; one by default.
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
  _|?($:product)  ::  any core whose $ gives a product

::  One of two types: [%& this] or [%| that].
++  each
  |$  [this that]
  $%([%| p=that] [%& p=this])  ::  the default is the last case

::  A value that may be missing: ~ or [~ u=item].
++  unit
  |$  [item]
  $@(~ [~ u=item])  ::  nothing, or one item

::  A null-terminated list.
++  list
  |$  [item]
  $@(~ [i=item t=(list item)])  ::  nothing, or an item and the rest

::  A list with at least one item.
++  lest
  |$  [item]
  [i=item t=(list item)]  ::  an item and the rest

::  A list without the faces i and t.
++  pole
  |$  [item]
  $@(~ [item (pole item)])  ::  nothing, or an item and the rest

::  A binary tree with a value at each node.
++  tree
  |$  [node]
  $@(~ [n=node l=(tree node) r=(tree node)])  ::  nothing, or a node and two branches

::  One value, with the face p.
++  lone
  |$  [item]
  p=item  ::  one face

::  Two values, with the faces p and q.
++  pair
  |$  [head tail]
  [p=head q=tail]  ::  two faces

::  Three values, with the faces p, q and r.
++  trel
  |$  [first second third]
  [p=first q=second r=third]  ::  three faces

::  Four values, with the faces p, q, r and s.
++  qual
  |$  [first second third fourth]
  [p=first q=second r=third s=fourth]  ::  four faces

::  A list of effects and a new state.
++  quip
  |$  [item state]
  [(list item) state]  ::  effects first
--
