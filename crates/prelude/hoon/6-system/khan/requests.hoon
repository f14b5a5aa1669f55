::  The thread runner.
|%
::  Where a thread's code is.
+$  bear  $@(desk beak)
::  The mark wanted of a result, and the argument.
+$  cast  (pair mark page)
::  A thread to run, with its arguments.
++  fyrd  |$([a] [=bear name=term args=a])
::  A thread's result, or its failure.
++  avow  |$([a] (each a goof))
::  A thread whose result is a vase.
+$  shed  _*form:(strand:rand ,vase)
::  $task: A request to Khan.
+$  task
  $~  [%vega ~]
  $%  $>(%born vane-task)
      [%done ~]
      [%fard p=(fyrd cage)]
      [%fyrd p=(fyrd cast)]
      [%lard =bear =shed]
      $>(%trim vane-task)
      $>(%vega vane-task)
  ==
::  $gift: A response from Khan.
+$  gift  $%([%arow p=(avow cage)] [%avow p=(avow page)])
--
