::  Adds up the numbers that it is poked with.
/+  default-agent, dbug
=|  total=@ud
%-  agent:dbug
^-  agent:gall
|_  =bowl:gall
+*  this  .
    def   ~(. (default-agent this %|) bowl)
++  on-save   !>(total)
++  on-load   |=(old=vase `this(total !<(@ud old)))
++  on-poke   |=([mark =vase] `this(total (add total !<(@ud vase))))
++  on-peek   |=(path ``noun+!>(total))
++  on-init   on-init:def
++  on-watch  on-watch:def
++  on-leave  on-leave:def
++  on-agent  on-agent:def
++  on-arvo   on-arvo:def
++  on-fail   on-fail:def
--
