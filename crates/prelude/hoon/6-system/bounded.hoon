::  Containers of limited size; +contain has their operations.
|%
::  A queue that drops its oldest item when it is full.
++  capped-queue
  |$  [item-type]
  [queue=(qeu item-type) size=@ud max-size=_64]
::  A cache that evicts what has not been used lately.
++  clock
  |$  [key-type val-type]
  $:  lookup=(map key-type [val=val-type fresh=@ud])
      queue=(qeu key-type)
      size=@ud
      max-size=_2.048
      depth=_1
  ==
--
