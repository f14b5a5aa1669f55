::  What Jael tells a fake ship, where every ship has its first keys and they follow from its name.
|%
++  keys  |=(who=ship ^-(acru:ames (pit:nu:crub:crypto 512 who)))
::  Carry out a task.
++  take
  |=  [our=ship =task:jael]
  ^-  (list sign-arvo)
  ?+    -.task  ~
      %turf          [%jael %turf ~]~
      %private-keys  [%jael %private-keys 1 (malt ~[[1 sec:ex:(keys our)]])]~
      %public-keys
    =/  record  |=(who=ship [who `point:jael`[0 1 (malt ~[[1 1 pub:ex:(keys who)]]) `(^sein:title who)]])
    [%jael %public-keys %full (malt (turn ~(tap in ships.task) record))]~
  ==
::  Answer a read.
++  read
  |=  [our=ship name=term =path]
  ^-  (unit vase)
  ?~  path
    ?+  name  ~
      %fake  `!>(`?`&)
      %turf  `!>(*(list turf))
      %vile  `!>((jam [%2 ~] our 0 [1 sec:ex:(keys our)]~))
    ==
  ?:  =([%vein '1' ~] [name path])  `!>(`ring`sec:ex:(keys our))
  ?~  who=(slaw %p i.path)  ~
  ?+  [name t.path]  ~
    [%life ~]    `!>(1)
    [%lyfe ~]    `!>((some 1))
    [%rift ~]    `!>(0)
    [%ryft ~]    `!>((some 0))
    [%step ~]    `!>(0)
    [%sein ~]    `!>((^sein:title u.who))
    [%saxo ~]    `!>((^saxo:title u.who))
    [%code ~]    `!>(`@`(end 6 (shaf %pass (shax sec:ex:(keys our)))))
    [%deed @ ~]  `!>([1 pub:ex:(keys u.who) ~])
    [%puby @ ~]  `!>(~)
  ==
--
