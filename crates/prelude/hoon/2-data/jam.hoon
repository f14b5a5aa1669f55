::  Packing a noun into an atom, and back.
::
::  From the lowest bit: 0 starts an atom, 1 0 a cell, and 1 1 a reference to the
::  position of an earlier noun. Atoms and positions are written by +mat.
|%
::  Pack a noun into an atom.
++  jam
  ~/  %jam
  |=  a=*
  ^-  @
  =|  out=[size=@ bits=@ seen=(map * @)]
  =/  write
    |=  [to=_out width=@ bits=@]
    ^+  out
    to(size (add size.to width), bits (add bits.to (lsh [0 size.to] bits)))
  =<  bits
  |-  ^+  out
  =/  earlier  (~(get by seen.out) a)
  ?:  &(?=(^ earlier) ?^(a & (gth (xeb a) (xeb u.earlier))))
    (write (write out 2 0b11) (mat u.earlier))
  =?  seen.out  =(~ earlier)  (~(put by seen.out) a size.out)
  ?@  a  (write (write out 1 0b0) (mat a))
  $(a +.a, out $(a -.a, out (write out 2 0b1)))

::  Unpack a noun that +jam packed.
++  cue
  ~/  %cue
  |=  a=@
  ^-  *
  =|  [start=@ seen=(map @ *)]
  =<  value
  |-  ^-  [value=* next=@ seen=(map @ *)]
  =/  tag  (cut 0 [start 2] a)
  ?:  =(0b11 tag)
    =/  position  (rub (add start 2) a)
    [(~(got by seen) q.position) :(add start 2 p.position) seen]
  =;  read=[value=* next=@ seen=(map @ *)]
    read(seen (~(put by seen.read) start value.read))
  ?:  =(0b1 tag)
    =/  left  $(start (add start 2))
    =/  right  $(start next.left, seen seen.left)
    right(value [value.left value.right])
  =/  number  (rub +(start) a)
  [q.number (add +(start) p.number) seen]

::  Encode an atom together with its length; gives the width and the bits.
++  mat
  ~/  %mat
  |=  a=@
  ^-  [p=@ q=@]
  ?:  =(0 a)  [1 1]
  ::  The width of the length in unary, the length less its top bit, then the atom.
  =/  length  (xeb a)
  =/  width  (xeb length)
  :-  (add (mul 2 width) length)
  (can 0 ~[[width 0] [1 1] [(dec width) length] [length a]])

::  Decode what +mat wrote at bit a of b; gives the width and the atom.
++  rub
  ~/  %rub
  |=  [a=@ b=@]
  ^-  [p=@ q=@]
  =/  bits  (rsh [0 a] b)
  ?<  =(0 bits)
  =/  width=@  (ctz bits)
  ?:  =(0 width)  [1 0]
  =/  length  (add (bex (dec width)) (cut 0 [+(width) (dec width)] bits))
  =/  header  (mul 2 width)
  [(add header length) (cut 0 [header length] bits)]
--
