::  Add a plant, which needs water every week unless =every says otherwise: :plants|add %fern
:-  %say
|=  [* [name=term ~] every=_~d7]
^-  [%noun %add term @dr]
[%noun %add name every]
