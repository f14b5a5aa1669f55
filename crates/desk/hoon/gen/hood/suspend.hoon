::  Stop the desk's agents until |revive; they keep their state: |suspend %base.
:-  %say
|=  [* [name=desk ~] ~]
^-  [%kiln-suspend desk]
[%kiln-suspend name]
