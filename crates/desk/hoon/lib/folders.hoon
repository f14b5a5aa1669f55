::  Looking into the folders of Clay or Gall, for +ls and +cat.
|_  vane=?(%g %c)
++  node
  |=  at=path
  ^-  arch
  .^(arch (cat 3 vane 'y') at)
::  What lies directly under a path, in order.
++  names
  |=  at=path
  ^-  (list @ta)
  (sort ~(tap in ~(key by dir:(node at))) aor)
::  A path, taken further for as long as it is no file and has one way to go on.
++  follow
  |=  at=path
  ^-  path
  =/  here  (node at)
  ?.  ?=([~ ^ ~ ~] here)  at
  $(at (snoc at p.n.dir.here))
::  The names under a path, each followed, and with a slash if it is a folder.
++  listing
  |=  at=path
  ^-  tank
  =;  entry  rose+[[" " "" ""] (turn (names at) entry)]
  |=  name=@ta
  ^-  tank
  =/  whole  (follow (snoc at name))
  =/  ending=tape  ?:(=(~ fil:(node whole)) "/" "")
  rose+[["/" "" ending] (turn (slag (lent at) whole) |=(part=@ta leaf+(trip part)))]
--
