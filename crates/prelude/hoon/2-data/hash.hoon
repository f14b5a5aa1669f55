::  Fast, insecure hashes, and the orders on nouns that sets and maps use.
|%
::  The 32-bit MurmurHash3 of key as len bytes, with the seed syd; crashes if key is longer.
++  muk
  ~/  %muk
  |=  [syd=@ len=@ key=@]
  ^-  @
  ?>  (lte (met 3 key) len)
  =/  word  ~(. fe 5)
  =/  times  |=([a=@ b=@] (sit:word (mul a b)))
  =/  fold  |=([bits=@ a=@] (mix a (rsh [0 bits] a)))
  =/  scramble
    |=  chunk=@
    (times 0x1b87.3593 (rol:word 0 15 (times 0xcc9e.2d51 chunk)))
  =/  hash  (sit:word syd)
  =/  left  len
  |-  ^-  @
  =.  hash  (mix hash (scramble (end [3 (min 4 left)] key)))
  ?:  (gte left 4)
    %=  $
      left  (sub left 4)
      key   (rsh 5 key)
      hash  (sum:word 0xe654.6b64 (times 5 (rol:word 0 13 hash)))
    ==
  =.  hash  (times 0x85eb.ca6b (fold 16 (mix hash (sit:word len))))
  (fold 16 (times 0xc2b2.ae35 (fold 13 hash)))

::  A 31-bit hash of any noun; never zero.
++  mug
  ~/  %mug
  |=  a=*
  ^-  @F
  =/  [seed=@ fallback=@ key=@]
    ?@  a  [0xcafe.babe 0x7fff a]
    [0xdead.beef 0xfffe (cat 5 $(a -.a) $(a +.a))]
  =/  tries  0
  |-  ^-  @
  ?:  =(8 tries)  fallback
  =/  wide  (muk (add seed tries) (met 3 key) key)
  =/  hash  (mix (end [0 31] wide) (rsh [0 31] wide))
  ?:(=(0 hash) $(tries +(tries)) hash)

::  Alphabetical order: atoms by their lowest bytes first, and before cells.
++  aor
  ~/  %aor
  |=  [a=* b=*]
  ^-  ?
  ?^  a
    ?@  b  |
    ?:(=(-.a -.b) $(a +.a, b +.b) $(a -.a, b -.b))
  ?^  b  &
  ?:  =(a b)  &
  ?.  =((end 3 a) (end 3 b))  (lth (end 3 a) (end 3 b))
  $(a (rsh 3 a), b (rsh 3 b))

::  Depth order: atoms by size, and before cells.
++  dor
  ~/  %dor
  |=  [a=* b=*]
  ^-  ?
  ?@  a  ?@(b (lte a b) &)
  ?@  b  |
  ?:(=(-.a -.b) $(a +.a, b +.b) $(a -.a, b -.b))

::  Order by mug: how sets and maps run from left to right.
++  gor
  ~/  %gor
  |=  [a=* b=*]
  ^-  ?
  (dor [(mug a) a] [(mug b) b])

::  Order by the mug of the mug: how sets and maps run from root to leaf.
++  mor
  ~/  %mor
  |=  [a=* b=*]
  ^-  ?
  (dor [(mug (mug a)) a] [(mug (mug b)) b])
--
