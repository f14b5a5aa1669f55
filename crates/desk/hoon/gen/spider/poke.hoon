::  Poke a running thread: :spider|poke ~.name %noun !>(5).
:-  %say
|=  [* [name=@ta =mark =vase ~] ~]
^-  [%spider-input @ta cage]
[%spider-input name [mark vase]]
