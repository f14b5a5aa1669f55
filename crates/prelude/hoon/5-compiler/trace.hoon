::  Logging tanks, and crashing with them.
|%
::  Log each tank of a list, and give a gate that returns its sample.
++  slog
  =|  pri=@
  |=  a=tang
  ^+  same
  ?~  a  same
  ~>  %slog.[pri i.a]
  $(a t.a)

::  Crash, with a list of tanks as the trace.
++  mean
  |=  a=tang
  ^+  !!
  ?~(a !! ~_(i.a $(a t.a)))

::  Run a trap on its own, and pass on its product or its crash.
++  road
  |*  =(trap *)
  ^+  $:trap
  =/  outcome  (mule trap)
  ?:(?=(%& -.outcome) p.outcome (mean p.outcome))
--
