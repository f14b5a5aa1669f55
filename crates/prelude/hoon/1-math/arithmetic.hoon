::  Unsigned arithmetic, built from Nock's one sum: adding one.
|%
::  Add two atoms.
++  add
  ~/  %add
  |=  [a=@ b=@]
  ^-  @
  =/  added  0
  |-  ^-  @
  ?:  =(added b)  a
  $(a +(a), added +(added))

::  Subtract one; crashes on zero.
++  dec
  ~/  %dec
  |=  a=@
  ^-  @
  (count-up 1 a 'decrement-underflow')

::  Subtract b from a; crashes if b is the greater.
++  sub
  ~/  %sub
  |=  [a=@ b=@]
  ^-  @
  (count-up b a 'subtract-underflow')

::  Count the steps from one atom up to another, or crash with a message.
++  count-up
  |=  [from=@ to=@ message=@t]
  ^-  @
  ?:  (lth to from)  ~>(%mean.message !!)
  =/  steps  0
  |-  ^-  @
  ?:  =(from to)  steps
  $(from +(from), steps +(steps))

::  Multiply two atoms.
++  mul
  ~/  %mul
  |:  [a=`@`1 b=`@`1]
  ^-  @
  =/  times  0
  =/  total=@  0
  |-  ^-  @
  ?:  =(times a)  total
  $(times +(times), total (add total b))

::  Divide a by b, giving the quotient and the remainder.
++  dvr
  ~/  %dvr
  |:  [a=`@`1 b=`@`1]
  ^-  [p=@ q=@]
  ?:  =(0 b)  ~>(%mean.'divide-by-zero' !!)
  =|  [counted=@ quotient=@ remainder=@]
  |-  ^-  [p=@ q=@]
  ?:  =(remainder b)  $(quotient +(quotient), remainder 0)
  ?:  =(counted a)  [quotient remainder]
  $(counted +(counted), remainder +(remainder))

::  Divide a by b, rounding down.
++  div
  ~/  %div
  |:  [a=`@`1 b=`@`1]
  ^-  @
  p:(dvr a b)

::  The remainder of a divided by b.
++  mod
  ~/  %mod
  |:  [a=`@`1 b=`@`1]
  ^-  @
  q:(dvr a b)

::  Is a less than b?
++  lth
  ~/  %lth
  |=  [a=@ b=@]
  ^-  ?
  ::  Counting from zero meets the smaller atom first.
  =/  count  0
  |-  ^-  ?
  ?:  =(count b)  |
  ?:  =(count a)  &
  $(count +(count))

::  Is a less than or equal to b?
++  lte
  ~/  %lte
  |=  [a=@ b=@]
  ^-  ?
  !(lth b a)

::  Is a greater than b?
++  gth
  ~/  %gth
  |=  [a=@ b=@]
  ^-  ?
  (lth b a)

::  Is a greater than or equal to b?
++  gte
  ~/  %gte
  |=  [a=@ b=@]
  ^-  ?
  (lte b a)

::  The greater of two atoms.
++  max
  ~/  %max
  |=  [a=@ b=@]
  ^-  @
  ?:((lth a b) b a)

::  The lesser of two atoms.
++  min
  ~/  %min
  |=  [a=@ b=@]
  ^-  @
  ?:((lth b a) b a)
--
