::  Stop every thread: :spider|kill.
:-  %say
|=  *
^-  [%spider-kill ~]
[%spider-kill ~]
