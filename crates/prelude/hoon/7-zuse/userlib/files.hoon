::  Reading a desk's files, and describing changes to them.
|%
::  Files by their whole paths, such as /~zod/base/1/gen/a/hoon.
++  space
  ^?
  =,  clay
  =>  |%
      ::  Is there a file at a path?
      ++  exists
        |=  pax=path
        ^-  ?
        !=(~ fil:.^(arch %cy pax))
      ::  One change to a file, as a change to its desk.
      ++  change
        |=  [pax=path how=miso]
        ^-  toro
        ?>  (gte (lent pax) 3)
        [(snag 1 pax) %& ~[[(slag 3 pax) how]]]
      --
  |%
  ::  The contents of a file, if there is one.
  ++  file
    |=  pax=path
    ^-  (unit)
    ?:((exists pax) `.^(* %cx pax) ~)
  ::  The change that gives a file new contents, whether or not it exists.
  ++  feel
    |=  [pax=path val=cage]
    ^-  miso
    ?:((exists pax) mut+val ins+val)
  ::  The change to a desk that writes a file.
  ++  foal
    |=  [pax=path val=cage]
    ^-  toro
    (change pax (feel pax val))
  ::  The change to a desk that deletes a file.
  ++  fray
    |=  pax=path
    ^-  toro
    (change pax %del ~)
  ::  Two changes to the files of one desk, as one.
  ++  furl
    |=  [one=toro two=toro]
    ^-  toro
    ?.  &(=(p.one p.two) ?=([%& *] q.one) ?=([%& *] q.two))  ~|(%furl !!)
    one(p.q (weld p.q.one p.q.two))
  --
--
