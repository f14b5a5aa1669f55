::  Give a task to a vane: |pass [%d %text "hello"].
:-  %say
|=  [* [task=note-arvo ~] ~]
^-  [%helm-pass note-arvo]
[%helm-pass task]
