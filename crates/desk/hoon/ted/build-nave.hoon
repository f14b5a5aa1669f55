::  Build a mark with its own types: -build-nave %/txt.
/-  spider
/+  *strandio
^-  thread:spider
|=  arguments=vase
=/  place=path  +:!<([~ path] arguments)
^-  shed:khan
?~  found=(de-beam place)  (strand-fail %path-not-beam >place< ~)
(build-nave -.u.found (rear s.u.found))
