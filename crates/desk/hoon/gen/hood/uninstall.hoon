::  Stop the desk's agents, which keep their state: |uninstall %base.
:-  %say
|=  [* [name=desk ~] ~]
^-  [%kiln-uninstall desk]
[%kiln-uninstall name]
