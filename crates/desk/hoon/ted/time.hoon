::  Wait for a while, and say how long it was: -time ~m5.
/-  spider
/+  *strandio
^-  thread:spider
|=  arguments=vase
=/  span=@dr  +:!<([~ @dr] arguments)
=/  m  (strand ,vase)
^-  form:m
;<  start=@da  bind:m  get-time
;<  ~  bind:m  (wait (add start span))
%+  (bind:m ,@da)  get-time
|=(end=@da (pure:m !>(^-(@dr (sub end start)))))
