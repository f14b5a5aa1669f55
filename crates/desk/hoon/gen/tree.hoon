::  List every file under a path: +tree %/lib
:-  %say
|=  [^ [pax=path ~] ~]
=/  files  .^((list path) %ct pax)
tang+`tang`(turn (flop files) smyt)
