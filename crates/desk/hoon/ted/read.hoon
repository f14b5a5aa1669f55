::  Read from Clay: -read %x our %base da+now /gen/hello/hoon.
/-  spider
/+  *strandio
^-  thread:spider
|=  arguments=vase
=/  asked  +:!<([~ =care:clay =ship =desk =case =path] arguments)
=/  m  (strand ,vase)
^-  form:m
%+  (bind:m riot:clay)  (warp ship.asked desk.asked ~ %sing [care case path]:asked)
|=(answer=riot:clay (pure:m ?~(answer !>('nothing') q.r.u.answer)))
