::  Start a thread, and do not wait for it: :spider|start %name !>([~ 5]).
/-  spider
:-  %say
|=  [[* * here=beak] [file=term rest=$@(~ [arguments=vase ~])] ~]
^-  [%spider-start start-args:spider]
[%spider-start ~ ~ here file ?~(rest *vase arguments.rest)]
