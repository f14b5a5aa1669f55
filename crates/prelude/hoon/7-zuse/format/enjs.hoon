::  Hoon values to JSON.
|%
::  Build JSON from Hoon values.
++  enjs
  ^?
  |%
  ::  An object from a list of keys and values.
  ++  pairs
    |=  a=(list [p=@t q=json])
    ^-  json
    o+(~(gas by *(map @t json)) a)
  ::  An object with one key.
  ++  frond
    |=  [p=@t q=json]
    ^-  json
    (pairs ~[[p q]])
  ::  A number.
  ++  numb
    |=  a=@u
    ^-  json
    n+`@`(crip ((d-co:co 1) a))
  ::  A string from a tape.
  ++  tape
    |=  a=^tape
    ^-  json
    s+(crip a)
  ::  A string from lines.
  ++  wall
    |=  a=^wall
    ^-  json
    s+(crip (of-wall a))
  ::  A string from a path.
  ++  path
    |=  a=^path
    ^-  json
    s+(spat a)
  ::  A ship's name without its ~; it is tagged %n, and is written as a string.
  ++  ship
    |=  a=^ship
    ^-  json
    n+`@`(crip "\"{(slag 1 (scow %p a))}\"")
  ::  A date as seconds since 1970.
  ++  sect
    |=  a=^time
    ^-  json
    (numb (unt:chrono:userlib a))
  ::  A date as milliseconds since 1970.
  ++  time
    |=  a=^time
    ^-  json
    (numb (unm:chrono:userlib a))
  ::  An array of the lines of a tank, printed 80 columns wide.
  ++  tank
    |=  a=^tank
    ^-  json
    =/  lines  (wash [0 80] a)
    a+(turn lines tape)
  --
--
