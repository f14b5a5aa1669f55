::  List what lies directly under a path: +ls %/lib
/+  folders
:-  %say
|=  [^ [arg=path ~] vane=?(%g %c)]
=/  in-vane  ~(. folders vane)
tang+~[?:(=(~ (names:in-vane arg)) leaf+"~" (listing:in-vane arg))]
