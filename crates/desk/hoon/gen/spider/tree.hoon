::  List the running threads, each after its parents: +spider/tree.
:-  %say
|=  [[* * here=beak] ~ ~]
^-  [%tang tang]
[%tang (turn .^((list path) %gx (en-beam here(q %spider) /tree/noun)) smyt)]
