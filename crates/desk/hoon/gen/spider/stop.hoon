::  Stop a thread by its name: :spider|stop ~.name.
:-  %say
|=  [* [name=@ta ~] ~]
^-  [%spider-stop @ta ?]
[%spider-stop name %.n]
