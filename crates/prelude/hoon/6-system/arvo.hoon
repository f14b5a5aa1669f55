::  What the kernel, its vanes and the runtime say to each other.
|%
::  $vere: The runtime's name and version, and the kernel versions that it supports.
+$  vere  [[non=@ta rev=path] kel=wynn]
::  An effect of a vane, which may carry a failure.
++  wite
  |$  [note gift]
  $%  [%hurl =goof wite=$;($>(?(%pass %give) $))]
      [%pass =wire =note]
      [%slip =note]
      [%give =gift]
  ==
::  $ball: An effect whose contents are vases.
+$  ball  (wite [vane=term task=maze] maze)
::  $move: An effect and its cause.
+$  move  [=duct =ball]
::  $waif: A request to the kernel itself.
+$  waif
  $%  [%trim p=@ud]
      [%what p=(list (pair path (cask)))]
      [%whey ~]
      [%verb p=(unit ?)]
      [%whiz ~]
  ==
::  $wasp: News from the runtime: a crash, entropy, or its version.
+$  wasp  $%([%crud =goof =ovum] [%wack p=@uvJ] [%wyrd p=vere])
::  $wisp: An event of a ship that is still booting.
+$  wisp  $%($>(?(%verb %what) waif) $>(?(%wack %wyrd) wasp) [%whom p=ship])
::  $vane-task: The requests that several vanes take.
+$  vane-task
  $~  [%born ~]
  $%([%born ~] [%init ~] [%trim p=@ud] [%vega ~] [%plea =ship =plea:ames])
::  $task-arvo: A request to any vane.
+$  task-arvo
  $%  task:ames  task:clay  task:behn  task:dill  task:eyre
      task:gall  task:iris  task:jael  task:khan  task:lick
  ==
::  $gift-arvo: A response from any vane.
+$  gift-arvo
  $~  [%doze ~]
  $%  gift:ames  gift:behn  gift:clay  gift:dill  gift:eyre
      gift:gall  gift:iris  gift:jael  gift:khan  gift:lick
  ==
::  $note-arvo: A request from an agent to a vane, tagged with the vane's initial.
+$  note-arvo
  $~  [%b %wake ~]
  $%  [%a task:ames]
      [%b task:behn]
      [%c task:clay]
      [%d task:dill]
      [%e task:eyre]
      [%g task:gall]
      [%i task:iris]
      [%j task:jael]
      [%k task:khan]
      [%l task:lick]
      [%$ %whiz ~]
      [@tas %meta vase]
  ==
::  $sign-arvo: A response from a vane to an agent, tagged with the vane's name.
+$  sign-arvo
  $%  [%ames gift:ames]
      $:  %behn
          $%  gift:behn
              $>(%wris gift:clay)
              $>(%writ gift:clay)
              $>(%mere gift:clay)
              $>(%unto gift:gall)
      ==  ==
      [%clay gift:clay]
      [%dill gift:dill]
      [%eyre gift:eyre]
      [%gall gift:gall]
      [%iris gift:iris]
      [%jael gift:jael]
      [%khan gift:khan]
      [%lick gift:lick]
  ==
::  $unix-task: A request that the runtime may make.
+$  unix-task
  $~  [%wake ~]
  $%  $>(%belt task:dill)
      $>(%blew task:dill)
      $>(%boat task:clay)
      $>(%born vane-task)
      [%cancel-request ~]
      $>(%hail task:dill)
      $>(?(%hear %heer) task:ames)
      $>(%into task:clay)
      $>(%park task:clay)
      $>(%prep task:clay)
      $>(%esse task:clay)
      $>(%live task:eyre)
      $>(%receive task:iris)
      $>(%request task:eyre)
      $>(%request-local task:eyre)
      $>(%shut task:dill)
      $>(%wake task:behn)
  ==
--
