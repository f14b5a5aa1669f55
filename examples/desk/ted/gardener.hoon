::  Water plants as they get thirsty, so many times, and say how long that took: -gardener 3
/-  spider
/+  *strandio
^-  thread:spider
|=  arguments=vase
=/  m  (strand ,vase)
=+  !<([~ times=@ud] arguments)
;<  start=@da  bind:m  get-time
;<  ~  bind:m  (watch-our /garden %plants /thirsty)
|-  ^-  form:m
?:  =(0 times)
  ;<  end=@da  bind:m  get-time
  (pure:m !>(hours=(div (add ~m30 (sub end start)) ~h1)))
;<  =cage  bind:m  (take-fact /garden)
;<  ~  bind:m  (poke-our %plants %noun !>([%water ;;(term q.q.cage)]))
$(times (dec times))
