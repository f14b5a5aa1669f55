::  The molds of the public record of who owns each ship.
|%
::  The molds of Azimuth, the contract that records ships.
++  azimuth-types
  =,  ethereum-types
  |%
  ::  A ship's owners, its keys once it has some, and the ships that it has spawned.
  ++  point
    $:  own=[owner=address management-proxy=address voting-proxy=address transfer-proxy=address]
        net=(unit [=life =pass continuity-number=@ud sponsor=[has=? who=@p] escape=(unit @p)])
        kid=(unit [spawn-proxy=address spawned=(set @p)])
    ==
  ::  The three domains under which galaxies are found.
  +$  dnses  [pri=@t sec=@t ter=@t]
  ::  A change to the record.
  ++  diff-azimuth  $%([%point who=@p dif=diff-point] [%dns dnses])
  ::  A change to one ship's entry.
  ++  diff-point
    $%  [%full new=point]
        [%owner new=address]
        [%activated who=@p]
        [%spawned who=@p]
        [%keys =life =pass]
        [%continuity new=@ud]
        [%sponsor new=[has=? who=@p]]
        [%escape new=(unit @p)]
        [%management-proxy new=address]
        [%voting-proxy new=address]
        [%spawn-proxy new=address]
        [%transfer-proxy new=address]
    ==
  --
--
