::  Times written in milliseconds.
|%
::  Write times in milliseconds; the sample is the present.
++  milly
  ^|
  |_  now=@da
  ::  A span as a whole number of milliseconds.
  ++  msec
    |=  a=@dr
    ^-  @ud
    (div a (div ~s1 1.000))
  ::  A span as text, such as %2.000ms.
  ++  mill
    |=  one=@dr
    ^-  @tas
    (rap 3 ~[(scot %ud (msec one)) 'ms'])
  ::  A span as text, or %no.
  ++  mull
    |=  une=(unit @dr)
    ^-  @tas
    ?^(une (mill u.une) %no)
  ::  How far a date is from the present, as text.
  ++  around
    |=  wen=@da
    ^-  @tas
    ?:  (lth wen now)  (cat 3 '-' (mill (sub now wen)))
    ?:(=(now wen) %now (mill (sub wen now)))
  ::  How far a date is from the present, or %no.
  ++  about
    |=  wun=(unit @da)
    ^-  @tas
    ?^(wun (around u.wun) %no)
  --
--
