::  Powers and roots.
|%
::  Raise a to the power b.
++  pow
  ~/  %pow
  |=  [a=@ b=@]
  ?:  =(0 b)  1
  |-
  ?:  =(1 b)  a
  =/  odd-one-out  ?:(=(1 (mod b 2)) a 1)
  (mul odd-one-out $(a (mul a a), b (div b 2)))

::  The square root, rounded down, and what is left over.
++  sqt
  ~/  %sqt
  |=  a=@
  ^-  [p=@ q=@]
  ?:  =(0 a)  [0 0]
  ::  Newton's method, from a guess that is too high.
  =/  root  (bex (div +((xeb a)) 2))
  |-  ^-  [p=@ q=@]
  =/  better  (div (add root (div a root)) 2)
  ?:  (lth better root)  $(root better)
  [root (sub a (mul root root))]
--
