::  Converting between UTF-8 and code points.
|%
::  How many bytes the first character of a cord takes; crashes on a control character.
++  teff
  |=  a=@t
  ^-  @
  ?:  =('' a)  0
  =/  first  (end 3 a)
  ?:  (gte first 0xf0)  4
  ?:  (gte first 0xe0)  3
  ?:  (gte first 0x80)  2
  ?>  |(=('\0a' first) (gte first ' '))
  1

::  Turn a UTF-8 cord into UTF-32; crashes on bad UTF-8.
++  taft
  |=  a=@t
  ^-  @c
  =/  total  (met 3 a)
  =|  [offset=@ points=(list @)]
  |-  ^-  @c
  ?:  (gte offset total)  (rep 5 (flop points))
  ?<  =(0 (cut 3 [offset 1] a))
  =/  length  (teff (cut 3 [offset 1] a))
  =/  bytes  (cut 3 [offset length] a)
  =/  point=@
    ?:  =(1 length)  bytes
    %+  roll  (gulf 1 (dec length))
    |:  [index=`@`0 high=`@`(end [0 (sub 7 length)] bytes)]
    (add (mul 64 high) (cut 0 [(mul 8 index) 6] bytes))
  ::  Only the shortest encoding of a code point is valid.
  ?>  =(bytes (tuft point))
  $(offset (add offset length), points [point points])

::  Turn UTF-32 into a UTF-8 cord.
++  tuft
  |=  a=@c
  ^-  @t
  %+  rap  3
  %+  turn  (rip 5 a)
  |=  point=@
  ^-  @
  ?:  (lth point 0x80)  point
  =/  [trailing=@ marker=@]
    ?:  (lth point 0x800)  [1 0xc0]
    ?:((lth point 0x1.0000) [2 0xe0] [3 0xf0])
  ::  Each trailing byte carries six bits, the last byte the lowest.
  =|  bytes=@
  |-  ^-  @
  ?:  =(0 trailing)  (cat 3 (con marker ?:(=(0xf0 marker) (mod point 8) point)) bytes)
  $(trailing (dec trailing), point (div point 64), bytes (cat 3 (add 0x80 (mod point 64)) bytes))

::  Turn a UTF-8 tape into a list of code points.
++  tuba
  |=  a=tape
  ^-  (list @c)
  (rip 5 (taft (crip a)))

::  Turn a list of code points into a UTF-8 tape.
++  tufa
  |=  a=(list @c)
  ^-  tape
  (trip (rap 3 (turn a tuft)))
--
