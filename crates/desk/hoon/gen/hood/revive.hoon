::  Start the desk's agents again after |suspend or |nuke: |revive %base.
:-  %say
|=  [* [name=desk ~] ~]
^-  [%kiln-revive desk]
[%kiln-revive name]
