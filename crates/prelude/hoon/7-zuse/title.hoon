::  The ranks, sponsors and short names of ships.
|%
::  Ranks, sponsors and short names; ^sein and ^saxo take a ship alone.
++  title
  =>  |%
      ::  Galaxy, star, planet, moon or comet.
      +$  rank  ?(%czar %king %duke %earl %pawn)
      ::  A ship's rank.
      ++  clan
        |=  who=ship
        ^-  rank
        ?+  (met 3 who)  ?>((lte (met 3 who) 16) %pawn)
          ?(%0 %1)        %czar
          %2              %king
          ?(%3 %4)        %duke
          ?(%5 %6 %7 %8)  %earl
        ==
      ::  The sponsor that a ship is born with.
      ++  sein
        |=  who=ship
        ^-  ship
        =/  bytes  ?-((clan who) ?(%czar %king) 1, ?(%duke %pawn) 2, %earl 4)
        (end [3 bytes] who)
      ::  A ship and the sponsors it is born with, up to its galaxy.
      ++  saxo
        |=  who=ship
        ^-  (list ship)
        ?:  ?=(%czar (clan who))  ~[who]
        [who $(who (sein who))]
      ::  The ship that a moon belongs to; any other ship is itself.
      ++  name
        |=  who=ship
        ^-  ship
        ?:(=(%earl (clan who)) (sein who) who)
      --
  |%
  ::  A ship's name, shortened if it is a moon or a comet.
  ++  cite
    |=  who=@p
    ^-  tape
    =/  words  (met 4 who)
    =/  full=tape  (scow %p who)
    ?:  (lte words 2)  full
    ?:  (gth words 4)
      :(weld (scag 7 full) "_" (slag (sub (lent full) 6) full))
    =/  parent=tape  (scow %p (end 5 who))
    :(weld (scag 7 parent) "^" (slag 8 parent))
  ::  Is who a moon of her?
  ++  moon
    |=  [her=ship who=ship]
    ^-  ?
    ?.(?=(%earl (clan who)) | =(her (^sein who)))
  ::  May who act as her? Only a ship itself may.
  ++  team
    |=  [her=ship who=ship]
    ^-  ?
    =(who her)
  ::  A ship's sponsor at a time; as on a fake ship, it is the one it was born with.
  ++  sein
    |=  [our=ship now=@da who=ship]
    ^-  ship
    (^sein who)
  ::  A ship's sponsors at a time; as on a fake ship, they are those it was born with.
  ++  saxo
    |=  [our=ship now=@da who=ship]
    ^-  (list ship)
    (^saxo who)
  --
--
