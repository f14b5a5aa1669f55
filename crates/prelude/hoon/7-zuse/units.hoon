::  Collections of units that must all be full.
|%
::  Turn a collection of units into a unit of a collection.
++  unity
  ^?
  |%
  ::  The values of a list of units, or ~ if one is empty.
  ++  drop-list
    |*  lut=(list (unit))
    ?:  (lien `(list (unit))`lut |=(item=(unit) =(~ item)))  ~
    %-  some
    |-
    ?~  lut  ~
    [i=u:+.i.lut t=$(lut t.lut)]
  ::  The values of a map of units, or ~ if one is empty.
  ++  drop-map
    |*  lum=(map term (unit))
    ?.  (~(all by `(map * (unit))`lum) |=(item=(unit) !=(~ item)))  ~
    (some (~(run by lum) need))
  ::  The values of a null-terminated tuple of units, or ~ if one is empty.
  ++  drop-pole
    |*  pul=(pole (unit))
    ?.  &(!=(~ pul) (za:dejs:format pul))  ~
    (some (zp:dejs:format pul))
  --
--
