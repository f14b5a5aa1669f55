::  Lines to print, last first.
|_  tan=(list tank)
++  grad  %noun
++  grab
  |%
  ++  noun  (list ^tank)
  ++  txt   |=(lines=wain (turn (flop lines) tank))
  ++  tank  |=(line=^tank [line ~])
  --
++  grow
  |%
  ++  noun  tan
  ++  txt   `wain`(flop (turn tan |=(line=tank (crip ~(ram re line)))))
  ++  json
    %+  fall  (mole |.([%a (turn tan tank:enjs:format)]))
    [%a [%a [%s '[[output rendering error]]'] ~] ~]
  --
--
