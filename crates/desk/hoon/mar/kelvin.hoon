::  The kernels that a desk is written for.
|_  kal=waft:clay
++  grad  %noun
++  grab
  |%
  ++  noun  waft:clay
  ++  mime  |=([* file=octs] (cord-to-waft:clay q.file))
  --
++  grow
  |%
  ++  noun  kal
  ++  txt   (to-wain:format hoon)
  ++  mime  `^mime`[/text/x-kelvin (as-octs:mimes:html hoon)]
  ++  hoon
    =/  all=(list weft)  ~(tap in (waft-to-wefts:clay kal))
    =/  earlier  |=([a=weft b=weft] ?.(=(lal.a lal.b) (gth lal.a lal.b) (gth num.a num.b)))
    =/  line  |=(one=weft (crip "[%{(trip lal.one)} {(scow %ud num.one)}]\0a"))
    (rap 3 (turn (sort all earlier) line))
  --
--
