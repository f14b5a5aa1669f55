::  Build a conversion between marks, from vase to vase: -build-tube %/txt/mime.
/-  spider
/+  *strandio
^-  thread:spider
|=  arguments=vase
=/  place=path  +:!<([~ path] arguments)
=/  m  (strand ,vase)
^-  form:m
=/  found  (de-beam place)
?.  ?=([~ * @ @ ~] found)  (strand-fail %path-not-beam >place< ~)
%+  (bind:m tube:clay)  (build-tube -.u.found i.s.u.found i.t.s.u.found)
|=(=tube:clay (pure:m !>(tube)))
