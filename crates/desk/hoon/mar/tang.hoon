::  Lines to print, last first.
|_  tan=(list tank)
++  grad  %noun
++  grab
  |%
  ++  noun  (list ^tank)
  ++  txt   |=(lines=wain `tang`(flop lines))
  ++  tank  |=(line=^tank [line ~])
  --
++  grow
  |%
  ++  noun  tan
  ++  txt   `wain`(flop (turn tan |=(line=tank (crip ~(ram re line)))))
  ++  json
    =/  shown  (mole |.((turn tan tank:enjs:format)))
    ?^  shown  [%a `(list ^json)`u.shown]
    [%a [%a [%s '[[output rendering error]]'] ~] ~]
  --
--
