::  Ports to other programs.
|%
::  A port's name.
+$  name  path
::  $gift: A response from Lick: a port opens, closes, sends or receives.
+$  gift
  $%([%spin =name] [%shut =name] [%spit =name =mark =noun] [%soak =name =mark =noun])
::  $task: A request to Lick.
+$  task
  $~  [%vega ~]
  $%  $>(%born vane-task)
      $>(%trim vane-task)
      $>(%vega vane-task)
      [%spin =name]
      [%shut =name]
      [%spit =name =mark =noun]
      [%soak =name =mark =noun]
  ==
--
