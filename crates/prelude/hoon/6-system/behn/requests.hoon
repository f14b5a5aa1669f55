::  Timers.
|%
::  $task: A request to Behn, such as to set or cancel a timer.
+$  task
  $~  [%vega ~]
  $%  $>(%born vane-task)
      [%rest p=@da]
      [%drip p=vase]
      [%huck syn=sign-arvo]
      $>(%trim vane-task)
      $>(%vega vane-task)
      [%wait p=@da]
      [%wake ~]
  ==
::  $gift: A response from Behn.
+$  gift
  $%([%doze p=(unit @da)] [%wake error=(unit tang)] [%meta p=vase] [%heck syn=sign-arvo])
--
